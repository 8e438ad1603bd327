using Tutor.Mechanics.Sections;

namespace Tutor.Mechanics.Structures;

public sealed record SchemePoint(string Name, Vector At);

/// <summary>
/// A straight bar. Its signs are taken looking from <paramref name="From"/> to <paramref name="To"/>.
/// </summary>
public sealed record Member(string From, string To)
{
    /// <summary>Multiplies the scheme's rigidities.</summary>
    public double Stiffness { get; init; } = 1;

    /// <summary>The ends at which this member alone is pinned, as a tie is to a column that runs on.</summary>
    public IReadOnlyList<string> Hinges { get; init; } = [];

    public string Name => From + To;

    public string OtherEnd(string point) => point == From ? To : From;
}

public enum SupportKind
{
    Pin,
    Fixed,

    /// <summary>Gives a vertical reaction.</summary>
    Roller,

    /// <summary>Gives a horizontal reaction.</summary>
    RollerX,
}

/// <summary>A way in which a point can move: to the right, upwards or anticlockwise.</summary>
public enum Freedom
{
    X,
    Y,
    Turn,
}

public sealed record Support(string At, SupportKind Kind)
{
    public IReadOnlyList<Freedom> Holds =>
        Kind switch
        {
            SupportKind.Fixed => [Freedom.X, Freedom.Y, Freedom.Turn],
            SupportKind.Pin => [Freedom.X, Freedom.Y],
            SupportKind.Roller => [Freedom.Y],
            _ => [Freedom.X],
        };
}

/// <summary>A plane beam, frame or truss with its loads, in newtons and metres; x is right and y up.</summary>
public sealed record Scheme(
    IReadOnlyList<SchemePoint> Points,
    IReadOnlyList<Member> Members,
    IReadOnlyList<Support> Supports,
    IReadOnlyList<Load> Loads
)
{
    public const int MostMembers = 50;
    public const int MostLoads = 50;

    // Coordinates typed to four digits still count as lying in one line.
    internal const double Straightness = 2e-4;

    /// <summary>The points at which every member is pinned.</summary>
    public IReadOnlyList<string> Hinges { get; init; } = [];

    public bool IsTruss { get; init; }

    /// <summary>Null where the members are only known to be equally stiff.</summary>
    public double? EI { get; init; }

    /// <summary>Null where the members do not stretch.</summary>
    public double? EA { get; init; }

    /// <summary>Whether all the members lie in one line.</summary>
    public bool IsStraight =>
        Members.All(member => Math.Abs(AxisOf(member).Left.Dot(AxisOf(Members[0]))) < Straightness);

    /// <summary>Whether any member can be bent by these loads.</summary>
    public bool Bends =>
        !IsTruss
        && !(
            IsStraight
            && Loads.All(load => load is not Couple && Math.Abs(load.Direction.Dot(AxisOf(Members[0]).Left)) < 1e-9)
            && Math.Abs(AxisOf(Members[0]).X * AxisOf(Members[0]).Y) < 1e-9
        );

    /// <summary>Whether the rigidity that governs the displacements is known.</summary>
    public bool HasRigidity => (Bends ? EI : EA) is not null;

    public Vector this[string point] => Points.First(one => one.Name == point).At;

    public double LengthOf(Member member) => (this[member.To] - this[member.From]).Length;

    /// <summary>The unit vector from the member's first point to its second.</summary>
    public Vector AxisOf(Member member) => (this[member.To] - this[member.From]).Direction;

    public bool IsHinged(Member member, string end) => IsTruss || Hinges.Contains(end) || member.Hinges.Contains(end);

    /// <summary>The indices of the members that end at a point.</summary>
    public IEnumerable<int> MembersAt(string point) =>
        Enumerable.Range(0, Members.Count).Where(at => Members[at].From == point || Members[at].To == point);

    /// <summary>Whether some member is joined rigidly to the point, so that it can take a couple.</summary>
    public bool IsRigid(string point) => MembersAt(point).Any(at => !IsHinged(Members[at], point));

    /// <summary>
    /// The indices of the members under a load, from its start to its end; none where no straight run joins those.
    /// </summary>
    public IReadOnlyList<int> MembersUnder(DistributedLoad load)
    {
        var (run, along) = (new List<int>(), (this[load.To] - this[load.From]).Direction);
        for (var point = load.From; point != load.To; point = Members[run[^1]].OtherEnd(point))
        {
            run.Add(MembersAt(point).FirstOrDefault(at => Leads(point, Members[at].OtherEnd(point)), -1));
            if (run[^1] < 0)
            {
                return [];
            }
        }

        return run;

        bool Leads(string from, string to) =>
            (this[to] - this[from]).Direction is var way
            && way.Dot(along) > 0
            && Math.Abs(way.Dot(along.Left)) < Straightness;
    }

    /// <summary>
    /// The sum of the distributed loads on a member, per length, at its first point and at its second.
    /// </summary>
    public (Vector Start, Vector End) LoadOn(int member)
    {
        var (start, end) = (default(Vector), default(Vector));
        foreach (var load in Loads.OfType<DistributedLoad>().Where(load => MembersUnder(load).Contains(member)))
        {
            start += At(load, Members[member].From);
            end += At(load, Members[member].To);
        }

        return (start, end);

        Vector At(DistributedLoad load, string point) =>
            load.Direction
            * double.Lerp(
                load.Start,
                load.End,
                (this[point] - this[load.From]).Length / (this[load.To] - this[load.From]).Length
            );
    }
}
