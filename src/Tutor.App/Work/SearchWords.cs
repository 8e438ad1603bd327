using System.Text.RegularExpressions;
using Lucene.Net.Tartarus.Snowball;
using Lucene.Net.Tartarus.Snowball.Ext;

namespace Tutor.App.Work;

/// <summary>
/// Searching that forgives case, ё, the form of a word, a decimal comma and the ways to write a times sign.
/// </summary>
internal static partial class SearchWords
{
    public const int MaxLength = 100;

    private static readonly string[] Fillers = ["на", "по", "при", "для", "из", "of", "the", "in", "on", "with", "and"];

    public static SearchWord[] Of(string? query) =>
        [
            .. Times()
                .Replace(string.Concat((query ?? "").Take(MaxLength)), "x")
                .Split([' ', '№', '«', '»', '"'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.TrimEnd(',', ';', '?'))
                .Where(word => !Fillers.Contains(word, StringComparer.OrdinalIgnoreCase))
                .Select(word => new SearchWord(Fold(word), word.All(char.IsLetter) ? Stem(word) : null)),
        ];

    public static string Fold(string text) =>
        text.ToLowerInvariant().Replace('ё', 'е').Replace(',', '.').Replace('×', 'x').Replace('х', 'x');

    public static IEnumerable<string> Stems(string text) =>
        Letters().Matches(text).Select(word => word.Value).Distinct().Select(Stem);

    private static string Stem(string word)
    {
        SnowballProgram stemmer = word.Any(char.IsAsciiLetter) ? new EnglishStemmer() : new RussianStemmer();
        stemmer.SetCurrent(word.ToLowerInvariant().Replace('ё', 'е'));
        stemmer.Stem();

        // Snowball knows endings, but not the vowel that «уголок», «балок» and «стоек» lose in their other forms.
        return FleetingVowel().Replace(stemmer.Current.Replace("йк", "ек", StringComparison.Ordinal), "");
    }

    [GeneratedRegex(@"(?<=[0-9]) ?[xXхХ×*] ?(?=[0-9])")]
    private static partial Regex Times();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    [GeneratedRegex("(?<=..)[ое](?=[клнц]$)")]
    private static partial Regex FleetingVowel();
}

/// <param name="Stem">Null for a number or a designation.</param>
internal sealed record SearchWord(string Folded, string? Stem)
{
    public bool IsIn(string text) => SearchWords.Fold(text).Contains(Folded, StringComparison.Ordinal);
}

/// <summary>Prose in which a word is found in any of its forms, or by a part, as it is while being typed.</summary>
internal sealed class SearchText(params IEnumerable<string?> parts)
{
    private readonly string text = string.Join('\n', parts);

    private string Folded => field ??= SearchWords.Fold(text);

    private HashSet<string> Stems => field ??= [.. SearchWords.Stems(text)];

    public bool Has(SearchWord word) =>
        Folded.Contains(word.Folded, StringComparison.Ordinal) || (word.Stem is { } stem && Stems.Contains(stem));
}

/// <summary>The model of the <c>_Search</c> partial.</summary>
internal sealed record SearchBox(string? Query, string Prompt);
