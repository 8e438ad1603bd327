using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>What a change of its assignment does to one sheet.</summary>
/// <param name="Obstacle">Why the sheet must keep its version of the task.</param>
public sealed record Regrade(StudentSheet Before, StudentSheet After, Text? Obstacle)
{
    /// <summary>Why its mark or its data change, or why its data do not, in Markdown.</summary>
    public IReadOnlyList<Text> Causes { get; init; } = [];

    /// <summary>It takes answers again, and its student has seen the keys.</summary>
    public bool ReopensSeenKeys { get; init; }

    public bool ChangesMark =>
        Scales.Percent(Before.Progress.Score) != Scales.Percent(After.Progress.Score)
        || Before.Progress.IsSolved != After.Progress.IsSolved;

    public bool ChangesData =>
        !ReferenceEquals(Before.Given, After.Given)
        && StudentSheet.StampOf(Before.Given) != StudentSheet.StampOf(After.Given);

    /// <summary>Whether a preview lists it.</summary>
    public bool IsNotable => ChangesMark || ChangesData || ReopensSeenKeys || Obstacle is not null || Causes.Count > 0;

    internal IReadOnlyDictionary<string, string>? Renames { get; init; }

    /// <summary>All that a preview says of it; null where it says nothing.</summary>
    internal string? Shown =>
        IsNotable
            ? Stamps.Of(
                new
                {
                    Before.Id,
                    From = Scales.Percent(Before.Progress.Score),
                    To = Scales.Percent(After.Progress.Score),
                    After.Progress.IsSolved,
                    Data = StudentSheet.StampOf(After.Given),
                    ReopensSeenKeys,
                    Obstacle,
                    Causes,
                }
            )
            : null;

    /// <summary>With what depends on the moment when it is planned.</summary>
    internal Regrade At(DateTimeOffset now) =>
        this with
        {
            ReopensSeenKeys = After.Progress.CouldRetypeKeys && After.TakesAnswers(now) && !Before.TakesAnswers(now),
        };
}
