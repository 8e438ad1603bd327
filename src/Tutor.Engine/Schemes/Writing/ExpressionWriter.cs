using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes Q(z) and M(z) on each member from what lies behind the section.</summary>
internal sealed class ExpressionWriter(Structure structure, Rubric rubric, State state)
{
    private const int MostTermsWithMistakes = 4;

    private static readonly string[] Tens = ["", "X", "XX", "XXX", "XL", "L"];
    private static readonly string[] Ones = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

    /// <summary>Where too many loads lie behind some section, the expressions start from the ordinates.</summary>
    public bool FollowsDiagrams { get; } =
        structure.Members.Any(member => structure.PullsBefore(member, state).Count() > Balance.MostTermsByHand);

    public void Write()
    {
        rubric.Section(
            new Text("Уравнения усилий по участкам", "Equations of the internal forces"),
            "beam-diagrams",
            new Text(
                "На каждом участке $z$ отсчитывается от первой точки в его названии.",
                "On each member, $z$ is measured from the first point in its name."
            )
        );
        foreach (var member in structure.Members.Where(member => !structure.Plan.Skeleton.IsBar(member)))
        {
            Write(new EndForce(member, false, InternalForce.Q));
            Write(new EndForce(member, false, InternalForce.M));
        }
    }

    private void Write(EndForce start)
    {
        var (member, length) = (start.Member, structure.LengthOf(start.Member));
        var z = Sym.Name("z", length.Value / Math.E);
        var (origin, axis) = (structure.Geometry[start.PointIn(structure.Scheme)], structure.Geometry.AxisOf(member));
        var section = new Spot(origin.X + Linear.From(z * axis.X), origin.Y + Linear.From(z * axis.Y));
        var measure = structure.MeasureOf(start);
        var balance = new Balance(
            start.IsCouple ? measure with { Pivot = section } : measure,
            structure.PullsBefore(member, state)
        );
        var (shear, moment) = (state.Ends(member, InternalForce.Q).Start, state.Ends(member, InternalForce.M).Start);
        var fromOrdinates = start.IsCouple ? moment + (shear * z) : shear;
        var behind = FollowsDiagrams ? fromOrdinates : Sym.Sum(balance.Parts);
        var own = OwnLoad(start, z, length);
        var slips = FollowsDiagrams ? [] : Blunders.Of(balance, behind, section, MostTermsWithMistakes, origin);
        var number = member + 1;
        var question = new Question(
            $"{start.Force}_z[{number}]",
            Words.Same($@"{start.Force}_{{\mathrm{{{Tens[number / 10]}{Ones[number % 10]}}}}}"),
            Words.LabelOf(start, structure.Scheme, isConstant: true),
            start.IsCouple ? "kN*m" : "kN",
            behind - own
        )
        {
            Weight = "0.5",
            Mistakes = slips
                .Select(slip => slip with { Value = slip.Value - own })
                .Concat(OwnSlips(start, behind, own)),
        };
        rubric.Ask(question, "expression", rubric.Map(("name", "z"), ("unit", "m"), ("from", "0"), ("to", length)));
    }

    /// <summary>What the member's own load takes off the force by the section.</summary>
    private Sym OwnLoad(EndForce start, Sym z, Sym length)
    {
        var load = structure.LoadOn(start.Member, InternalForce.Q);
        var rise = load.End - load.Start;
        return start.IsCouple
            ? (load.Start * z.Power(2) / 2) + (rise * z.Power(3) / (6 * length))
            : (load.Start * z) + (rise * z.Power(2) / (2 * length));
    }

    private IEnumerable<Blunder> OwnSlips(EndForce start, Sym behind, Sym own)
    {
        var name = structure.Scheme.Members[start.Member].Name;
        var load = new Text($"Нагрузка на самом участке ${name}$", $"The load on ${name}$ itself");
        yield return new("left-out-own-load", behind, load.Then(" ", new("не учтена.", "is left out.")));
        yield return new(
            "wrong-sign-own-load",
            behind + own,
            load.Then(" ", new("взята с обратным знаком.", "has the wrong sign."))
        );
        if (start.IsCouple)
        {
            yield return new(
                "resultant-misplaced-own-load",
                behind - (2 * own),
                load.Then(" ", new("взята с удвоенным плечом.", "is taken with twice its arm."))
            );
        }
    }
}
