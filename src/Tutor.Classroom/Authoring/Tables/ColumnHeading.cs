using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Paper;

namespace Tutor.Classroom.Authoring.Tables;

/// <summary>A heading such as «Сила F, кН» taken apart. Any part may be empty.</summary>
internal sealed partial record ColumnHeading(string Name, string Symbol, string Unit)
{
    public static ColumnHeading Read(string heading)
    {
        var (words, unit) = (heading.Trim(), "");
        if (Ending().Match(words) is { Success: true, Groups: var parts })
        {
            // After a comma or in brackets, a short word is a unit even where it is an unknown one.
            var isUnit = PaperUnit.Read(parts["unit"].Value) is not null;
            var isMarked = !parts["bare"].Success;
            var followsSymbol = IsSymbol(parts["words"].Value.Split(' ')[^1]);
            if ((isUnit && (isMarked || followsSymbol)) || (isMarked && followsSymbol))
            {
                (words, unit) = (parts["words"].Value.Trim(), parts["unit"].Value.Trim());
            }
        }

        if (Scheme().Match(words) is { Success: true } scheme)
        {
            return scheme.Value.Length == "scheme".Length
                ? new("Scheme", "scheme", "")
                : new("Номер схемы", "схема", "");
        }

        var all = words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.TrimEnd(',')).ToList();
        var at =
            all.Count > 0 && IsSymbol(all[^1]) ? all.Count - 1 : all.FindIndex(0, Math.Min(1, all.Count), IsSymbol);
        return new ColumnHeading(string.Join(' ', all.Where((_, index) => index != at)), at < 0 ? "" : all[at], unit);
    }

    private static bool IsSymbol(string word) => PaperSymbol.Read(word) is not null && !PlainWord().IsMatch(word);

    [GeneratedRegex(
        @"\A(?<words>.+?)(?:,\s*(?<unit>[^,\s]+(?: \S+)?)|\s*\((?<unit>[^()]+)\)|\s*\[(?<unit>[^\[\]\p{IsGreek}]+)\]"
            + @"|(?<bare>\s)(?<unit>[^\s,(\[]+))\z"
    )]
    private static partial Regex Ending();

    [GeneratedRegex("схем|scheme", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Scheme();

    [GeneratedRegex(
        @"\A(?:[А-ЯЁа-яё][а-яё]{2,}|(?!alpha|beta|gamma|delta|sigma|lambda|omega|theta)[A-Za-z](?!m(?:ax|in))[a-z]{3,})\z"
    )]
    private static partial Regex PlainWord();
}
