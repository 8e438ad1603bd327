using Tutor.Formulas.Expressions;

namespace Tutor.Formulas.Writing;

/// <summary>
/// A formula with its brackets opened and like terms collected. What cannot be opened, such as a sine, counts as a
/// letter.
/// </summary>
public sealed class Polynomial
{
    private const int MaxTerms = 40;
    private const int MaxPower = 6;
    private const int MaxDenominator = 400;

    private Polynomial(IEnumerable<Monomial> terms) =>
        Terms = [
            .. terms
                .GroupBy(term => term.Key)
                .Select(like => like.First() with { Coefficient = Total(like) })
                .Where(term => term.Coefficient != 0),
        ];

    public IReadOnlyList<Monomial> Terms { get; }

    public static Polynomial Of(Written formula)
    {
        var isNumber = !formula.Parts().Exists(part => part is Written.Symbol);
        return isNumber ? Constant(formula.Evaluate())
            : formula is Written.Applied applied ? Open(applied) ?? Letter(Tidied(applied))
            : Letter(formula);
    }

    /// <param name="asFractions">Whether 1.5qa is written 3qa/2.</param>
    public Written Write(bool asFractions)
    {
        Written? sum = null;
        foreach (var term in Terms.OrderBy(term => term.Factors.Sum(factor => factor.Power)))
        {
            var (size, isNegative) = (term.WriteSize(asFractions), term.Coefficient < 0);
            sum =
                sum is not null ? Written.Apply(isNegative ? "-" : "+", sum, size)
                : isNegative ? Written.Apply("neg", size)
                : size;
        }

        return sum ?? Written.Of(0);
    }

    private static double Total(IEnumerable<Monomial> like) =>
        like.Aggregate(0.0, (sum, term) => Function.Add.Apply(sum, term.Coefficient));

    private static Polynomial Constant(double value) => new([new Monomial(value, [])]);

    private static Polynomial Letter(Written letter) => new([new Monomial(1, [(letter, 1)])]);

    private static Written.Applied Tidied(Written.Applied call) =>
        call.Function.Signature is Signature.Product or Signature.Quotient or Signature.Power
            ? call
            : call with
            {
                First = Of(call.First).Write(asFractions: false),
            };

    private static Polynomial? Open(Written.Applied applied) =>
        (applied.Function.Name, applied.Second) switch
        {
            ("neg", _) => Of(applied.First).Times(Constant(-1)),
            ("+", { } second) => new([.. Of(applied.First).Terms, .. Of(second).Terms]),
            ("-", { } second) => new([.. Of(applied.First).Terms, .. Of(second).Terms.Select(term => term.Negated())]),
            ("*", { } second) => Of(applied.First).Times(Of(second)),
            ("/", { } second) when Of(second).Terms is [var divisor] => Of(applied.First)
                .Times(new([divisor.Inverted()])),
            ("^", { } second) when second.Evaluate() is >= 1 and <= MaxPower and var power && power % 1 == 0 => Of(
                    applied.First
                )
                .Raised((int)power),
            _ => null,
        };

    private Polynomial? Times(Polynomial other) =>
        Terms.Count * other.Terms.Count > MaxTerms * MaxPower
            ? null
            : new(Terms.SelectMany(term => other.Terms.Select(term.Times)));

    private Polynomial? Raised(int power) => power == 1 ? this : Raised(power - 1)?.Times(this);

    /// <summary>A number times letters, each in a whole power.</summary>
    public sealed record Monomial(double Coefficient, IReadOnlyList<(Written Letter, int Power)> Factors)
    {
        /// <summary>The same for like terms.</summary>
        public string Key =>
            string.Join(' ', Factors.Select(one => $"{one.Letter.Code()}^{one.Power}").Order(StringComparer.Ordinal));

        /// <summary>Its letters alone.</summary>
        public Written Letters => (this with { Coefficient = 1 }).WriteSize(asFractions: false);

        internal Monomial Negated() => this with { Coefficient = -Coefficient };

        internal Monomial Inverted() => new(1 / Coefficient, [.. Factors.Select(one => (one.Letter, -one.Power))]);

        internal Monomial Times(Monomial other) =>
            new(
                Coefficient * other.Coefficient,
                [
                    .. Factors
                        .Concat(other.Factors)
                        .GroupBy(one => one.Letter.Code())
                        .Select(same => (same.First().Letter, Power: same.Sum(one => one.Power)))
                        .Where(one => one.Power != 0),
                ]
            );

        internal Written WriteSize(bool asFractions)
        {
            var size = Math.Abs(Coefficient);
            var denominator = Enumerable
                .Range(1, asFractions ? MaxDenominator : 1)
                .FirstOrDefault(whole => Function.AreEqual(size * whole, Math.Round(size * whole)), 1);
            var above = Product(Numbers.Clean(size * denominator), side: 1) ?? Written.Of(1);
            return Product(denominator, side: -1) is { } below ? Written.Apply("/", above, below) : above;
        }

        private Written? Product(double number, int side) =>
            Factors
                .Where(one => one.Power * side > 0)
                .Select(one =>
                    one.Power == side ? one.Letter : Written.Apply("^", one.Letter, Written.Of(one.Power * side))
                )
                .Aggregate((Written?)(number == 1 ? null : Written.Of(number)), (product, factor) =>
                    product is null ? factor : Written.Apply("*", product, factor)
                );
    }
}
