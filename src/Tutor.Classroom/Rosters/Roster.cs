using Tutor.Formulas;

namespace Tutor.Classroom.Rosters;

/// <summary>A list of students as it was read, and what the teacher should know before importing it.</summary>
public sealed record Roster(IReadOnlyList<RosterEntry> Entries, IReadOnlyList<RosterMessage> Messages)
{
    public bool CanImport => !Messages.Any(message => message.BlocksImport);

    /// <summary>Every row that is or could be a student, with those left out.</summary>
    public IReadOnlyList<RosterRow> Rows { get; init; } = [];

    /// <summary>How the columns of each sheet, or of each of the lists side by side on it, were understood.</summary>
    public IReadOnlyList<RosterPart> Parts { get; init; } = [];
}

/// <summary>One student. What the list does not give is null. Several name columns are joined surname first.</summary>
public sealed record RosterEntry(string Name, string? Group, string? RecordBook, string? Email, int Row);

/// <param name="Text">Names the row and the cause.</param>
/// <param name="BlocksImport">True where importing would mean guessing, or losing a student.</param>
public sealed record RosterMessage(int Row, Text Text, bool BlocksImport)
{
    /// <summary>The <see cref="RosterRow.Key"/> of its row, where it is about one.</summary>
    public string? RowKey { get; init; }
}

public enum RowUse
{
    Taken,

    /// <summary>Not a student, a repeat, or unticked by the teacher.</summary>
    LeftOut,

    /// <summary>Meant as a student, but it stops the import until it is corrected or unticked.</summary>
    Faulty,
}

/// <param name="Key">Tells it from the rows with the same number in other parts of the file.</param>
/// <param name="Entry">With the group that the list gives.</param>
public sealed record RosterRow(string Key, RosterEntry Entry, RowUse Use)
{
    /// <summary>It was taken for a title, a total or a signature.</summary>
    public bool IsCaption { get; init; }

    /// <summary>Others in the list have a group, and this one has none.</summary>
    public bool LacksGroup { get; init; }
}

public enum ColumnRole
{
    Unused,
    Name,
    Group,
    RecordBook,
    Email,
}

/// <param name="Samples">Its first few cells, the header among them.</param>
public sealed record RosterColumn(int Index, ColumnRole Role, IReadOnlyList<string> Samples);

/// <param name="Columns">Those that hold anything.</param>
public sealed record RosterPart(string? Sheet, IReadOnlyList<RosterColumn> Columns);
