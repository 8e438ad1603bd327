namespace Tutor.App.Work;

/// <summary>Searching that forgives case, ё, a decimal comma and the ways of writing a times sign.</summary>
internal static class SearchWords
{
    public const int MaxLength = 100;

    public static string[] Of(string? query) =>
        Fold(string.Concat((query ?? "").Take(MaxLength))).Split([' ', '№'], StringSplitOptions.RemoveEmptyEntries);

    public static bool Holds(string text, string word) => Fold(text).Contains(word, StringComparison.Ordinal);

    private static string Fold(string text) =>
        text.ToLowerInvariant().Replace('ё', 'е').Replace(',', '.').Replace('×', 'x').Replace('х', 'x');
}

/// <summary>The model of the <c>_Search</c> partial.</summary>
internal sealed record SearchBox(string? Query, string Prompt);
