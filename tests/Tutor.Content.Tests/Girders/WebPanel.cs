namespace Tutor.Content.Tests.Girders;

internal static class WebPanel
{
    /// <summary>The critical shear stress of SNiP II-23-81*, with the steel's strength cancelled out.</summary>
    public static double CriticalShear(Solved task, double pitch, string zone = "")
    {
        var (shortSide, longSide) = (Math.Min(pitch, task["h_w"]), Math.Max(pitch, task["h_w"]));
        return 10.3
            * 0.58
            * task["E"]
            * task["t_w" + zone]
            * task["t_w" + zone]
            * (Math.Pow(shortSide, -2) + (0.76 * Math.Pow(longSide, -2)));
    }

    /// <summary>Confirms each panel up to midspan from its outline, and returns the greatest utilisation.</summary>
    public static double ConfirmAll(Solved task)
    {
        var (span, depth, worst) = (new Span(task), task["h_w"], 0.0);
        var pitch = span.Length / task["n_panels"];
        for (var panel = 1; panel <= Math.Ceiling(task["n_panels"] / 2); panel++)
        {
            var middle = (panel - 0.5) * pitch;
            var zone = task.Has("t_w1") && middle < span.Length / 4 ? "1" : "";
            var web = task["t_w" + zone];
            var restraint = 0.8 * task["b_f" + zone] / depth * Math.Pow(task["t_f"] / web, 3);
            var bending = CriticalFactor(restraint) * task["E"] * Math.Pow(web / depth, 2);
            var moment = span.Moment(Math.Min((panel * pitch) - (Math.Min(pitch, depth) / 2), span.Length / 2));
            var use = double.Hypot(
                moment * depth / (2 * Sections.Picked(task, zone).Outline.Ix * bending),
                span.Shear(middle) / (depth * web * CriticalShear(task, pitch, zone))
            );

            task.Agrees($"u_panel[{panel}]", use, 0.002);
            worst = Math.Max(worst, use);
        }

        return worst;
    }

    // Table 21 of SNiP II-23-81*.
    private static double CriticalFactor(double restraint)
    {
        (double Delta, double Factor)[] rows =
        [
            (0, 30),
            (0.8, 30),
            (1, 31.5),
            (2, 33.3),
            (4, 34.6),
            (6, 34.8),
            (10, 35.1),
            (30, 35.5),
        ];
        var above = Array.FindIndex(rows, row => row.Delta >= restraint);
        return double.Lerp(
            rows[above - 1].Factor,
            rows[above].Factor,
            (restraint - rows[above - 1].Delta) / (rows[above].Delta - rows[above - 1].Delta)
        );
    }
}
