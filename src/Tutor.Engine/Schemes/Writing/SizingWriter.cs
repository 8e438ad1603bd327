using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes the largest forces, and hands them to the blocks that size a section.</summary>
internal sealed class SizingWriter(Structure structure, Rubric rubric, State state)
{
    // Keeps a list of ordinates within the length of a formula.
    private const int MostInList = 15;

    private bool Bends => structure.Scheme.Bends;

    /// <summary>These serve an author's own steps and conditions too.</summary>
    public void WriteLargest()
    {
        Let("N_largest", "kN", Ordinates(InternalForce.N).Select(value => $"abs({value})"));
        if (!Bends)
        {
            Let("N_pulling", "kN", Ordinates(InternalForce.N).Select(value => value.Text).Append("0 kN"));
            Let("N_least", "kN", Ordinates(InternalForce.N).Select(value => value.Text).Append("0 kN"), "min");
            return;
        }

        Let("Q_largest", "kN", Ordinates(InternalForce.Q).Select(value => $"abs({value})"));
        Let("M_at_ends", "kN*m", Ordinates(InternalForce.M).Select(value => $"abs({value})"));
        var bent = structure.Members.Where(member => !structure.LoadOn(member, InternalForce.Q).IsZero).ToList();
        Let(
            "M_largest",
            "kN*m",
            bent.SelectMany(member => ShapeWriter.PeaksOf(structure, member)).Prepend("M_at_ends")
        );
        var shears = bent.Select(member => state.Ends(member, InternalForce.Q))
            .SelectMany(ends => new[] { ends.Start, ends.End })
            .Where(value => !value.IsZero)
            .Select(value => $"{value} == 0 or abs({value}) > 3% * Q_largest");
        Let("has_clear_diagrams", null, shears, "all");
    }

    public void WriteSizing()
    {
        // A lone bar has no reduced stress for compression among its givens.
        var isBar = !Bends && !structure.Scheme.IsTruss;
        rubric.Add(
            ("use", Bends ? "beam-sizing" : "truss-sizing"),
            ("with", isBar ? rubric.Map(("sigma_push", "sigma_adm")) : null)
        );
        if (Bends && Ordinates(InternalForce.N).Any())
        {
            rubric.Add(("use", "frame-strength"));
        }
    }

    /// <summary>The rigidity of the section that was picked.</summary>
    public Sym WriteRigidity()
    {
        rubric.Add(("use", Bends ? "bending-stiffness" : "truss-stiffness"));
        return Sym.Name(Bends ? "EI" : "EA", 1);
    }

    private IEnumerable<Sym> Ordinates(InternalForce force) =>
        state
            .Ordinates.Where(one => one.Key.Force == force && !one.Value.IsZero)
            .Select(one => one.Value)
            .DistinctBy(value => value.Text);

    private void Let(string name, string? unit, IEnumerable<string> items, string function = "max")
    {
        var formula = unit is null ? "yes" : $"0 [{unit}]";
        foreach (var (at, chunk) in items.Chunk(MostInList).Index())
        {
            string[] list = at == 0 ? chunk : [rubric.Let(Sym.Name(formula, 1)).Text, .. chunk];
            formula = list is [var alone] ? alone : $"{function}({string.Join(", ", list)})";
        }

        rubric.Add(("let", name), ("unit", unit), ("formula", formula));
    }
}
