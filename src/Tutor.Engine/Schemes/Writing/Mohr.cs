using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Mohr's integral times the rigidity, member by member, as products of the areas of diagrams.</summary>
/// <param name="Bends">Whether moments count. The rigidity is then EI, and otherwise EA.</param>
/// <param name="AxialWeight">What axial forces count for: EI/EA beside moments, and 1 without them.</param>
internal sealed record Mohr(Structure Structure, bool Bends, Sym AxialWeight)
{
    public string Rigidity => Bends ? "EI" : "EA";

    public IReadOnlyList<InternalForce> Forces =>
        (Bends, AxialWeight.IsZero) switch
        {
            (false, _) => [InternalForce.N],
            (_, true) => [InternalForce.M],
            _ => [InternalForce.N, InternalForce.M],
        };

    /// <summary>The unit of a product of two states, of which so many are those of unit couples.</summary>
    public string UnitOf(int couples, bool isLoaded) =>
        ((Bends ? 3 : 1) - couples, isLoaded) switch
        {
            (0, true) => "kN",
            (1, true) => "kN*m",
            (var power, true) => $"kN*m^{power}",
            (-1, _) => "1/m",
            (0, _) => "1",
            (1, _) => "m",
            (var power, _) => $"m^{power}",
        };

    /// <summary>The terms of the product of any state and one whose diagrams are straight.</summary>
    public List<Sym> Terms(State state, State unit, bool hasCurves = true, bool hasStiffness = true) =>
        [
            .. Structure
                .Members.SelectMany(
                    member => TermsOn(member, state, unit, hasCurves && state.IsLoaded),
                    (member, term) => hasStiffness ? term / Structure.Geometry.Stiffness[member] : term
                )
                .Where(term => !term.IsZero),
        ];

    /// <summary>The product with its typical mistakes.</summary>
    public (Sym Value, List<Blunder> Mistakes) Work(Rubric rubric, State state, State unit)
    {
        var terms = Terms(state, unit);
        var (value, mistakes) = (rubric.Sum(terms), new List<Blunder>());
        Spoil(
            Terms(state, unit, hasCurves: false),
            "curve-left-out",
            "Эпюра под распределённой нагрузкой взята прямой. "
                + "К трапеции нужно добавить площадь между кривой и её хордой.",
            "A diagram under a distributed load is taken as straight. Add the area between the curve and its chord."
        );
        Spoil(
            Terms(state, unit, hasStiffness: false),
            "stiffness-ignored",
            "Жёсткости участков разные, и произведение эпюр на каждом делят на его жёсткость.",
            "The members differ in stiffness, so the product on each is divided by its own."
        );
        return (value, mistakes);

        void Spoil(List<Sym> wrong, string id, string ru, string en)
        {
            if (!Sym.Cancel([.. wrong, .. terms.Select(term => -term)]))
            {
                mistakes.Add(new Blunder(id, rubric.Sum(wrong), new Text(ru, en)));
            }
        }
    }

    /// <summary>Two trapezoids, in the shortest form that their ordinates allow.</summary>
    private static Sym Straight(Sym l, (Sym, Sym) one, (Sym, Sym) other)
    {
        var ((a, b), (c, d)) = (one, other);
        return (a.IsSameAs(b), c.IsSameAs(d)) switch
        {
            (true, true) => l * a * c,
            (_, true) => l * (a + b) * c / 2,
            (true, _) => l * a * (c + d) / 2,
            _ when a.IsZero && c.IsZero => l * b * d / 3,
            _ when b.IsZero && d.IsZero => l * a * c / 3,
            _ => l * Sym.Sum([2 * a * c, 2 * b * d, a * d, b * c]) / 6,
        };
    }

    private IEnumerable<Sym> TermsOn(int member, State state, State unit, bool hasCurves)
    {
        var l = Structure.LengthOf(member);
        if (Bends)
        {
            var (c, d) = unit.Ends(member, InternalForce.M);
            var q = hasCurves ? Structure.LoadOn(member, InternalForce.Q) : Intensity.None;
            yield return Straight(l, state.Ends(member, InternalForce.M), (c, d));
            yield return q.IsUniform
                ? q.Start * l.Power(3) * (c + d) / 24
                : l.Power(3) * ((q.Start * ((8 * c) + (7 * d))) + (q.End * ((7 * c) + (8 * d)))) / 360;
        }

        if (!AxialWeight.IsZero)
        {
            var axial = unit.Ends(member, InternalForce.N);
            var n = hasCurves ? Structure.LoadOn(member, InternalForce.N) : Intensity.None;
            yield return Straight(l, state.Ends(member, InternalForce.N), axial) * AxialWeight;
            yield return (n.End - n.Start) * l.Power(2) * axial.Start / 12 * AxialWeight;
        }
    }
}
