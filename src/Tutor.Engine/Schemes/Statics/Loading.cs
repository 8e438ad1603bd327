using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Reading;
using Tutor.Engine.Schemes.Writing;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Statics;

/// <summary>A load per length on one member, at its first point and at its second.</summary>
internal sealed record Intensity(Sym Start, Sym End)
{
    public static Intensity None { get; } = new(0, 0);

    public bool IsZero => Start.IsZero && End.IsZero;

    public bool IsUniform => Start.IsSameAs(End);

    public Sym Resultant(Sym length) => IsUniform ? Start * length : (Start + End) * length / 2;
}

/// <summary>The loads of a scheme in its own symbols, as they act on any free body.</summary>
internal sealed class Loading
{
    private readonly Geometry geometry;
    private readonly List<(string Point, Pull Pull)> atPoints = [];
    private readonly List<Run> runs = [];

    /// <param name="symbolOf">Gives the TeX of a size that is a bare given.</param>
    public Loading(Outline outline, SampleSizes sizes, Geometry geometry, Rubric rubric, Func<Size, Text?> symbolOf)
    {
        this.geometry = geometry;
        foreach (var (at, load) in outline.Loads.Index())
        {
            var (size, way) = (sizes.Of(load.Start).In(""), Heading.Of(sizes.Of(load.Angle)));
            var symbol = symbolOf(load.Start) ?? symbolOf(load.End) ?? new Text("0", "0");
            var source = new Source($"load-{at + 1}", Words.NameOf(load.Shape, symbol));
            switch (load.Shape)
            {
                case Force force:
                    atPoints.Add((force.At, new Pull(source, size, way, geometry[force.At])));
                    break;
                case Couple couple:
                    var turning = couple.IsClockwise ? -size : size;
                    atPoints.Add((couple.At, new Pull(source, turning, null, geometry[couple.At])));
                    break;
                case DistributedLoad spread:
                    runs.Add(RunOf(spread, source, way, new Intensity(size, sizes.Of(load.End).In("")), rubric));
                    break;
            }
        }
    }

    public IEnumerable<Pull> On(Body body) =>
        atPoints
            .Where(load => body.Points.Contains(load.Point))
            .Select(load => load.Pull)
            .Concat(runs.SelectMany(run => Resultants(run, body)));

    /// <summary>The distributed loads on a member, projected on a heading.</summary>
    public Intensity On(int member, Heading along)
    {
        var here = runs.Where(run => run.Members.Contains(member)).ToList();
        var ends = geometry.Scheme.Members[member];
        return here.Count == 0 ? Intensity.None : new Intensity(At(ends.From), At(ends.To));

        Sym At(string point) =>
            Sym.Sum([.. here.Select(run => run.Intensities[run.Points.IndexOf(point)] * run.Way.Dot(along))]);
    }

    private Run RunOf(DistributedLoad load, Source source, Heading way, Intensity ends, Rubric rubric)
    {
        List<int> members = [.. geometry.Scheme.MembersUnder(load)];
        List<string> points = [load.From];
        members.ForEach(member => points.Add(geometry.Scheme.Members[member].OtherEnd(points[^1])));
        return new Run(source, way, members, points, [.. points.Select(IntensityAt)]);

        Sym IntensityAt(string point, int passed)
        {
            if (passed == 0 || passed == members.Count || ends.IsUniform)
            {
                return passed == members.Count ? ends.End : ends.Start;
            }

            var weighted = (ends.Start * Length(members[passed..])) + (ends.End * Length(members[..passed]));
            var mark = runs.Count == 0 ? point : $"{point},{runs.Count + 1}";
            return rubric.Define($"aux_q{runs.Count}_{point}", $"q_{{{mark}}}", "kN/m", weighted / Length(members));
        }
    }

    private Sym Length(List<int> members) =>
        members.Select(geometry.LengthOf).Aggregate((sum, next) => sum + next).AsLength();

    /// <summary>Each unbroken stretch of the load in the body is a rectangle, or up to two triangles.</summary>
    private IEnumerable<Pull> Resultants(Run run, Body body)
    {
        for (var first = 0; first < run.Members.Count; first++)
        {
            var stretch = run.Members.Skip(first).TakeWhile(body.Members.Contains).ToList();
            if (stretch.Count == 0)
            {
                continue;
            }

            var last = first + stretch.Count;
            var (start, end) = (geometry[run.Points[first]], geometry[run.Points[last]]);
            var ends = new Intensity(run.Intensities[first], run.Intensities[last]);
            Spread[] spreads = ends.IsUniform
                ? [new(ends.Start, start, end, IsTriangle: false)]
                : [new(ends.Start, start, end, IsTriangle: true), new(ends.End, end, start, IsTriangle: true)];
            foreach (var spread in spreads.Where(spread => !spread.Intensity.IsZero))
            {
                var size = spread.Intensity * Length(stretch) / (spread.IsTriangle ? 2 : 1);
                var centroid = spread.Near.Towards(spread.Far, spread.IsTriangle ? 1.0 / 3 : 0.5);
                yield return new Pull(run.Source, size, run.Way, centroid) { Spread = spread };
            }

            first = last;
        }
    }

    /// <summary>A distributed load, with the members and the points that it passes, in order.</summary>
    private sealed record Run(
        Source Source,
        Heading Way,
        List<int> Members,
        List<string> Points,
        List<Sym> Intensities
    );
}
