using BitFaster.Caching.Lru;

namespace Tutor.Rendering.Feedback;

/// <summary>
/// What a built-in template says round the answer that it repeats. Nearly every mark of a sheet gets one of a few such
/// phrases, so each is filled in once, with a stand-in for the answer.
/// </summary>
internal sealed class StockPhrase(Prose prose)
{
    /// <summary>A character of private use, which neither a template nor Markdown changes.</summary>
    public const string StandIn = "\uE000";

    private const int MostKept = 2000;

    private static readonly ConcurrentLru<string, StockPhrase> Kept = new(MostKept);

    private string PlainText => field ??= prose.Plain;

    /// <param name="key">Everything that the phrase depends on.</param>
    public static StockPhrase Of(string key, Func<Prose> fill) =>
        Kept.GetOrAdd(key, (_, fill) => new StockPhrase(fill()), fill);

    public Prose With(string markdown) => new(prose.Markdown.Replace(StandIn, markdown, StringComparison.Ordinal));

    public string PlainWith(string words) => PlainText.Replace(StandIn, words, StringComparison.Ordinal);
}
