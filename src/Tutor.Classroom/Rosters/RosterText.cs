using System.Text;
using System.Text.RegularExpressions;
using Tutor.Classroom.Files;

namespace Tutor.Classroom.Rosters;

/// <summary>What the text of a list's cell or row looks like.</summary>
internal static partial class RosterText
{
    public const int MaxLength = 200;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>
    /// Single spaces and composed letters. The apostrophe that makes Excel keep text, and a dash for "none", are
    /// dropped.
    /// </summary>
    public static string Tidy(string cell) =>
        cell is "-" or "–" or "—" or "'-"
            ? ""
            : Spaces().Replace(cell.Replace("\uFFFE", "").TrimStart('\''), " ").Normalize(NormalizationForm.FormC);

    /// <summary>Without the row's number in front and a note in brackets behind.</summary>
    public static string BareName(string cell) =>
        Spaces().Replace(AroundName().Replace(cell, "").Replace(',', ' '), " ").Trim(' ', ';');

    public static string WithoutNumber(string cell) => LeadingNumber().Replace(cell, "");

    public static bool IsName(string cell) => cell.Length <= MaxLength && Name().IsMatch(BareName(cell));

    public static bool IsEmail(string cell) => cell.Length <= MaxLength && Email().IsMatch(cell);

    /// <summary>
    /// A title, a total or a signature. <paramref name="text"/> is the row's first cell with letters.
    /// </summary>
    public static bool IsCaption(string text) => CaptionWord().IsMatch(text);

    /// <summary>«Сопротивление материалов» has the shape of a name but not its capitals.</summary>
    public static bool IsSentence(string text) => Sentence().IsMatch(text);

    /// <summary>The group that a title such as «Список группы ПГС-21» names.</summary>
    public static string? GroupInTitle(TextRow row) =>
        GroupTitle().Match(string.Join(' ', row.Filled)) is { Success: true } match
            ? match.Groups[1].Value.TrimEnd('.')
            : null;

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"^(?:[0-9]{1,3}(?:[.)] ?| )|[-–—•*] )(?=\p{L})")]
    private static partial Regex LeadingNumber();

    [GeneratedRegex(@"^(?:[0-9]{1,3}(?:[.)] ?| )|[-–—•*] )(?=\p{L})|(?<=\p{L}\.? )\([^()]*\)$")]
    private static partial Regex AroundName();

    [GeneratedRegex(@"^\p{L}[-\p{L}\p{M}.'’ʼ`]+(?: [-\p{L}\p{M}.'’ʼ`()]+){0,6}$|^\p{L}\.? \p{L}[-\p{L}. ]+$")]
    private static partial Regex Name();

    [GeneratedRegex(@"^[^@\s,;<>]+@[^@\s,;<>.]+(?:\.[^@\s,;<>.]+)+$")]
    private static partial Regex Email();

    [GeneratedRegex(
        @"\b(?:список|ведомость|журнал|(?:под)?групп[аы]|студент(?:ы|ов)|факультета?|университет|институт|кафедр[аы]|министерство|курс|семестр"
            + @"|дисциплина|специальность|итого|всего|декана?|преподавател[ья]|куратор|подпись|дата|утверждаю|отчисленные"
            + @"|roster|group|students|faculty|university|department|course|semester|total|signature|teacher|exported|generated|overall)\b"
            + @"|^староста\b|^гр\.|\blist of\b|\b(?:class|student) list\b|___|^#",
        AnyCase
    )]
    private static partial Regex CaptionWord();

    [GeneratedRegex(@"^\p{Lu}\p{Ll}+(?: \p{Ll}+)+$|:$")]
    private static partial Regex Sentence();

    [GeneratedRegex(
        @"\b(?:групп[аы]|гр\.|group)[ :№«""]*((?:\p{L}{1,6} (?=[0-9]))?[-\p{L}]{0,12}[0-9][-\p{L}0-9/.]{0,20})",
        AnyCase
    )]
    private static partial Regex GroupTitle();
}
