using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Diagnosis;

/// <summary>
/// Picks the suspect that a typed value points at, or none. A suspect claims a window of values. The likeliest suspects
/// are admitted
/// until their windows would catch a set share of wrong values by chance, and no more.
/// </summary>
/// <param name="typed">The answer, in SI.</param>
/// <param name="right">What the step should have given from the student's own values.</param>
/// <param name="unit">The unit that digits are counted in.</param>
/// <param name="digits">How many of the answer's digits must agree; null for a count, which must agree exactly.</param>
/// <param name="slack">The relative error that rounding on paper may have added.</param>
internal sealed class Lineup(double typed, double right, Unit unit, int? digits, double slack)
{
    // A suspect of weight 1 may be named only if fewer than one in this many wrong values would hit it by chance.
    private const double LeastMerit = 55;

    // The best suspect must be this much likelier than any of another kind.
    private const double Lead = 1.2;

    // A match of every digit says more than one within a window.
    private const double VerbatimFit = 1.5;

    private const double LeastToOutweighRounding = 2;

    public bool Fits(double value) =>
        double.IsFinite(value)
        && (
            digits is null
                ? Function.AreEqual(value, typed)
                : Math.Abs(value - typed) <= (HalfStep(typed) * (1 + 1e-9)) + (slack * Math.Abs(value))
        );

    /// <summary>The fitting suspects, likeliest first.</summary>
    public List<Suspect> Fitting(List<Suspect> suspects)
    {
        var fitting = suspects.FindAll(one => one.IsVerbatim ? Function.AreEqual(one.Value, typed) : Fits(one.Value));
        var hasBetter = fitting.Exists(one => !one.IsLastResort && one.Weight >= LeastToOutweighRounding);
        return [.. fitting.Where(one => !(hasBetter && one.IsLastResort)).OrderByDescending(Likelihood)];
    }

    /// <param name="fitting">Not empty.</param>
    /// <param name="all">Every suspect.</param>
    /// <param name="budget">
    /// The share of random wrong values that may get a name. It does not bind a count, which has few values to take.
    /// </param>
    public Slip? Name(List<Suspect> fitting, List<Suspect> all, double budget)
    {
        var best = fitting[0];
        var merit = best.Weight / Chance(best);
        var rivals = fitting.FindAll(rival => Likelihood(rival) * Lead > Likelihood(best));
        if (
            merit < LeastMerit
            || rivals.Exists(rival => rival.Id != best.Id)
            || (digits is not null && ChanceOfAll(all, merit) > budget)
        )
        {
            return null;
        }

        // Where the kind is clear but not the place, no symbol is named.
        return (
            rivals.TrueForAll(rival => rival.A == best.A && rival.B == best.B) ? best : best with { A = null, B = null }
        ).ToSlip();
    }

    /// <summary>A suspect that needs the slack to fit counts for less.</summary>
    private double Likelihood(Suspect suspect) =>
        suspect.Weight
        * (suspect.IsVerbatim ? VerbatimFit : 1)
        * (digits is null || Math.Abs(suspect.Value - typed) <= HalfStep(typed) * (1 + 1e-9) ? 1 : 0.5);

    private double HalfStep(double value) =>
        digits is { } count && value != 0
            ? unit.ToSi(0.5 * Math.Pow(10, Numbers.Order(unit.FromSi(value)) - count + 1))
            : 0;

    private double ChanceOfAll(List<Suspect> all, double leastMerit)
    {
        var admitted = all.Where(suspect =>
                suspect.Value != 0 && Math.Abs(suspect.Value - right) > Grading.Tolerance.Default * Math.Abs(right)
            )
            .Select(suspect => (suspect.Value, suspect.Weight, Chance: Chance(suspect)))
            .Where(one => one.Weight / one.Chance >= leastMerit * (1 - 1e-9))
            .OrderBy(one => one.Value);
        var (total, last) = (0.0, double.NaN);
        foreach (var (value, _, chance) in admitted)
        {
            total += Math.Abs(value - last) < slack * Math.Abs(value) ? 0 : chance;
            last = value;
        }

        return total;
    }

    /// <summary>
    /// How often a wrong value with no known cause would fall in a suspect's window. Such values crowd round the right
    /// one.
    /// </summary>
    private double Chance(Suspect suspect)
    {
        var value = suspect.Value;
        var width =
            2
            * (
                (suspect.IsVerbatim ? 0 : slack)
                + ((digits is null ? unit.ToSi(0.5) : HalfStep(value)) / Math.Abs(value))
            );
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
}
