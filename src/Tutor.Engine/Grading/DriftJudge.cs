using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>
/// Tries what is right by the student's own numbers again without their rounding. Small roundings add up, and must
/// neither pass an overloaded design nor make a far-off result correct.
/// </summary>
internal sealed class DriftJudge(OwnRun run)
{
    private const int MostCauses = 3;
    private const double MostAllowance = 0.08;

    private Sheet Sheet => run.Variant.Sheet;

    // Most sheets agree with the reference run, and never need these.
    private UnroundedRun Unrounded => field ??= new UnroundedRun(run);

    private DriftLimit ReferenceLimit => field ??= new DriftLimit(Sheet, run.Reference);

    private DriftLimit UnroundedLimit => field ??= new DriftLimit(Sheet, Unrounded.Frame);

    private Dictionary<Step, Frame> Singly => field ??= [];

    public List<Mark> Review()
    {
        if (!run.Marks.Exists(HasDrifted))
        {
            return run.Marks;
        }

        var marks = run.Marks.ConvertAll(mark => HasDrifted(mark) ? Drifted(mark) : mark);
        var coarse = marks.Where(mark => mark.IsDrifted).SelectMany(mark => mark.Cause).ToHashSet();
        return coarse.Count == 0
            ? marks
            : marks.ConvertAll(mark => coarse.Contains(mark.Step) ? mark with { NeedsMoreDigits = true } : mark);
    }

    private static double ValueOf(Line line, Frame frame) => frame.Values[line.Variable.Slot];

    private bool HasDrifted(Mark mark)
    {
        var step = mark.Step;
        var isAccepted = mark is { Verdict: Verdict.Correct, MisprintedIn: null, Step.Kind: not StepKind.Expression };
        var isPassedUnasked =
            step.IsRequired && !mark.IsJudged && ValueOf(step, run.Own) == 1 && !run.RestsOnSlip(step);
        if (!isAccepted && !isPassedUnasked)
        {
            return false;
        }

        return step.IsDecision ? IsDecidedByRounding(step) : IsFarOff(step);
    }

    private bool IsFarOff(Step step)
    {
        var (value, key) = (ValueOf(step, run.Own), ValueOf(step, run.Reference));
        return !Tolerance.IsWithin(value, key, Tolerance.OfDrift * Math.Abs(key)) && IsPastLimits(step, value, key);
    }

    private bool IsPastLimits(Step step, double value, double key)
    {
        var tolerance = StepJudge.ToleranceOf(run, step);
        var isNearKey =
            Tolerance.IsWithin(value, key, ReferenceLimit.Of(step, tolerance))
            || step.Alternatives.Any(way =>
                Tolerance.Matches(value, way.Evaluate(run.Reference), tolerance, step.Unit)
            );
        return !isNearKey
            && ValueOf(step, Unrounded.Frame) is var exact
            && double.IsFinite(exact)
            && !Tolerance.IsWithin(value, exact, UnroundedLimit.Of(step, tolerance));
    }

    private bool IsDecidedByRounding(Step step)
    {
        var isRightForKey = step.IsOpen(run.Reference) && Stands(step, run.Reference);
        return !isRightForKey && !Stands(step, Unrounded.Frame) && !Stands(step, WithinTolerance(step));
    }

    /// <summary>Whether the student's pick is admissible, or their choice or count is right, in a frame.</summary>
    private bool Stands(Step step, Frame frame)
    {
        if (step.Kind == StepKind.Pick)
        {
            return Calculator.BrokenRule(step, frame) is null;
        }

        var value = ValueOf(step, run.Own);
        return Gives(step.Formula) || step.Alternatives.Any(Gives);

        bool Gives(Expr way) =>
            step.Kind == StepKind.Quantity && !step.IsExact
                ? Tolerance.Matches(value, way.Evaluate(frame), StepJudge.ToleranceOf(run, step), step.Unit)
                : Function.AreEqual(value, way.Evaluate(frame));
    }

