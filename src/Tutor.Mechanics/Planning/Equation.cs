using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Planning;

public enum BodyKind
{
    Whole,

    /// <summary>What lies on one side of a hinge or of a cut.</summary>
    Side,
    Joint,

    /// <summary>What a section through some bars cuts off a truss.</summary>
    Section,
}

/// <summary>A free body: joints by name, and members by index.</summary>
public sealed record Body(BodyKind Kind, IReadOnlySet<string> Points, IReadOnlySet<int> Members)
{
    /// <summary>
    /// 1 where only the member's side of the force is in the body, −1 where only the joint's, else 0.
    /// </summary>
    public int Share(EndForce force, Scheme scheme) =>
        (Members.Contains(force.Member) ? 1 : 0) - (Points.Contains(force.PointIn(scheme)) ? 1 : 0);
}

/// <summary>What an equation of equilibrium adds up.</summary>
public abstract record Sum
{
    private Sum() { }

    public sealed record Along(Freedom Axis) : Sum;

    /// <summary>Forces at right angles to a member, which leaves that member's own force out.</summary>
    public sealed record Across(int Member) : Sum;

    /// <summary>Moments about the place that has the x of one point and the y of another, or of the same.</summary>
    public sealed record About(string XOf, string YOf) : Sum
    {
        public About(string point)
            : this(point, point) { }
    }
}

public sealed record Equation(Body Body, Sum Sum);

/// <summary>One move of a hand solution.</summary>
/// <param name="Unknowns">The first is found. The others, if any, are eliminated on the way.</param>
/// <param name="Equations">As many as the unknowns.</param>
public sealed record Move(IReadOnlyList<Unknown> Unknowns, IReadOnlyList<Equation> Equations)
{
    /// <summary>Other equations that give the same unknown alone by then.</summary>
    public IReadOnlyList<Equation> Others { get; init; } = [];
}
