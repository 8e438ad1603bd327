using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Work;

/// <summary>What a teacher does on a student's sheet. Each act is recorded with who and when.</summary>
public sealed class Marking(SheetStore sheets)
{
    public const int RemarkLength = 2000;
    public const int MostRemarks = 200;

    /// <summary>The states that a teacher may put a sheet in from this one.</summary>
    public static IReadOnlyList<SheetState> MovesFrom(SheetState state) =>
        state switch
        {
            SheetState.Accepted => [SheetState.Defended, SheetState.Returned],
            SheetState.Defended => [SheetState.Accepted],
            SheetState.Returned => [SheetState.Accepted],
            _ => [SheetState.Accepted, SheetState.Returned],
        };

    /// <summary>
    /// Enters the answers of a paper, whatever the sheet's state. They cost no attempts, and entering one again
    /// replaces its credit.
    /// </summary>
    /// <param name="submittedAt">When the student handed the paper in, which decides lateness; null for now.</param>
    public Task<Worksheet> EnterAsync(
        string sheetId,
        Actor by,
        IReadOnlyDictionary<string, string> answers,
        DateTimeOffset? submittedAt,
        RenderOptions options
    ) =>
        sheets.AppendAsync(
            sheetId,
            null,
            work =>
                Attempts.Changed(work, answers) is { Count: > 0 } changed
                    ? new SheetEvent(EventKind.EnteredFromPaper)
                    {
                        By = by,
                        Attempts = changed,
                        SubmittedAt = submittedAt,
                    }
                    : null,
            (work, entry) => Attempts.Judged(work, entry, options)
        );

    /// <param name="stepId">Null for the whole sheet.</param>
    public Task<Worksheet> RemarkAsync(string sheetId, Actor by, string? stepId, string text) =>
        sheets.AppendAsync(sheetId, null, work => string.IsNullOrWhiteSpace(text)
                ? throw new BadInputException("Напишите замечание.", "Write the remark.")
            : Signed(work, EventKind.Remarked, by, stepId, text) is { Text: not null } entry ? entry
            : null);

    /// <param name="stepId">Null for the whole sheet.</param>
    /// <param name="credit">From 0 to 1; null withdraws the override. A late penalty still applies to it.</param>
    public Task<Worksheet> OverrideAsync(
        string sheetId,
        Actor by,
        string? stepId,
        double? credit,
        string? remark = null
    ) => sheets.AppendAsync(sheetId, null, work =>
        {
            if (credit is not (null or (>= 0 and <= 1)))
            {
                throw new BadInputException("Оценка — от 0 до 100 %.", "A mark runs from 0 to 100 %.");
            }

            var entry = Signed(work, EventKind.Overrode, by, stepId, remark) with { Credit = credit };
            var present = stepId is null ? work.Progress.Override : work.Progress.Find(stepId)?.Override;
            return present?.Credit != credit ? entry
                : entry.Text is null ? null
                : entry with { Kind = EventKind.Remarked, Credit = null };
        });

    /// <summary>
    /// Returns, accepts or marks as defended. A returned sheet takes answers again, even after closing, with fresh
    /// attempts.
    /// </summary>
    public Task<Worksheet> MoveAsync(string sheetId, Actor by, SheetState state, string? remark = null) =>
        sheets.AppendAsync(sheetId, null, work => work.Sheet.State == state ? null
            : MovesFrom(work.Sheet.State).Contains(state)
                ? Signed(work, EventKind.Moved, by, null, remark) with
                {
                    State = state,
                }
            : throw new BadInputException(
                "Состояние работы уже изменилось. Обновите страницу.",
                "The sheet's state has changed meanwhile. Reload the page."
            ));

    /// <summary>
    /// The sheet as it would stand under another version of its task or other rules. Nothing is stored.
    /// </summary>
    /// <exception cref="BadInputException">The sheet's data do not fit that version.</exception>
    public async Task<StudentSheet> PreviewRegradeAsync(
        StudentSheet sheet,
        TaskVersion? version = null,
        SheetRules? rules = null
    )
    {
        var changed = sheet with { Version = version?.Id ?? sheet.Version, Rules = Under(sheet, rules) };
        var work = await sheets.OpenAsync(changed);
        return changed with
        {
            Progress = new Scoring(work.Variant, work.Rules).Replay(await sheets.HistoryAsync(sheet)),
        };
    }

    /// <summary>
    /// Applies a content fix, new settings or an extension, by replaying the history. It does nothing where neither
    /// differs.
    /// </summary>
    public Task<StudentSheet> RegradeAsync(
        string sheetId,
        Actor by,
        TaskVersion? version = null,
        SheetRules? rules = null
    ) =>
        sheets.ReplaceAsync(sheetId, by, async sheet =>
            (version?.Id ?? sheet.Version) == sheet.Version && Under(sheet, rules) == sheet.Rules
                ? null
                : await PreviewRegradeAsync(sheet, version, rules)
        );

    private static SheetRules Under(StudentSheet sheet, SheetRules? rules) =>
        (rules ?? sheet.Rules) with
        {
            DefaultTolerance = sheet.Rules.DefaultTolerance,
        };

    /// <summary>A remark that repeats the latest one is a resent form, and is left out.</summary>
    private static SheetEvent Signed(Worksheet work, EventKind kind, Actor by, string? stepId, string? remark)
    {
        var text = remark?.Trim() ?? "";
        if (text.Length > RemarkLength || (text.Length > 0 && work.Progress.Remarks.Count >= MostRemarks))
        {
            throw new BadInputException(
                $"На листе может быть до {MostRemarks} замечаний, каждое до {RemarkLength} знаков.",
                $"A sheet takes up to {MostRemarks} remarks of up to {RemarkLength} characters."
            );
        }

        var isNew =
            text.Length > 0 && !(work.Progress.Remarks is [.., var last] && last.Text == text && last.StepId == stepId);
        return new SheetEvent(kind)
        {
            By = by,
            StepId = stepId is null ? null : Attempts.StepOf(work, stepId).Id,
            Text = isNew ? text : null,
        };
    }
}
