using System.Collections.Concurrent;

namespace Tutor.Rendering.Templating;

/// <summary>
/// Remembers what short texts turn into, because every page of a task sets the same labels and formulas again.
/// </summary>
internal sealed class RecentTexts(Func<string, string> convert)
{
    private const int LongestText = 1000;
    private const int MostCharacters = 2_000_000;

    private readonly ConcurrentDictionary<string, string> known = new();
    private int characters;

    public string Of(string text)
    {
        if (known.TryGetValue(text, out var converted))
        {
            return converted;
        }

        converted = convert(text);
        if (
            text.Length <= LongestText
            && known.TryAdd(text, converted)
            && Interlocked.Add(ref characters, text.Length + converted.Length) > MostCharacters
        )
        {
            Volatile.Write(ref characters, 0);
            known.Clear();
        }

        return converted;
    }
}
