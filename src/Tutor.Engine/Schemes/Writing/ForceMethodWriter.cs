using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>
/// Writes the force method: finds the redundants that count, and solves the primary system for each.
/// </summary>
internal sealed class ForceMethodWriter
{
    private const int MostRedundants = 4;

    private readonly Structure structure;
    private readonly Rubric rubric;
    private readonly Mohr mohr;
    private readonly bool isKey;
    private readonly StateWriter states;

    /// <summary>Those that can be other than zero, with the integral of each one's equation.</summary>
    private readonly List<(Unknown Unknown, Mohr Integral)> redundants;
    private CanonicalEquations? equations;

    public ForceMethodWriter(Structure structure, Rubric rubric, Mohr mohr, bool isKey)
    {
        (this.structure, this.rubric, this.mohr, this.isKey) = (structure, rubric, mohr, isKey);
        states = new StateWriter(structure, rubric);
        redundants = Telling();
        if (redundants.Count(one => one.Integral == mohr) is > MostRedundants and var degree)
        {
            throw new SchemeException(
                new SchemeFault(
                    "too-indeterminate",
                    new Text(
                        $"Лишних неизвестных {degree}, а решение пишется не более чем для {MostRedundants}.",
                        $"There are {degree} redundants; a solution is written for at most {MostRedundants}."
                    )
                )
            );
        }
    }

    public bool IsNeeded => redundants.Count > 0;

    /// <summary>What each redundant is, in words. There must be some.</summary>
    public Text Listed =>
        redundants.Select((one, at) => Describe(one.Unknown, at)).Aggregate((all, next) => all.Then("; ", next));

    private IReadOnlyList<InternalForce> Forces =>
        [.. redundants.SelectMany(one => one.Integral.Forces).Distinct().Order()];

    /// <summary>The structure under its loads, with its redundants found.</summary>
    public State Write()
    {
        var final = states.Start();
        if (IsNeeded)
        {
            var (units, loaded) = WriteStates();
            equations = new CanonicalEquations(rubric, mohr, redundants, units, loaded, isKey);
            redundants.Zip(equations.Write()).ToList().ForEach(one => final.Known[one.First.Unknown] = one.Second);
        }

        return final;
    }

    /// <summary>An ordinate as the sum of the states; null where those do not have it.</summary>
    public Sym? Superposed(EndForce end) => equations?.Superposed(end);

    public void WriteDeformationCheck(State final) => equations?.WriteDeformationCheck(final);

    /// <summary>
    /// A redundant that bends nothing has an equation of its own where the members do not stretch. If no load stretches
    /// what such redundants hold, they are zero and nobody writes them down.
    /// </summary>
    private List<(Unknown, Mohr)> Telling()
    {
        var all = structure.Plan.Redundants;
        if (all.Count == 0)
        {
            return [];
        }

        var axial = new Mohr(structure, Bends: false, AxialWeight: 1);
        InternalForce[] forces = mohr.Bends ? [InternalForce.N, InternalForce.M] : [InternalForce.N];
        var trials = all.ToDictionary(one => one, one => states.InNumbers(states.Start(one), forces));
        var straight = all.Where(one => trials[one].Ordinates.All(end => !end.Key.IsCouple || end.Value.IsZero))
            .ToList();
        var bending = all.Except(straight).ToList();
        List<State> causes = [states.InNumbers(states.Start(), forces), .. bending.Select(one => trials[one])];
        var areIdle = straight.TrueForAll(one =>
            causes.TrueForAll(cause => Sym.Cancel(axial.Terms(cause, trials[one])))
        );
        var integral = mohr.AxialWeight.IsZero ? axial : mohr;
        return [.. bending.Select(one => (one, mohr)), .. areIdle ? [] : straight.Select(one => (one, integral))];
    }

    private Text Describe(Unknown unknown, int at)
    {
        var sense = unknown switch
        {
            Reaction { Freedom: Freedom.X } => new Text("вправо", "to the right"),
            Reaction { Freedom: Freedom.Y } => new Text("вверх", "upwards"),
            Reaction => new Text("против часовой стрелки", "anticlockwise"),
            EndForce { Force: InternalForce.N } => new Text("растяжение", "tension"),
            EndForce { Force: InternalForce.Q } => new Text("по часовой стрелке", "turning the piece clockwise"),
            _ => new Text("растянуты волокна справа по ходу участка", "stretching the fibres on the member's right"),
        };
        var label = Words.LabelOf(unknown, structure.Scheme).Map(words => char.ToLowerInvariant(words[0]) + words[1..]);
        return new Text(
            $"$X_{{{at + 1}}}$ — {label.Ru} ({sense.Ru})",
            $"$X_{{{at + 1}}}$, the {label.En} ({sense.En})"
        );
    }

    private (List<State> Units, State Loaded) WriteStates()
    {
        var units = new List<State>();
        var list = Listed;
        rubric.Section(
            new Text("Основная система: единичные и грузовая эпюры", "Primary system: unit and load diagrams"),
            "force-method",
            new Text(
                $"Лишние неизвестные: {list.Ru}. Реакции здесь положительны вправо, вверх и против часовой стрелки.",
                $"The redundants: {list.En}. Here reactions are positive to the right, upwards and anticlockwise."
            )
        );
        foreach (var (at, (unknown, _)) in redundants.Index())
        {
            var name = new StateName(
                $"{at + 1}",
                new Text($"от $X_{{{at + 1}}} = 1$", $"under $X_{{{at + 1}}} = 1$"),
                unknown
            );
            units.Add(states.InSteps(states.Start(unknown), Forces, name, isKey));
        }

        var loaded = states.InSteps(
            states.Start(),
            Forces,
            new StateName("F", new("от нагрузки", "under the loads"), null),
            isKey
        );
        return (units, loaded);
    }
}
