using Tutor.Engine.Algebra;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Diagnosis;

/// <summary>
/// Names the term in which an expression goes wrong. A change must give the typed values at every point, which chance
/// seldom does, so the first that fits is named.
/// </summary>
internal sealed class ExpressionSlips
{
    private const double Tolerance = 0.004;

    private readonly OwnRun run;
    private readonly Step step;
    private readonly TypedCurve curve;
    private readonly Probes probes;
    private readonly double[] typed;

    public ExpressionSlips(OwnRun run, Step step)
    {
        (this.run, this.step, curve) = (run, step, run.EntryOf(step).Curve!);
        probes = new Probes(run.Variant.Sheet, step, run.Own);
        typed = probes.Of(curve);
    }

    public Slip? Find()
    {
        var typical = step.Mistakes.FirstOrDefault(mistake =>
            run.Options.UsesAuthoredMistakes
            && mistake.When?.Holds(run.Own) != false
            && Probes.AreWithin(typed, probes.Of(mistake.Formula), probes.BandOf(mistake.Formula, Tolerance))
        );
        if (typical is not null || Array.TrueForAll(typed, value => value == 0))
        {
            return typical is null ? null : Slip.Authored(typical);
        }

        return step.Alternatives.Prepend(step.Formula).Select(OfWay).FirstOrDefault(slip => slip is not null)
            ?? OfCoefficients();
    }

    private static IEnumerable<(Term Changed, SlipKind Kind)> ChangesTo(Term term)
    {
        yield return (Working.Number(0), SlipKind.TermDropped);
        yield return (Working.Apply("neg", term), SlipKind.PlusMinus);
        foreach (var (part, parent) in Working.PartsOf(term))
        {
            var isArm = part.Dimension == Dimension.Length && parent is not null;
            if (isArm && part is Term.Applied { Function.Name: "+" or "-", Second: { } offset } arm)
            {
                yield return (With(part, arm.First), SlipKind.WrongArm);
                yield return (With(part, offset), SlipKind.WrongArm);
                yield return (
                    With(part, Working.Apply(arm.Function.Name == "+" ? "-" : "+", arm.First, offset)),
                    SlipKind.WrongArm
                );
            }

            if (part is Term.Applied { Function.Name: "^", Second: Term.Literal exponent } power)
            {
                yield return (With(part, power with { Second = Working.Number(exponent.Value - 1) }), SlipKind.Power);
            }
            else if (parent is { Function.Name: "*" or "/" } && !Rules.ArithmeticSlips.IsProduct(part))
            {
                yield return (With(part, Working.Number(1)), SlipKind.FactorDropped);
            }
        }

        Term With(Term part, Term by) => Replaced(term, part, by);
    }

    private static Term Replaced(Term whole, Term part, Term by) =>
        whole switch
        {
            _ when ReferenceEquals(whole, part) => by,
            Term.Applied applied => applied with
            {
                First = Replaced(applied.First, part, by),
                Second = applied.Second is { } second ? Replaced(second, part, by) : null,
            },
            _ => whole,
        };

    private Slip? OfWay(Expr way)
    {
        var (key, band) = (probes.Of(way), probes.BandOf(way, Tolerance));
        if (Fits(key.Select(value => -value)))
        {
            return SlipKind.Sign.ToSlip();
        }

        var ratio = typed.Max(Math.Abs) / key.Max(Math.Abs);
        var tens = Math.Pow(10, Math.Round(Math.Log10(ratio)));
        if (Probes.AreWithin(typed, [.. key.Select(value => value * tens)], band * tens))
        {
            return SlipKind.Unit.ToSlip();
        }

        var fitting =
            from summand in Summand.Of(probes.TermOf(way))
            let rest = key.Zip(probes.Of(summand.Term), (whole, term) => whole - term).ToArray()
            from change in ChangesTo(summand.Term)
            where Fits(rest.Zip(probes.Of(change.Changed), (others, term) => others + term))
            select change.Kind.ToSlip(Working.LoadIn(summand.Own));
        return fitting.FirstOrDefault();

        bool Fits(IEnumerable<double> values) => Probes.AreWithin(typed, [.. values], band);
    }

    /// <summary>With like terms collected, the one power of the variable whose coefficient differs.</summary>
    private Slip? OfCoefficients()
    {
        var writer = new ExpressionKey(run.Variant.Sheet, step, run.Own);
        var key = Polynomial.Of(writer.Substituted(step.Formula)).Terms.ToDictionary(term => term.Key);
        var own = Polynomial.Of(writer.Substituted(curve)).Terms.ToDictionary(term => term.Key);
        var differing = key
            .Keys.Union(own.Keys)
            .Select(name => (Key: key.GetValueOrDefault(name), Own: own.GetValueOrDefault(name)))
            .Where(pair => !(Math.Abs((pair.Own?.Coefficient / pair.Key?.Coefficient ?? 0) - 1) < 0.01))
            .ToList();
        return differing switch
        {
            [(null, { } extra)] => SlipKind.TermAdded.ToSlip(Named(extra)),
            [({ } lost, null)] => SlipKind.TermDropped.ToSlip(Named(lost)),
            [({ } term, { })] => SlipKind.Coefficient.ToSlip(Named(term)),
            [({ }, null), (null, { } other)] => SlipKind.Power.ToSlip(Named(other)),
            _ => null,
        };

        static Text? Named(Polynomial.Monomial term) =>
            term.Factors.Count > 0 && term.Factors.All(one => one is { Letter: Written.Symbol, Power: > 0 })
                ? new Text(TexOf(term, Language.Ru), TexOf(term, Language.En))
                : null;

        static string TexOf(Polynomial.Monomial term, Language language) =>
            string.Join(
                ' ',
                term.Factors.Select(one =>
                    ((Written.Symbol)one.Letter).Variable!.Symbol!.In(language)
                    + (one.Power == 1 ? "" : $"^{{{one.Power}}}")
                )
            );
    }
}
