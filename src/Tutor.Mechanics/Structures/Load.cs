using Tutor.Mechanics.Sections;

namespace Tutor.Mechanics.Structures;

/// <param name="Angle">The way that it acts, in degrees anticlockwise from x.</param>
public abstract record Load(double Angle)
{
    public Vector Direction => Vector.At(Angle);

    /// <summary>The points that it is applied at or between.</summary>
    public abstract IReadOnlyList<string> Points { get; }
}

public sealed record Force(string At, double Size, double Angle) : Load(Angle)
{
    public override IReadOnlyList<string> Points => [At];
}

public sealed record Couple(string At, double Size, bool IsClockwise) : Load(0)
{
    public double Anticlockwise => IsClockwise ? -Size : Size;

    public override IReadOnlyList<string> Points => [At];
}

/// <summary>A load per length of member that changes linearly from <paramref name="Start"/> to its end.</summary>
public sealed record DistributedLoad(string From, string To, double Start, double End, double Angle) : Load(Angle)
{
    public override IReadOnlyList<string> Points => [From, To];
}
