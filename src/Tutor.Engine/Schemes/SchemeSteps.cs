using Tutor.Engine.Sheets;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes;

/// <summary>The ids of the steps that are written from a scheme. A member is its index, from 0.</summary>
public static class SchemeSteps
{
    public static string Reaction(string point, Freedom freedom) => $"{Name(freedom, "R_x", "R_y", "M_r")}[{point}]";

    /// <summary>
    /// The student's arrow for a reaction, whose options are <see cref="ArrowCodes"/> and <c>none</c>.
    /// </summary>
    public static string Arrow(string point, Freedom freedom) =>
        $"{Name(freedom, "arrow_x", "arrow_y", "arrow_m")}[{point}]";

    public static (string Along, string Against) ArrowCodes(Freedom freedom) =>
        (Name(freedom, "right", "up", "ccw"), Name(freedom, "left", "down", "cw"));

    public static string Displacement(string point, Freedom freedom) => $"{Name(freedom, "u", "v", "theta")}[{point}]";

    /// <summary>
    /// The step that holds a force at one end of a member. A constant force has one step for both ends, and one that
    /// is zero by the kind of structure has none.
    /// </summary>
    public static Step? Ordinate(Sheet sheet, InternalForce force, int member, bool isAtEnd) =>
        sheet.FindStep($"{force}_{(isAtEnd ? "end" : "start")}[{member + 1}]")
        ?? sheet.FindStep($"{force}[{member + 1}]");

    /// <summary>The place and the value of each extremum of M that a member can have.</summary>
    public static IEnumerable<(Step Place, Step Moment)> Peaks(Sheet sheet, int member)
    {
        foreach (var name in (string[])["peak", "peak2"])
        {
            if (
                sheet.FindStep($"z_{name}[{member + 1}]") is { } place
                && sheet.FindStep($"M_{name}[{member + 1}]") is { } moment
            )
            {
                yield return (place, moment);
            }
        }
    }

    /// <summary>
    /// Whether a step is one that a conclusion lists: a reaction, a displacement or a governing force.
    /// </summary>
    public static bool IsResult(Step step) =>
        step.Id.Split('[')[0]
            is "R_x"
                or "R_y"
                or "M_r"
                or "u"
                or "v"
                or "theta"
                or "M_max"
                or "N_tension"
                or "N_compression";

    public static bool IsArrow(Step step) => step.Id.StartsWith("arrow_", StringComparison.Ordinal);

    private static string Name(Freedom freedom, params ReadOnlySpan<string> names) => names[(int)freedom];
}
