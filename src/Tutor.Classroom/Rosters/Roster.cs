using Tutor.Formulas;

namespace Tutor.Classroom.Rosters;

/// <summary>A list of students as it was read, and what the teacher should know before importing it.</summary>
public sealed record Roster(IReadOnlyList<RosterEntry> Entries, IReadOnlyList<RosterMessage> Messages)
{
    public bool CanImport => !Messages.Any(message => message.BlocksImport);
}

/// <summary>One student. What the list does not give is null. Several name columns are joined surname first.</summary>
public sealed record RosterEntry(string Name, string? Group, string? RecordBook, string? Email, int Row);

/// <param name="Text">Names the row and the cause.</param>
/// <param name="BlocksImport">True where importing would mean guessing, or losing a student.</param>
public sealed record RosterMessage(int Row, Text Text, bool BlocksImport);
