using System.Text.RegularExpressions;
using Tutor.Classroom.Files;

namespace Tutor.Classroom.Rosters;

/// <summary>Where a list keeps each fact; -1 for a fact that it does not have.</summary>
internal sealed partial record RosterColumns(IReadOnlyList<int> Name, int Group, int RecordBook, int Email)
{
    /// <summary>Null where the row is not a header, that is, names no column of names.</summary>
    public static RosterColumns? FromHeader(TextRow row)
    {
        var titles = row
            .Cells.Select(cell => cell.Length > RosterText.MaxLength ? "" : cell)
            .Select(cell => NotLetters().Replace(cell.ToLowerInvariant().Replace('ё', 'е'), ""))
            .Select(title => Whose().Replace(title, ""))
            .ToList();
        var (full, surname, first) = (Find(FullName()), Find(Surname()), Find(FirstName()));
        int[] name = (full, surname, first) switch
        {
            (_, >= 0, >= 0) or (< 0, _, _) => [surname, first, Find(Patronymic())],
            _ => [full],
        };
        if (name.Take(2).All(column => column < 0) || row.Filled.Any(RosterText.IsEmail))
        {
            return null;
        }

        var recordBook = Find(RecordBookTitle()) is var proper and >= 0 ? proper : Find(OtherNumberTitle());
        return new RosterColumns(
            [.. name.Where(column => column >= 0)],
            Find(GroupTitle()),
            recordBook,
            Find(EmailTitle())
        );

        int Find(Regex title) => titles.FindIndex(title.IsMatch);
    }

    [GeneratedRegex(@"\([^()]*\)|\P{L}")]
    private static partial Regex NotLetters();

    [GeneratedRegex(
        "(?<=.)(?:студент(?:а|ов)|обучающ(?:его|их)ся|учащегося|слушателя|курсанта|полностью)+$|^students?(?=.*name)"
    )]
    private static partial Regex Whose();

    [GeneratedRegex(
        "^(?:фио|fio|фи|фамилия(?:и?имя|ио|и?инициалы|собственноеимя).*|имяи?(?:отчество)?фамилия|полноеимя.*|студенты?|обучающи[йе]ся"
            + "|учащи[йе]ся|слушатель|участник|(?:user)?fullname|students?|participant|firstname(?:last|sur)name|(?:last|sur)name(?:and)?(?:first)?name)$"
    )]
    private static partial Regex FullName();

    [GeneratedRegex("^(?:фамилия|surname|lastname|familyname|last)$")]
    private static partial Regex Surname();

    // On its own, «Имя» or "Name" holds the whole name; beside a surname it is the first name.
    [GeneratedRegex("^(?:имя|имяи?отчество|ио|инициалы|names?|firstname|givennames?|forename|first|initials)$")]
    private static partial Regex FirstName();

    [GeneratedRegex("^(?:отчество.*|patronymic|middlename)$")]
    private static partial Regex Patronymic();

    [GeneratedRegex(
        "^(?:(?:номер|n|no|шифр|код|название|учебн(?:ая|ой)|уч|академическ(?:ая|ой))*(?:групп[аы]|гр)|(?:study|student)?groups?(?:name|number|no|id)?|cohort)$"
    )]
    private static partial Regex GroupTitle();

    [GeneratedRegex("зач(?:етн[а-я]{0,2})?кн|зачетк|^(?:номер|n|no)?зк$|recordbook|gradebook(?:n|$)|creditbook")]
    private static partial Regex RecordBookTitle();

    [GeneratedRegex(
        "^(?:номер)?студ[а-я]*билет|^(?:шифр|(?:индивидуальный|идентификационный|личный|табельный)номер|номерличногодела"
            + "|idnumber|student(?:id|number|no|card)(?:number)?|record(?:no|number)?)$"
    )]
    private static partial Regex OtherNumberTitle();

    [GeneratedRegex("^[eе]?mail|почт[аы]$|^(?:адрес)?[eе]mail|^[еи]м[еэ]йл|^эл(?:ектронный)?адрес")]
    private static partial Regex EmailTitle();
}
