using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>The wrong function or the wrong case: sine for cosine, min for max, down for up.</summary>
internal static class FunctionSlips
{
    private const double DegreesInRadian = 180 / Math.PI;

    public static void Suggest(Working working)
    {
        foreach (var (part, parent) in working.Parts)
        {
            OfCases(working, part);
            if (part is Term.Applied applied)
            {
                OfFunction(working, applied);
            }

            if (part is Term.Applied { Function.Name: "min" or "max" } extreme && parent?.Function != extreme.Function)
            {
                OfEntries(working, extreme);
            }
        }

        var angles = working.Parts.Count(part => IsTrigonometric(part.Term));
        if (angles > 0)
        {
            working.Changes(
                part =>
                    part is Term.Applied f && IsTrigonometric(f)
                        ? f with
                        {
                            First = Number(f.First.Value * DegreesInRadian),
                        }
                        : null,
                6,
                SlipKind.Degrees
            );

            // A sine that comes out negative for an acute angle is often written without its sign.
            working.Changes(
                part =>
                    part is Term.Applied f
                    && IsTrigonometric(f)
                    && f.Value * f.Function.Apply(f.First.Value * DegreesInRadian, 0) < 0
                        ? Apply("neg", f with { First = Number(f.First.Value * DegreesInRadian) })
                        : null,
                3,
                SlipKind.Degrees
            );
        }

        if (angles > 1)
        {
            working.Changes(
                part => part is Term.Applied f && IsTrigonometric(f) ? Complementary(f) : null,
                6,
                SlipKind.SineCosine
            );
        }

        foreach (var (atom, power) in working.Unit.Parts.Where(part => part.Atom.IsAngle))
        {
            working.Gives(
                working.Root.Value * Math.Pow(DegreesInRadian, atom.Code == "rad" ? power : -power),
                8,
                SlipKind.Degrees
            );
        }
    }

    public static bool IsTrigonometric(Term term) => term is Term.Applied { Function.Name: "sin" or "cos" or "tan" };

    /// <summary>The same function of the angle from the other axis.</summary>
    private static Term.Applied Complementary(Term.Applied function) =>
        function with
        {
            First = Number((Math.PI / 2) - function.First.Value),
        };

    private static void OfFunction(Working working, Term.Applied applied)
    {
        var (name, first, second) = (applied.Function.Name, applied.First, applied.Second);
        switch (name)
        {
            case "sin" or "cos" or "tan":
                working.Replaces(applied, Complementary(applied), 7, SlipKind.SineCosine);
                working.Replaces(applied, Apply(name == "tan" ? "sin" : "tan", first), 0.8, SlipKind.SineCosine);
                break;
            case "min" or "max":
                var isLimit = first is Term.Literal || second is Term.Literal;
                working.Replaces(
                    applied,
                    Apply(name == "min" ? "max" : "min", first, second),
                    isLimit ? 4 : 8,
                    isLimit ? SlipKind.Limit : SlipKind.MinMax
                );
                break;
            case "ceil" or "round_up":
                working.Replaces(
                    applied,
                    Apply(name == "ceil" ? "floor" : "round_down", first, second),
                    16,
                    SlipKind.UnsafeRounding
                );
                working.Replaces(applied, first, 4, SlipKind.NotRounded);
                break;
            case "floor" or "round_down":
                working.Replaces(
                    applied,
                    Apply(name == "floor" ? "ceil" : "round_up", first, second),
                    16,
                    SlipKind.UnsafeRounding
                );
                working.Replaces(applied, first, 4, SlipKind.NotRounded);
                break;
        }
    }

    /// <summary>
    /// Any of several values taken as the one that governs, most often the opposite one; or their sum.
    /// </summary>
    private static void OfEntries(Working working, Term.Applied extreme)
    {
        var entries = EntriesOf(extreme)
            .Where(entry => entry is not Term.Literal)
            .Select(entry => entry.Value)
            .ToList();
        if (entries.Count < 2)
        {
            return;
        }

        working.Sets(extreme, entries.Sum(), 0.8, SlipKind.AddedForChosen);
        var opposite = extreme.Function.Name == "min" ? entries.Max() : entries.Min();
        foreach (var entry in entries.Distinct())
        {
            working.Sets(extreme, entry, entry == opposite ? 8 : 9 / Math.Sqrt(entries.Count), SlipKind.MinMax);
        }

        IEnumerable<Term> EntriesOf(Term term) =>
            term is Term.Applied { Second: { } second } inner && inner.Function == extreme.Function
                ? EntriesOf(inner.First).Concat(EntriesOf(second))
                : [term];
    }

    private static void OfCases(Working working, Term part)
    {
        if (part.OtherCases.Count == 0 || part is Term.Word or Term.Contest)
        {
            return;
        }

        var values = part
            .OtherCases.SelectMany(Cases)
            .Where(other => other.Sort.Kind == SortKind.Number)
            .Select(other => other.Evaluate(working.Frame))
            .Where(double.IsFinite)
            .Distinct()
            .ToList();
        foreach (var value in values)
        {
            // A term or a factor that is ruled out in the other case reads better as a dropped one.
            working.Sets(
                part,
                value,
                (value == 0 || (value == 1 && part is Term.Applied) ? 2 : 7) / Math.Sqrt(values.Count),
                SlipKind.WrongCase
            );
        }
    }

    private static IEnumerable<Expr> Cases(Expr formula) =>
        formula is Conditional cases ? Cases(cases.Then).Concat(Cases(cases.Otherwise)) : [formula];
}
