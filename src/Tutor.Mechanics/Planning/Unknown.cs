using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Planning;

/// <summary>A force or a couple that equilibrium or compatibility has to give.</summary>
public abstract record Unknown
{
    public abstract bool IsCouple { get; }
}

/// <summary>Positive along the axis, or anticlockwise.</summary>
public sealed record Reaction(string Point, Freedom Freedom) : Unknown
{
    public override bool IsCouple => Freedom == Freedom.Turn;
}

/// <summary>An internal force where a member meets its joint. It acts on both, in opposite ways.</summary>
public sealed record EndForce(int Member, bool IsAtEnd, InternalForce Force) : Unknown
{
    public override bool IsCouple => Force == InternalForce.M;

    /// <summary>
    /// On the member, a positive one acts this way along the axis (N), to the axis's left (Q) or anticlockwise (M).
    /// </summary>
    public int Sense => IsAtEnd == (Force != InternalForce.Q) ? 1 : -1;

    public string PointIn(Scheme scheme) => IsAtEnd ? scheme.Members[Member].To : scheme.Members[Member].From;
}
