using System.Text.RegularExpressions;
using Tutor.Classroom.Files;

namespace Tutor.Classroom.Rosters;

/// <summary>Finds a group's name in a list, and knows it again however it is spelt.</summary>
internal static partial class GroupNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // «ПГС-21», «ПГС 21», «СТ/б-21-1-о», «11201121» or «21 ПГС», but not the «курс» or «ФИО» that may follow.
    private const string Code =
        @"(?<code>[0-9]+ (?!курс|фио|на\b|по\b|за\b)(?-i:\p{Lu}{2}[-\p{L}0-9/]{0,10})"
        + @"|(?:\p{L}[\p{L}/]{0,7} (?=[0-9]))?(?:\p{L}[-\p{L}/._]{0,12})?[0-9](?:[-\p{L}0-9/._]|\(\w+\)){0,20})";

    /// <summary>The same for «ПГС-21», «пгс 21» and «ПГС21».</summary>
    public static string Key(string name) =>
        string.Join('-', Runs().Matches(name.ToUpperInvariant()).Select(run => run.Value)) is { Length: > 0 } key
            ? key
            : name;

    /// <summary>The group that a title such as «Список группы ПГС-21» names.</summary>
    public static string? InTitle(TextRow row) =>
        Title().Match(Closed(string.Join(' ', row.Filled.Where(cell => cell.Length <= RosterText.MaxLength))))
            is { Success: true } match
            ? match.Groups["code"].Value.TrimEnd('.')
            : null;

    /// <summary>The group whose name stands alone in a row, with no word to say what it is.</summary>
    public static string? InDivider(TextRow row) =>
        row.Filled.Take(2).ToList() is [{ Length: <= 30 } only]
        && Closed(only) is var text
        && WholeCode().IsMatch(text)
        && CodeLetters().IsMatch(text)
        && !RosterText.IsCaption(text)
            ? text
            : null;

    /// <summary>The groups that a cell lists, without subgroups unless it has nothing else.</summary>
    public static string[] InCell(string cell)
    {
        var all = RosterText.MeansNone(cell)
            ? []
            : Separator().Split(Closed(cell)).Where(name => name.Length > 0).ToArray();
        return Array.FindAll(all, name => !Subgroup().IsMatch(name)) is { Length: > 0 } proper ? proper : all;
    }

    /// <summary>Whether a sheet's name is a group's, and not one that a spreadsheet gives by itself.</summary>
    public static bool IsInSheetName(string sheet) => GroupSheet().IsMatch(sheet);

    private static string Closed(string text) => LooseDash().Replace(text, "-");

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Runs();

    [GeneratedRegex(@"(?<=\p{Lu}\p{Ll}{0,2}(?<!\bГр)) ?[-–—] ?(?=[0-9])|(?<=[0-9]) ?[-–—] ?(?=\p{Lu}{2})")]
    private static partial Regex LooseDash();

    [GeneratedRegex(
        @"\b(?:груп+[аыи]|гр\.|group)[-–— :№«""]*(?![0-9] курс)" + Code + @"|^(?<code>[0-9]{2,8}) груп+а$",
        AnyCase
    )]
    private static partial Regex Title();

    [GeneratedRegex("^" + Code + "$", AnyCase)]
    private static partial Regex WholeCode();

    [GeneratedRegex(@"\p{Lu}{2}|^\p{L}{1,6}-[0-9]|^[0-9]+-\p{Lu}")]
    private static partial Regex CodeLetters();

    [GeneratedRegex(@" ?[,;] ")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\b(?:п[оаі]дгруп|п/г|subgroup|бригада|team\b)", AnyCase)]
    private static partial Regex Subgroup();

    [GeneratedRegex(@"^(?!(?:лист|sheet|table|таблица|page|страница|аркуш) ?[0-9]).*[0-9]", AnyCase)]
    private static partial Regex GroupSheet();
}
