using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes the shape of a diagram on one member, and the extrema of M, by the blocks for those.</summary>
internal sealed class ShapeWriter(Structure structure, Rubric rubric, State state, bool isKey)
{
    /// <summary>The formulas of the extreme moments of a member by magnitude, each zero where there is none.</summary>
    public static IEnumerable<string> PeaksOf(Structure structure, int member)
    {
        var (load, j) = (structure.LoadOn(member, InternalForce.Q), member + 1);
        return load switch
        {
            { IsZero: true } => [],
            { IsUniform: true } => [$"if({load.Start} != 0 and has_peak[{j}], abs(M_peak[{j}]), 0)"],
            _ =>
            [
                $"if(has_peak[{j}], abs(M_peak[{j}]), 0)",
                $"if(has_peak[{j}] and has_second[{j}], abs(M_peak2[{j}]), 0)",
            ],
        };
    }

    public void Write(int member, InternalForce force)
    {
        var load = structure.LoadOn(member, InternalForce.Q);
        var (shear, moment) = (state.Ends(member, InternalForce.Q), state.Ends(member, InternalForce.M));
        (string, object?)[] ends = [("q_start", In(load.Start, "kN/m")), ("q_end", In(load.End, "kN/m"))];
        (string, object?)[] forces =
        [
            ("M_start", In(moment.Start, "kN*m")),
            ("Q_start", In(shear.Start, "kN")),
            ("Q_end", In(shear.End, "kN")),
        ];
        string[] peak = ["M_shape", "has_peak", "z_peak", "M_peak"];
        if (force == InternalForce.Q && !load.IsZero)
        {
            Use("shear-shape", member, ends, ["Q_shape"]);
        }
        else if (force == InternalForce.M && load.IsZero)
        {
            Use("moment-line", member, [], peak[..1]);
        }
        else if (force == InternalForce.M && load.IsUniform)
        {
            Use("moment-shape", member, [("q", In(load.Start, "kN/m")), .. forces], peak);
        }
        else if (force == InternalForce.M)
        {
            var length = ("l", (object?)structure.LengthOf(member));
            Use("moment-curve", member, [.. ends, .. forces, length], [.. peak, "has_second", "z_peak2", "M_peak2"]);
        }
    }

    /// <summary>A block's parameter needs its unit even when it is zero.</summary>
    private static string In(Sym value, string unit) => value.IsZero ? $"0 [{unit}]" : value.Text;

    private void Use(string block, int member, (string, object?)[] arguments, string[] steps)
    {
        var name = structure.Scheme.Members[member].Name;
        rubric.Add(
            ("use", block),
            ("with", rubric.Map(arguments)),
            ("names", rubric.Map([.. steps.Select(step => (step, (object?)$"{step}[{member + 1}]"))])),
            ("sub", name),
            ("of", new Text($"участок ${name}$", $"on ${name}$")),
            ("key", isKey ? null : "false")
        );
    }
}
