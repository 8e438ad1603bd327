using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>The directions round each point that members, supports and arrows have taken.</summary>
internal sealed class JointRoom
{
    private readonly Dictionary<string, List<(double Angle, double Spread)>> taken;

    public JointRoom(Scheme scheme)
    {
        taken = scheme.Points.ToDictionary(point => point.Name, _ => new List<(double, double)>());
        foreach (var member in scheme.Members)
        {
            Take(member.From, scheme.AxisOf(member).Angle);
            Take(member.To, scheme.AxisOf(member).Angle + 180);
        }
    }

    /// <param name="spread">How many degrees it covers on each side.</param>
    public void Take(string point, double angle, double spread = 0) => taken[point].Add((angle, spread));

    /// <summary>The degrees from a direction to the nearest thing at the point.</summary>
    public double Clearance(string point, double angle) =>
        taken[point]
            .Select(other => Math.Abs(Math.IEEERemainder(angle - other.Angle, 360)) - other.Spread)
            .DefaultIfEmpty(180)
            .Min();

    /// <summary>The first of the directions that is clear enough, or else the clearest.</summary>
    public double Choose(string point, double enough, params double[] angles) =>
        angles.MaxBy(angle => Math.Round(Math.Min(Clearance(point, angle), enough)));

    public Vector Occupy(string point, double spread, double enough, params double[] angles)
    {
        var angle = Choose(point, enough, angles);
        Take(point, angle, spread);
        return Vector.At(angle);
    }
}
