using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Rendering.Working;

/// <summary>A unit of force and a unit of length in which all the numbers of a substitution are written.</summary>
internal sealed record UnitSystem(Unit Force, Unit Length)
{
    // The earlier wins a tie.
    private static readonly UnitSystem[] Usual =
    [
        Of("kN", "cm"),
        Of("kN", "m"),
        Of("N", "mm"),
        Of("N", "m"),
        Of("MN", "m"),
        Of("kN", "mm"),
        Of("N", "cm"),
    ];

    /// <summary>
    /// The system that needs the fewest conversions; null where the numbers give the result in their own units.
    /// </summary>
    public static UnitSystem? For(Term term, double resultFactor) =>
        Agree(NaturalFactor(term), resultFactor)
            ? null
            : Usual.MinBy(system =>
                term.All().Where(part => part.IsNumber() && part.Value != 0).Sum(system.CostOf)
                + (
                    Agree(system.FactorOf(term.Dimension), resultFactor) ? 0
                    : term.Dimension.TimePower != 0 ? 100
                    : 1.5
                )
            );

    public static Unit Customary(Dimension dimension, double value) =>
        ((string[])["MPa", "kg", "kg/m", "kg/m^3", "kW"])
            .Select(Unit.Of)
            .FirstOrDefault(unit => unit.Dimension == dimension)
        ?? Usual[
            dimension.ForcePower == 0
                ? dimension.LengthPower == 1 && Math.Abs(value) >= 1
                    ? 1
                    : 0
                : Math.Abs(dimension.LengthPower) <= 2
                    ? 1
                    : 0
        ]
            .UnitOf(dimension)
        ?? Unit.One;

    public static bool Agree(double a, double b) => Math.Abs((a / b) - 1) < 1e-9;

    /// <summary>
    /// Degrees and turns a minute are written with their conversion, so their numbers stand for SI values.
    /// </summary>
    public static double WrittenFactor(Unit unit) => unit.Code is "deg" or "rpm" ? 1 : unit.Factor;

    public double FactorOf(Dimension dimension) =>
        Math.Pow(Force.Factor, dimension.ForcePower) * Math.Pow(Length.Factor, dimension.LengthPower);

    /// <summary>Null where a power is no whole number.</summary>
    public Unit? UnitOf(Dimension dimension)
    {
        (string Code, double Power)[] parts =
        [
            (Force.Code, dimension.ForcePower),
            (Length.Code, dimension.LengthPower),
            ("s", dimension.TimePower),
            ("K", dimension.TemperaturePower),
        ];
        return Unit.FromCode(
            string.Join(
                '*',
                parts
                    .Where(part => part.Power != 0)
                    .Select(part => $"{part.Code}^{Numbers.Plain(part.Power)}")
                    .Prepend("1")
            )
        );
    }

    private static UnitSystem Of(string force, string length) => new(Unit.Of(force), Unit.Of(length));

    /// <summary>
    /// The SI value of one unit of the result when each number is put in as it stands; NaN where unlike units would
    /// meet.
    /// </summary>
    private static double NaturalFactor(Term term)
    {
        var factors = term.Parts().Select(NaturalFactor).ToArray();
        var alike = factors
            .Where((_, at) => term.Parts()[at] is not Term.Literal { Value: 0 })
            .DefaultIfEmpty(1)
            .ToArray();
        var common = alike.All(factor => Agree(factor, alike[0])) ? alike[0] : double.NaN;
        return term switch
        {
            Term.Word => 1,
            Term.Interpolated => factors[0],
            Term.Applied { Function.Signature: Signature.Same } => common,
            Term.Applied { Function.Signature: Signature.Product } => factors[0] * factors[1],
            Term.Applied { Function.Signature: Signature.Quotient } => factors[0] / factors[1],
            Term.Applied { Function.Signature: Signature.Power, Second: { } power } => Agree(factors[1], 1)
                ? Math.Pow(factors[0], power.Value)
                : double.NaN,
            Term.Applied { Function.Signature: Signature.SquareRoot } => Math.Sqrt(common),
            Term.Applied { Function.Signature: Signature.CubeRoot } => Math.Cbrt(common),
            Term.Applied { Function.Signature: Signature.Pure } => Agree(common, 1) ? 1 : double.NaN,
            Term.Applied or Term.Contest => double.IsNaN(common) ? common : 1,
            _ => term.OwnUnit() is { } unit ? WrittenFactor(unit) : double.NaN,
        };
    }

    private double CostOf(Term number)
    {
        var factor = FactorOf(number.Dimension);
        var isConverted = number.OwnUnit() is { } unit && !Agree(WrittenFactor(unit), factor);
        return (isConverted ? 1 : 0) + (Math.Abs(number.Value / factor) is < 0.01 or >= 1e5 ? 0.6 : 0);
    }
}
