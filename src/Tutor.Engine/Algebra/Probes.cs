using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Algebra;

/// <summary>
/// The points at which expressions are compared: along the variable's range, and at other values of the letters.
/// </summary>
internal sealed class Probes
{
    // Uneven, and short of the ends, where a formula may change its case.
    private static readonly double[] Places = [0.02, 0.21, 0.43, 0.59, 0.81, 0.98];

    // What three digits in each term can add up to, and the most of the largest ordinate that this may excuse.
    private const double RoundingOfTerms = 0.005;
    private const double MostRounding = 0.05;

    private readonly Sheet sheet;
    private readonly Frame frame;
    private readonly Frame[] frames;

    public Probes(Sheet sheet, Step step, Frame frame)
    {
        (this.sheet, this.frame) = (sheet, frame);
        frames = [.. Places.Select((place, number) => FrameAt(step, place, number))];
    }

    public double[] Of(Expr way) => Array.ConvertAll(frames, ExpressionForm.BodyOf(way).Evaluate);

    public double[] Of(TypedCurve typed) => Array.ConvertAll(frames, typed.Evaluate);

    public double[] Of(Term term) => Array.ConvertAll(frames, at => ValueOf(term, at));

    public Term TermOf(Expr way) => new TermBuilder(sheet, frame.Copy()).Build(way);

    /// <summary>How far an expression may lie from a way's, at any point.</summary>
    public double BandOf(Expr way, double tolerance)
    {
        var peak = Of(way).Max(Math.Abs);
        var rounding = RoundingOfTerms * Summand.Of(TermOf(way)).Sum(one => Of(one.Term).Max(Math.Abs));
        return peak == 0 ? rounding : Math.Max(tolerance * peak, Math.Min(rounding, MostRounding * peak));
    }

    public static bool AreWithin(double[] values, double[] keys, double band) =>
        values.Zip(keys).All(pair => Math.Abs(pair.First - pair.Second) <= band * (1 + 1e-8));

    private static double ValueOf(Term term, Frame at) =>
        term switch
        {
            Term.Applied applied => applied.Function.Apply(
                ValueOf(applied.First, at),
                applied.Second is { } second ? ValueOf(second, at) : 0
            ),
            Term.Known { Variable: { } variable } => at.Values[variable.Slot],
            _ => term.Value,
        };

    private Frame FrameAt(Step step, double place, int number)
    {
        var (form, probe) = (step.Form!, frame.Copy());
        if (form.Letters.Count > 0)
        {
            Vary(form.Letters, probe, number);
            foreach (
                var line in sheet
                    .Lines.Take(step.Index)
                    .Where(line => ExpressionForm.FollowsLetters(line) && !form.IsFree(line.Variable))
            )
            {
                var computed = probe.Reached[line.Variable.Slot] ? line.Formula.Evaluate(probe) : double.NaN;
                probe.Values[line.Variable.Slot] = probe.TypedCurveOf(line.Variable)?.Evaluate(probe) ?? computed;
            }
        }

        if (form.Argument is { } argument)
        {
            var (from, to) = (argument.From.Evaluate(probe), argument.To.Evaluate(probe));
            probe.Values[argument.Variable.Slot] = from + (place * (to - from));
        }

        return probe;
    }

    /// <summary>Each letter gets factors of its own, from 0.7 to 1.4.</summary>
    private static void Vary(IReadOnlyList<Variable> letters, Frame probe, int number)
    {
        foreach (var (at, letter) in letters.Index())
        {
            probe.Values[letter.Slot] *= 0.7 * Math.Pow(2, (number + 1) * Math.Sqrt((3 * at) + 2) % 1);
        }
    }
}
