using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Diagnosis;

/// <summary>
/// Picks the suspect that a typed value points at, or none. A suspect claims a few windows of values, each wider and
/// less likely than the last. Windows are admitted, those of most merit first, until they would catch a set share of
/// wrong values by chance, and no more.
/// </summary>
internal sealed class Lineup
{
    // A window of weight 1 may give a name only if fewer than one in this many wrong values would hit it by chance.
    // Counts and numbers of two digits are few, so every window among them is hit more often.
    private const double LeastMerit = 280;
    private const double LeastMeritOfShort = 55;

    // The share of random wrong values that may get a name at one step.
    private const double Budget = 0.15;

    // The best suspect must be this much likelier than one of another kind, or both are told.
    private const double Lead = 1.2;

    private const double LeastToOutweighRounding = 2;

    // What rounding on paper adds: next to nothing, a constant such as 3.14, values of skipped steps, careless work.
    private const double ExactSlack = 0.00005;
    private const double Slack = 0.0012;
    private const double SlackOfSkipped = 0.003;
    private const double LooseSlack = 0.006;

    private readonly double typed;
    private readonly double right;
    private readonly Unit unit;
    private readonly bool isCount;
    private readonly bool isShort;
    private readonly Window[] windows;

    /// <param name="typed">The answer, in SI.</param>
    /// <param name="digits">How many digits it was typed with; null for a count, which must agree exactly.</param>
    /// <param name="right">What the step should have given from the student's own values.</param>
    /// <param name="unit">The unit that digits are counted in.</param>
    /// <param name="hasSkipped">Whether steps underneath were rounded on paper and not typed in.</param>
    public Lineup(double typed, int? digits, double right, Unit unit, bool hasSkipped)
    {
        (this.typed, this.right, this.unit, isCount, isShort) = (typed, right, unit, digits is null, digits <= 2);

        // Zeros that end an answer may only be padding.
        var number = unit.FromSi(typed);
        var fine = Enumerable.Range(3, 2).FirstOrDefault(n => Function.AreEqual(Numbers.Round(number, n), number), 5);
        windows =
        [
            WindowOf(fine, ExactSlack, 1),
            WindowOf(fine, hasSkipped ? SlackOfSkipped : Slack, hasSkipped ? 0.6 : 0.3),
            WindowOf(isShort ? 2 : Math.Min(fine, 4), LooseSlack, isShort ? 1 : 0.08),
        ];
    }

    /// <summary>
    /// An author's mistake that fits closely needs no more proof. Where two fit as well, both are told.
    /// </summary>
    public Slip? NameForeseen(List<Suspect> authored)
    {
        var closest = authored.FindAll(one => FitOf(one) == 0) is [_, ..] exact
            ? exact
            : authored.FindAll(one => FitOf(one) == 1);
        return closest is [var first, ..] ? Either(first, closest.FindAll(one => one.Id != first.Id)) : null;
    }

    public Slip? Name(List<Suspect> suspects)
    {
        var fitting = suspects.FindAll(one => FitOf(one) >= 0);
        var hasBetter = fitting.Exists(one => !one.IsLastResort && one.Weight >= LeastToOutweighRounding);
        fitting.RemoveAll(one => hasBetter && one.IsLastResort);
        if (fitting.Count == 0)
        {
            return null;
        }

        var best = fitting.MaxBy(MeritOf);
        var merit = MeritOf(best);
        var rivals = fitting.FindAll(rival => MeritOf(rival) * Lead > merit);
        var others = rivals.FindAll(rival => rival.Id != best.Id);
        var isWeak = merit < (isShort || isCount ? LeastMeritOfShort : LeastMerit);
        var isAmbiguous = others.Exists(other => other.Id != others[0].Id);
        if (isWeak || isAmbiguous || (!isCount && ChanceOfAll(suspects, merit) > Budget))
        {
            return null;
        }

        // Where the kind is clear but not the place, no symbol is named.
        var isPlaced = rivals.TrueForAll(rival => rival.Id != best.Id || (rival.A == best.A && rival.B == best.B));
        return Either(isPlaced ? best : best with { A = null, B = null }, others) with
        {
            Weight = best.Mistake is null ? best.Weight : null,
        };
    }

