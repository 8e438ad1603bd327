using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>
/// A change that its assignment has and some sheets do not yet. It is stored in the assignment's commit and deleted in
/// the last sheet's, and an assignment has one at a time.
/// </summary>
/// <param name="Shown">What the plan said of each sheet that it listed, by the sheet's id.</param>
/// <param name="Fates">Null where the sheets keep their versions.</param>
internal sealed record PendingChange(
    string AssignmentId,
    string ReceiptId,
    Actor By,
    Previewing Previews,
    IReadOnlyDictionary<string, string> Shown,
    IReadOnlyList<PendingChange.StepFate>? Fates
)
{
    public static DocumentSet<PendingChange> Set { get; } = new("pending-changes", change => change.AssignmentId);

    public bool GivesNewVariants { get; init; }

    /// <inheritdoc cref="AssignmentCommand.Act"/>
    public Act? Act { get; init; }

    public List<LostStep>? LostSteps() =>
        Fates?.Select(step => new LostStep(step.TaskId, step.Id, Text.Empty, 0, []) { Fate = step.Fate }).ToList();

    /// <summary>Whether the teacher has seen this result, or need not.</summary>
    public bool Covers(Regrade regrade) =>
        regrade.Shown == Shown.GetValueOrDefault(regrade.Before.Id) || !Previews.IsDue(regrade.IsNotable);

    internal sealed record StepFate(string TaskId, string Id, string? Fate);
}

/// <summary>
/// How far the sheets have followed a change. Every commit of sheets updates it, so each follows once however many
/// instances take part. It outlives the change, to answer a request that is made again.
/// </summary>
internal sealed record ChangeReceipt(string Id, DateTimeOffset At, ChangeOutcome Outcome)
{
    public const string ByEnd = "ended";

    public static DocumentSet<ChangeReceipt> Set { get; } =
        new(
            "change-receipts",
            receipt => receipt.Id,
            (ByEnd, receipt => receipt.IsFinished ? Keys.Of(receipt.At) : null)
        );

    /// <summary>The sheets follow in the order of their ids, and this one was the latest.</summary>
    public string AfterId { get; init; } = "";

    public bool IsFinished { get; init; }
}
