using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes the coefficients of the force method, their checks, and the redundants.</summary>
/// <param name="mohr">The structure's own integral.</param>
/// <param name="redundants">Each with the integral of its equation.</param>
/// <param name="units">The state of each.</param>
internal sealed class CanonicalEquations(
    Rubric rubric,
    Mohr mohr,
    List<(Unknown Unknown, Mohr Integral)> redundants,
    List<State> units,
    State loaded,
    bool isKey
)
{
    private readonly List<Sym> found = [];

    /// <summary>Returns what later formulas call the redundants.</summary>
    public List<Sym> Write()
    {
        var equations = WriteCoefficients();
        WriteChecks(equations);
        WriteUnknowns(equations);
        return found;
    }

    /// <summary>An ordinate as the sum of the states; null where those do not have it.</summary>
    public Sym? Superposed(EndForce end) =>
        loaded.Ordinates.GetValueOrDefault(end) is { } ordinate
            ? Sym.Written([ordinate, .. units.Zip(found, (unit, value) => unit.Ordinates[end] * value)])
            : null;

    public void WriteDeformationCheck(State final)
    {
        if (redundants[0].Integral != mohr)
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
            var (value, mistakes) = redundants[row].Integral.Work(rubric, isFree ? loaded : units[column], units[row]);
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
            rubric.Sum(mohr.Terms(loaded, sum)),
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
