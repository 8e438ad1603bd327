using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Planning;

/// <summary>The equations of equilibrium that a person would think of.</summary>
internal sealed class EquationPool(Skeleton skeleton)
{
    private static readonly Sum[] Axes = [new Sum.Along(Freedom.X), new Sum.Along(Freedom.Y)];

    private Scheme Scheme => skeleton.Scheme;

    /// <summary>
    /// Those of the whole structure, and of its joints or its hinges: together they hold all of statics.
    /// </summary>
    /// <param name="released">Moments for which a hinge is put in.</param>
    public IEnumerable<Equation> Common(IEnumerable<Unknown> released) =>
        OfWhole().Concat(Scheme.IsTruss ? OfJoints() : OfHinges(released));

    public IEnumerable<Equation> OfWhole()
    {
        var (upright, level) = (SupportsThatHold(Freedom.Y), SupportsThatHold(Freedom.X));
        var crossings = upright.SelectMany(x => level.Select(y => new Sum.About(x, y)));
        return Axes.Concat(Scheme.Supports.Select(support => new Sum.About(support.At)))
            .Union(crossings)
            .Select(sum => new Equation(skeleton.Whole, sum));
    }

    /// <summary>Those of the parts that a cut through two or three bars takes off a truss.</summary>
    public IEnumerable<Equation> OfSections()
    {
        var count = Scheme.Members.Count;
        var cuts =
            from first in Enumerable.Range(0, count)
            from second in Enumerable.Range(first + 1, count - first - 1)
            from third in Enumerable.Range(second, count - second)
            select new[] { first, second, third };
        var joined = Scheme.Points.ToDictionary(point => point.Name, point => Scheme.MembersAt(point.Name).ToList());
        foreach (var bars in cuts)
        {
            var side = Reach(Scheme.Members[bars[0]].From, bars, joined);
            var isSection = Array.TrueForAll(bars, at =>
                side.Contains(Scheme.Members[at].From) != side.Contains(Scheme.Members[at].To)
            );
            if (!isSection)
            {
                continue;
            }

            foreach (var points in new[] { side, [.. joined.Keys.Except(side)] }.Where(points => points.Count > 1))
            {
                var body = skeleton.BodyOf(BodyKind.Section, points);
                foreach (var sum in Projections(bars).Concat(joined.Keys.Select(point => new Sum.About(point))))
                {
                    yield return new Equation(body, sum);
                }
            }
        }
    }

    public Equation MomentsAt(EndForce end, Body body) => new(body, new Sum.About(end.PointIn(Scheme)));

    private HashSet<string> Reach(string start, int[] bars, Dictionary<string, List<int>> joined)
    {
        var (found, open) = (new HashSet<string> { start }, new Stack<string>([start]));
        while (open.TryPop(out var point))
        {
            foreach (var at in joined[point])
            {
                if (!bars.Contains(at) && Scheme.Members[at].OtherEnd(point) is var next && found.Add(next))
                {
                    open.Push(next);
                }
            }
        }

        return found;
    }

    private IEnumerable<string> SupportsThatHold(Freedom freedom) =>
        Scheme.Supports.Where(support => support.Holds.Contains(freedom)).Select(support => support.At);

    private IEnumerable<Equation> OfJoints() =>
        from point in Scheme.Points
        let body = skeleton.BodyOf(BodyKind.Joint, [point.Name])
        from sum in Projections(Scheme.MembersAt(point.Name))
        select new Equation(body, sum);

    private IEnumerable<Sum> Projections(IEnumerable<int> bars) =>
        Axes.Concat(
            bars.Distinct()
                .Where(at => Scheme.AxisOf(Scheme.Members[at]) is var axis && Math.Abs(axis.X * axis.Y) > 1e-9)
                .Select(at => new Sum.Across(at))
        );

    private IEnumerable<Equation> OfHinges(IEnumerable<Unknown> released) =>
        from end in skeleton.EndMoments
        where !skeleton.IsCut(end) && (skeleton.IsHinged(end) || released.Contains(end))
        let sides = skeleton.SidesOf(end)
        from body in new[] { sides.OfMember, sides.OfJoint }
        select MomentsAt(end, body);
}