    private static Slip Either(Suspect best, List<Suspect> others)
    {
        var slip = best.ToSlip();
        return others is [var other, ..] && other.ToSlip().Message is var words && words != slip.Message
            ? slip.Adding(new Text("Возможна и другая причина.", "There is another possible cause.")).Adding(words)
            : slip;
    }

    private Window WindowOf(int digits, double slack, double share) =>
        new(digits, slack, share, isCount || typed == 0 ? 0 : HalfStep(Numbers.Order(unit.FromSi(typed)), digits));

    private double HalfStep(int order, int digits) => unit.ToSi(0.5 * Numbers.TenTo(order - digits + 1));

    /// <summary>The narrowest window that holds the answer; −1 where none does.</summary>
    private int FitOf(Suspect suspect)
    {
        if (isCount || suspect.IsVerbatim)
        {
            return Function.AreEqual(suspect.Value, typed) ? 0 : -1;
        }

        var (gap, size) = (Math.Abs(suspect.Value - typed), Math.Abs(suspect.Value));
        for (var at = 0; at < windows.Length; at++)
        {
            if (gap <= (windows[at].HalfStep * (1 + 1e-9)) + (windows[at].Slack * size))
            {
                return at;
            }
        }

        return -1;
    }

    private double MeritOf(Suspect fitting)
    {
        var window = windows[FitOf(fitting)];
        var halfStep = isCount ? unit.ToSi(0.5) : window.HalfStep;
        return fitting.Weight * window.Share / Chance(fitting.Value, window.Slack, halfStep);
    }

    /// <summary>How often a wrong value would fall in some window of this merit or more.</summary>
    private double ChanceOfAll(List<Suspect> suspects, double leastMerit)
    {
        var admitted = new List<(double Value, double Chance)>();
        foreach (var suspect in suspects)
        {
            var value = suspect.Value;
            if (value == 0 || Math.Abs(value - right) <= Grading.Tolerance.Default * Math.Abs(right))
            {
                continue;
            }

            var (order, widest) = (Numbers.Order(unit.FromSi(value)), 0.0);
            foreach (var window in windows.AsSpan(0, suspect.IsVerbatim ? 1 : windows.Length))
            {
                var chance = Chance(value, window.Slack, HalfStep(order, window.Digits));
                if (suspect.Weight * window.Share / chance < leastMerit * (1 - 1e-9))
                {
                    break;
                }

                widest = chance;
            }

            if (widest > 0)
            {
                admitted.Add((value, widest));
            }
        }

        // Suspects of one value share a window.
        admitted.Sort();
        return admitted
            .Where(
                (one, at) =>
                    at + 1 == admitted.Count || admitted[at + 1].Value - one.Value > ExactSlack * Math.Abs(one.Value)
            )
            .Sum(one => one.Chance);
    }

    /// <summary>
    /// How often a wrong value with no known cause would fall in a window. Such values crowd round the right one.
    /// </summary>
    private double Chance(double value, double slack, double halfStep)
    {
        var width = 2 * (slack + (halfStep / Math.Abs(value)));
        var density =
            right == 0
                ? 0.2
                : Math.Abs(Math.Log(Math.Abs(value / right))) switch
                {
                    < 0.7 => 0.7,
                    < 1.2 => 0.35,
                    < 2.4 => 0.2,
                    _ => 0.03,
                };
        return width * density * (value * right < 0 ? 0.3 : 1);
    }

    /// <param name="Digits">How many digits must agree.</param>
    /// <param name="Slack">The relative error that is allowed on top of that.</param>
    /// <param name="Share">How likely an answer is to need that much.</param>
    /// <param name="HalfStep">Half a unit of the last of those digits of the answer, in SI.</param>
    private readonly record struct Window(int Digits, double Slack, double Share, double HalfStep);
}
