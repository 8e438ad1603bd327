using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>
/// Writes the moves of the plan under the real loads: reactions, their check, and the bars of a truss.
/// </summary>
internal sealed class ReactionWriter(Structure structure, Rubric rubric, Demands demands, FreeBodyWriter freeBody)
{
    private const int MostTermsWithMistakes = 12;

    private static readonly Text Signs = new(
        "Реакция положительна, если направлена по вашей стрелке, а без стрелок — вправо, вверх и "
            + "против часовой стрелки.",
        "A reaction is positive along your arrow; with no arrows, to the right, upwards and anticlockwise."
    );

    private static readonly Text ZeroBar = new(
        "Посмотрите, есть ли в этом уравнении хоть одна сила, кроме искомой.",
        "See whether this equation holds any force but the one sought."
    );

    private bool hasBarsHeading;

    private Scheme Scheme => structure.Scheme;

    /// <param name="state">It knows the redundants, and receives the rest.</param>
    public void Write(State state)
    {
        rubric.Section(new Text("Опорные реакции", "Support reactions"), "reactions", Signs);
        var waiting = structure.Plan.Moves.Count(move => move.Unknowns[0] is Reaction);
        WriteRedundants<Reaction>(state);
        foreach (var move in structure.Plan.Moves)
        {
            Write(move, state);
            if (move.Unknowns[0] is Reaction && --waiting == 0)
            {
                WriteCheck(state);
            }
        }

        if (Scheme.IsTruss)
        {
            WriteRedundants<EndForce>(state);
        }
    }

    private static Sym SignOf(Unknown unknown) => unknown is Reaction reaction ? FreeBodyWriter.SignOf(reaction) : 1;

    private void WriteRedundants<T>(State state)
        where T : Unknown
    {
        foreach (var redundant in structure.Plan.Redundants.OfType<T>())
        {
            Ask(redundant, QuestionOf(redundant, state.Known[redundant]), state);
        }
    }

    private void Write(Move move, State state)
    {
        var unknown = move.Unknowns[0];
        var equations = move.Equations.Take(2).Select(equation => Words.NameOf(equation, Scheme));
        var how =
            move.Equations.Count > 2
                ? new Text("система уравнений равновесия", "simultaneous equations of equilibrium")
                : equations.Aggregate((one, other) => new Text($"{one.Ru} и {other.Ru}", $"{one.En} and {other.En}"));
        var question = move.Equations is [var alone]
            ? FromEquation(unknown, alone, state)
            : QuestionOf(unknown, rubric.Solve(structure, move, state));
        var others = move.Others.Select(other => rubric.Written(structure.Solve(other, unknown, state)));
        Ask(
            unknown,
            question with
            {
                Label = question.Label.Then(", ", how),
                Also = [.. question.Also, .. others],
            },
            state
        );
    }

    private Question FromEquation(Unknown unknown, Equation equation, State state)
    {
        var balance = structure.Solve(equation, unknown, state);
        var at = structure.Geometry[
            unknown is Reaction reaction ? reaction.Point : ((EndForce)unknown).PointIn(Scheme)
        ];
        var (value, mistakes) = rubric.Work(balance, at, MostTermsWithMistakes, at);
        if (equation is { Body.Kind: BodyKind.Side, Sum: Sum.About hinge })
        {
            mistakes = mistakes.Prepend(HingeIgnored(unknown, equation, hinge.XOf, state));
        }

        if (unknown is EndForce end && structure.Geometry.AxisOf(end.Member).IsOblique)
        {
            mistakes = mistakes.Concat(OwnAngleSlips(end, balance, value));
        }

        return QuestionOf(unknown, value) with
        {
            Mistakes = mistakes,
            Also = value.IsZero ? [rubric.Written(balance)] : [],
            Hint = Scheme.IsTruss && unknown is EndForce && balance.Terms.Count == 0 ? ZeroBar : null,
        };
    }

