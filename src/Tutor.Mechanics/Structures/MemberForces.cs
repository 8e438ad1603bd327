using Tutor.Mechanics.Sections;

namespace Tutor.Mechanics.Structures;

public enum InternalForce
{
    N,
    Q,
    M,
}

/// <summary>
/// Tension, a shear force that turns the piece clockwise, and a moment that stretches its right-hand fibres.
/// </summary>
public readonly record struct SectionForces(double N, double Q, double M);

/// <summary>The internal forces along one member.</summary>
/// <param name="Start">At its first point.</param>
/// <param name="Length">In metres.</param>
/// <param name="StartLoad">Per length at its first point: X along the member, Y towards its right-hand side.</param>
/// <param name="EndLoad">The same at its second point.</param>
public sealed record MemberForces(SectionForces Start, double Length, Vector StartLoad, Vector EndLoad)
{
    public SectionForces End => At(Length);

    /// <summary>
    /// The distances from the first point, strictly inside, at which Q changes sign and M has an extremum.
    /// </summary>
    public IReadOnlyList<double> Peaks
    {
        get
        {
            var (load, slope) = (StartLoad.Y, (EndLoad.Y - StartLoad.Y) / Length);
            var discriminant = (load * load) + (2 * slope * Start.Q);
            var sum = load + double.CopySign(Math.Sqrt(discriminant), load);
            double[] roots = discriminant > 0 ? [2 * Start.Q / sum, -sum / slope] : [];
            return [.. roots.Where(z => z / Length is > 1e-6 and < 1 - 1e-6).Order()];
        }
    }

    /// <summary>The forces at the distance <paramref name="z"/> from the first point.</summary>
    public SectionForces At(double z)
    {
        var here = StartLoad.Towards(EndLoad, z / Length);
        var passed = (StartLoad + here) * (z / 2);
        var moment = ((2 * StartLoad.Y) + here.Y) * z * z / 6;
        return new(Start.N - passed.X, Start.Q - passed.Y, Start.M + (Start.Q * z) - moment);
    }
}
