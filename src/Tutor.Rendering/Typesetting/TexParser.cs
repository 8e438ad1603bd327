using System.Text;
using System.Text.RegularExpressions;
using Tutor.Formulas;

namespace Tutor.Rendering.Typesetting;

/// <summary>
/// Reads TeX into a layout tree. A figure's label is read more loosely: spaces are kept, three or more Latin letters
/// are a word, and a subscript without braces takes all the letters and digits that follow.
/// </summary>
internal sealed partial class TexParser(string source, bool isLabel)
{
    private const int MaxLength = 20_000;
    private const int MaxDepth = 40;
    private int position;
    private int depth;

    private char Next => position < source.Length ? source[position] : '\0';

    public MathNode Parse()
    {
        if (source.Length > MaxLength)
        {
            throw Fault($"длиннее {MaxLength} знаков", $"longer than {MaxLength} characters");
        }

        var row = Row('\0');
        return position == source.Length ? row : throw Fault(@"лишняя «}» или \right", @"a stray '}' or \right");
    }

    private MathNode Row(char closer)
    {
        var items = new List<MathNode>();
        while (position < source.Length && Next != '}' && Next != closer && !IsAt(RightCommand()))
        {
            if (char.IsWhiteSpace(Next))
            {
                SkipSpaces();
                items.AddRange(isLabel ? [new MathText(" ")] : []);
            }
            else
            {
                items.Add(WithScripts(Next is '_' or '^' ? new MathRow([]) : Atom()));
            }
        }

        return items.Count == 1 ? items[0] : new MathRow(items);
    }

    private MathNode WithScripts(MathNode body)
    {
        MathNode? below = null,
            above = null;
        var primes = "";
        while (Take(ScriptMark()) is { } found)
        {
            var mark = found[^1];
            if ((mark == '_' && below is not null) || (mark == '^' && above is not null))
            {
                throw Fault("два индекса подряд: нужны фигурные скобки", "a double script needs braces");
            }

            below = mark == '_' ? Subscript() : below;
            above = mark == '^' ? Argument() : above;
            primes += mark is '\'' or '′' ? "′" : "";
        }

        if (primes.Length > 0)
        {
            var prime = new MathOperator(primes == "′′" ? "″" : primes);
            above = above is null ? prime : new MathRow([prime, above]);
        }

        if (below is null && above is MathOperator { Symbol: "∘" })
        {
            return new MathRow([body, new MathText("°")]);
        }

        return below is null && above is null ? body : new MathScripts(body, below, above);
    }

    private MathNode Subscript() =>
        isLabel && Take(LettersAndDigits()) is { } run ? new TexParser(run, true).Parse() : Argument();

    private MathNode Argument()
    {
        SkipSpaces();
        if (position == source.Length || Next is '}' or '_' or '^')
        {
            throw Fault("пропущен аргумент", "an argument is missing");
        }

        return char.IsAsciiDigit(Next) ? new MathNumber(source[position++].ToString()) : Atom();
    }

    private MathNode Atom()
    {
        if (++depth > MaxDepth)
        {
            throw Fault($"вложенность больше {MaxDepth}", $"nested deeper than {MaxDepth}");
        }

        var atom =
            Take(Number()) is { } digits ? new MathNumber(digits.Replace("{,}", ",", StringComparison.Ordinal))
            : (Take(CyrillicWord()) ?? Take(isLabel ? LatinWord() : Extremum())) is { } word ? new MathText(word)
            : Symbol(source[position++]);
        depth--;
        return atom;
    }

    private MathNode Symbol(char symbol) =>
        symbol switch
        {
            '{' => Group('}'),
            '\\' => Command(),
            '~' => new MathText(" "),
            '-' => new MathOperator("−"),
            '°' or '%' or '№' => new MathText(symbol.ToString()),
            _ when char.IsHighSurrogate(symbol) && char.IsLowSurrogate(Next) => new MathText(
                $"{symbol}{source[position++]}"
            ),
            _ when char.IsLetter(symbol) || symbol is '∞' or '∅' => TexSymbols.Letter(symbol),
            _ => new MathOperator(symbol.ToString()),
        };

    private MathNode Group(char closer)
    {
        var body = Row(closer);
        Expect(closer);
        return body;
    }

