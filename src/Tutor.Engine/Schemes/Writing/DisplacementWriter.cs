using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Stiffness;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes displacements by Mohr's integral, with the unit load on the primary system.</summary>
internal sealed class DisplacementWriter(Structure structure, Rubric rubric, Mohr mohr, State final)
{
    private readonly StateWriter states = new(structure, rubric);

    private Scheme Scheme => structure.Scheme;

    private IEnumerable<Reaction> Translations =>
        Scheme.Points.SelectMany(point => new Reaction[] { new(point.Name, Freedom.X), new(point.Name, Freedom.Y) });

    public static Text LabelOf(Reaction move) =>
        move.Freedom switch
        {
            Freedom.X => new(
                $"Горизонтальное перемещение точки ${move.Point}$",
                $"Horizontal displacement of ${move.Point}$"
            ),
            Freedom.Y => new(
                $"Вертикальное перемещение точки ${move.Point}$",
                $"Vertical displacement of ${move.Point}$"
            ),
            _ => new($"Угол поворота сечения ${move.Point}$", $"Rotation of the section ${move.Point}$"),
        };

    /// <summary>The point that moves most in the sample; where none moves, the section that turns most.</summary>
    public Reaction Largest()
    {
        var solved = SolvedScheme.Of(
            Scheme.HasRigidity ? Scheme : Scheme with { EI = mohr.Bends ? 1 : null, EA = mohr.Bends ? null : 1 }
        );
        var turns = Scheme
            .Points.Where(point => Scheme.IsRigid(point.Name))
            .Select(point => new Reaction(point.Name, Freedom.Turn));
        var slight = Scheme.Members.Min(Scheme.LengthOf) / 1000;
        return Translations
            .Concat(turns)
            .MaxBy(move =>
                Numbers.Round(Math.Abs(solved.Displacement(move.Point, move.Freedom)) * (move.IsCouple ? slight : 1), 6)
            )!;
    }

    public void WriteHeading() =>
        rubric.Section(
            new Text("Перемещения", "Displacements"),
            "mohr-integral",
            new Text(
                "Перемещения, единичные нагрузки и их реакции положительны вправо, вверх и против часовой стрелки.",
                "Displacements, unit loads and their reactions are positive to the right, upwards and anticlockwise."
            )
        );

    public void Write(Reaction move, Sym rigidity)
    {
        if (move.IsCouple && !Scheme.IsRigid(move.Point))
        {
            throw new SchemeException(
                new SchemeFault(
                    "turn-of-hinge",
                    new Text(
                        $"В точке {move.Point} шарнир: стержни там поворачиваются по-разному, и единого угла нет.",
                        $"The point {move.Point} is a hinge: its members turn apart, so it has no one rotation."
                    )
                )
                {
                    Points = [move.Point],
                }
            );
        }

        var of = move.Freedom switch
        {
            Freedom.X => new Text("от единичной горизонтальной силы в", "under a unit horizontal force at"),
            Freedom.Y => new Text("от единичной вертикальной силы в", "under a unit vertical force at"),
            _ => new Text("от единичной пары в", "under a unit couple at"),
        };
        var name = new StateName(
            $"{"uvt"[(int)move.Freedom]}{move.Point}",
            of.Map(words => $"{words} ${move.Point}$"),
            move
        );
        var unit = states.InSteps(states.Start(unitLoad: move), mohr.Forces, name, isKey: true);
        var (value, mistakes) = mohr.Work(rubric, final, unit);
        var question = QuestionOf(move, value);
        var product = rubric.Ask(
            new Question(
                $"product_{name.Tag}",
                question.Symbol.Map(tex => $@"{mohr.Rigidity}\,{tex}"),
                question.Label.Then(": ", new Text("произведение эпюр", "the product of the diagrams")),
                mohr.UnitOf(move.IsCouple ? 1 : 0, isLoaded: true),
                value
            )
            {
                Mistakes = mistakes,
            }
        );
        rubric.Ask(question with { Formula = product / rigidity });
    }

    /// <summary>Folds away those of all the other points, with the unit diagrams as bare numbers.</summary>
    public void WriteRest(IReadOnlyList<Reaction> written, Sym rigidity)
    {
        foreach (var move in Translations.Except(written))
        {
            var isHeld = structure.Plan.Skeleton.Unknowns.Contains(move);
            var terms = isHeld ? [] : mohr.Terms(final, states.InNumbers(states.Start(unitLoad: move), mohr.Forces));
            rubric.Ask(QuestionOf(move, rubric.Sum(terms) / rigidity) with { IsKey = false });
        }
    }

    private static Question QuestionOf(Reaction move, Sym value) =>
        new(
            SchemeSteps.Displacement(move.Point, move.Freedom),
            Words.Same($"{(move.IsCouple ? @"\theta" : "uv"[(int)move.Freedom])}_{{{move.Point}}}"),
            LabelOf(move),
            move.IsCouple ? "rad" : "mm",
            value
        );
}
