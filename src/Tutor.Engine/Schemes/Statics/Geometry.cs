using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Reading;
using Tutor.Engine.Schemes.Writing;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Statics;

/// <summary>
/// The points and members of a scheme in its own symbols. An inclined member gets a length and an angle.
/// </summary>
internal sealed class Geometry
{
    private readonly Dictionary<string, Spot> spots;
    private readonly List<(Linear Length, Heading Axis)> members = [];
    private readonly List<(double Slope, Sym Angle)> angles = [];
    private readonly Rubric rubric;

    public Geometry(Outline outline, SampleSizes sizes, Rubric rubric)
    {
        this.rubric = rubric;
        Scheme = outline.With(size => sizes.Of(size).Value);
        SchemeCheck.Enforce(Scheme);
        spots = outline.Points.ToDictionary(
            point => point.Name,
            point => new Spot(sizes.Of(point.X), sizes.Of(point.Y))
        );
        members.AddRange(Scheme.Members.Select(Measure));
        Stiffness = [.. outline.Members.Select(member => sizes.Of(member.Stiffness).In(""))];
    }

    /// <summary>With the sample's numbers.</summary>
    public Scheme Scheme { get; }

    public IReadOnlyList<Sym> Stiffness { get; }

    public Spot this[string point] => spots[point];

    public Linear LengthOf(int member) => members[member].Length;

    public Heading AxisOf(int member) => members[member].Axis;

    private (Linear, Heading) Measure(Member member, int at)
    {
        var (run, rise) = (spots[member.To].X - spots[member.From].X, spots[member.To].Y - spots[member.From].Y);
        var (dx, dy) = (run.AsLength(), rise.AsLength());
        var (alongX, alongY) = (Math.Sign(dx.Value), Math.Sign(dy.Value));
        if (dx.IsZero || dy.IsZero)
        {
            var length = (run * alongX) + (rise * alongY);
            if (!length.IsNumber)
            {
                rubric.Require(
                    $"{length.AsLength()} > 0",
                    $"Длина стержня {member.Name} больше нуля.",
                    $"The member {member.Name} has a length above zero."
                );
            }

            return (length, new Heading(alongX, alongY));
        }

        var (across, up) = (dx * alongX, dy * alongY);
        var size = Sym.Call("sqrt", double.Hypot(dx.Value, dy.Value), across.Power(2) + up.Power(2));
        var way = Heading.At(AngleOf(member, at, across, up));
        return (
            Linear.From(rubric.Define($"aux_length{at}", $"l_{{{member.Name}}}", "m", size)),
            new Heading(way.X * alongX, way.Y * alongY)
        );
    }

    /// <summary>Members of one slope share their angle.</summary>
    private Sym AngleOf(Member member, int at, Sym across, Sym up)
    {
        var slope = Math.Atan2(up.Value, across.Value);
        if (angles.Find(known => Math.Abs(known.Slope - slope) < 1e-12).Angle is { } shared)
        {
            return shared;
        }

        var formula = Sym.Call("atan2", slope, up, across);
        angles.Add((slope, rubric.Define($"aux_angle{at}", $@"\alpha_{{{member.Name}}}", "deg", formula)));
        return angles[^1].Angle;
    }
}
