namespace Tutor.Content.Tests.Columns;

/// <summary>
/// The norm's rules by another road than the rubrics': its printed table, and the theory that its formulas come from.
/// </summary>
internal static class Snip
{
    public const double E = 206e9;
    private static readonly Csv Table72 = new("buckling-by-resistance");

    /// <summary>Beyond the table's end the coefficient falls as Euler's force does.</summary>
    public static double Phi(double slenderness, double strength) =>
        Table72.Between(slenderness, strength / 1e6) * Math.Min(1, Math.Pow(220 / slenderness, 2));

    public static double NotionalShear(double force, double phi, double strength) =>
        7.15e-6 * (2330 - (E / strength)) * force / phi;

    /// <summary>Engesser's slenderness of a bar whose diagonals, on so many faces, stretch under the shear.</summary>
    public static double Laced(
        double slenderness,
        double area,
        double diagonalArea,
        double angleToBranch,
        double faces
    ) =>
        WithShear(
            slenderness,
            area,
            1 / (faces * diagonalArea * Math.Pow(Math.Sin(angleToBranch), 2) * Math.Cos(angleToBranch))
        );

    /// <summary>
    /// The same for a frame of two branches and battens on two faces, with hinges at their middles. The norm bends a
    /// branch over
    /// its clear length only, and for stiff battens rounds the whole term up to the branch's squared slenderness.
    /// </summary>
    public static double Battened(
        double slenderness,
        Polygons branch,
        double spacing,
        double pitch,
        double depth,
        double thickness
    )
    {
        var (batten, clear) = (new Polygons(Polygons.Rectangle(0, 0, thickness, depth)).Ix, pitch - depth);
        var (ofBranches, ofBattens) = (pitch * pitch / (24 * branch.Iy), pitch * spacing / (24 * batten));
        return ofBranches >= 5 * ofBattens
            ? double.Hypot(slenderness, clear / Shapes.RadiusY(branch))
            : WithShear(slenderness, 2 * branch.Area, (ofBranches + ofBattens) * Math.Pow(clear / pitch, 2));
    }

    /// <summary>
    /// The lesser of the weld metal's and the fusion boundary's strength, per unit of leg and of length.
    /// </summary>
    public static double Fillet(Solved task, bool isManual, double metal) =>
        Math.Min((isManual ? 0.7 : 1.1) * metal, (isManual ? 1 : 1.15) * 0.45 * task["R_un"]);

    /// <summary>With the usual consumable: E42 or Sv-08GA for mild steel, E50 or Sv-10GA for a stronger one.</summary>
    public static double Fillet(Problem problem, bool isManual) =>
        Fillet(
            problem.Task,
            isManual,
            problem.Ry > 280e6 ? 215e6
                : isManual ? 180e6
                : 200e6
        );

    // The shear angle is that of a unit force, with E = 1.
    private static double WithShear(double slenderness, double area, double shearAngle) =>
        Math.Sqrt((slenderness * slenderness) + (Math.PI * Math.PI * area * shearAngle));
}
