using System.Text;

namespace Tutor.Rendering.Typesetting;

internal static class Xml
{
    /// <summary>
    /// Makes text safe in an element or a quoted attribute, leaving letters of every alphabet readable.
    /// </summary>
    public static string Escape(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (var symbol in text)
        {
            _ = symbol switch
            {
                '&' => safe.Append("&amp;"),
                '<' => safe.Append("&lt;"),
                '>' => safe.Append("&gt;"),
                '"' => safe.Append("&quot;"),
                _ => safe.Append(char.IsControl(symbol) ? ' ' : symbol),
            };
        }

        return safe.ToString();
    }
}
