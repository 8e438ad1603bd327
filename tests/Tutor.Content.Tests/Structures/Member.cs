namespace Tutor.Content.Tests.Structures;

/// <summary>A node with the numbers of its displacements: to the right, upwards and anticlockwise.</summary>
internal sealed record Node(double X, double Y, int U, int V, int Turn);

/// <summary>
/// Tension, a shear force that turns the member clockwise, and a moment that stretches its right-hand side.
/// </summary>
internal readonly record struct SectionForces(double N, double Q, double M);

/// <summary>
/// A straight finite element with cubic deflections. With no flexural rigidity it is a pin-ended bar.
/// </summary>
internal sealed record Member(Node From, Node To, double AxialRigidity, double FlexuralRigidity)
{
    /// <summary>Per unit length, towards the right-hand side: downwards on a member that runs to the right.</summary>
    public double Load { get; init; }

    /// <summary>Per unit length, towards <see cref="To"/>.</summary>
    public double AxialLoad { get; init; }

    /// <summary>The Winkler foundation's reaction per unit length and unit deflection.</summary>
    public double Bedding { get; init; }

    /// <summary>From heat or misfit.</summary>
    public double FreeElongation { get; init; }

    public double Length => double.Hypot(To.X - From.X, To.Y - From.Y);

    public int[] Freedoms => [From.U, From.V, From.Turn, To.U, To.V, To.Turn];

    /// <summary>
    /// The forces that the nodes put on the member, in global axes, when they move by <paramref name="moves"/>.
    /// </summary>
    public double[] EndForces(double[] moves, bool isLoaded) => Rotated(LocalForces(moves, isLoaded), -1);

    public (SectionForces Start, SectionForces End) Sections(double[] moves)
    {
        var f = LocalForces(moves, isLoaded: true);
        return (new SectionForces(-f[0], f[1], -f[2]), new SectionForces(f[3], -f[4], f[5]));
    }

    private double[] LocalForces(double[] moves, bool isLoaded)
    {
        var (u, l, share) = (Rotated(moves, 1), Length, isLoaded ? 1 : 0);
        double[] across = [u[1], u[2] * l, u[4], u[5] * l];
        var tension = AxialRigidity * (u[3] - u[0] - (share * FreeElongation)) / l;
        var along = share * AxialLoad * l / 2;
        return
        [
            -tension - along,
            Row([12, 6, -12, 6], [156, 22, 54, -13], 1 / 2.0),
            l * Row([6, 4, -6, 2], [22, 4, 13, -3], 1 / 12.0),
            tension - along,
            Row([-12, -6, 12, -6], [54, 13, 156, -22], 1 / 2.0),
            l * Row([6, 2, -6, 4], [-13, -3, -22, 4], -1 / 12.0),
        ];

        double Row(double[] bending, double[] bedding, double load) =>
            (share * Load * l * load)
            + Enumerable
                .Range(0, 4)
                .Sum(i =>
                    ((FlexuralRigidity * bending[i] / (l * l * l)) + (Bedding * l * bedding[i] / 420)) * across[i]
                );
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
