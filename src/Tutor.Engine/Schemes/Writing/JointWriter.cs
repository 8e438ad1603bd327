using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes the equilibrium of joints, as a check of the diagrams.</summary>
internal sealed class JointWriter(Structure structure, Rubric rubric, State state)
{
    private Scheme Scheme => structure.Scheme;

    public void Write(IReadOnlyList<string> named)
    {
        rubric.Section(
            new Text("Равновесие узлов", "Equilibrium of joints"),
            Scheme.IsTruss ? "axial-force" : "beam-diagrams",
            new Text(
                "Вырежьте узел и сложите всё, что на него действует: усилия в стержнях, нагрузки и реакции.",
                "Cut the joint out and add up all that acts on it: "
                    + "the forces in the members, the loads and the reactions."
            )
        );
        foreach (var point in named.DefaultIfEmpty(Busiest()))
        {
            Write(point, "X", new Sum.Along(Freedom.X), new Text("горизонтальных сил", "horizontal forces"));
            Write(point, "Y", new Sum.Along(Freedom.Y), new Text("вертикальных сил", "vertical forces"));
            Write(point, "M", new Sum.About(point), new Text("моментов", "moments"));
        }
    }

    /// <summary>A joint that gave no force is the better check, and so is a corner.</summary>
    private string Busiest()
    {
        var used = structure
            .Plan.Moves.SelectMany(move => move.Equations)
            .Where(equation => equation.Body.Kind == BodyKind.Joint)
            .SelectMany(equation => equation.Body.Points)
            .ToList();
        return Scheme
            .Points.Select(point => point.Name)
            .OrderBy(point => used.Count(one => one == point))
            .ThenByDescending(point => Scheme.MembersAt(point).Count())
            .ThenByDescending(point => Scheme.IsRigid(point) && IsCorner(point))
            .First();

        bool IsCorner(string point) =>
            !(Scheme with { Members = [.. Scheme.MembersAt(point).Select(at => Scheme.Members[at])] }).IsStraight;
    }

    private void Write(string point, string letter, Sum sum, Text what)
    {
        var measure = structure.MeasureOf(sum);
        var total = rubric.Written(new Balance(measure, structure.PullsOnJoint(point, measure, state)!));
        if (!total.IsZero)
        {
            var label = new Text($"Узел ${point}$: сумма {what.Ru}", $"Joint ${point}$: the sum of the {what.En}");
            var (symbol, unit) = (Words.Same($@"\sum {letter}^{{({point})}}"), sum is Sum.About ? "kN*m" : "kN");
            rubric.Ask(new Question($"joint_{letter}[{point}]", symbol, label, unit, total) { Weight = "0.25" });
        }
    }
}
