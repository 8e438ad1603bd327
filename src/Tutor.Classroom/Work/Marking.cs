using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Work;

/// <summary>The limits of a teacher's <see cref="Review"/>, and its parts one at a time.</summary>
public sealed class Marking(SheetStore sheets)
{
    public const int RemarkLength = 2000;
    public const int MostRemarks = 200;

    private readonly SheetCommands commands = new(sheets);
    private readonly SheetRegrader regrader = new(sheets);

    /// <summary>The states that a teacher may put a sheet in from this one.</summary>
    public static IReadOnlyList<SheetState> MovesFrom(SheetState state) =>
        state switch
        {
            SheetState.Accepted => [SheetState.Defended, SheetState.Returned],
            SheetState.Defended => [SheetState.Accepted],
            SheetState.Returned => [SheetState.Accepted],
            _ => [SheetState.Accepted, SheetState.Returned],
        };

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> EnterAsync(
        string sheetId,
        Actor by,
        IReadOnlyDictionary<string, string> answers,
        DateTimeOffset? submittedAt,
        RenderOptions options
    ) => commands.ApplyAsync(by, sheetId, new EnterPaper(answers, submittedAt, options) { HandsIn = false });

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> RemarkAsync(string sheetId, Actor by, string? stepId, string text) =>
        string.IsNullOrWhiteSpace(text)
            ? Task.FromException<Worksheet>(new BadInputException("Напишите замечание.", "Write the remark."))
            : commands.ApplyAsync(by, sheetId, new Review { Remarks = [new(stepId, text)] });

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> OverrideAsync(
        string sheetId,
        Actor by,
        string? stepId,
        double? credit,
        string? remark = null
    ) =>
        commands.ApplyAsync(
            by,
            sheetId,
            new Review { Marks = [new(stepId, credit)], Remarks = [new(stepId, remark ?? "")] }
        );

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<Worksheet> MoveAsync(string sheetId, Actor by, SheetState state, string? remark = null) =>
        commands.ApplyAsync(by, sheetId, new Review { MovesTo = state, Remarks = [new(null, remark ?? "")] });

    /// <summary>
    /// The sheet as it would stand under another version of its task or other rules. Nothing is stored.
    /// </summary>
    /// <exception cref="BadInputException">The sheet's data do not fit that version.</exception>
    public Task<StudentSheet> PreviewRegradeAsync(
        StudentSheet sheet,
        TaskVersion? version = null,
        SheetRules? rules = null
    ) =>
        regrader.ReplayAsync(
            sheet,
            sheet with
            {
                Version = version?.Id ?? sheet.Version,
                Rules = sheet.Under(rules ?? sheet.Rules),
            }
        );

    [Obsolete(AccessPolicy.Bypassed)]
    public Task<StudentSheet> RegradeAsync(
        string sheetId,
        Actor by,
        TaskVersion? version = null,
        SheetRules? rules = null
    ) =>
        sheets.Store.TransactAsync(async changes =>
        {
            var read = await sheets.ReadAsync(sheetId);
            var sheet = read.Value;
            var isSame =
                (version?.Id ?? sheet.Version) == sheet.Version && sheet.Under(rules ?? sheet.Rules) == sheet.Rules;
            return isSame
                ? sheet
                : regrader.Write(
                    changes,
                    read,
                    new Regrade(sheet, await PreviewRegradeAsync(sheet, version, rules), null),
                    by
                );
        });
}
