using Tutor.Engine.Schemes;
using Tutor.Mechanics.Stiffness;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Tests.Schemes;

internal static class StiffnessValues
{
    /// <summary>By the ids of the steps, in kN and m.</summary>
    public static Dictionary<string, double> Of(Scheme scheme)
    {
        var (solved, values) = (SolvedScheme.Of(scheme), new Dictionary<string, double>());
        foreach (var point in scheme.Points.Select(point => point.Name))
        {
            foreach (var freedom in Enum.GetValues<Freedom>())
            {
                values[SchemeSteps.Reaction(point, freedom)] = solved.Reaction(point, freedom) / 1000;
                if (scheme.HasRigidity && freedom != Freedom.Turn)
                {
                    values[SchemeSteps.Displacement(point, freedom)] = solved.Displacement(point, freedom);
                }
            }
        }

        foreach (var (at, member) in solved.Members.Index())
        {
            foreach (var (end, forces) in new[] { ("start", member.Start), ("end", member.End) })
            {
                values[$"N_{end}[{at + 1}]"] = forces.N / 1000;
                values[$"Q_{end}[{at + 1}]"] = forces.Q / 1000;
                values[$"M_{end}[{at + 1}]"] = forces.M / 1000;
            }
        }

        return values;
    }
}
