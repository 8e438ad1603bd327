namespace Tutor.Content.Tests.Bars;

/// <summary>Torsion constants and moduli from the theory of elasticity.</summary>
internal static class SaintVenant
{
    public static (double Constant, double Modulus) Rectangle(double b, double h)
    {
        var odd = Enumerable.Range(0, 30).Select(at => (2.0 * at) + 1).ToList();
        var constant =
            h
            * b
            * b
            * b
            / 3
            * (
                1
                - (
                    192
                    * b
                    / (Math.Pow(Math.PI, 5) * h)
                    * odd.Sum(n => Math.Tanh(n * Math.PI * h / (2 * b)) / Math.Pow(n, 5))
                )
            );
        return (
            constant,
            constant
                / (
                    b
                    * (1 - (8 / (Math.PI * Math.PI) * odd.Sum(n => 1 / (n * n * Math.Cosh(n * Math.PI * h / (2 * b))))))
                )
        );
    }

    /// <summary>
    /// From Prandtl's function of a solid section: twice its volume, and that over its slope at the most stressed point
    /// of the edge.
    /// It is positive inside, and is scaled here so that its Laplacian is −2.
    /// </summary>
    public static (double Constant, double Modulus) FromStressFunction(
        Func<double, double, double> shape,
        double reach,
        (double X, double Y) edge
    )
    {
        const int Cells = 120;
        var (step, small) = (2 * reach / Cells, reach * 1e-3);
        var scale =
            -2
            * small
            * small
            / (shape(small, 0) + shape(-small, 0) + shape(0, small) + shape(0, -small) - (4 * shape(0, 0)));
        var places = Enumerable.Range(0, Cells).Select(at => ((at + 0.5) * step) - reach).ToList();
        var constant = 2 * scale * step * step * places.Sum(x => places.Sum(y => Math.Max(shape(x, y), 0)));
        var slope = scale * shape(edge.X * (1 - 1e-6), edge.Y * (1 - 1e-6)) / (1e-6 * double.Hypot(edge.X, edge.Y));
        return (constant, constant / slope);
    }
}