    private Blunder HingeIgnored(Unknown unknown, Equation equation, string hinge, State state)
    {
        var known = new State();
        state.Known.ToList().ForEach(one => known.Known.Add(one.Key, one.Value));
        var pulls = structure.PullsOn(equation.Body, known).Concat(structure.Loading.On(structure.Plan.Skeleton.Whole));
        return new Blunder(
            "hinge-ignored",
            rubric.ValueOf(structure.Solve(equation, unknown, state, pulls)),
            new Text(
                $"Шарнир ${hinge}$ не учтён: в уравнение моментов относительно него входят нагрузки только с "
                    + "одной его стороны.",
                $"The hinge ${hinge}$ is ignored: the moments about it take the loads on one side of it alone."
            )
        );
    }

    /// <summary>The slips in resolving the sought force itself.</summary>
    private IEnumerable<Blunder> OwnAngleSlips(EndForce bar, Balance balance, Sym value)
    {
        var (axis, name) = (structure.Geometry.AxisOf(bar.Member), Scheme.Members[bar.Member].Name);
        if (bar.Force != InternalForce.N || balance.Measure.Along is not { IsOblique: false } along)
        {
            yield break;
        }

        yield return new Blunder(
            "sine-for-cosine",
            value * balance.Divisor / axis.Swapped.Dot(along).Unsigned,
            new Text(
                $"В проекции усилия в стержне ${name}$ перепутаны синус и косинус.",
                $"The sine and the cosine are swapped in resolving the force in ${name}$."
            )
        );
        yield return new Blunder(
            "not-resolved",
            value * balance.Divisor,
            new Text(
                $"Это лишь проекция усилия в стержне ${name}$, а не оно само.",
                $"That is only a component of the force in ${name}$, not the force itself."
            )
        );
    }

    private Question QuestionOf(Unknown unknown, Sym value)
    {
        var isCut = unknown is EndForce && !Scheme.IsTruss;
        var (symbol, label) = (Words.SymbolOf(unknown, Scheme), Words.LabelOf(unknown, Scheme));
        return new Question(
            Words.IdOf(unknown, Scheme),
            Words.Same(isCut ? $"{symbol}^{{*}}" : symbol),
            isCut ? label.Then(" ", new Text("(разрез контура)", "(the cut of a loop)")) : label,
            unknown.IsCouple ? "kN*m" : "kN",
            value
        )
        {
            IsKey =
                unknown is Reaction
                    ? demands.AsksReactions && !IsIdle(unknown, value)
                    : demands.AsksDiagrams && (!isCut || demands.AsksWorking),
            When = unknown is Reaction reaction ? freeBody.Gate(reaction) : null,
        };
    }

    /// <summary>Nobody finds the horizontal reaction of a beam that has only vertical loads.</summary>
    private bool IsIdle(Unknown unknown, Sym value) =>
        value.IsZero && (unknown is Reaction { Freedom: Freedom.X } || !Scheme.Bends && !Scheme.IsTruss);

    private void Ask(Unknown unknown, Question question, State state)
    {
        if (unknown is EndForce && Scheme.IsTruss && !hasBarsHeading)
        {
            hasBarsHeading = true;
            rubric.Section(
                new Text("Усилия в стержнях", "Forces in the bars"),
                "axial-force",
                new Text("Растяжение положительно, сжатие отрицательно.", "Tension is positive, compression negative."),
                "N"
            );
        }

        var sign = SignOf(unknown);
        var signed = question with
        {
            Formula = sign * question.Formula,
            Also = question.Also.Select(other => sign * other),
            Mistakes = question.Mistakes.Select(mistake => mistake with { Value = sign * mistake.Value }),
        };
        state.Known[unknown] = sign * rubric.Ask(signed);
    }

    private void WriteCheck(State state)
    {
        var check = structure.Plan.Check;
        var sum = rubric.Written(new Balance(structure.MeasureOf(check.Sum), structure.PullsOn(check.Body, state)));
        var (symbol, what) = check.Sum is Sum.About { XOf: var point }
            ? ($@"\sum M_{{{point}}}", new Text($"моментов относительно ${point}$", $"moments about ${point}$"))
            : (@"\sum Y", new Text("проекций всех сил на вертикаль", "vertical forces"));
        var label = new Text($"Проверка реакций: сумма {what.Ru}", $"Check of the reactions: the sum of the {what.En}");
        rubric.Ask(
            new Question("balance", Words.Same(symbol), label, check.Sum is Sum.About ? "kN*m" : "kN", sum)
            {
                IsKey = demands.AsksReactions && demands.AsksWorking,
                Weight = "0.25",
            }
        );
    }
}
