namespace Tutor.Mechanics.Foundations;

/// <summary>
/// Krylov's functions for a beam on an elastic foundation. Each is the derivative of the next, and V1′ = −4 V4.
/// </summary>
public static class Krylov
{
    public static double V1(double x) => Math.Cosh(x) * Math.Cos(x);

    public static double V2(double x) => ((Math.Cosh(x) * Math.Sin(x)) + (Math.Sinh(x) * Math.Cos(x))) / 2;

    public static double V3(double x) => Math.Sinh(x) * Math.Sin(x) / 2;

    public static double V4(double x) => ((Math.Cosh(x) * Math.Sin(x)) - (Math.Sinh(x) * Math.Cos(x))) / 4;
}
