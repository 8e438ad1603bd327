using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;

namespace Tutor.Formulas.Writing;

/// <summary>
/// Reads a formula as it is written on paper, after <see cref="TypedSigns"/>. It reads as far as it can, and
/// <see cref="Rest"/> is what is left, such as a unit. It is written by hand because the letters decide where a name
/// ends.
/// </summary>
/// <param name="text">One side of an equation.</param>
/// <param name="letters">Null where only numbers may stand.</param>
internal sealed partial class WrittenReader(string text, Spellings? letters = null)
{
    private static readonly Dictionary<string, Function> Functions = ListFunctions();
    private int at;
    private int depth;

    /// <summary>Whether a unit may follow any number, and is passed over.</summary>
    public bool SkipsUnits { get; init; }

    /// <summary>Why the text has no single meaning, where more can be said than that it is not a formula.</summary>
    public Reading.Unreadable? Problem { get; private set; }

    /// <summary>Whether an angle such as the one in <c>sin 30</c> was given its unit by its size.</summary>
    public bool HasGuessedAngle { get; private set; }

    public string Rest => text[at..].Trim();

    private char Next
    {
        get
        {
            while (at < text.Length && text[at] == ' ')
            {
                at++;
            }

            return at < text.Length ? text[at] : '\0';
        }
    }

    public Written? Read() => Sum() is { } formula && Problem is null ? formula : null;

    public Written? ReadWhole() => Read() is { } formula && Rest.Length == 0 ? formula : null;

    private static Dictionary<string, Function> ListFunctions()
    {
        var cotangent = Function.OfPure("cot", angle => 1 / Math.Tan(angle));
        var functions = "sin cos tan asin acos atan exp ln lg abs min max cbrt"
            .Split(' ')
            .ToDictionary(name => name, name => Function.Standard[name]);
        (functions["tg"], functions["ctg"], functions["cot"]) = (functions["tan"], cotangent, cotangent);
        (functions["arcsin"], functions["arccos"]) = (functions["asin"], functions["acos"]);
        (functions["arctg"], functions["arctan"]) = (functions["atan"], functions["atan"]);
        return functions;
    }

    private static bool IsWhole(Written part) => part is Written.Number { Value: var value } && value % 1 == 0;

    private static bool IsLetters(Written part) =>
        part is Written.Symbol or Written.Applied { Function.Name: "^", First: Written.Symbol };

    private Written? Sum()
    {
        var opening = Next is '-' or '+' ? text[at++] : '\0';
        var sum = opening != '\0' && Next is '-' or '+' ? null : Product();
        sum = sum is not null && opening == '-' ? new Written.Applied(Function.Negate, sum) : sum;
        while (sum is not null && Next is '+' or '-' && After(text[at], Product) is ({ } sign, { } term))
        {
            sum = Written.Apply(sign.ToString(), sum, term);
        }

        return sum;
    }

    /// <summary>The operand after a sign. Where there is none, the sign is left unread.</summary>
    private (char Sign, Written? Operand) After(char sign, Func<Written?> read)
    {
        var start = at++;
        var operand = read();
        at = operand is null ? start : at;
        return (sign, operand);
    }

    private Written? Product()
    {
        var product = Signed();
        while (product is not null && Problem is null)
        {
            if (Next is '*' or '/' or ':')
            {
                if (After(text[at], Signed) is not (var sign, { } factor))
                {
                    break;
                }

                product = sign == '*' ? Written.Apply("*", product, factor) : Quotient(product, factor);
            }
            else if (Beside() is { } neighbour)
            {
                product = Written.Apply("*", product, neighbour);
            }
            else
            {
                break;
            }
        }

        return product;
    }

    /// <summary>
    /// Letters that run on after a slash are below the line, and 3/2 before letters is a coefficient.
    /// </summary>
    private Written.Applied Quotient(Written above, Written below)
    {
        while (IsLetters(below is Written.Applied { Function.Name: "*" } run ? run.Second! : below) && IsLetterNext())
        {
            if (Beside() is not { } letter)
            {
                break;
            }

            below = Written.Apply("*", below, letter);
        }

        var isCoefficient = IsWhole(above) && IsWhole(below) && Next != '\0' && letters?.Match(text, at) is not null;
        var start = at;
        if (!isCoefficient && Beside() is not null)
        {
            Problem ??= Retype.HiddenProduct;
        }

        at = Problem is null ? start : at;
        return Written.Apply("/", above, below);
    }

    private bool IsLetterNext() => at < text.Length && text[at - 1] != ' ' && char.IsLetter(text[at]);

    /// <summary>A factor with no times sign before it, which a number cannot be.</summary>
    private Written? Beside()
    {
        var start = at;
        var factor = char.IsAsciiDigit(Next) || Next is '.' or ',' or '|' ? null : Power();
        at = factor is null ? start : at;
        return factor;
    }

    private Written? Signed() =>
        Next == '-'
            ? After('-', Power).Operand is { } operand
                ? new Written.Applied(Function.Negate, operand)
                : null
            : Power();

    private Written? Power()
    {
        var power = Atom();
        while (power is not null && Exponent() is { } exponent)
        {
            power = WithoutUnit(Written.Apply("^", power, exponent));
        }

        return power;
    }

    private Written? Exponent() =>
        Next != '^'
            ? null
            : After('^', () =>
                Next == '-' && After('-', Atom).Operand is { } size
                    ? new Written.Applied(Function.Negate, size)
                    : Atom()
            ).Operand;

