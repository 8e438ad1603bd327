using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Rendering.Working;

/// <summary>A unit of force and a unit of length in which all the numbers of a substitution are written.</summary>
internal sealed record UnitSystem(Unit Force, Unit Length)
{
    // What a reader minds, against 1 for each number that is converted.
    private const double CostOfLongNumber = 0.6;
    private const double CostOfConvertedResult = 1.5;
    private const double CostOfConvertedRate = 100;

    private static readonly UnitSystem Centimetres = Of("kN", "cm");
    private static readonly UnitSystem Metres = Of("kN", "m");

    // The earlier wins a tie.
    private static readonly UnitSystem[] Usual =
    [
        Centimetres,
        Metres,
        Of("N", "mm"),
        Of("N", "m"),
        Of("MN", "m"),
        Of("kN", "mm"),
        Of("N", "cm"),
    ];

    private static readonly Unit[] Named = [.. "MPa kg kg/m kg/m^3 kW".Split(' ').Select(Unit.Of)];

    /// <summary>
    /// The system that needs the fewest conversions; null where the numbers give the result in their own units.
    /// </summary>
    public static UnitSystem? For(Term term, double resultFactor)
    {
        var needsNoConversion = Agree(NaturalFactor(term), resultFactor);
        return needsNoConversion
            ? null
            : Usual.MinBy(system => system.CostOfNumbers(term) + system.CostOfResult(term.Dimension, resultFactor));
    }

    public static Unit Customary(Dimension dimension, double value)
    {
        var isSpan = dimension is { ForcePower: 0, LengthPower: 1 } && Math.Abs(value) >= 1;
        var isLoadOrMoment = dimension.ForcePower != 0 && Math.Abs(dimension.LengthPower) <= 2;
        var system = isSpan || isLoadOrMoment ? Metres : Centimetres;
        return Array.Find(Named, unit => unit.Dimension == dimension) ?? system.UnitOf(dimension) ?? Unit.One;
    }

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
    private static double NaturalFactor(Term term) =>
        term switch
        {
            Term.Word => 1,
            Term.Interpolated table => NaturalFactor(table.Arithmetic),
            Term.Applied applied => NaturalFactor(applied),
            Term.Contest => PureWhereAlike(term),
            _ => term.OwnUnit() is { } unit ? WrittenFactor(unit) : double.NaN,
        };

    private static double NaturalFactor(Term.Applied applied) =>
        (applied.Function.Signature, applied.Second) switch
        {
            (Signature.Same, _) => SharedFactor(applied),
            (Signature.Product, { } second) => NaturalFactor(applied.First) * NaturalFactor(second),
            (Signature.Quotient, { } second) => NaturalFactor(applied.First) / NaturalFactor(second),
            (Signature.Power, { } power) when IsPure(NaturalFactor(power)) => Math.Pow(
                NaturalFactor(applied.First),
                power.Value
            ),
            (Signature.Power, _) => double.NaN,
            (Signature.SquareRoot, _) => Math.Sqrt(SharedFactor(applied)),
            (Signature.CubeRoot, _) => Math.Cbrt(SharedFactor(applied)),
            (Signature.Pure, _) => IsPure(SharedFactor(applied)) ? 1 : double.NaN,
            _ => PureWhereAlike(applied),
        };

    /// <summary>The factor that all the operands have, or NaN. A written zero goes with any unit.</summary>
    private static double SharedFactor(Term term)
    {
        var factors = term.Parts()
            .Where(part => part is not Term.Literal { Value: 0 })
            .Select(NaturalFactor)
            .DefaultIfEmpty(1)
            .ToList();
        return factors.TrueForAll(factor => Agree(factor, factors[0])) ? factors[0] : double.NaN;
    }

    private static double PureWhereAlike(Term term) => double.IsNaN(SharedFactor(term)) ? double.NaN : 1;

    private static bool IsPure(double factor) => Agree(factor, 1);

    private double CostOfNumbers(Term term) =>
        term.All().Where(part => part.IsNumber() && part.Value != 0).Sum(CostOfNumber);

    private double CostOfNumber(Term number)
    {
        var factor = FactorOf(number.Dimension);
        var isConverted = number.OwnUnit() is { } unit && !Agree(WrittenFactor(unit), factor);
        var isLong = Math.Abs(number.Value / factor) is < 0.01 or >= 1e5;
        return (isConverted ? 1 : 0) + (isLong ? CostOfLongNumber : 0);
    }

    private double CostOfResult(Dimension dimension, double resultFactor)
    {
        var comesOutDirectly = Agree(FactorOf(dimension), resultFactor);
        var costOfConverting = dimension.TimePower == 0 ? CostOfConvertedResult : CostOfConvertedRate;
        return comesOutDirectly ? 0 : costOfConverting;
    }
}
