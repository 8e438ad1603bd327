using Tutor.Classroom.Files;
using Tutor.Formulas;

namespace Tutor.Classroom.Rosters;

/// <summary>
/// Reads a list of students as deans' offices, Excel and Moodle save it; see docs/files.md. It stores nothing.
/// </summary>
public static class RosterReader
{
    /// <exception cref="BadInputException">The file cannot be read, or holds no students.</exception>
    public static Roster Read(byte[] file) => NotEmpty(Read(TableFile.Read(file), new RosterCorrections()));

    /// <exception cref="BadInputException">The text cannot be read, or holds no students.</exception>
    public static Roster Read(string pasted) => NotEmpty(Read([TableFile.Parse(pasted)], new RosterCorrections()));

    /// <summary>A list in which nobody is found is returned too, because corrections may yet find them.</summary>
    public static Roster Read(IReadOnlyList<TextTable> tables, RosterCorrections corrections) =>
        new RosterReading(corrections).Read(tables);

    public static Text NobodyFound { get; } =
        new(
            "В списке не найдено ни одного студента. Нужен столбец с заголовком «ФИО» или по одному имени в строке.",
            "No student was found in the list. It needs a column headed “Name”, or one name on each line."
        );

    private static Roster NotEmpty(Roster roster) =>
        roster.Entries.Count > 0 || !roster.CanImport ? roster : throw new BadInputException(NobodyFound);
}
