namespace Tutor.Content.Tests.Textbook;

internal static class Integral
{
    private const int Parts = 2000;

    /// <summary>By the midpoint rule.</summary>
    public static double Of(Func<double, double> function, double from, double to) =>
        Enumerable.Range(0, Parts).Average(part => function(double.Lerp(from, to, (part + 0.5) / Parts))) * (to - from);

    /// <summary>The polar moment of inertia of a ring.</summary>
    public static double Polar(double outer, double bore = 0) => Of(r => Math.Tau * r * r * r, bore / 2, outer / 2);
}
