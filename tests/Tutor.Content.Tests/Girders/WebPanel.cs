namespace Tutor.Content.Tests.Girders;

internal static class WebPanel
{
    /// <summary>The critical shear stress of SNiP II-23-81*, with the steel's strength cancelled out.</summary>
    public static double CriticalShear(Solved task, double pitch)
    {
        var (shortSide, longSide) = (Math.Min(pitch, task["h_w"]), Math.Max(pitch, task["h_w"]));
        return 10.3
            * 0.58
            * task["E"]
            * task["t_w"]
            * task["t_w"]
            * (Math.Pow(shortSide, -2) + (0.76 * Math.Pow(longSide, -2)));
    }
}
