using Tutor.Classroom.Rosters;

namespace Tutor.Classroom.People;

/// <summary>Keys under which two spellings of one number, address or name are equal.</summary>
internal static class Identity
{
    // A spreadsheet may have dropped the zeros in one of the two lists.
    public static string? Book(string? recordBook) => recordBook?.TrimStart('0').ToUpperInvariant();

    public static string? Email(string? email) => email?.ToUpperInvariant();

    public static string Name(string name) => string.Join(' ', Words(name).Order(StringComparer.Ordinal));

    public static string? Surname(string name) => Words(name).FirstOrDefault();

    public static bool NamesAgree(string one, string other) => Name(one) == Name(other) || IsShortening(one, other);

    /// <summary>«Иванов И. П.» and «Иванов Иван» both shorten «Иванов Иван Петрович».</summary>
    public static bool IsShortening(string one, string other) =>
        Words(one).Zip(Words(other)).ToList() is { Count: > 1 } words
        && words.TrueForAll(pair =>
            pair.First == pair.Second
            || (Math.Min(pair.First.Length, pair.Second.Length) == 1 && pair.First[0] == pair.Second[0])
        );

    public static bool HaveOtherBooks(RosterEntry entry, Student student) =>
        entry.RecordBook is not null
        && student.RecordBook is not null
        && Book(entry.RecordBook) != Book(student.RecordBook);

    // A former surname in brackets is in one list and not in the next.
    public static IEnumerable<string> Words(string name) =>
        name.ToUpperInvariant()
            .Replace('Ё', 'Е')
            .Split([' ', '.'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word is not ['(', .., ')']);
}
