using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>
/// Writes the force method: the states of the primary system, the canonical equations and their checks.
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
    private readonly List<State> units = [];
    private readonly List<Sym> found = [];
    private State? loaded;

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

    private IReadOnlyList<InternalForce> Forces =>
        [.. redundants.SelectMany(one => one.Integral.Forces).Distinct().Order()];

    /// <summary>The structure under its loads, with its redundants found.</summary>
    public State Write()
    {
        var final = states.Start();
        if (IsNeeded)
        {
            WriteStates();
            var equations = WriteCoefficients();
            WriteChecks(equations);
            WriteUnknowns(equations);
            redundants.Zip(found).ToList().ForEach(one => final.Known[one.First.Unknown] = one.Second);
        }

        return final;
    }

    /// <summary>An ordinate as the sum of the states; null where those do not have it.</summary>
    public Sym? Superposed(EndForce end) =>
        loaded?.Ordinates.GetValueOrDefault(end) is { } ordinate
            ? Sym.Written([ordinate, .. units.Zip(found, (unit, value) => unit.Ordinates[end] * value)])
            : null;

    public void WriteDeformationCheck(State final)
    {
        if (!IsNeeded || redundants[0].Integral != mohr)
        {
            return;
        }

        var (sum, couples, _) = Summed();
        rubric.Section(
            new Text("Деформационная проверка", "Deformation check"),
            "force-method",
            new Text(
                "Умножьте окончательную эпюру на единичную, а если их несколько — на их сумму.",
                "Multiply the final diagram by the unit one, or by their sum where there are several."
            )
        );
        var label = new Text(
            "Перемещение по направлению отброшенных связей",
            "Displacement along the removed restraints"
        );
        Ask(
            "residual",
            $@"{mohr.Rigidity}\Delta",
            label,
            mohr.UnitOf(couples, true),
            rubric.Written(mohr.Terms(final, sum))
        );
    }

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

    private void WriteStates()
    {
        var list = redundants
            .Select((one, at) => Describe(one.Unknown, at))
            .Aggregate((all, next) => all.Then("; ", next));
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

        loaded = states.InSteps(
            states.Start(),
            Forces,
            new StateName("F", new("от нагрузки", "under the loads"), null),
            isKey
        );
    }

    private int Couples(params int[] which) =>
        which.Count(at => at < redundants.Count && redundants[at].Unknown.IsCouple);

    private string UnitOf(int row, int column) =>
        redundants[row].Integral.UnitOf(Couples(row, column), isLoaded: column == redundants.Count);

    private string SymbolOf(int row, int column, string primes = "") =>
        redundants[row].Integral.Rigidity
        + (
            column == redundants.Count
                ? $@"\Delta{primes}_{{{row + 1}F}}"
                : $@"\delta{primes}_{{{row + 1}{column + 1}}}"
        );

    private List<Sym[]> WriteCoefficients()
    {
        var (count, equations) = (redundants.Count, new List<Sym[]>());
        rubric.Section(
            new Text("Канонические уравнения", "Canonical equations"),
            "force-method",
            new Text(
                @"Каждое уравнение имеет вид $\sum \delta_{ik} X_k + \Delta_{iF} = 0$. "
                    + "Перемещения вводите умноженными на жёсткость.",
                @"Each equation reads $\sum \delta_{ik} X_k + \Delta_{iF} = 0$. "
                    + "Enter the displacements times the rigidity."
            )
        );
        for (var row = 0; row < count; row++)
        {
            equations.Add([.. Enumerable.Range(0, count + 1).Select(column => Coefficient(row, column))]);
        }

        return equations;

        Sym Coefficient(int row, int column)
        {
            if (column < row && redundants[column].Integral == redundants[row].Integral)
            {
                return equations[column][row];
            }

            var isFree = column == count;
            var (value, mistakes) = redundants[row].Integral.Work(rubric, isFree ? loaded! : units[column], units[row]);
            var cause = isFree ? new Text("нагрузки", "the loads") : Words.Same($"$X_{{{column + 1}}} = 1$");
            var label = new Text(
                $"Перемещение по направлению $X_{{{row + 1}}}$ от",
                $"Displacement along $X_{{{row + 1}}}$ under"
            );
            var id = isFree ? $"Delta_{row + 1}F" : $"delta_{row + 1}{column + 1}";
            var question = new Question(
                id,
                Words.Same(SymbolOf(row, column)),
                label.Then(" ", cause),
                UnitOf(row, column),
                value
            );
            return rubric.Ask(question with { IsKey = isKey && !value.IsZero, Mistakes = mistakes });
        }
    }

    /// <summary>
    /// The sum of the unit states. Beside forces, a unit couple counts as a force on an arm of one metre.
    /// </summary>
    private (State Sum, int Couples, List<Sym> Weights) Summed()
    {
        var summed = redundants.TakeWhile(one => one.Integral == mohr).Select(one => one.Unknown).ToList();
        var areCouples = summed.TrueForAll(one => one.IsCouple);
        var weights = summed.Select(one => one.IsCouple && !areCouples ? Sym.Metre : Sym.One).ToList();
        var sum = new State();
        foreach (var end in units[0].Ordinates.Keys)
        {
            sum.Ordinates[end] = Sym.Sum([.. weights.Select((weight, at) => units[at].Ordinates[end] * weight)]);
        }

        return (sum, areCouples ? 1 : 0, weights);
    }

    private void WriteChecks(List<Sym[]> equations)
    {
        if (redundants.Count(one => one.Integral == mohr) < 2)
        {
            return;
        }

        var (sum, couples, weights) = Summed();
        var all = weights.SelectMany(
            (one, row) => weights.Select((other, column) => equations[row][column] * one * other)
        );
        Ask(
            "delta_ss",
            $@"{mohr.Rigidity}\delta_{{ss}}",
            new Text(
                "Проверка коэффициентов: суммарная единичная эпюра на саму себя",
                "Check of the coefficients: the summed unit diagram by itself"
            ),
            mohr.UnitOf(2 * couples, isLoaded: false),
            rubric.Sum(mohr.Terms(sum, sum)),
            rubric.Written(all)
        );
        Ask(
            "Delta_sF",
            $@"{mohr.Rigidity}\Delta_{{sF}}",
            new Text(
                "Проверка свободных членов: суммарная единичная эпюра на грузовую",
                "Check of the free terms: the summed unit diagram by the load one"
            ),
            mohr.UnitOf(couples, isLoaded: true),
            rubric.Sum(mohr.Terms(loaded!, sum)),
            rubric.Written(weights.Select((weight, row) => equations[row][^1] * weight))
        );
    }

    private void Ask(string id, string symbol, Text label, string unit, Sym value, params Sym[] also) =>
        rubric.Ask(
            new Question(id, Words.Same(symbol), label, unit, value)
            {
                IsKey = isKey,
                Weight = "0.5",
                Also = also,
            }
        );

    private void WriteUnknowns(List<Sym[]> equations)
    {
        var system = new LinearSystem(equations, (entry, at) =>
            rubric.Let(entry, SymbolOf(at.Row, at.Column, new string('\'', at.Stage)), UnitOf(at.Row, at.Column))
        );

        // A calculator gives each unknown from the coefficients alone, with no rounded one before it.
        var direct = new List<Sym>();
        foreach (var (at, (unknown, _)) in redundants.Index())
        {
            direct.Add(rubric.Let(system.Next(direct)));
            var value = system.Next(found);
            var closing = equations.Where(row => !row[at].IsZero && row[(at + 1)..^1].All(entry => entry.IsZero));
            var question = new Question(
                $"X_{at + 1}",
                Words.Same($"X_{{{at + 1}}}"),
                new Text($"Лишняя неизвестная $X_{{{at + 1}}}$", $"Redundant $X_{{{at + 1}}}$"),
                unknown.IsCouple ? "kN*m" : "kN",
                value
            )
            {
                IsKey = isKey,
                Also = [direct[^1], .. closing.Select(row => LinearSystem.Substituted(row, found))],
                Mistakes = [new("free-term-sign", -value, FreeTermSign)],
            };
            found.Add(rubric.Ask(question));
        }
    }

    private static Text FreeTermSign =>
        new(
            "При переносе в правую часть свободные члены меняют знак.",
            "The free terms change their sign when they are taken to the right-hand side."
        );
}
