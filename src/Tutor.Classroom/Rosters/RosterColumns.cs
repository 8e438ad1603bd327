using System.Text.RegularExpressions;
using Tutor.Classroom.Files;

namespace Tutor.Classroom.Rosters;

/// <summary>Where a list keeps each fact; -1 for a fact that it does not have.</summary>
internal sealed partial record RosterColumns(IReadOnlyList<int> Name, int Group, int RecordBook, int Email)
{
    public static RosterColumns None { get; } = new([], -1, -1, -1);

    /// <summary>Moodle's «Группы»: a cell lists all of a person's groups, and an empty one means none.</summary>
    public bool ListsGroups { get; init; }

    public static RosterColumns FromRoles(IReadOnlyList<ColumnRole> roles)
    {
        var columns = roles.Index().ToLookup(column => column.Item, column => column.Index);
        return new(
            [.. columns[ColumnRole.Name]],
            First(ColumnRole.Group),
            First(ColumnRole.RecordBook),
            First(ColumnRole.Email)
        );

        int First(ColumnRole role) => columns[role].FirstOrDefault(-1);
    }

    /// <summary>Null where the row is not a header, that is, names no column of names.</summary>
    public static RosterColumns? FromHeader(TextRow row)
    {
        var titles = row.Cells.Select(TitleOf).ToList();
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
        )
        {
            ListsGroups = titles.Contains("группы") || titles.Contains("groups"),
        };

        int Find(Regex pattern) => titles.FindIndex(title => title.Length > 0 && pattern.IsMatch(title));
    }

    public ColumnRole RoleOf(int column) =>
        column switch
        {
            _ when Name.Contains(column) => ColumnRole.Name,
            _ when column == Group => ColumnRole.Group,
            _ when column == RecordBook => ColumnRole.RecordBook,
            _ when column == Email => ColumnRole.Email,
            _ => ColumnRole.Unused,
        };

    /// <summary>One header may stand over the surname, the first name and the patronymic, a word in each.</summary>
    public RosterColumns Widened(TextRow header, IReadOnlyList<TextRow> below)
    {
        if (Name is not [var first] || below.Where(row => row[first].Length > 0).ToList() is not { Count: > 0 } rows)
        {
            return this;
        }

        var parts = Enumerable
            .Range(first, 3)
            .TakeWhile(column => (column == first || header[column].Length == 0) && HoldsWords(column));
        return this with { Name = [.. parts.DefaultIfEmpty(first)] };

        bool HoldsWords(int column) =>
            rows.Count(row =>
                RosterText.IsName(row[column])
                && char.IsUpper(row[column][0])
                && !row[column].Contains(' ', StringComparison.Ordinal)
            ) * 2
            >= rows.Count;
    }

    // Belarusian and Ukrainian «і» is typed as often in Latin, so both become «и».
    private static string TitleOf(string cell)
    {
        if (cell.Length is 0 or > RosterText.MaxLength || Anonymous().IsMatch(cell))
        {
            return "";
        }

        var letters = NotLetters().Replace(cell.ToLowerInvariant().Replace('ё', 'е').Replace('і', 'и'), "");
        return Whose().Replace(LatinI().Replace(letters, "и"), "");
    }

    // «Студент 7» is a person in a list without names, and no header.
    [GeneratedRegex("^(?:[Сс]тудент|[Ss]tudent) [0-9]+$")]
    private static partial Regex Anonymous();

    [GeneratedRegex("(?<=[а-я])i|i(?=[а-я])")]
    private static partial Regex LatinI();

    [GeneratedRegex(@"\([^()]*\)|[\P{L}ʼ]")]
    private static partial Regex NotLetters();

    [GeneratedRegex(
        "(?<=.)(?:студент(?:а|ов)|обучающ(?:его|их)ся|учащегося|слушателя|курсанта|полностью|студэнта|навучэнца|здобувача(?:вищоїосвити|освити)?)+$"
            + "|^students?(?=.*name)|^(?:укажите|введите|напишите|выберите|enter|ваш[аеиу]?|сво[еию]|your)+"
    )]
    private static partial Regex Whose();

    [GeneratedRegex(
        "^(?:фио|fio|фи|фамилия(?:и?имя|ио|и?инициалы|собственноеимя).*|имяи?(?:отчество)?фамилия|полноеимя.*|студенты?|обучающи[йе]ся"
            + "|пиб|пип|пии|(?:прозвишча|призвище)(?:та|и)?(?:имя|иниц[ыи]ял|инициал|уласнае).*|студэнт|навучэнец"
            + "|учащи[йе]ся|слушатель|участник|(?:user)?fullname|students?|participant|firstname(?:last|sur)name|(?:last|sur)name(?:and)?(?:first)?name)$"
    )]
    private static partial Regex FullName();

    [GeneratedRegex("^(?:фамилия|прозвишча|призвище|surname|lastname|familyname|last)$")]
    private static partial Regex Surname();

    // On its own, «Имя» or "Name" holds the whole name; beside a surname it is the first name.
    [GeneratedRegex("^(?:имя|имяи?отчество|ио|инициалы|names?|firstname|givennames?|forename|first|initials)$")]
    private static partial Regex FirstName();

    [GeneratedRegex("^(?:отчество.*|(?:имя)?пабацьку|побатькови|patronymic|middlename)$")]
    private static partial Regex Patronymic();

    [GeneratedRegex(
        "^(?:(?:номер|нумар|n|no|шифр|код|название|академична|"
            + "учебн(?:ая|ой)|уч|академическ(?:ая|ой))*(?:груп+[аыуи]|гр)|(?:study|student)?groups?(?:name|number|no|id)?|cohort|section)$"
    )]
    private static partial Regex GroupTitle();

    [GeneratedRegex(
        "зач(?:етн[а-я]{0,2})?кн|зачетк|залик[а-яї]*кн|заликовк|заликоўк|^(?:номер|n|no)?зк$|recordbook|gradebook(?:n|$)|creditbook"
    )]
    private static partial Regex RecordBookTitle();

    [GeneratedRegex(
        "^(?:номер)?студ[а-я]*(?:билет|квит)|^(?:шифр|(?:индивидуальный|идентификационный|личный|табельный)номер|номерличногодела"
            + "|idnumber|sisuserid|student(?:id|number|no|card)(?:number)?|record(?:no|number)?)$"
    )]
    private static partial Regex OtherNumberTitle();

    [GeneratedRegex("^[eе]?mail|по[чш]т[аыи]$|^(?:адрес)?[eе]mail|^[еи]м[еэ]йл|^эл(?:ектронный)?адрес")]
    private static partial Regex EmailTitle();
}
