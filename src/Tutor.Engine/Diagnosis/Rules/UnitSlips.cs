using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Units;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>Units left unconverted, in the answer or in one of the values put in.</summary>
internal static class UnitSlips
{
    private const int MaxOrder = 12;
    private static readonly double[] Lengths = [10, 100, 1000];
    private static readonly double[] Stresses = [10, 1000];

    public static void Suggest(Working working)
    {
        var hasUnits = working.Unit != Unit.One || working.Parts.Exists(part => part.Term.Dimension != Dimension.None);
        var orders = hasUnits ? MaxOrder : 2;

        // A helper in another unit is a slip of the formula that it is put into.
        for (var order = 1; order <= orders && working.Line is not Sheets.Helper; order++)
        {
            working.Gives(
                working.Root.Value * Numbers.TenTo(order),
                10,
                hasUnits ? SlipKind.Unit : SlipKind.DecimalPoint
            );
            working.Gives(
                working.Root.Value / Numbers.TenTo(order),
                10,
                hasUnits ? SlipKind.Unit : SlipKind.DecimalPoint
            );
        }

        if (!hasUnits)
        {
            return;
        }

        working.Gives(working.WithNoConversion(), 6, SlipKind.MixedUnits);
        foreach (var symbol in working.Symbols.Where(symbol => symbol.Dimension != Dimension.None))
        {
            foreach (var factor in FactorsFor(symbol.Dimension))
            {
                Scale(working, symbol, factor);
                Scale(working, symbol, 1 / factor);
            }
        }
    }

    /// <summary>The ratios between the units that people use for a dimension.</summary>
    private static IEnumerable<double> FactorsFor(Dimension dimension) =>
        dimension switch
        {
            { TimePower: -1, ForcePower: 0, LengthPower: 0 } => [30 / Math.PI],
            { TimePower: not 0 } or { TemperaturePower: not 0 } or { LengthPower: 0 } => [1000],
            { ForcePower: 1, LengthPower: -2 } => Stresses,
            _ => Lengths.Select(factor => Math.Pow(factor, dimension.LengthPower)),
        };

    private static void Scale(Working working, Term.Known symbol, double factor)
    {
        var scaled = Number(symbol.Value * factor, symbol.Dimension);
        working.Changes(
            part => part is Term.Known known && known.Variable == symbol.Variable ? scaled : null,
            1.6,
            SlipKind.MixedUnits,
            symbol.Symbol
        );
    }
}