    private MathNode Command()
    {
        var name = Take(CommandName())?.TrimEnd() ?? throw Fault(@"«\» без команды", @"'\' without a command");
        return name switch
        {
            "" => new MathText(" "),
            "frac" or "dfrac" or "tfrac" => new MathFraction(Argument(), Argument()),
            "sqrt" => Root(),
            "bar" or "overline" => new MathOverbar(Argument()),
            "text" or "textrm" => new MathText(Verbatim()),
            "operatorname" => new MathIdentifier(Verbatim(), Upright: true),
            "mathrm" => Upright(Argument()),
            "left" => Fenced(),
            _ => TexSymbols.Find(name)
                ?? (
                    char.IsLetter(name[0])
                        ? throw Fault($@"неизвестная команда \{name}", $@"unknown command \{name}")
                        : new MathText(name)
                ),
        };
    }

    private static MathNode Upright(MathNode node) =>
        node switch
        {
            MathIdentifier symbol => new MathText(symbol.Name),
            MathRow row => new MathRow([.. row.Items.Select(Upright)]),
            MathScripts scripts => scripts with { Base = Upright(scripts.Base) },
            _ => node,
        };

    private MathRoot Root()
    {
        MathNode? index = null;
        if (Next == '[')
        {
            position++;
            index = Group(']');
        }

        return new MathRoot(Argument(), index);
    }

    private MathFenced Fenced()
    {
        var open = Fence();
        var body = Row('\0');
        return Take(RightCommand()) is null
            ? throw Fault(@"\left без \right", @"\left without \right")
            : new MathFenced(open, body, Fence());
    }

    private string Fence() =>
        Argument() switch
        {
            MathOperator { Symbol: "." } => "",
            MathOperator fence when "()[]|⌈⌉⌊⌋⟨⟩".Contains(fence.Symbol, StringComparison.Ordinal) => fence.Symbol,
            MathText { Words: "{" or "}" or "|" } fence => fence.Words,
            _ => throw Fault(@"после \left и \right нужна скобка", @"\left and \right take a bracket"),
        };

    private string Verbatim()
    {
        Expect('{');
        var words = new StringBuilder();
        for (var open = 0; position < source.Length && (Next != '}' || open > 0); position++)
        {
            if (Next is '{' or '}')
            {
                open += Next == '{' ? 1 : -1;
            }
            else if (Next == '\\' && position + 1 < source.Length)
            {
                position++;
                words.Append(
                    char.IsLetter(Next) ? throw Fault(@"команда внутри \text", @"a command inside \text")
                    : Next == ',' ? '\u2009'
                    : Next
                );
            }
            else
            {
                words.Append(Next);
            }
        }

        Expect('}');
        return words.ToString();
    }

    private void Expect(char symbol) =>
        position += Next == symbol ? 1 : throw Fault($"не хватает «{symbol}»", $"'{symbol}' is missing");

    private void SkipSpaces()
    {
        while (char.IsWhiteSpace(Next))
        {
            position++;
        }
    }

    private bool IsAt(Regex pattern) => pattern.IsMatch(source, position);

    private string? Take(Regex pattern)
    {
        var match = pattern.Match(source, position);
        position += match.Length;
        return match.Success ? match.Value : null;
    }

    private BadInputException Fault(string ru, string en)
    {
        var shown = source.Length > 80 ? source[..80] + "…" : source;
        return new BadInputException($"Формула «{shown}»: {ru}.", $"Formula '{shown}': {en}.");
    }

    [GeneratedRegex(@"\G[0-9]+(?:(?:[.,]|\{,\})[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"\G\p{IsCyrillic}+")]
    private static partial Regex CyrillicWord();

    [GeneratedRegex(@"\G[A-Za-z][a-z]{2,}")]
    private static partial Regex LatinWord();

    [GeneratedRegex(@"\G(?<=[{,])(?:max|min)(?=[},])")]
    private static partial Regex Extremum();

    [GeneratedRegex(@"\G[\p{L}0-9]+")]
    private static partial Regex LettersAndDigits();

    [GeneratedRegex(@"\G(?:[A-Za-z]+\s*|.)", RegexOptions.Singleline)]
    private static partial Regex CommandName();

    [GeneratedRegex(@"\G\\right(?![A-Za-z])")]
    private static partial Regex RightCommand();

    [GeneratedRegex(@"\G(?:\s*[_^]|['′])")]
    private static partial Regex ScriptMark();
}
