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

    public bool IsChanged => Updated != Known;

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

    /// <summary>Knows a student by record book, then by e-mail, then by name, then by surname and initials.</summary>
    internal static RosterPlan For(Group group, IReadOnlyList<Student> students, IReadOnlyList<RosterEntry> entries)
    {
        var known = new Dictionary<RosterEntry, Student>();
        var free = students.ToHashSet();
        var unclear = new Dictionary<RosterEntry, Student>();
        Match(entry => NumberKey(entry.RecordBook), student => NumberKey(student.RecordBook), (_, _) => true);
        Match(entry => entry.Email?.ToUpperInvariant(), student => student.Email?.ToUpperInvariant(), (_, _) => true);
        Match(entry => NameKey(entry.Name), student => NameKey(student.Name), (_, _) => true);
        Match(
            entry => Words(entry.Name).FirstOrDefault(),
            student => Words(student.Name).FirstOrDefault(),
            IsShortening
        );

        var messages = unclear
            .Where(pair => !known.ContainsKey(pair.Key) && free.Contains(pair.Value))
            .Select(pair => Unclear(pair.Key, pair.Value))
            .ToList();
        if (students.Count + entries.Count - known.Count > MaxStudents)
        {
            messages.Add(
                new RosterMessage(
                    0,
                    new Text(
                        $"В группе может быть до {MaxStudents} студентов.",
                        $"A group holds up to {MaxStudents} students."
                    ),
                    BlocksImport: true
                )
            );
        }

        return new RosterPlan(
            group,
            [.. entries.Select(entry => new RosterLine(entry, known.GetValueOrDefault(entry)))],
            [.. students.Where(student => free.Contains(student) && !student.IsRemoved)],
            messages
        );

        void Match(
            Func<RosterEntry, string?> ofEntry,
            Func<Student, string?> ofStudent,
            Func<RosterEntry, Student, bool> fits
        )
        {
            var candidates = free.ToLookup(ofStudent);
            foreach (
                var alike in entries
                    .Where(entry => !known.ContainsKey(entry))
                    .GroupBy(ofEntry)
                    .Where(alike => alike.Key is not null)
                    .ToList()
            )
            {
                var pairs = alike
                    .SelectMany(
                        entry => candidates[alike.Key].Where(student => fits(entry, student)),
                        (entry, student) => (entry, student)
                    )
                    .ToList();
                var (perEntry, perStudent) = (pairs.ToLookup(pair => pair.entry), pairs.ToLookup(pair => pair.student));
                foreach (var (entry, student) in pairs)
                {
                    if (
                        perEntry[entry].Count() == 1
                        && perStudent[student].Count() == 1
                        && !HasOtherBook(entry, student)
                    )
                    {
                        known[entry] = student;
                        free.Remove(student);
                    }
                    else if (NameKey(entry.Name) == NameKey(student.Name) || !HasOtherBook(entry, student))
                    {
                        unclear.TryAdd(entry, student);
                    }
                }
            }
        }
    }

    private static RosterMessage Unclear(RosterEntry entry, Student student) =>
        new(
            entry.Row,
            new Text(
                $"Строка {entry.Row}: неясно, «{entry.Name}» — это новый студент или № {student.Place} в "
                    + $"группе, {student.Name}. Укажите одинаковый номер зачётной книжки в списке и в группе; "
                    + "чтобы добавить тёзку, включите в список обоих с их номерами.",
                $"Row {entry.Row}: it is unclear whether “{entry.Name}” is a new student or no. "
                    + $"{student.Place} of the group, {student.Name}. "
                    + "Give the same record-book number in the list and in the group; "
                    + "to add a namesake, list both with their numbers."
            ),
            BlocksImport: true
        );

    private static bool HasOtherBook(RosterEntry entry, Student student) =>
        entry.RecordBook is not null
        && student.RecordBook is not null
        && NumberKey(entry.RecordBook) != NumberKey(student.RecordBook)
        && !(entry.Email is { } email && email.Equals(student.Email, StringComparison.OrdinalIgnoreCase));

    // A spreadsheet may have dropped the zeros in one of the two lists.
    private static string? NumberKey(string? recordBook) => recordBook?.TrimStart('0').ToUpperInvariant();

    private static string[] Words(string name) =>
        name.ToUpperInvariant().Replace('Ё', 'Е').Split([' ', '.'], StringSplitOptions.RemoveEmptyEntries);

    private static string NameKey(string name) => string.Join(' ', Words(name).Order(StringComparer.Ordinal));

    /// <summary>«Иванов И. П.» and «Иванов Иван» both shorten «Иванов Иван Петрович».</summary>
    private static bool IsShortening(RosterEntry entry, Student student) =>
        Words(entry.Name).Zip(Words(student.Name)).ToList() is { Count: > 1 } words
        && words.TrueForAll(pair =>
            pair.First == pair.Second
            || (Math.Min(pair.First.Length, pair.Second.Length) == 1 && pair.First[0] == pair.Second[0])
        );
}
