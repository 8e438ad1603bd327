using Tutor.Formulas;
using Tutor.Formulas.Writing;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Working;

/// <summary>Writes a typed formula as TeX, with fraction bars and roots, and only the brackets that it needs.</summary>
/// <param name="language">Sets the decimal sign and the names of functions.</param>
/// <param name="digits">How many digits numbers are rounded to; null to keep them as they were typed.</param>
internal sealed class WrittenTex(Language language, int? digits = null)
{
    public string Write(Written formula) => PieceOf(formula).Tex;

    private static bool StartsWithLetter(Written part) =>
        part is Written.Symbol
        || (part is Written.Applied { Function.Name: "^" or "*" } applied && StartsWithLetter(applied.First));

    /// <summary>A name that was read with no task at hand: a letter, and what follows it as its subscript.</summary>
    private static string TexOfName(string name)
    {
        var primes = new string('\'', name.Count(sign => sign == '\''));
        var subscript = string.Concat(name.Skip(1).Where(sign => char.IsLetterOrDigit(sign) || sign == ','));
        var letter = char.IsAsciiLetter(name[0]) || name[0] is >= 'Α' and <= 'ω' ? name[..1] : Tex.Words(name[..1]);
        return $"{{{letter}}}{primes}" + (subscript.Length == 0 ? "" : $"_{{{Tex.Words(subscript)}}}");
    }

    private Piece PieceOf(Written formula) =>
        formula switch
        {
            Written.Number { Text: "π" } => new(@"\pi ", Bond.Atom),
            Written.Number { Text: "∞" } => new(@"\infty ", Bond.Atom),
            Written.Number number => Number(number),
            Written.Symbol { Variable.Symbol: { } symbol } => new($"{{{symbol.In(language)}}}", Bond.Atom),
            Written.Symbol symbol => new($"{{{TexOfName(symbol.Name)}}}", Bond.Atom),
            Written.Applied { Second: { } second } applied => Binary(applied.Function.Name, applied.First, second),
            _ => Unary(((Written.Applied)formula).Function.Name, ((Written.Applied)formula).First),
        };

    private Piece Number(Written.Number number)
    {
        if (!double.IsFinite(number.Value))
        {
            return new("?", Bond.Atom);
        }

        if (digits is null && !number.Text.Contains('e', StringComparison.Ordinal))
        {
            return Piece.Signed(number.Text.Replace(" ", @"\,", StringComparison.Ordinal), Bond.Atom);
        }

        var numeral = Numeral.Of(number.Value, digits ?? 12);
        return Piece.Signed(numeral.ToTex(language), numeral.Power == 0 ? Bond.Atom : Bond.Product);
    }

    private Piece Unary(string name, Written operand)
    {
        var a = PieceOf(operand);
        var isBare = operand is Written.Applied { Function.Name: "°" } || a.Bond == Bond.Atom;
        return name switch
        {
            "neg" => new($"-{a.AtLeast(Bond.Product)}", Bond.Sum),
            "abs" => new($@"\left|{a.Tex}\right|", Bond.Atom),
            "sqrt" => new($@"\sqrt{{{a.Tex}}}", Bond.Power),
            "cbrt" => new($@"\sqrt[3]{{{a.Tex}}}", Bond.Power),
            "°" or "%" => new(a.AtLeast(Bond.Atom) + Tex.Words(name), Bond.Power),
            _ => new(TermWriter.NameOf(name, language) + (isBare ? a.Tex : $@"\left({a.Tex}\right)"), Bond.Fraction),
        };
    }

    private Piece Binary(string name, Written first, Written second)
    {
        var (a, b) = (PieceOf(first), PieceOf(second));
        var needsNoDot = StartsWithLetter(second) && !a.Tex.Contains(@"\operatorname", StringComparison.Ordinal);
        return name switch
        {
            "+" => new($"{a.Tex}+{(b.Tex.StartsWith('-') ? b.AtLeast(Bond.Product) : b.Tex)}", Bond.Sum),
            "-" => new($"{a.Tex}-{b.AtLeast(Bond.Product)}", Bond.Sum),
            "*" => new(a.AtLeast(Bond.Product) + (needsNoDot ? "" : @"\cdot ") + b.AtLeast(Bond.Product), Bond.Product),
            "/" => new($@"\frac{{{a.Tex}}}{{{b.Tex}}}", Bond.Fraction),
            "^" => new($"{a.AtLeast(Bond.Atom)}^{{{b.Tex}}}", Bond.Power),
            _ => new($@"{TermWriter.NameOf(name, language)}\left({a.Tex};\ {b.Tex}\right)", Bond.Fraction),
        };
    }
}
