using Tutor.Engine.Sheets;
using Tutor.Formulas.Answers;

namespace Tutor.Classroom.Work;

/// <summary>
/// Notes what an event says, before anything is judged. Steps that a newer version of the task lacks are passed over.
/// </summary>
internal static class Recording
{
    public static Progress Note(Progress progress, SheetEvent entry, Sheet task) =>
        entry switch
        {
            { Kind: EventKind.Answered or EventKind.EnteredFromPaper } => Answer(progress, entry, task),
            { Kind: EventKind.Hinted, StepId: { } id } => Change(Start(progress), task, id, step =>
                step with
                {
                    Hints = Math.Max(step.Hints, entry.Rung),
                }
            ),
            { Kind: EventKind.OpenedPass, StepId: { } id } => progress with
            {
                OpenedPasses = [.. progress.OpenedPasses.Union([id])],
            },
            { Kind: EventKind.ClosedPass, StepId: { } id } => Answer(progress, entry, task) with
            {
                OpenedPasses = [.. progress.OpenedPasses.Except([id])],
            },
            { Kind: EventKind.SawSolution } => progress with { SawSolution = true },
            { Kind: EventKind.SawKeys } => progress with { SawKeysAt = progress.SawKeysAt ?? entry.At },
            { Kind: EventKind.Redealt } => Afresh(progress),
            { Kind: EventKind.Remarked } => Remark(progress, entry),
            { Kind: EventKind.Attached, File: { } file } => Start(progress) with { Files = [.. progress.Files, file] },
            { Kind: EventKind.Detached, File: { } file } => progress with
            {
                Files = [.. progress.Files.Where(kept => kept.Id != file.Id)],
            },
            { Kind: EventKind.MarkedPart, PartId: { } id } => MarkPart(progress, id, entry),
            { Kind: EventKind.Asked, Text: { } text } => progress with
            {
                Questions = [.. progress.Questions, new(entry.Number, entry.StepId, text, entry.At)],
            },
            { Kind: EventKind.Replied, Text: { } text, By: { } by } => Reply(
                progress,
                entry.RepliesTo,
                new(null, text, by, entry.At)
            ),
            { Kind: EventKind.Overrode, StepId: { } id } => Change(Remark(progress, entry), task, id, step =>
                step with
                {
                    Override = OverrideOf(entry, step.At ?? progress.AnsweredAt),
                }
            ),
            { Kind: EventKind.Overrode } => Remark(progress, entry) with
            {
                Override = OverrideOf(entry, progress.AnsweredAt ?? progress.HandedInAt),
            },
            { Kind: EventKind.Moved or EventKind.AnsweredQuiz, State: { } state } => Move(
                Remark(progress, entry),
                state,
                entry
            ),
            _ => progress,
        };

    private static Progress Start(Progress progress) =>
        progress.State == SheetState.Issued ? progress with { State = SheetState.InProgress } : progress;

    /// <summary>A begun sheet stays begun, since its history holds work.</summary>
    private static Progress Afresh(Progress progress) =>
        new()
        {
            State = progress.State,
            Remarks = progress.Remarks,
            Questions = progress.Questions,
            Files = [.. progress.Files.Select(file => file with { IsOfEarlierVariant = true })],
            IsLatenessWaived = progress.IsLatenessWaived,
        };

    private static Progress Answer(Progress progress, SheetEvent entry, Sheet task)
    {
        var at = entry.SubmittedAt ?? entry.At;
        return entry.Attempts.Aggregate(Start(progress), (noted, attempt) =>
            Change(
                noted with
                {
                    AnsweredAt = at,
                    AnsweredAfterKeys = noted.AnsweredAfterKeys || at >= noted.SawKeysAt,
                },
                task,
                attempt.StepId,
                step =>
                    step with
                    {
                        Typed = TypedText.Clean(attempt.Typed).Length == 0 ? null : attempt.Typed,
                        Typing = attempt.Typing,
                        BareMiss = attempt.Typing is null ? null : AnswerTyping.BareMissOf(step),
                        At = at,
                        IsFromPaper = entry.Kind == EventKind.EnteredFromPaper,
                    }
            )
        );
    }

    public static Progress Move(Progress progress, SheetState state, SheetEvent entry) =>
        progress with
        {
            State = state,
            AcceptedAt =
                state < SheetState.Accepted ? null
                : progress.State < SheetState.Accepted ? entry.At
                : progress.AcceptedAt,
            DefendedAt = state == SheetState.Defended ? entry.At : null,
            HandedInAt = state == SheetState.HandedIn ? entry.SubmittedAt ?? entry.At : progress.HandedInAt,
            ReturnedAtRevision = state == SheetState.Returned ? entry.Number : progress.ReturnedAtRevision,
            Steps =
                state == SheetState.Returned
                    ? [.. progress.Steps.Select(step => step with { EarlierMisses = step.Misses })]
                    : progress.Steps,
        };

    private static Progress Remark(Progress progress, SheetEvent entry) =>
        entry is { Text: { } text, By: { } by }
            ? progress with
            {
                Remarks = [.. progress.Remarks, new Remark(entry.StepId, text, by, entry.At) { Pin = entry.Pin }],
            }
            : progress;

    private static Progress Reply(Progress progress, int number, Remark reply) =>
        progress with
        {
            Questions =
            [
                .. progress.Questions.Select(asked =>
                    asked.Number == number ? asked with { Replies = [.. asked.Replies, reply] } : asked
                ),
            ],
        };

    /// <summary>A part is as late as the latest file; with no file, as the sheet.</summary>
    private static Progress MarkPart(Progress progress, string partId, SheetEvent entry)
    {
        var workedAt = progress.Files.LastOrDefault(file => !file.IsOfEarlierVariant)?.At
            ?? progress.AnsweredAt
            ?? progress.HandedInAt;
        var others = progress.PartMarks.Where(mark => mark.PartId != partId);
        return progress with
        {
            PartMarks = OverrideOf(entry, workedAt) is { } given
                ? [.. others, new(partId, given, entry.Met ?? [])]
                : [.. others],
        };
    }

    private static MarkOverride? OverrideOf(SheetEvent entry, DateTimeOffset? workedAt) =>
        entry is { Credit: { } credit, By: { } by }
            ? new(credit, by, entry.At) { WorkedAt = workedAt ?? DateTimeOffset.MinValue }
            : null;

    private static Progress Change(Progress progress, Sheet task, string id, Func<StepRecord, StepRecord> change) =>
        task.FindStep(id) is { } step
            ? progress with
            {
                Steps =
                [
                    .. progress
                        .Steps.Where(other => other.Id != id)
                        .Append(change(progress.Find(id) ?? new StepRecord(id, step.Skill)))
                        .OrderBy(record => task.FindStep(record.Id)!.Index),
                ],
            }
            : progress;
}