    private Written? Atom()
    {
        if (Problem is not null)
        {
            return null;
        }

        if (++depth > AnswerReader.MaxDepth + 1)
        {
            Problem = Retype.TooDeep;
            return null;
        }

        var atom = Next switch
        {
            '(' => Enclosed(')'),
            '|' => Enclosed('|') is { } inner ? new Written.Applied(Function.Abs, inner) : null,
            '√' => Root("sqrt"),
            '∛' => Root("cbrt"),
            'π' => new Written.Number(Math.PI, text[at++].ToString()),
            '∞' => new Written.Number(double.PositiveInfinity, text[at++].ToString()),
            _ => Number() ?? Named(),
        };
        depth--;
        return atom is null ? null : Marked(atom);
    }

    private Written? Enclosed(char closing)
    {
        var start = at++;
        var inner = Sum();
        var isClosed = inner is not null && Next == closing;
        at = isClosed ? at + 1 : start;
        return isClosed ? inner : null;
    }

    private Written Marked(Written atom)
    {
        var mark = Next switch
        {
            '°' when !text.AsSpan(at).StartsWith("°C") => Written.Degrees,
            '%' when SkipsUnits || letters is not null => Written.Percent,
            _ => null,
        };
        at += mark is null ? 0 : 1;
        return mark is null ? WithoutUnit(atom) : new Written.Applied(mark, atom);
    }

    private Written WithoutUnit(Written number)
    {
        if (
            SkipsUnits
            && Next != '\0'
            && !FunctionName().IsMatch(text, at)
            && UnitWords().Match(text, at) is { Success: true } unit
            && unit.Groups["word"].Captures.All(word => UnitSpellings.Meanings(word.Value).Any())
        )
        {
            at += unit.Length;
        }

        return number;
    }

    private Written.Applied? Root(string name)
    {
        var isBracketed = text.AsSpan(at + 1).TrimStart().StartsWith('(');
        if (After(text[at], Atom).Operand is not { } radicand)
        {
            return null;
        }

        // In √2a the bar may end before the a, or after it.
        if (!isBracketed && Beside() is not null)
        {
            Problem ??= Retype.HiddenProduct;
        }

        return Written.Apply(name, radicand);
    }

    private Written.Number? Number()
    {
        if (Numeral().Match(text, at) is not { Success: true } numeral)
        {
            return null;
        }

        at += numeral.Length;
        var plain = numeral.Value.Replace(" ", "").Replace(',', '.');
        return new Written.Number(double.Parse(plain, CultureInfo.InvariantCulture), numeral.Value);
    }

    private Written? Named()
    {
        var name = FunctionName().Match(text, at);
        var symbol = at < text.Length ? letters?.Match(text, at) : null;
        if (name.Success && at + name.Length >= (symbol?.End ?? 0))
        {
            var start = at;
            at += name.Length;
            if (Call(Functions[name.Value.ToLowerInvariant()]) is { } call)
            {
                return call;
            }

            at = start;
        }

        at = symbol?.End ?? at;
        return symbol?.Symbol;
    }

    private Written? Call(Function function)
    {
        if (function.Arity == 2)
        {
            return Listed(function);
        }

        var exponent = Exponent();
        if (Argument() is not { } argument)
        {
            return null;
        }

        Written call = new Written.Applied(
            function,
            function.Name is "sin" or "cos" or "tan" or "cot" ? AsAngle(argument) : argument
        );
        return exponent is null ? call : Written.Apply("^", call, exponent);
    }

    /// <summary>In sin 2φ the function takes the letter too.</summary>
    private Written? Argument()
    {
        var argument = Atom();
        var letter = argument is Written.Number && IsLetterNext() ? letters?.Match(text, at) : null;
        at = letter?.End ?? at;
        return letter is { } found ? Written.Apply("*", argument!, found.Symbol) : argument;
    }

    private Written AsAngle(Written angle)
    {
        var hasUnit = angle
            .Parts()
            .Exists(part =>
                part
                    is Written.Symbol
                        or Written.Number { Text: "π" }
                        or Written.Applied { Function.Name: "°" or "asin" or "acos" or "atan" }
            );
        HasGuessedAngle |= !hasUnit;
        return !hasUnit && Math.Abs(angle.Evaluate()) > 2 * Math.PI
            ? new Written.Applied(Written.Degrees, angle)
            : angle;
    }

    private Written? Listed(Function function)
    {
        var list = Next == '(' ? After('(', Sum).Operand : null;
        while (list is not null && Next is ';' or ',')
        {
            list = After(text[at], Sum).Operand is { } item ? new Written.Applied(function, list, item) : null;
        }

        return list is not null && Next == ')' && at++ > 0 ? list : null;
    }

    [GeneratedRegex(
        @"\G(?:(?:[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)?|\.[0-9]+)(?:e[-+]?[0-9]{1,3})?"
    )]
    private static partial Regex Numeral();

    [GeneratedRegex(
        @"\G(?:arc(?:sin|cos|tan|tg)|a?(?:sin|cos|tan)(?<!a...(?! ?\())|c?tg|cot|(?:exp|abs|min|max|cbrt|ln|lg)(?= ?[(0-9]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FunctionName();

    [GeneratedRegex(
        @"\G(?:(?<word>(?>[\p{L}-[π]]+))(?:\^\(-?[1-9]\)|\^-?[1-9]|[2-4](?![0-9.,]))?(?:[*/](?=[\p{L}-[π]]))?)+(?<![*/])"
    )]
    private static partial Regex UnitWords();
}
