using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Diagnosis.Lines;

/// <summary>
/// Finds the factor, power or root that a line lacks or has wrong, by changing the line until it gives the key. The
/// likelier changes come first.
/// </summary>
internal sealed class FactorSlips(Calculation line, StepInputs inputs, Goal goal)
{
    private const double Closely = 0.004;

    // For a line with a stray number, which may fit a change by chance.
    private const double Exactly = 0.0005;

    // That of a lost factor or power among the slips of a bare result.
    private const double GuessWeight = 6;

    private readonly List<Written> parts = line.Formula.Parts();

    public Slip? Find()
    {
        var gapAsWritten = goal.GapOf(line.Value);
        foreach (var (part, by, slip) in Changes())
        {
            var mended = line.Formula.With(part, by);
            var value = line.ValueOf(mended);

            // A slip that breaks dimensions leaves the unit of the result unknown.
            var gap = Math.Min(goal.GapOf(value), goal.GapOf(value * TenTowardsKey(value)) * 3);
            if (gap <= Closely && gap < gapAsWritten / 3 && (gap <= Exactly || IsSound(mended)))
            {
                // A missing input is plain to see. A missing constant or power may be the trace of another slip.
                var isPlain = slip.Id == SlipKind.FactorDropped.Id && slip.Message != SlipKind.FactorDropped.General;
                return isPlain || slip.Id == SlipKind.Sign.Id ? slip : slip with { Weight = GuessWeight };
            }
        }

        return null;
    }

    private static Written.Applied Raised(Written part, double power) => Written.Apply("^", part, Written.Of(power));

    private double TenTowardsKey(double value) => Figures.NearestTen(inputs.Ways[0].Value / value);

    private bool IsSound(Written mended) => !Calculation.OperandsOf(mended).Any(inputs.IsForeign);

    private IEnumerable<(Written Part, Written By, Slip Slip)> Changes()
    {
        var wholes = TermSlips
            .TermsOf(line.Formula)
            .Concat(parts.OfType<Written.Applied>().Where(IsRoot).Select(root => root.First))
            .Prepend(line.Formula)
            .ToList();
        return Signs()
            .Concat(parts.OfType<Written.Applied>().SelectMany(OfOperation))
            .Concat(line.Operands.SelectMany(OfNumber))
            .Concat(wholes.SelectMany(OfWhole))
            .Concat(Factors().SelectMany(OfFactor));

        static bool IsRoot(Written.Applied part) => part.Function.Name is "sqrt" or "cbrt";
    }

    private IEnumerable<(Written, Written, Slip)> Signs() =>
        [(line.Formula, Written.Apply("neg", line.Formula), SlipKind.Sign.ToSlip())];

    private IEnumerable<(Written, Written, Slip)> OfOperation(Written.Applied part)
    {
        var (first, symbol) = (part.First, SymbolOf(part.First));
        IEnumerable<(Written By, SlipKind Kind)> changes = (part.Function.Name, part.Second) switch
        {
            ("^", Written.Number power) when first is not Written.Number { Value: 10 } =>
            [
                (Raised(first, power.Value + 1), SlipKind.Power),
                (Raised(first, power.Value - 1), SlipKind.Power),
            ],
            ("/", { } second) => [(Written.Apply("/", second, first), SlipKind.Inverted)],
            ("sin", _) => [(Written.Apply("cos", first), SlipKind.SineCosine)],
            ("cos", _) => [(Written.Apply("sin", first), SlipKind.SineCosine)],
            ("cbrt", _) => [(Written.Apply("sqrt", first), SlipKind.OtherRoot)],
            ("sqrt", _) when first is Written.Applied { Function.Name: "*" or "/", Second: { } last } under =>
            [
                (Written.Apply("cbrt", first), SlipKind.OtherRoot),
                (under with { First = Written.Apply("sqrt", under.First) }, SlipKind.RootMisplaced),
                (under with { Second = Written.Apply("sqrt", last) }, SlipKind.RootMisplaced),
            ],
            _ => [],
        };
        return changes.Select(change => ((Written)part, change.By, change.Kind.ToSlip(symbol)));
    }

    private IEnumerable<(Written, Written, Slip)> OfNumber(Written.Number number) =>
        from power in (int[])[2, 3]
        where !Figures.IsTen(number.Value) && IsRaised(number, power)
        select ((Written)number, (Written)Raised(number, power), SlipKind.Power.ToSlip(SymbolOf(number)));

    private IEnumerable<(Written, Written, Slip)> OfWhole(Written whole)
    {
        var missing = inputs.All.Where(input =>
            input.Depth == 0 && line.Operands.Count(number => StepInputs.Spells(number, input.Term)) < input.Uses
        );
        var factors =
            from input in missing
            from size in input.Sizes.Where(size => !Figures.IsTen(size))
            from operation in "*/"
            select (
                whole,
                (Written)Written.Apply(operation.ToString(), whole, Written.Of(size)),
                SlipKind.FactorDropped.ToSlip(input.Symbol)
            );
        return factors.Append((whole, Written.Apply("sqrt", whole), SlipKind.RootDropped.ToSlip()));
    }

    private IEnumerable<Written> Factors() =>
        parts
            .OfType<Written.Applied>()
            .Where(part => part.Function.Name is "*" or "/")
            .SelectMany(product => (Written[])[product.First, product.Second!])
            .Where(factor => !Figures.IsTen(factor.Evaluate()));

    private IEnumerable<(Written, Written, Slip)> OfFactor(Written factor)
    {
        yield return (factor, Raised(factor, -1), SlipKind.FactorMisplaced.ToSlip(SymbolOf(factor as Written.Number)));
        if (factor is Written.Number number)
        {
            yield return (factor, Written.Of(1), SlipKind.FactorAdded.ToSlip(new Text(number.Text, number.Text)));
        }
    }

    private bool IsRaised(Written.Number number, int power) =>
        inputs
            .Ways.SelectMany(StepInputs.PartsOf)
            .Any(part =>
                part is Term.Applied { Function.Name: "^", Second: { } exponent } raised
                && exponent.Value == power
                && StepInputs.PartsOf(raised.First).Any(under => StepInputs.Spells(number, under))
            );

    private Text? SymbolOf(Written? part) =>
        Calculation.OperandsOf(part).FirstOrDefault() is { } number
            ? inputs.All.Find(input => input.Depth == 0 && StepInputs.Spells(number, input.Term))?.Symbol
            : null;
}
