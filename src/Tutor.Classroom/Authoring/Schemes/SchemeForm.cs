namespace Tutor.Classroom.Authoring.Schemes;

/// <param name="Name">A Latin letter, with up to three more letters or digits.</param>
/// <param name="X">A size. With a plus in front, it is counted from the point in the row above.</param>
/// <param name="Y">The same.</param>
/// <param name="Support">As a scheme names it, or empty.</param>
/// <param name="IsHinge">Whether every member is pinned there.</param>
public sealed record PointRow(
    string Name = "",
    string X = "",
    string Y = "",
    string Support = "",
    bool IsHinge = false
);

/// <param name="From">Its first point.</param>
/// <param name="To">Its second.</param>
/// <param name="Stiffness">Empty for 1.</param>
/// <param name="Pinned">The ends at which it alone is pinned: <c>start</c>, <c>end</c>, <c>both</c> or empty.</param>
public sealed record MemberRow(string From = "", string To = "", string Stiffness = "", string Pinned = "");

/// <param name="Kind"><c>force</c>, <c>couple</c> or <c>distributed</c>.</param>
/// <param name="At">The point, or the start of a distributed load.</param>
/// <param name="Size">Its magnitude there.</param>
/// <param name="Direction">As a scheme names it, or an oblique one such as <c>down-left</c>.</param>
public sealed record LoadRow(string Kind = "", string At = "", string Size = "", string Direction = "")
{
    public string To { get; init; } = "";

    /// <summary>Empty for a uniform load.</summary>
    public string EndSize { get; init; } = "";

    /// <summary>Of an oblique direction, to the level.</summary>
    public string Angle { get; init; } = "";
}

/// <summary>One scheme as it is typed or drawn, whatever its faults.</summary>
public sealed record SchemeForm
{
    /// <summary>In each of its tables.</summary>
    public const int MostRows = 60;

    public IReadOnlyList<PointRow> Points { get; init; } = [];

    /// <summary>Where there are none, the points are joined in their order.</summary>
    public IReadOnlyList<MemberRow> Members { get; init; } = [];

    public IReadOnlyList<LoadRow> Loads { get; init; } = [];

    public bool IsTruss { get; init; }

    public string EI { get; init; } = "";

    public string EA { get; init; } = "";

    /// <summary>Step ids, with semicolons or spaces between; so are the next three.</summary>
    public string Redundants { get; init; } = "";

    public string Displacements { get; init; } = "";

    public string Joints { get; init; } = "";

    /// <summary>The numbers of a truss's bars that are found by a section.</summary>
    public string Sections { get; init; } = "";

    internal IReadOnlyList<MemberRow> AllMembers =>
        Members.Count > 0 ? Members : [.. Points.Zip(Points.Skip(1), (from, to) => new MemberRow(from.Name, to.Name))];

    internal IEnumerable<object?> Rows => [.. Points, .. Members, .. Loads];

    internal IEnumerable<string> Sizes =>
        [
            .. Points.SelectMany(point => new[] { point.X, point.Y }),
            .. Members.Select(member => member.Stiffness),
            .. Loads.SelectMany(load => new[] { load.Size, load.EndSize, load.Angle }),
            EI,
            EA,
        ];

    /// <summary>A beam on two supports, from its segments' lengths with semicolons between.</summary>
    public static SchemeForm Beam(string lengths)
    {
        var steps = lengths.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        List<string> xs = ["0", .. steps.Take(25).Select(length => $"+{length.TrimStart('+')}")];
        var points = xs.Select((x, at) => new PointRow($"{(char)('A' + at)}", x, "0")).ToList();
        points[^1] = points[^1] with { Support = "roller" };
        points[0] = points[0] with { Support = "pin" };
        var beam = new SchemeForm { Points = steps.Length > 0 ? points : [] };
        return beam with { Members = beam.AllMembers };
    }

    internal bool IsSameAs(SchemeForm other) =>
        Points.SequenceEqual(other.Points)
        && Members.SequenceEqual(other.Members)
        && Loads.SequenceEqual(other.Loads)
        && this == other with { Points = Points, Members = Members, Loads = Loads };
}
