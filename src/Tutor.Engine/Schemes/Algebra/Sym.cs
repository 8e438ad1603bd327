using System.Globalization;
using System.Text;
using Tutor.Formulas;

namespace Tutor.Engine.Schemes.Algebra;

/// <summary>
/// A formula that is being written, with its value for sample data that hold no coincidence. What is zero for those is
/// zero for any data, and is left out as a person would leave it out.
/// </summary>
internal sealed class Sym
{
    /// <summary>A sum that is this small against its terms is zero.</summary>
    public const double Noise = 1e-9;

    /// <summary>The formula without its sign; null for zero.</summary>
    private readonly Product? size;

    private Sym(Product? size, double value, bool isNegated = false) =>
        (this.size, Value, IsNegated) = (size, value, isNegated);

    public static Sym Zero { get; } = new(null, 0);

    public static Sym One { get; } = Number(1);

    public static Sym Metre { get; } = Number(1, "m");

    /// <summary>In SI.</summary>
    public double Value { get; }

    /// <summary>Whether it is written with a minus before the whole.</summary>
    public bool IsNegated { get; }

    public bool IsZero => size is null;

    public Sym Unsigned => IsNegated ? -this : this;

    public string Text =>
        field ??= size switch
        {
            null => "0",
            { Alone.Terms: { } terms } => Joined(IsNegated ? [.. terms.Select(term => -term)] : terms),
            _ => IsNegated ? $"-{size.Text}" : size.Text,
        };

    public static implicit operator Sym(int number) => number == 1 ? One : Number(number);

    public static Sym operator -(Sym a) => a.IsZero ? a : new(a.size, -a.Value, !a.IsNegated);

    public static Sym operator +(Sym a, Sym b) => Sum([a, b]);

    public static Sym operator -(Sym a, Sym b) => Sum([a, -b]);

    public static Sym operator *(Sym a, Sym b) =>
        a.size is null || b.size is null
            ? Zero
            : new(a.size.Times(b.size, 1), a.Value * b.Value, a.IsNegated != b.IsNegated);

    public static Sym operator /(Sym a, Sym b) =>
        a.size is null
            ? Zero
            : new(
                a.size.Times(b.size ?? Product.Of(new Factor("0")), -1),
                a.Value / b.Value,
                a.IsNegated != b.IsNegated
            );

    public static Sym Name(string name, double value) => new(Product.Of(new Factor(name)), value);

    /// <param name="number">In the unit.</param>
    /// <param name="unit">As a formula writes it after a number.</param>
    /// <param name="factor">The unit in SI.</param>
    public static Sym Number(double number, string unit = "", double factor = 1)
    {
        var size = Math.Abs(number);
        if (unit.Length == 0 && double.IsInteger(size) && size < 1e4)
        {
            return new(size == 0 ? null : new Product((long)size, 1, []), number, number < 0);
        }

        // Thirds keep all their digits, so that terms which cancel on paper cancel here too.
        var isShort = Math.Abs(Numbers.Clean(size) - size) <= 1e-14 * size;
        var digits = isShort ? Numbers.Plain(size) : size.ToString("R", CultureInfo.InvariantCulture);
        var written = new Factor($"{digits} {unit}".TrimEnd()) { HasUnit = unit.Length > 0 };
        return size == 0 ? Zero : new(Product.Of(written), number * factor, number < 0);
    }

    public static Sym Call(string function, double value, params IEnumerable<Sym> arguments) =>
        new(Product.Of(new Factor($"{function}({string.Join(", ", arguments)})") { IsCall = true }), value);

    public static bool Cancel(IReadOnlyList<Sym> terms)
    {
        var (sum, largest) = (0.0, 0.0);
        for (var at = 0; at < terms.Count; at++)
        {
            (sum, largest) = (sum + terms[at].Value, Math.Max(largest, Math.Abs(terms[at].Value)));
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

        // A minus that all the terms share can cancel in a product.
        var (value, isNegated) = (kept.Sum(term => term.Value), kept.TrueForAll(term => term.IsNegated));
        kept = isNegated ? kept.ConvertAll(term => -term) : kept;
        return new(Product.Of(new Factor($"({Joined(kept)})") { Terms = kept }), value, isNegated);
    }

    public bool IsSameAs(Sym other) =>
        Math.Abs(Value - other.Value) <= Noise * Math.Max(Math.Abs(Value), Math.Abs(other.Value));

    public Sym Power(int exponent) => exponent == 1 ? this : this * Power(exponent - 1);

    public override string ToString() => Text;

    /// <summary>A term with a plus goes first.</summary>
    private static string Joined(List<Sym> terms)
    {
        var first = Math.Max(0, terms.FindIndex(term => !term.IsNegated));
        var text = new StringBuilder(terms[first].IsNegated ? "-" : "").Append(terms[first].size!.Text);
        foreach (var term in terms.Where((_, at) => at != first))
        {
            text.Append(term.IsNegated ? " - " : " + ").Append(term.size!.Text);
        }

        return text.ToString();
    }
}
