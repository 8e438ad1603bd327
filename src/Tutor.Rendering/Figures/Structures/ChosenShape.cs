namespace Tutor.Rendering.Figures.Structures;

/// <summary>Bends a member's outline as the student says it bends, rightly or not.</summary>
internal static class ChosenShape
{
    private const double Noise = 1e-9;

    /// <param name="diagram">The ordinates.</param>
    /// <param name="chosen">The option's code; null while it is unanswered, and empty where it is not asked.</param>
    /// <param name="byLoad">The true offset from the chord.</param>
    public static Func<double, double>? Bulge(MemberDiagram diagram, string? chosen, Func<double, double> byLoad)
    {
        if (chosen is null or "line" or "constant")
        {
            return chosen is null ? null : _ => 0;
        }

        var token = Math.Max(Math.Max(Math.Abs(diagram.Start), Math.Abs(diagram.End)), 0.001) / 3;
        var bendsOneWay = byLoad(0.05) * byLoad(0.95) > Noise;
        var isLoaded = Math.Abs(byLoad(0.25)) + Math.Abs(byLoad(0.75)) > Noise;
        var side = chosen switch
        {
            "positive" => 1,
            "negative" => -1,
            _ => 0,
        };
        if (chosen == "wave" && !isLoaded)
        {
            return share => token * double.SinPi(2 * share);
        }

        if (side == 0 && (isLoaded || chosen == ""))
        {
            return byLoad;
        }

        Func<double, double> height = bendsOneWay
            ? share => Math.Abs(byLoad(share))
            : share => 4 * token * share * (1 - share);
        var times = side == 0 ? 1.0 : side;
        if (diagram.Peaks is [{ X: > 0.01 and < 0.99 } peak])
        {
            var through = (peak.Y - double.Lerp(diagram.Start, diagram.End, peak.X)) / height(peak.X);
            times = through * times > 0 ? through : times;
        }

        return share => times * height(share);
    }
}
