using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>How the steps of one state of the primary system are told from those of the others.</summary>
/// <param name="Tag">Goes into their ids and symbols.</param>
/// <param name="Of">Ends their labels.</param>
/// <param name="Cause">The unknown or the load whose unit value acts; null under the real loads.</param>
internal sealed record StateName(string Tag, Text Of, Unknown? Cause);

/// <summary>Solves the primary system under a unit load or the real ones, as far as Mohr's integral needs.</summary>
internal sealed class StateWriter(Structure structure, Rubric rubric)
{
    private const int MostTermsWithMistakes = 3;

    private Scheme Scheme => structure.Scheme;

    /// <param name="acting">The redundant that has the value 1; the others are zero.</param>
    public State Start(Unknown? acting = null, Reaction? unitLoad = null)
    {
        var state = new State { IsLoaded = acting is null && unitLoad is null, UnitLoad = unitLoad };
        foreach (var redundant in structure.Plan.Redundants)
        {
            state.Known[redundant] = redundant == acting ? 1 : 0;
        }

        return state;
    }

    /// <summary>Writes no step: each value becomes a bare number, which is right where no size varies.</summary>
    public State InNumbers(State state, IReadOnlyList<InternalForce> forces)
    {
        var scratch = new Rubric("");
        foreach (var move in structure.Plan.Moves)
        {
            state.Known[move.Unknowns[0]] = Number(move.Unknowns[0], scratch.Solve(structure, move, state).Value);
        }

        FindOrdinates(state, forces, (end, _) => Number(end, structure.ValueOf(end, state)));
        return state;

        static Sym Number(Unknown unknown, double value) => Sym.Number(value, unknown.IsCouple ? "m" : "");
    }

    /// <summary>Writes the reactions and the ordinates. What is always zero has no step.</summary>
    public State InSteps(State state, IReadOnlyList<InternalForce> forces, StateName name, bool isKey)
    {
        foreach (var move in structure.Plan.Moves)
        {
            var (unknown, value) = (move.Unknowns[0], rubric.Solve(structure, move, state));
            var question = QuestionOf(
                unknown,
                Words.IdOf(unknown, Scheme),
                Words.LabelOf(unknown, Scheme),
                name,
                value
            );
            var isCut = unknown is EndForce && !Scheme.IsTruss;
            question = question with
            {
                IsKey = isKey,
                Symbol = question.Symbol.Map(tex => isCut ? $"{tex}^{{*}}" : tex),
                Label = question.Label.Then(
                    "",
                    isCut ? new Text(", разрез контура", ", the cut of a loop") : Text.Empty
                ),
            };
            state.Known[unknown] = value.IsZero ? value : rubric.Ask(question);
        }

        FindOrdinates(state, forces, (end, isConstant) =>
            Ask(end, isConstant, structure.FromSides(end, state)[0], name, isKey)
        );
        return state;
    }

    private static string UnitOf(Unknown unknown, Unknown? cause) =>
        (cause?.IsCouple, unknown.IsCouple) switch
        {
            (null, false) => "kN",
            (null, true) => "kN*m",
            (false, true) => "m",
            (true, false) => "1/m",
            _ => "1",
        };

    private void FindOrdinates(State state, IReadOnlyList<InternalForce> forces, Func<EndForce, bool, Sym> find)
    {
        foreach (
            var start in forces.SelectMany(force => structure.Members.Select(at => new EndForce(at, false, force)))
        )
        {
            var isConstant = !start.IsCouple && (!state.IsLoaded || structure.LoadOn(start.Member, start.Force).IsZero);
            var end = start with { IsAtEnd = true };
            state.Ordinates[start] = Find(start, isConstant);
            state.Ordinates[end] = isConstant ? state.Ordinates[start] : Find(end, isConstant);
        }

        Sym Find(EndForce end, bool isConstant)
        {
            var isFree = structure.Plan.Skeleton.IsCut(end) || (end.IsCouple && structure.Plan.Skeleton.IsHinged(end));
            return state.Known.GetValueOrDefault(end) ?? (isFree ? Sym.Zero : find(end, isConstant));
        }
    }

    private Sym Ask(EndForce end, bool isConstant, Balance balance, StateName name, bool isKey)
    {
        if (Sym.Cancel(balance.Parts))
        {
            return Sym.Zero;
        }

        var (here, there) = (end.PointIn(Scheme), (end with { IsAtEnd = !end.IsAtEnd }).PointIn(Scheme));
        var (value, mistakes) = rubric.Work(
            balance,
            structure.Geometry[here],
            MostTermsWithMistakes,
            structure.Geometry[there]
        );
        var question = QuestionOf(
            end,
            Words.IdOf(end, isConstant),
            Words.LabelOf(end, Scheme, isConstant),
            name,
            value
        );
        return rubric.Ask(question with { IsKey = isKey, Mistakes = mistakes });
    }

    private Question QuestionOf(Unknown unknown, string id, Text label, StateName name, Sym value)
    {
        var (letter, subscript) = Words.SymbolParts(unknown, Scheme);
        var symbol = $"{(name.Cause is null ? letter : $@"\bar{{{letter}}}")}_{{{name.Tag},{subscript}}}";
        return new Question(
            id.Insert(1, name.Tag),
            Words.Same(symbol),
            label.Then(" ", name.Of),
            UnitOf(unknown, name.Cause),
            value
        )
        {
            Weight = "0.25",
        };
    }
}
