using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;

namespace Tutor.Engine.Diagnosis.Lines;

/// <summary>Finds a wrong answer's slip in the working that comes with it. See docs/diagnosis.md.</summary>
internal sealed class LineDiagnoser(OwnRun run, Step step, Calculation line)
{
    // Within this a substitution is right as it stands; up to the step's tolerance, only if nothing better is found.
    private const double Closely = 0.006;

    private readonly StepInputs inputs = new(run, step);
    private readonly Entry result = run.EntryOf(step);

    public Slip? Find()
    {
        var goal = new Goal(line, inputs);
        var terms = new TermSlips(line, inputs, goal, step.Variable.Symbol);
        if (OfRightSubstitution(Closely) is { } arithmetic)
        {
            return arithmetic;
        }

        var miscopies = new Miscopies(run, step, line, inputs, goal);
        var ofTerm = terms.Find();
        return (ofTerm, miscopies.FindOne()) switch
        {
            ({ Id: SlipKind.WrongArmId } arm, { } miscopy) => miscopy.Adding(arm.Message),
            ({ } term, _) => term,
            (_, { } miscopy) => miscopy,
            _ => (line.GivesResult ? new FactorSlips(line, inputs, goal).Find() : null)
                ?? OfRightSubstitution(StepJudge.ToleranceOf(run, step))
                ?? miscopies.FindTwo()
                ?? OfStrayResult(),
        };
    }

    /// <summary>
    /// A result that its own line does not give says nothing of the method, unless the step goes on to round or choose.
    /// </summary>
    private Slip? OfStrayResult()
    {
        var goesOn = step.IsDecision || inputs.Ways[0] is Term.Applied { Function.Name: "min" or "max" or "abs" };
        return line.GivesResult || goesOn ? null : SlipKind.StrayResult.ToCertainSlip();
    }

    private Slip? OfRightSubstitution(double tolerance)
    {
        var keys = inputs.Ways.Select(way => way.Value).Append(run.Reference.Values[step.Variable.Slot]).ToList();
        var bare = line.Value / line.Scale;
        var givesKey = keys.Exists(key => HasFiguresOf(key, bare, tolerance));
        var givesKeyInItsUnit = keys.Exists(key => Figures.Gap(step.Unit.ToSi(bare), key) <= tolerance);
        var hasFiguresOfKey = keys.Exists(key => Figures.GapOfFigures(result.Value, key) <= tolerance + Closely);
        var isOffByTen = line.GivesResult && hasFiguresOfKey && Math.Abs(Math.Log10(result.Value / keys[0])) > 0.5;
        var isOneDigit =
            Figures.Gap(step.Unit.FromSi(result.Value), Numbers.Round(step.Unit.FromSi(line.Value), 1)) < 1e-9;
        var arithmetic = line.IsEquation ? SlipKind.Solving : SlipKind.Arithmetic;
        return (givesKey, line.GivesResult) switch
        {
            (true, true) when isOffByTen => (givesKeyInItsUnit ? arithmetic : SlipKind.UnitOfLine).ToCertainSlip(),
            (true, false) => (
                isOneDigit && Figures.Gap(result.Value, line.Value) < 0.1 ? SlipKind.CoarseRounding : arithmetic
            ).ToCertainSlip(),
            (false, false) when MissesRounding(bare, tolerance) => arithmetic.ToCertainSlip(),
            _ => null,
        };
    }

    private bool HasFiguresOf(double key, double bare, double tolerance) =>
        Figures.GapOfFigures(bare, step.Unit.FromSi(key)) <= tolerance
        || Figures.GapOfFigures(bare, key) <= tolerance
        || (
            key == 0 && Math.Abs(bare) <= Closely * line.Operands.Select(number => number.Value).DefaultIfEmpty().Min()
        );

    /// <summary>The line is right up to a rounding or a modulus, and the result is none of its roundings.</summary>
    private bool MissesRounding(double bare, double tolerance) =>
        inputs.Ways[0] is Term.Applied { Function.Name: "abs" or "ceil" or "floor" or "round_up" or "round_down" } outer
        && HasFiguresOf(outer.First.Value, bare, tolerance)
        && Math.Abs(result.Value - outer.First.Value) > (outer.Function.Name == "abs" ? 0 : outer.Second?.Value ?? 1);
}

/// <summary>
/// The values that a mended line may give: the key by any right way, or what the key is chosen or rounded from.
/// </summary>
internal sealed class Goal(Calculation line, StepInputs inputs)
{
    private readonly double[] values = [.. inputs.Ways.SelectMany(Sources).Distinct()];

    public double GapOf(double value) => values.Min(goal => Figures.Gap(value, goal));

    public double GapOf(Formulas.Writing.Written mended) => GapOf(line.ValueOf(mended));

    private static IEnumerable<double> Sources(Term term) =>
        term switch
        {
            Term.Applied { Function.Name: "min" or "max", Second: { } second } extreme => Sources(extreme.First)
                .Concat(Sources(second)),
            Term.Applied { Function.Name: "abs" or "ceil" or "floor" or "round_up" or "round_down" } outer => Sources(
                    outer.First
                )
                .Append(term.Value),
            _ => [term.Value],
        };
}
