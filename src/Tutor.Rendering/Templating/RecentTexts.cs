namespace Tutor.Rendering.Templating;

/// <summary>
/// Remembers what short texts turn into, because every page of a task sets the same labels and formulas again.
/// </summary>
internal sealed class RecentTexts(Func<string, string> convert)
{
    // In characters, of a text and its result together: at most 10 MB in all.
    private readonly SizedCache<string, string> known = new((500, 4000), (3000, 600), (12_000, 100));

    public string Of(string text)
    {
        if (!known.TryGet(text, out var converted))
        {
            converted = convert(text);
            known.Keep(text, converted, text.Length + converted.Length);
        }

        return converted;
    }
}
