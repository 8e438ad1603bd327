using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;
using Tutor.Rendering.Templating;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Working;

/// <summary>How tightly a piece of a formula holds together, which decides where brackets are needed.</summary>
internal enum Bond
{
    Logic,
    Sum,
    Product,
    Fraction,
    Power,
    Atom,
}

internal readonly record struct Piece(string Tex, Bond Bond)
{
    public static Piece Signed(string tex, Bond bond) => new(tex, tex.StartsWith('-') ? Bond.Sum : bond);

    public string AtLeast(Bond least) => Bond >= least ? Tex : $@"\left({Tex}\right)";
}

/// <summary>Writes a formula as TeX: in symbols, or in numbers when it is given a substitution.</summary>
internal sealed class TermWriter(Language language, Substitution? numbers = null)
{
    private static readonly Dictionary<string, Text> FunctionNames = new()
    {
        ["tan"] = new("tg", "tan"),
        ["cot"] = new("ctg", "cot"),
        ["asin"] = new("arcsin", "arcsin"),
        ["acos"] = new("arccos", "arccos"),
        ["atan"] = new("arctg", "arctan"),
        ["sinh"] = new("sh", "sinh"),
        ["cosh"] = new("ch", "cosh"),
        ["tanh"] = new("th", "tanh"),
    };

    public static string NameOf(string function, Language language) =>
        $@"\operatorname{{{FunctionNames.GetValueOrDefault(function)?.In(language) ?? function}}}";

    public static string RelationSign(string name) =>
        name switch
        {
            "==" => "=",
            "!=" => @"\ne",
            "<=" => @"\le",
            ">=" => @"\ge",
            _ => name,
        };

    /// <param name="term">The formula.</param>
    /// <param name="inDegrees">Whether its value is an angle that is wanted in degrees.</param>
    public Piece Write(Term term, bool inDegrees = false) =>
        term switch
        {
            Term.Literal { Value: Math.PI } when term.OwnUnit() == Unit.One => new(@"\pi ", Bond.Atom),
            Term.Word word => new(Words(word.Label is { } label && numbers is null ? label : word.Name), Bond.Atom),
            Term.Applied applied => Apply(applied, inDegrees),
            Term.Contest contest => Call(contest.IsLargest ? "max" : "min", contest.Entries, false),
            Term.Interpolated table => numbers is null
                ? new($@"f_{{{Words(new("табл", "table"))}}}\left({List(table.Keys, false)}\right)", Bond.Power)
                : Write(table.Arithmetic, inDegrees),
            _ when numbers is not null => numbers.Write(term, inDegrees),
            Term.Known known when !known.IsTableKey() => Symbol(known.Symbol.In(language)),
            _ => Constant(term),
        };

    private static Piece Symbol(string tex) =>
        Tex.Parse(tex) switch
        {
            MathIdentifier or MathOverbar or MathFenced or MathScripts { Superscript: null } => new(
                tex + " ",
                Bond.Atom
            ),
            MathRow row when row.Items.Any(item => item is MathOperator { Symbol: "+" or "−" or "/" or "∑" }) => new(
                tex + " ",
                Bond.Sum
            ),
            _ => new($"{{{tex}}}", Bond.Power),
        };

    private static IEnumerable<Term> Flattened(Term term, Function function) =>
        term is Term.Applied applied && applied.Function == function
            ? applied.Parts().SelectMany(part => Flattened(part, function))
            : [term];

    private Piece Constant(Term number)
    {
        var unit = number.Value == 0 ? Unit.One : number.ShownUnit();
        var tex = Numeral.WithUnit(unit.FromSi(number.Value), unit, language, number is Term.Literal ? 6 : 4);
        return Piece.Signed(
            tex,
            tex.Contains('\\', StringComparison.Ordinal) && unit.Code != "deg" ? Bond.Product : Bond.Atom
        );
    }

    private Piece Apply(Term.Applied term, bool inDegrees)
    {
        var name = term.Function.Name;
        inDegrees =
            name is "sin" or "cos" or "tan" ? term.First.IsAngle()
            : term.Function.Signature == Signature.Comparison ? term.Parts().All(part => part.IsAngle())
            : inDegrees && term.IsAngle();
        return (name, term.Second) switch
        {
            ("min" or "max", _) => Extremum(term, inDegrees),
            ("atan2", { } across) => Bearing(term, across, inDegrees),
            (_, { } second) => Binary(name, term, second, inDegrees),
            _ => Unary(name, term.First, Write(term.First, inDegrees)),
        };
    }

    private Piece Unary(string name, Term operand, Piece a) =>
        name switch
        {
            "neg" => new($"-{a.AtLeast(Bond.Product)}", Bond.Sum),
            "abs" => new($@"\left|{a.Tex}\right|", Bond.Atom),
            "sqrt" => new($@"\sqrt{{{a.Tex}}}", Bond.Power),
            "cbrt" => new($@"\sqrt[3]{{{a.Tex}}}", Bond.Power),
            "exp" => new($"e^{{{a.Tex}}}", Bond.Power),
            "floor" => new($@"\left\lfloor {a.Tex}\right\rfloor ", Bond.Atom),
            "ceil" => new($@"\left\lceil {a.Tex}\right\rceil ", Bond.Atom),
            "not" => new($"{Words(new("не ", "not "))}{a.AtLeast(Bond.Sum)}", Bond.Sum),
            ['k', 'r', 'y', 'l', 'o', 'v', var order] => new($@"V_{order}\left({a.Tex}\right)", Bond.Power),
            _ => new(
                NameOf(name) + (operand.IsNumber() && a.Bond == Bond.Atom ? a.Tex : $@"\left({a.Tex}\right)"),
                Bond.Fraction
            ),
        };

