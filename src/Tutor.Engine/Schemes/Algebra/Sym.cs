using System.Globalization;
using System.Text;
using Tutor.Formulas;

namespace Tutor.Engine.Schemes.Algebra;

/// <summary>
/// The text of a formula, with its value for sample data that hold no coincidence. What is zero for those is zero for
/// any data, and is left out as a person would leave it out.
/// </summary>
internal sealed class Sym
{
    private const double Noise = 1e-9;

    private readonly string body;
    private readonly Rank rank;

    private Sym(string body, Rank rank, double value, bool isNegated = false) =>
        (this.body, this.rank, Value, IsNegated) = (body, rank, value, isNegated);

    private enum Rank
    {
        Sum,
        Product,
        Literal,
        Name,
    }

    public static Sym Zero { get; } = new("0", Rank.Name, 0);

    public static Sym One { get; } = new("1", Rank.Name, 1);

    public static Sym Metre { get; } = Number(1, "m");

    /// <summary>In SI.</summary>
    public double Value { get; }

    /// <summary>Whether it is written with a minus before the whole.</summary>
    public bool IsNegated { get; }

    public bool IsZero => body == "0";

    public Sym Unsigned => IsNegated ? -this : this;

    public string Text => IsNegated ? $"-{Bracketed(Rank.Product)}" : body;

    public static implicit operator Sym(int number) => Number(number);

    public static Sym operator -(Sym a) => a.IsZero ? a : new(a.body, a.rank, -a.Value, !a.IsNegated);

    public static Sym operator +(Sym a, Sym b) => Sum([a, b]);

    public static Sym operator -(Sym a, Sym b) => Sum([a, -b]);

    public static Sym operator *(Sym a, Sym b) =>
        (a.body, b.body) switch
        {
            ("0", _) or (_, "0") => Zero,
            ("1", _) => a.IsNegated ? -b : b,
            (_, "1") => b.IsNegated ? -a : a,
            _ => Product(a, " * ", b, Rank.Product, a.Value * b.Value),
        };

    public static Sym operator /(Sym a, Sym b) =>
        a.IsZero || b.body == "1" ? a * b : Product(a, " / ", b, Rank.Literal, a.Value / b.Value);

    public static Sym Name(string name, double value) => new(name, Rank.Name, value);

    /// <param name="number">In the unit.</param>
    /// <param name="unit">One word, or none.</param>
    /// <param name="factor">The unit in SI.</param>
    public static Sym Number(double number, string unit = "", double factor = 1)
    {
        // Thirds keep all their digits, so that terms which cancel on paper cancel here too.
        var size = Math.Abs(number);
        var digits =
            Math.Abs(Numbers.Clean(size) - size) <= 1e-14 * size
                ? Numbers.Plain(size)
                : size.ToString("R", CultureInfo.InvariantCulture);
        return (number, unit) switch
        {
            (0, _) => Zero,
            (_, "") => new(digits, Rank.Name, number, number < 0),
            _ => new($"{digits} {unit}", Rank.Literal, number * factor, number < 0),
        };
    }

    public static Sym Call(string function, double value, params IEnumerable<Sym> arguments) =>
        new($"{function}({string.Join(", ", arguments.Select(argument => argument.Text))})", Rank.Name, value);

    public static bool Cancel(IReadOnlyList<Sym> terms)
    {
        var (sum, largest) = (0.0, 0.0);
        foreach (var term in terms)
        {
            (sum, largest) = (sum + term.Value, Math.Max(largest, Math.Abs(term.Value)));
        }

        return Math.Abs(sum) <= Noise * largest;
    }

    public static Sym Sum(IReadOnlyList<Sym> terms) => Cancel(terms) ? Zero : Written(terms);

    /// <summary>A sum that is written out even where it comes to zero, as a check is.</summary>
    public static Sym Written(IEnumerable<Sym> terms)
    {
        var kept = terms.Where(term => !term.IsZero).ToList();
        if (kept.Count < 2)
        {
            return kept.FirstOrDefault(Zero);
        }

        var first = Math.Max(0, kept.FindIndex(term => !term.IsNegated));
        var text = new StringBuilder(kept[first].Text);
        foreach (var term in kept.Where((_, at) => at != first))
        {
            text.Append(term.IsNegated ? " - " : " + ")
                .Append(term.IsNegated ? term.Bracketed(Rank.Product) : term.body);
        }

        return new(text.ToString(), Rank.Sum, kept.Sum(term => term.Value));
    }

    public bool IsSameAs(Sym other) => Cancel([this, -other]);

    public Sym Power(int exponent) =>
        IsZero || body == "1"
            ? (exponent % 2 == 0 ? Unsigned : this)
            : new(
                $"{Bracketed(Rank.Name)}^{exponent}",
                Rank.Literal,
                Math.Pow(Value, exponent),
                IsNegated && exponent % 2 == 1
            );

    /// <summary>The same text, taken to have another value in the sample.</summary>
    public Sym Valued(double value) => new(body, rank, value, IsNegated);

    public override string ToString() => Text;

    private static Sym Product(Sym a, string sign, Sym b, Rank least, double value) =>
        new(a.Bracketed(Rank.Product) + sign + b.Bracketed(least), Rank.Product, value, a.IsNegated != b.IsNegated);

    private string Bracketed(Rank least) => rank < least ? $"({body})" : body;
}
