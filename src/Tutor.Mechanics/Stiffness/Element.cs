using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Stiffness;

/// <summary>A node with the numbers of its displacements: to the right, upwards and anticlockwise.</summary>
public sealed record Node(double X, double Y, int U, int V, int Turn);

/// <summary>
/// A straight finite element with cubic deflections. With no flexural rigidity it is a pin-ended bar.
/// </summary>
public sealed record Element(Node From, Node To, double AxialRigidity, double FlexuralRigidity)
{
    /// <summary>Per unit length, towards the right-hand side: downwards on an element that runs to the right.</summary>
    public double Load { get; init; }

    /// <summary>How much greater <see cref="Load"/> is at <see cref="To"/>.</summary>
    public double LoadRise { get; init; }

    /// <summary>Per unit length, towards <see cref="To"/>.</summary>
    public double AxialLoad { get; init; }

    public double AxialLoadRise { get; init; }

    /// <summary>The Winkler foundation's reaction per unit length and unit deflection.</summary>
    public double Bedding { get; init; }

    /// <summary>From heat or misfit.</summary>
    public double FreeElongation { get; init; }

    /// <summary>
    /// Whether it keeps its length. <see cref="AxialRigidity"/> then only shares out the axial forces that
    /// equilibrium leaves open.
    /// </summary>
    public bool IsInextensible { get; init; }

    public double Length => double.Hypot(To.X - From.X, To.Y - From.Y);

    internal int[] Freedoms => [From.U, From.V, From.Turn, To.U, To.V, To.Turn];

    /// <summary>How much it lengthens for a unit move of each freedom.</summary>
    internal double[] Stretch => Rotated([-1, 0, 0, 1, 0, 0], -1);

    /// <summary>
    /// The forces that the nodes put on it, in global axes. The tension is that of an inextensible one.
    /// </summary>
    internal double[] EndForces(double[] moves, bool isLoaded, double tension = 0) =>
        Rotated(LocalForces(moves, isLoaded, tension), -1);

    internal (SectionForces Start, SectionForces End) Sections(double[] moves, double tension)
    {
        var f = LocalForces(moves, isLoaded: true, tension);
        return (new SectionForces(-f[0], f[1], -f[2]), new SectionForces(f[3], -f[4], f[5]));
    }

    private double[] LocalForces(double[] moves, bool isLoaded, double tension)
    {
        var (u, l, share) = (Rotated(moves, 1), Length, isLoaded ? 1 : 0);
        double[] across = [u[1], u[2] * l, u[4], u[5] * l];
        tension += IsInextensible ? 0 : AxialRigidity * (u[3] - u[0] - (share * FreeElongation)) / l;
        return
        [
            -tension - (share * l * ((AxialLoad / 2) + (AxialLoadRise / 6))),
            Row([12, 6, -12, 6], [156, 22, 54, -13], (Load / 2) + (3 * LoadRise / 20)),
            l * Row([6, 4, -6, 2], [22, 4, 13, -3], (Load / 12) + (LoadRise / 30)),
            tension - (share * l * ((AxialLoad / 2) + (AxialLoadRise / 3))),
            Row([-12, -6, 12, -6], [54, 13, 156, -22], (Load / 2) + (7 * LoadRise / 20)),
            l * Row([6, 2, -6, 4], [-13, -3, -22, 4], -(Load / 12) - (LoadRise / 20)),
        ];

        double Row(ReadOnlySpan<double> bending, ReadOnlySpan<double> bedding, double load)
        {
            var force = share * l * load;
            for (var i = 0; i < 4; i++)
            {
                force += ((FlexuralRigidity * bending[i] / (l * l * l)) + (Bedding * l * bedding[i] / 420)) * across[i];
            }

            return force;
        }
    }

    private double[] Rotated(double[] v, int sense)
    {
        var (c, s) = ((To.X - From.X) / Length, sense * (To.Y - From.Y) / Length);
        return
        [
            (c * v[0]) + (s * v[1]),
            (c * v[1]) - (s * v[0]),
            v[2],
            (c * v[3]) + (s * v[4]),
            (c * v[4]) - (s * v[3]),
            v[5],
        ];
    }
}
