using System.Text;
using Tutor.Formulas;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Figures;

/// <summary>A label set on one line, measured with the widths of a Times-like face.</summary>
internal sealed class LabelText
{
    public const double FontSize = 14;
    private const double ScriptScale = 0.75;
    private const double RingSize = 14;
    private readonly List<Run> runs = [];
    private readonly Language language;

    public LabelText(string tex, Language language)
    {
        this.language = language;
        var tree = new TexParser(tex, isLabel: true).Parse();
        Add(tree, new Run("", false, 0, false));
        Plain = string.Concat(runs.Select(run => run.Text));
        Width = runs.Sum(run => run.Width - run.Back) + 2;
        Height = runs.Any(run => run.Level != 0) ? 16 : 13;
    }

    public string Plain { get; }

    public double Width { get; private init; }

    public double Height { get; private init; }

    public bool IsRinged { get; private init; }

    /// <summary>A small number in a white ring, which may stand on a line.</summary>
    public static LabelText Ringed(int number) =>
        new($"{number}", Language.En)
        {
            IsRinged = true,
            Width = RingSize,
            Height = RingSize,
        };

    /// <summary>A <c>text</c> element centred on the origin of <paramref name="transform"/>.</summary>
    public string ToSvg(string transform, string colour)
    {
        if (IsRinged)
        {
            return $"<circle transform=\"{transform}\" cx=\"0\" cy=\"0\" r=\"{Svg.Number(RingSize / 2)}\""
                + $"{Svg.Paint(Pen.Thin, Pen.White)}/><text transform=\"{transform}\" y=\"3.5\" fill=\"{colour}\">"
                + $"<tspan font-size=\"{Svg.Number(FontSize * ScriptScale)}\">{Plain}</tspan></text>";
        }

        var baseline =
            runs.Any(run => run.Level < 0) ? 3.2
            : runs.Any(run => run.Level > 0) ? 6
            : 4.6;
        var svg = new StringBuilder($"<text transform=\"{transform}\" y=\"{Svg.Number(baseline)}\" fill=\"{colour}\">");
        var drop = 0.0;
        foreach (var run in runs)
        {
            svg.Append("<tspan")
                .Append(run.Drop == drop ? "" : $" dy=\"{Svg.Number(run.Drop - drop)}\"")
                .Append(run.Back == 0 ? "" : $" dx=\"{Svg.Number(-run.Back)}\"")
                .Append(run.Level == 0 ? "" : $" font-size=\"{Svg.Number(FontSize * ScriptScale)}\"")
                .Append(run.Italic ? " font-style=\"italic\"" : "")
                .Append(run.Barred ? " text-decoration=\"overline\"" : "")
                .Append('>')
                .Append(Xml.Escape(run.Text.Replace(' ', '\u00A0')))
                .Append("</tspan>");
            drop = run.Drop;
        }

        return svg.Append("</text>").ToString();
    }

    private void Add(MathNode node, Run style)
    {
        switch (node)
        {
            case MathRow row:
                for (var i = 0; i < row.Items.Count; i++)
                {
                    Add(row.Items[i], style);
                    Put(TexSymbols.IsBareFunction(row.Items, i) ? " " : "", style);
                }

                break;
            case MathIdentifier symbol:
                Put(symbol.Name, style with { Italic = !symbol.Upright });
                break;
            case MathNumber number:
                Put(language == Language.Ru ? number.Digits.Replace('.', ',') : number.Digits, style);
                break;
            case MathOperator sign when TexSymbols.IsRelation(sign.Symbol) && style.Level == 0:
                Put($" {sign.Symbol} ", style);
                break;
            case MathScripts scripts:
                AddScripts(scripts, style);
                break;
            case MathFraction fraction:
                Add(
                    new MathRow([Bracketed(fraction.Numerator), new MathText("/"), Bracketed(fraction.Denominator)]),
                    style
                );
                break;
            case MathRoot root:
                Add(
                    new MathRow([
                        new MathScripts(new MathRow([]), null, root.Index),
                        new MathText("√"),
                        new MathOverbar(root.Radicand),
                    ]),
                    style
                );
                break;
            case MathFenced fenced:
                Add(new MathRow([new MathText(fenced.Open), fenced.Body, new MathText(fenced.Close)]), style);
                break;
            case MathOverbar bar:
                Add(bar.Body, style with { Barred = true });
                break;
            default:
                Put(PlainMath.Write(node), style);
                break;
        }
    }

    private void AddScripts(MathScripts scripts, Run style)
    {
        Add(scripts.Base, style);
        var isPrime = scripts.Superscript is MathOperator { Symbol: "′" or "″" };
        if (scripts.Superscript is { } above)
        {
            Add(above, isPrime ? style : style with { Level = 1 });
        }

        var first = runs.Count;
        if (scripts.Subscript is { } below)
        {
            Add(below, style with { Level = -1 });
        }

        if (scripts.Superscript is not null && first > 0 && first < runs.Count)
        {
            runs[first] = runs[first] with { Back = Math.Min(runs[first - 1].Width, runs[first].Width) };
        }
    }

    private static MathNode Bracketed(MathNode node) =>
        node is MathRow { Items.Count: > 1 } ? new MathFenced("(", node, ")") : node;

    private void Put(string text, Run style)
    {
        text = runs.Count == 0 || runs[^1].Text.EndsWith(' ') ? text.TrimStart(' ') : text;
        if (runs.Count > 0 && runs[^1] with { Text = "" } == style)
        {
            runs[^1] = style with { Text = runs[^1].Text + text };
        }
        else if (text.Length > 0)
        {
            runs.Add(style with { Text = text });
        }
    }

    private static double Advance(char symbol) =>
        symbol switch
        {
            ' ' or ',' or '.' or ':' or ';' or '′' or '·' or '|' or 'i' or 'j' or 'l' or 't' or 'f' or '/' => 0.28,
            '(' or ')' or '[' or ']' or 'r' or 's' or 'I' or '°' or '²' or '³' or '⁴' => 0.37,
            'M' or 'W' or 'М' or 'Ж' or 'Ш' or 'Щ' or 'Ю' or '№' or '%' or '—' or '∅' => 0.92,
            'm' or 'w' or 'м' or 'ж' or 'ш' or 'щ' or 'ю' or 'ы' or 'ф' or 'ω' => 0.72,
            _ => char.IsUpper(symbol) ? 0.69
            : char.IsLetterOrDigit(symbol) ? 0.5
            : 0.57,
        };

    /// <param name="Level">1 for a superscript, −1 for a subscript.</param>
    /// <param name="Back">How far the run starts back under the one before it.</param>
    private sealed record Run(string Text, bool Italic, int Level, bool Barred, double Back = 0)
    {
        public double Width => Text.Sum(Advance) * FontSize * (Level == 0 ? 1 : ScriptScale);

        public double Drop =>
            Level switch
            {
                > 0 => -5,
                < 0 => 3.5,
                _ => 0,
            };
    }
}
