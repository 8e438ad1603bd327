using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes N, Q and M at the ends of each member, each from the shorter side of its cut.</summary>
/// <param name="superposed">Gives an ordinate from the states of the force method, where it can.</param>
internal sealed class DiagramWriter(
    Structure structure,
    Rubric rubric,
    Demands demands,
    State state,
    Func<EndForce, Sym?> superposed
)
{
    private const int MostTermsWithMistakes = 4;

    private static readonly Text AtHinge = new("Шарнир момента не передаёт.", "A hinge passes no moment on.");

    private Scheme Scheme => structure.Scheme;

    private bool IsLevelBeam => structure.Members.All(member => Scheme.AxisOf(Scheme.Members[member]).X > 1 - 1e-12);

    public void Write()
    {
        foreach (var force in Enum.GetValues<InternalForce>())
        {
            var members = structure.Members.Where(member => HasDiagram(member, force)).ToList();
            foreach (var member in structure.Members.Except(members))
            {
                var known = state.Known.GetValueOrDefault(new EndForce(member, false, force), Sym.Zero);
                state.Ordinates[new EndForce(member, false, force)] = known;
                state.Ordinates[new EndForce(member, true, force)] = known;
            }

            if (members.Count > 0)
            {
                WriteHeading(force);
                members.ForEach(member => Write(member, force));
            }
        }
    }

    private bool HasDiagram(int member, InternalForce force) =>
        force switch
        {
            _ when Scheme.IsTruss => false,
            InternalForce.N => !Scheme.IsStraight || structure.Members.Any(IsStretched),
            _ => Scheme.Bends && !structure.Plan.Skeleton.IsBar(member),
        };

    private bool IsStretched(int member) =>
        !structure.LoadOn(member, InternalForce.N).IsZero
        || !Sym.Cancel(structure.FromSides(new EndForce(member, false, InternalForce.N), state)[0].Parts);

    private void WriteHeading(InternalForce force)
    {
        var (title, note) = (force, IsLevelBeam) switch
        {
            (InternalForce.N, _) => (
                new Text("Эпюра продольных сил", "Axial force diagram"),
                new Text("Растяжение положительно.", "Tension is positive.")
            ),
            (InternalForce.Q, _) => (
                new Text("Эпюра поперечных сил", "Shear force diagram"),
                new Text(
                    "Сила $Q$ положительна, когда вращает отсечённую часть по часовой стрелке.",
                    "$Q$ is positive when it turns the piece that is cut off clockwise."
                )
            ),
            (_, var isLevel) => (
                new Text("Эпюра изгибающих моментов", "Bending moment diagram"),
                isLevel
                    ? new Text(
                        "Момент положителен, когда растянуты нижние волокна.",
                        "$M$ is positive when the bottom fibres are in tension."
                    )
                    : new Text(
                        "Идите вдоль участка от первой точки в его названии ко второй: момент положителен, когда "
                            + "растянуты волокна справа от вас.",
                        "Walk along a member from the first point in its name to the second: $M$ is positive when the "
                            + "fibres on your right are in tension."
                    )
            ),
        };
        rubric.Section(title, force == InternalForce.N ? "axial-force" : "beam-diagrams", note, force.ToString());
    }

    private void Write(int member, InternalForce force)
    {
        var (start, end) = (new EndForce(member, false, force), new EndForce(member, true, force));
        var isConstant = force != InternalForce.M && structure.LoadOn(member, force).IsZero;
        state.Ordinates[start] = rubric.Ask(QuestionOf(start, isConstant));
        state.Ordinates[end] = isConstant ? state.Ordinates[start] : rubric.Ask(QuestionOf(end, isConstant));
        new ShapeWriter(structure, rubric, state, demands.AsksDiagrams && demands.AsksWorking).Write(member, force);
    }

    private Question QuestionOf(EndForce end, bool isConstant)
    {
        var sides = structure.FromSides(end, state);
        var isHinge = end.IsCouple && structure.Plan.Skeleton.IsHinged(end);
        List<Sym> onward = [.. end.IsAtEnd ? FromStart(end) : [], .. FromJoints(end, isConstant)];
        var (value, mistakes) = isHinge ? (Sym.Zero, []) : Work(end, sides, onward);
        var others = sides
            .Where((side, at) => !side.IsLong && (at > 0 || value.IsZero || state.Known.ContainsKey(end)))
            .Select(rubric.Written)
            .Concat(onward)
            .Append(superposed(end));
        return new Question(
            Words.IdOf(end, isConstant),
            Words.Same(Words.SymbolOf(end, Scheme)),
            Words.LabelOf(end, Scheme, isConstant),
            end.IsCouple ? "kN*m" : "kN",
            value
        )
        {
            IsKey = demands.AsksDiagrams,
            Weight = value.IsZero ? "0.25" : "0.5",
            Also = isHinge ? [] : others.OfType<Sym>(),
            Mistakes = mistakes,
            IfWrong = isHinge ? AtHinge : null,
        };
    }

    /// <summary>Where even the shorter side is long, a person goes on from the ordinate before.</summary>
    private (Sym Value, IEnumerable<Blunder> Mistakes) Work(EndForce end, List<Balance> sides, List<Sym> onward)
    {
        if (state.Known.TryGetValue(end, out var known) || sides is not [var shorter, ..])
        {
            return (known ?? Sym.Zero, []);
        }

        if (shorter.IsLong && onward is [var next, ..])
        {
            return (Sym.Cancel(shorter.Parts) ? Sym.Zero : next, []);
        }

        var (here, there) = (end.PointIn(Scheme), (end with { IsAtEnd = !end.IsAtEnd }).PointIn(Scheme));
        return rubric.Work(shorter, structure.Geometry[here], MostTermsWithMistakes, structure.Geometry[there]);
    }

    /// <summary>From the ordinates of the other members at a joint: the jump of a diagram.</summary>
    private IEnumerable<Sym> FromJoints(EndForce end, bool isConstant)
    {
        foreach (var section in isConstant ? [end, end with { IsAtEnd = true }] : (EndForce[])[end])
        {
            var measure = structure.MeasureOf(section);
            if (structure.PullsOnJoint(section.PointIn(Scheme), measure, state, end.Member) is { } pulls)
            {
                yield return rubric.Written(new Balance(measure, pulls));
            }
        }
    }

    /// <summary>From the member's own start, by the area of its load or of its Q diagram.</summary>
    private IEnumerable<Sym> FromStart(EndForce end)
    {
        var (start, length) = (state.Ends(end.Member, end.Force).Start, structure.LengthOf(end.Member));
        var load = structure.LoadOn(end.Member, end.Force);
        if (!end.IsCouple)
        {
            yield return Sym.Written([start, -load.Resultant(length)]);
            yield break;
        }

        var shear = state.Ends(end.Member, InternalForce.Q);
        var bending = load.IsUniform
            ? load.Start * length.Power(2) / 2
            : ((2 * load.Start) + load.End) * length.Power(2) / 6;
        yield return Sym.Written([start, shear.Start * length, -bending]);
        if (load is { IsUniform: true, IsZero: false })
        {
            yield return Sym.Written([start, Sym.Written([shear.Start, shear.End]) * length / 2]);
        }
    }
}