    /// <summary>
    /// The unrounded values, with a step's inputs moved towards the student's by no more than the tolerance in all.
    /// </summary>
    private Frame WithinTolerance(Step step)
    {
        var (exact, inputs) = (Unrounded.Frame, RoundedInputs(step));
        var share = Math.Min(1, ToleranceLeft(step) / inputs.Sum(input => Deviation(input, run.Own)));
        var frame = exact.Copy();
        foreach (var line in Sheet.Lines.Take(step.Index).Where(line => exact.Reached[line.Variable.Slot]))
        {
            if (line is Helper)
            {
                frame.Set(line.Variable, line.Formula.Evaluate(frame));
            }
            else if (line is Step input && inputs.Contains(input))
            {
                frame.Values[input.Variable.Slot] += share * (ValueOf(input, run.Own) - ValueOf(input, exact));
            }
        }

        return frame;
    }

    /// <summary>A rule such as <c>t >= 0.98 * t_req</c> has spent the tolerance; it is not granted twice.</summary>
    private double ToleranceLeft(Step step)
    {
        var tolerance = StepJudge.GeneralTolerance(run);
        var spent = (Calculator.BrokenRule(step, Unrounded.Frame)?.Condition.SelfAndDescendants() ?? [])
            .Select(node =>
                node is Operation { Function.Name: "*", Operands: [Constant factor, _] }
                    ? Math.Abs(factor.Value - 1)
                    : 0
            )
            .Where(allowance => allowance < MostAllowance)
            .DefaultIfEmpty()
            .Max();
        return Math.Max(tolerance - spent, Math.Min(tolerance, Tolerance.OfThreeDigits));
    }

    private List<Step> RoundedInputs(Step step) =>
        run.StepsUnder(step, stopsAt: _ => true).FindAll(input => input.IsRounded);

    /// <summary>How far a step's value in a frame lies from the unrounded one, as a share of it.</summary>
    private double Deviation(Step step, Frame frame)
    {
        var exact = ValueOf(step, Unrounded.Frame);
        var size = step.Unit.Code == "%" ? 1 : Math.Abs(exact);
        return size > 0 ? Math.Abs(ValueOf(step, frame) - exact) / size : 0;
    }

    private Mark Drifted(Mark mark) =>
        mark with
        {
            Verdict = mark.IsJudged ? Verdict.Carried : mark.Verdict,
            IsDrifted = true,
            Cause = CausesOf(mark.Step),
        };

    /// <summary>The fewest steps whose rounding makes up most of the drift.</summary>
    private List<Step> CausesOf(Step step)
    {
        var effects = run.StepsUnder(step, stopsAt: under => under.IsDecision)
            .Prepend(step)
            .Where(under => under.IsRounded && run.IsAnswered(under))
            .Select(under => (Step: under, Effect: EffectOf(under, on: step)))
            .Where(one => one.Effect > 0)
            .OrderByDescending(one => one.Effect)
            .ToList();
        var (causes, unexplained) = (new List<Step>(), effects.Sum(one => one.Effect) / 2);
        foreach (var (cause, effect) in effects.Take(MostCauses).TakeWhile(_ => unexplained > 0))
        {
            causes.Add(cause);
            unexplained -= effect;
        }

        // A result that strays from its own formula was worked from values that were rounded on paper only.
        var untyped = RoundedInputs(step).FindAll(input => !run.IsAnswered(input));
        var blamesItself = causes.TrueForAll(cause => cause == step);
        return blamesItself && untyped.Count > 0 ? untyped
            : causes.Count == 0 ? [step]
            : [.. causes.OrderBy(cause => cause.Index)];
    }

    private double EffectOf(Step rounded, Step on)
    {
        if (!Singly.TryGetValue(rounded, out var frame))
        {
            frame = Singly[rounded] = Unrounded.With(rounded);
        }

        return on.IsDecision
            ? RoundedInputs(on).Sum(input => Deviation(input, frame))
            : Math.Abs(ValueOf(on, frame) - ValueOf(on, Unrounded.Frame));
    }
}
