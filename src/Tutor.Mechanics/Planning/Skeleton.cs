using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Planning;

/// <summary>
/// A scheme freed from its supports and opened into a tree: one member of each closed loop is cut at its start, and so
/// is every bar of a truss. In a tree, any further cut parts the structure in two.
/// </summary>
public sealed class Skeleton
{
    private readonly HashSet<int> cut = [];
    private readonly ILookup<string, int> membersAt;
    private readonly Dictionary<string, Vector> places;
    private readonly double scale;

    /// <param name="scheme">It must have no fault.</param>
    /// <param name="preferredCuts">The members to cut, where a loop leaves the choice.</param>
    internal Skeleton(Scheme scheme, IReadOnlyCollection<int> preferredCuts)
    {
        Scheme = scheme;
        places = scheme.Points.ToDictionary(point => point.Name, point => point.At);
        membersAt = scheme
            .Members.SelectMany((member, at) => new[] { (Point: member.From, at), (Point: member.To, at) })
            .ToLookup(end => end.Point, end => end.at);
        scale = scheme.Members.Average(scheme.LengthOf);
        Whole = new Body(BodyKind.Whole, places.Keys.ToHashSet(), MemberIndices.ToHashSet());
        CutLoops(preferredCuts);
        Unknowns =
        [
            .. scheme.Supports.SelectMany(support => support.Holds.Select(held => new Reaction(support.At, held))),
            .. cut.Order().SelectMany(ForcesAtCut),
        ];
    }

    public Scheme Scheme { get; }

    public Body Whole { get; }

    /// <summary>The reactions, then the forces at the cuts.</summary>
    public IReadOnlyList<Unknown> Unknowns { get; }

    public IEnumerable<int> MemberIndices => Enumerable.Range(0, Scheme.Members.Count);

    /// <summary>The moment at each end of each member, where a hinge makes it zero too.</summary>
    internal IEnumerable<EndForce> EndMoments =>
        MemberIndices.SelectMany(at =>
            new EndForce[] { new(at, false, InternalForce.M), new(at, true, InternalForce.M) }
        );

    public bool IsCut(EndForce end) => !end.IsAtEnd && cut.Contains(end.Member);

    public bool IsHinged(EndForce end) => Scheme.IsHinged(Scheme.Members[end.Member], end.PointIn(Scheme));

    /// <summary>Whether a member is pinned at both ends and has no load between them.</summary>
    public bool IsBar(int at) =>
        Scheme.Members[at] is var member
        && Scheme.IsHinged(member, member.From)
        && Scheme.IsHinged(member, member.To)
        && !Scheme.Loads.OfType<DistributedLoad>().Any(load => Scheme.MembersUnder(load).Contains(at));

    /// <summary>The two bodies that meet at a member's end, where it is not cut already.</summary>
    public (Body OfMember, Body OfJoint) SidesOf(EndForce end)
    {
        var (points, members) = (new HashSet<string>(), new HashSet<int>());
        Enter(end.Member, end.PointIn(Scheme));
        return (
            new Body(BodyKind.Side, points, members),
            new Body(BodyKind.Side, Whole.Points.Except(points).ToHashSet(), Whole.Members.Except(members).ToHashSet())
        );

        void Enter(int member, string from)
        {
            members.Add(member);
            var next = Scheme.Members[member].OtherEnd(from);
            if (!IsCutAt(member, next))
            {
                points.Add(next);
                foreach (var other in membersAt[next].Where(other => other != member && !IsCutAt(other, next)))
                {
                    Enter(other, next);
                }
            }
        }
    }

    /// <summary>Joints of a truss, with the cut bars that hang on them.</summary>
    internal Body BodyOf(BodyKind kind, HashSet<string> points) =>
        new(kind, points, MemberIndices.Where(at => points.Contains(Scheme.Members[at].To)).ToHashSet());

    /// <summary>What a unit value of an unknown adds to an equation. Lengths count in mean members.</summary>
    internal double Coefficient(Equation equation, Unknown unknown)
    {
        var (share, point, way) = unknown switch
        {
            Reaction one => (
                equation.Body.Points.Contains(one.Point) ? 1 : 0,
                one.Point,
                one.Freedom == Freedom.X ? new Vector(1, 0) : new Vector(0, 1)
            ),
            EndForce one => (
                equation.Body.Share(one, Scheme) * one.Sense,
                one.PointIn(Scheme),
                one.Force == InternalForce.N ? AxisOf(one.Member) : AxisOf(one.Member).Left
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(unknown)),
        };
        return share * (unknown.IsCouple ? Effect(equation.Sum) : Effect(equation.Sum, point, way));
    }

    internal double Effect(Sum sum, string point, Vector way) =>
        sum switch
        {
            Sum.About pivot => (places[point] - new Vector(places[pivot.XOf].X, places[pivot.YOf].Y)).Left.Dot(way)
                / scale,
            Sum.Across across => AxisOf(across.Member).Left.Dot(way),
            Sum.Along { Axis: Freedom.X } => way.X,
            _ => way.Y,
        };

    private static int Effect(Sum sum) => sum is Sum.About ? 1 : 0;

    private Vector AxisOf(int at) => (places[Scheme.Members[at].To] - places[Scheme.Members[at].From]).Direction;

    private bool IsCutAt(int member, string point) => cut.Contains(member) && Scheme.Members[member].From == point;

    /// <summary>Members join the tree unless they would close a loop. Those best cut come last.</summary>
    private void CutLoops(IReadOnlyCollection<int> preferred)
    {
        var groups = places.Keys.ToDictionary(point => point, point => point);
        var order = MemberIndices
            .OrderBy(preferred.Contains)
            .ThenBy(IsBar)
            .ThenBy(at => IsHinged(new EndForce(at, false, InternalForce.M)));
        foreach (var at in order)
        {
            var (one, other) = (RootOf(Scheme.Members[at].From), RootOf(Scheme.Members[at].To));
            if (one == other || Scheme.IsTruss)
            {
                cut.Add(at);
            }

            groups[one] = other;
        }

        string RootOf(string point) => groups[point] == point ? point : RootOf(groups[point]);
    }

    private IEnumerable<EndForce> ForcesAtCut(int member) =>
        Enum.GetValues<InternalForce>()
            .Select(force => new EndForce(member, false, force))
            .Where(end => end.Force == InternalForce.N || !(end.IsCouple ? IsHinged(end) : IsBar(member)));
}
