namespace Tutor.Engine.Schemes.Algebra;

/// <summary>A constant plus multiples of formulas. Coordinates are kept so, which makes (a + b) − a plain b.</summary>
internal sealed class Linear(double constant, IReadOnlyList<(Sym Atom, double Times)> terms)
{
    private const double Noise = 1e-12;
    private static readonly int[] Denominators = [2, 3, 4, 6];

    /// <summary>In SI.</summary>
    public double Constant => constant;

    public IReadOnlyList<(Sym Atom, double Times)> Terms => terms;

    public bool IsNumber => terms.Count == 0;

    public double Value { get; } = constant + terms.Sum(term => term.Times * term.Atom.Value);

    public static Linear operator +(Linear a, Linear b)
    {
        var sum = new List<(Sym Atom, double Times)>(a.Terms);
        foreach (var (atom, times) in b.Terms)
        {
            var at = sum.FindIndex(known => known.Atom.Text == atom.Text);
            if (at < 0)
            {
                sum.Add((atom, times));
            }
            else
            {
                sum[at] = (atom, Add(sum[at].Times, times));
            }
        }

        sum.RemoveAll(term => term.Times == 0);
        return new Linear(Add(a.Constant, b.Constant), sum);
    }

    public static Linear operator -(Linear a, Linear b) => a + (b * -1);

    public static Linear operator *(Linear a, double factor) =>
        factor == 0 ? Of(0) : new(a.Constant * factor, [.. a.Terms.Select(term => (term.Atom, term.Times * factor))]);

    public static Linear Of(double constant) => new(constant, []);

    public static Linear From(Sym atom) => atom.IsZero ? Of(0) : new(0, [(atom.Unsigned, atom.IsNegated ? -1 : 1)]);

    /// <summary>As a length that is positive in the sample, with its sign before it.</summary>
    public Sym AsLength() => Value < 0 ? -(this * -1).In("m") : In("m");

    public Sym In(string unit, double factor = 1) =>
        Sym.Sum([
            .. terms.Select(term => Multiple(term.Atom, term.Times)),
            Sym.Number(constant / factor, unit, factor),
        ]);

    private static double Add(double a, double b) => Math.Abs(a + b) <= Noise * Math.Abs(a) ? 0 : a + b;

    private static bool IsWhole(double number) => Math.Abs(number - Math.Round(number)) < Noise;

    /// <summary>Halves and thirds are written as fractions.</summary>
    private static Sym Multiple(Sym atom, double times) =>
        !IsWhole(times) && Array.Find(Denominators, below => IsWhole(times * below)) is > 0 and var denominator
            ? Sym.Number(Math.Round(times * denominator)) * atom / denominator
            : Sym.Number(times) * atom;
}
