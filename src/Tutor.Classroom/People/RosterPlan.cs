using Tutor.Classroom.Rosters;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <param name="Known">The student whom the row updates; null for a new one.</param>
public sealed record RosterLine(RosterEntry Entry, Student? Known)
{
    /// <summary>What the list leaves out is kept.</summary>
    public Student? Updated =>
        Known is null
            ? null
            : Known with
            {
                Name = Entry.Name,
                RecordBook = RecordBook,
                Email = Entry.Email ?? Known.Email,
                IsRemoved = false,
            };

    /// <summary>The <see cref="RosterRow.Key"/> of its row.</summary>
    public string Key { get; init; } = "";

    public RosterQuestion? Question { get; init; }

    /// <summary>The other group that <see cref="Known"/> is in now.</summary>
    public Group? MovesFrom { get; init; }

    public bool IsChanged => Updated != Known || MovesFrom is not null;

    // A number that has only lost its zeros is no correction.
    private string? RecordBook =>
        Entry.RecordBook is null || Known?.RecordBook?.TrimStart('0') == Entry.RecordBook
            ? Known?.RecordBook
            : Entry.RecordBook;
}

/// <summary>What importing a list would do to one group.</summary>
/// <param name="Absent">In the group but not in the list. They stay.</param>
public sealed record RosterPlan(
    Group Group,
    IReadOnlyList<RosterLine> Lines,
    IReadOnlyList<Student> Absent,
    IReadOnlyList<RosterMessage> Messages
)
{
    public const int MaxStudents = 2000;

    internal static Text TooMany { get; } =
        new($"В группе может быть до {MaxStudents} студентов.", $"A group holds up to {MaxStudents} students.");
}
