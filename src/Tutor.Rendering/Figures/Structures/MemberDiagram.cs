using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>One member's part of a diagram. An ordinate that is not known is not-a-number.</summary>
/// <param name="Start">At the member's first point.</param>
/// <param name="End">At its second.</param>
internal sealed record MemberDiagram(double Start, double End)
{
    private const int CurveSteps = 24;

    /// <summary>
    /// How far the outline stands off its chord, at a share of the length. Null while the shape is not known.
    /// </summary>
    public Func<double, double>? Bulge { get; init; } = _ => 0;

    /// <summary>The extrema: a share of the length, and the ordinate.</summary>
    public IReadOnlyList<Vector> Peaks { get; init; } = [];

    /// <summary>For <see cref="Canvas.Handles"/>.</summary>
    public IReadOnlyList<string> Steps { get; init; } = [];

    /// <summary>With the share of the length for a station.</summary>
    public DiagramSegment ToSegment()
    {
        Vector[] marked = [new(0, Start), .. Peaks.Where(peak => peak.X is > 0 and < 1), new(1, End)];
        var isWhole = Bulge is not null && double.IsFinite(Start + End);
        var shares = Enumerable.Range(0, isWhole ? CurveSteps + 1 : 0).Select(step => (double)step / CurveSteps);
        Vector[] curve =
        [
            .. shares.Select(share => new Vector(share, Start + ((End - Start) * share) + Bulge!(share))),
        ];
        return new DiagramSegment(0, 1, curve, [.. marked.Where(point => point.IsFinite)]);
    }
}
