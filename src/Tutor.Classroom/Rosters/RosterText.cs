using System.Text;
using System.Text.RegularExpressions;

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
        cell is "" or "-" or "–" or "—" or "'-"
            ? ""
            : Spaces().Replace(cell.Replace("\uFFFE", "").TrimStart('\''), " ").Normalize(NormalizationForm.FormC);

    /// <summary>Without the row's number in front and a note behind, in brackets or after a dash.</summary>
    public static string BareName(string cell) =>
        Spaces().Replace(AroundName().Replace(cell, "").Replace(',', ' '), " ").Trim(' ', ';');

    public static string WithoutNumber(string cell) => LeadingNumber().Replace(cell, "");

    public static bool IsName(string cell) => cell.Length <= MaxLength && Name().IsMatch(BareName(cell));

    public static bool IsEmail(string cell) => cell.Length <= MaxLength && Email().IsMatch(cell);

    /// <summary>
    /// A title, a total or a signature. <paramref name="text"/> is the row's first cell with letters.
    /// </summary>
    public static bool IsCaption(string text) => CaptionWord().IsMatch(text.Trim('«', '»', '"'));

    /// <summary>«Сопротивление материалов» has the shape of a name but not its capitals.</summary>
    public static bool IsSentence(string text) => Sentence().IsMatch(text);

    /// <summary>Two words or more, each with its capital, apart from the likes of «оглы» and "van".</summary>
    public static bool IsFullName(string text) =>
        IsName(text)
        && text.Split(' ') is { Length: > 1 } words
        && words.All(word => char.IsUpper(word.TrimStart('(').FirstOrDefault()) || Particle().IsMatch(word));

    /// <summary>«Декан Олег Ильич» is a person, and «Декан Ильин Олег» a signature.</summary>
    public static bool HasPatronymic(string text) => ThreeNames().IsMatch(text);

    /// <summary>«б/н», «нет» and the like, where a number or a group should be.</summary>
    public static bool MeansNone(string cell) => None().IsMatch(cell);

    public static bool IsRowNumber(string cell) => RowNumber().IsMatch(cell);

    /// <summary>A note that the student is expelled or on leave.</summary>
    public static bool SaysGone(string cell) => Gone().IsMatch(cell);

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"^(?:[0-9]{1,3}(?:[.)] ?| )|[-–—•*] )(?=\p{L})")]
    private static partial Regex LeadingNumber();

    [GeneratedRegex(
        @"^(?:[0-9]{1,3}(?:[.)] ?| )|[-–—•*] )(?=\p{L})|(?<=\p{L}\.? )\([^()]*\)$"
            + @"|(?<=\S \S*\p{L}\.?)(?: [-–—] ?\p{Ll}.*|,? [Сс]тароста(?: группы)?|\*+)$"
    )]
    private static partial Regex AroundName();

    [GeneratedRegex(@"^\p{L}[-\p{L}\p{M}.'’ʼ`]+(?: [-\p{L}\p{M}.'’ʼ`()]+){0,6}$|^\p{L}\.? \p{L}[-\p{L}. ]+$")]
    private static partial Regex Name();

    [GeneratedRegex(@"^[^@\s,;<>]+@[^@\s,;<>.]+(?:\.[^@\s,;<>.]+)+$")]
    private static partial Regex Email();

    [GeneratedRegex(
        @"\b(?:список|ведомость|журнал|(?:под)?групп[аы]|студент(?:ы|ов)|факультета?|университет|институт|кафедр[аы]|министерство|курс|семестр"
            + @"|дисциплина|специальность|итого|всего|декана?|преподавател[ья]|куратор|подпись|дата|утверждаю|отчисленные"
            + @"|roster|group|students|faculty|university|department|course|semester|total|signature|teacher|exported|generated|overall"
            + @"|спіс|груп[аыи]|усяго|усього|разам|разом|дэкан|выкладчык|викладач|подпіс|підпис|экзаменатор|кафедрой"
            + @"|явил(?:ось|ись|ся)|допущен[оы]|аттестован[оы]|получивших|(?:не)?(?:удовлетворительно|зачтено)|отлично)\b"
            + @"|^(?:points possible|student test|test student|average|хорошо|неявк[аи])$|^из них\b|^средний балл"
            + @"|^староста\b|^гр\.|\blist of\b|\b(?:class|student) list\b|___|^#",
        AnyCase
    )]
    private static partial Regex CaptionWord();

    [GeneratedRegex(@"^\p{Lu}\p{Ll}+(?: \p{Ll}+)+$|:$")]
    private static partial Regex Sentence();

    [GeneratedRegex(
        "^(?:оглы|кызы|угли|уулу|улы|гызы|ибн|бин|аль|де|ван|фон|van|von|der?|d[aiu]|dos|l[ae]|bin|al)(?:-|$)"
    )]
    private static partial Regex Particle();

    [GeneratedRegex(@"^\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+(?:[иі]ч|[вчў]на)$")]
    private static partial Regex ThreeNames();

    [GeneratedRegex(
        @"^(?:б[/\\. ]*н\.?|без (?:номера|группы)|нет.*|не выдан.*|отсутствует|н/д|няма|немає|n/?a|none|no groups?|[-–—?_ ]+)$",
        AnyCase
    )]
    private static partial Regex None();

    [GeneratedRegex("^[0-9]{1,3}(?:[.)]|[.,]0)?$")]
    private static partial Regex RowNumber();

    [GeneratedRegex(@"\b(?:отчислен|выбыл|академ\p{L}*\.? ?отпуск|адлічан|відрахован|expelled|withdrawn)", AnyCase)]
    private static partial Regex Gone();
}