    private Piece Binary(string name, Term.Applied term, Term second, bool inDegrees)
    {
        if (name == "/" && term.First is Term.Applied { Function.Name: "/", Second: { } divisor } inner)
        {
            var both = new Term.Applied(
                divisor.Value * second.Value,
                divisor.Dimension * second.Dimension,
                Function.Multiply,
                divisor,
                second
            );
            return Binary(name, term with { First = inner.First }, both, inDegrees);
        }

        var (a, b) = (Write(term.First, inDegrees), Write(second, inDegrees));
        return name switch
        {
            "+" => new($"{a.Tex}+{(b.Tex.StartsWith('-') ? b.AtLeast(Bond.Product) : b.Tex)}", Bond.Sum),
            "-" => new($"{a.Tex}-{b.AtLeast(Bond.Product)}", Bond.Sum),
            "*" => Product(a, b),
            "/" => new($@"\frac{{{a.Tex}}}{{{b.Tex}}}", Bond.Fraction),
            "^" when second is Term.Literal { Value: 0.25 } => new($@"\sqrt[4]{{{a.Tex}}}", Bond.Power),
            "^" => new($"{a.AtLeast(Bond.Atom)}^{{{b.Tex}}}", Bond.Power),
            "round_up" => Product(Unary("ceil", term, Ratio()), b),
            "round_down" => Product(Unary("floor", term, Ratio()), b),
            "round_to" => Product(Unary("round", term, Ratio()), b),
            "and" => new($"{a.AtLeast(Bond.Sum)}{Words(new("  и  ", "  and  "))}{b.AtLeast(Bond.Sum)}", Bond.Sum),
            "or" => new($"{a.Tex}{Words(new("  или  ", "  or  "))}{b.Tex}", Bond.Logic),
            "multiple_of" => new($"{a.Tex}{Words(new(" кратно ", " is a multiple of "))}{b.Tex}", Bond.Sum),
            _ when term.Function.Signature == Signature.Comparison => new(
                $"{a.Tex} {RelationSign(name)} {b.Tex}",
                Bond.Sum
            ),
            _ => Call(name, [term.First, second], inDegrees),
        };

        Piece Ratio() => new($@"\frac{{{a.Tex}}}{{{b.Tex}}}", Bond.Fraction);
    }

    /// <summary>
    /// Cases that are ruled out leave zeros among the operands, which say nothing beside a magnitude.
    /// </summary>
    private Piece Extremum(Term.Applied term, bool inDegrees)
    {
        var operands = Flattened(term, term.Function).ToList();
        if (
            term.Function == Function.Max
            && operands.Exists(operand => operand is Term.Applied { Function.Name: "abs" })
        )
        {
            operands.RemoveAll(operand => operand is Term.Literal { Value: 0 });
        }

        operands = [.. operands.DistinctBy(operand => operand is Term.Literal ? operand.Value : (object)operand)];
        return operands is [var only] ? Write(only, inDegrees) : Call(term.Function.Name, operands, inDegrees);
    }

    /// <summary>Symbols stand side by side; a dot is kept wherever that could be misread.</summary>
    private Piece Product(Piece a, Piece b)
    {
        var (left, right) = (a.AtLeast(Bond.Product), b.AtLeast(Bond.Product));
        var needsDot =
            numbers is not null
            || char.IsAsciiDigit(right[0])
            || right.StartsWith(@"\frac", StringComparison.Ordinal)
            || left.Contains(@"\operatorname", StringComparison.Ordinal)
            || left.Contains(@"\text{ ", StringComparison.Ordinal);
        return new(left + (needsDot ? @"\cdot " : @"\,") + right, Bond.Product);
    }

    /// <summary>The angle of a vector, written as an arctangent that is turned into the right quadrant.</summary>
    private Piece Bearing(Term.Applied angle, Term across, bool inDegrees)
    {
        var sign = angle.Value < 0 ? "-" : "+";
        var halfTurn = inDegrees ? "180°" : @"\pi ";
        var arc = $@"{NameOf("atan")}\left(\frac{{{Write(angle.First).Tex}}}{{{Write(across).Tex}}}\right)";
        return across.Value > 0 ? new(arc, Bond.Fraction)
            : across.Value < 0 ? new(arc + sign + halfTurn, Bond.Sum)
            : Piece.Signed(angle.Value == 0 ? "0" : $@"{sign.Trim('+')}\frac{{{halfTurn}}}{{2}}", Bond.Fraction);
    }

    private Piece Call(string name, IEnumerable<Term> operands, bool inDegrees) =>
        new($@"{NameOf(name)}\left({List(operands, inDegrees)}\right)", Bond.Fraction);

    private string List(IEnumerable<Term> terms, bool inDegrees) =>
        string.Join(@";\ ", terms.Select(term => Write(term, inDegrees).Tex));

    private string NameOf(string function) => NameOf(function, language);

    private string Words(Text text) =>
        Tex.Words(
            text.In(language) is var words && words.Contains('$', StringComparison.Ordinal)
                ? SafeMarkdown.ToPlainText(words)
                : words
        );
}
