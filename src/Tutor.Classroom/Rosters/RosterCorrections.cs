namespace Tutor.Classroom.Rosters;

/// <summary>What the teacher has said about a list, over what the reader made of it. Rows go by their keys.</summary>
public sealed record RosterCorrections
{
    /// <summary>The answer that a row is nobody whom the course knows.</summary>
    public const string NewStudent = "new";

    public IReadOnlyDictionary<string, bool> Ticks { get; init; } = new Dictionary<string, bool>();

    public IReadOnlyDictionary<string, string> Groups { get; init; } = new Dictionary<string, string>();

    /// <summary>The role of every column, by the place of a part in <see cref="Roster.Parts"/>.</summary>
    public IReadOnlyDictionary<int, IReadOnlyList<ColumnRole>> Columns { get; init; } =
        new Dictionary<int, IReadOnlyList<ColumnRole>>();

    /// <summary>Who a doubtful row is: a student's id, or <see cref="NewStudent"/>.</summary>
    public IReadOnlyDictionary<string, string> Answers { get; init; } = new Dictionary<string, string>();
}
