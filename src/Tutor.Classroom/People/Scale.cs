using System.Globalization;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

public enum Scale
{
    TenPoint,
    FivePoint,
    PassFail,
}

/// <summary>
/// Turns a score into a mark. Marks come from the whole per cent that is shown, so the two never disagree.
/// </summary>
public static class Scales
{
    private const int PassPercent = 60;

    public static int Percent(double score) =>
        (int)Math.Round(Numbers.Clean(score * 100), MidpointRounding.AwayFromZero);

    /// <summary>1 to 10; 2 to 5; or 1 for a pass and 0 for a fail.</summary>
    public static int Points(this Scale scale, double score) =>
        (scale, Percent(score)) switch
        {
            (Scale.TenPoint, var percent) => Math.Max(1, (percent + 5) / 10),
            (Scale.FivePoint, var percent) => percent >= 90 ? 5
            : percent >= 75 ? 4
            : percent >= PassPercent ? 3
            : 2,
            (_, var percent) => percent >= PassPercent ? 1 : 0,
        };

    public static Text Mark(this Scale scale, double score) =>
        (scale, scale.Points(score)) switch
        {
            (Scale.PassFail, 1) => new Text("зачтено", "pass"),
            (Scale.PassFail, _) => new Text("не зачтено", "fail"),
            (_, var points) => Text.Empty.Map(_ => points.ToString(CultureInfo.InvariantCulture)),
        };

    public static Text Name(this Scale scale) =>
        scale switch
        {
            Scale.TenPoint => new Text("10-балльная", "10-point"),
            Scale.FivePoint => new Text("5-балльная", "5-point"),
            _ => new Text("зачёт / незачёт", "pass / fail"),
        };
}
