using Markdig.Extensions.Mathematics;
using Markdig.Helpers;
using Markdig.Parsers;

namespace Tutor.Rendering.Templating;

/// <summary>
/// Finds formulas as TeX does. Markdig's own parser passes over those that touch a word or span two lines.
/// </summary>
internal sealed class DollarParser : InlineParser
{
    public DollarParser() => OpeningCharacters = ['$'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var count = slice.PeekChar() == '$' ? 2 : 1;
        var start = slice.Start + count;
        for (var end = start; end + count - 1 <= slice.End; end += slice.Text[end] == '\\' ? 2 : 1)
        {
            if (slice.Text[end] == '$' && slice.Text[end + count - 1] == '$')
            {
                var from = processor.GetSourcePosition(slice.Start, out var line, out var column);
                processor.Inline = new MathInline
                {
                    Delimiter = '$',
                    DelimiterCount = count,
                    Content = new StringSlice(slice.Text, start, end - 1),
                    Span = new(from, from + end + count - 1 - slice.Start),
                    Line = line,
                    Column = column,
                };
                slice.Start = end + count;
                return true;
            }
        }

        return false;
    }
}
