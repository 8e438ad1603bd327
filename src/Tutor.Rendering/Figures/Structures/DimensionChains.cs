using Tutor.Engine.Schemes;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>One chain of dimensions under all that is drawn and one beside it, through every point.</summary>
internal sealed class DimensionChains(Skeleton skeleton, SchemeFigure figure, SizeLabels sizes)
{
    private const double Distance = 24;
    private const double WidestSymbol = 40;
    private static readonly Pen Extension = new(0.4, "#666", Weight: 0.3);
    private readonly HashSet<string> explained = [];

    public void Draw()
    {
        var drawn = skeleton.Canvas.Bounds;
        var bars = Box.Around(figure.Scheme.Points.Select(point => skeleton[point.Name]));
        var isLeftClearer = bars.Left - drawn.Left < drawn.Right - bars.Right - 8;
        Chain(Freedom.X, new(1, 0), new(0, -1), Math.Max(-drawn.Bottom, 20 - bars.Bottom) + Distance);
        if (isLeftClearer)
        {
            Chain(Freedom.Y, new(0, 1), new(-1, 0), Math.Max(-drawn.Left, 4 - bars.Left) + Distance);
        }
        else
        {
            Chain(Freedom.Y, new(0, 1), new(1, 0), Math.Max(drawn.Right + 14, 12 + bars.Right) + Distance);
        }
    }

    /// <param name="axis">The axis that is measured.</param>
    /// <param name="along">Its direction.</param>
    /// <param name="outwards">From the structure to the chain.</param>
    /// <param name="reach">The chain's place in that direction.</param>
    private void Chain(Freedom axis, Vector along, Vector outwards, double reach)
    {
        var stations = figure
            .Scheme.Points.GroupBy(point => Math.Round(point.At.Dot(along), 6))
            .OrderBy(level => level.Key)
            .Select(level => level.MaxBy(point => point.At.Dot(outwards))!)
            .ToList();
        if (stations.Count < 2)
        {
            return;
        }

        Vector[] ends = [.. stations.Select(point => (along * skeleton[point.Name].Dot(along)) + (outwards * reach))];
        foreach (var (point, end) in stations.Zip(ends))
        {
            var isSupported = figure.Scheme.Supports.Any(support => support.At == point.Name);
            var start = skeleton[point.Name] + (outwards * (isSupported ? 26 : 6));
            skeleton.Canvas.Line(Extension, start, end + (outwards * 4));
        }

        LabelText?[] labels = [.. stations.Zip(stations.Skip(1), (from, to) => Label(axis, from, to, along))];
        DimensionCommands.Draw(skeleton.Canvas, ends, outwards, 0, labels);
    }

    /// <summary>A symbol gets its value once. A long one would not fit, so its number stands alone.</summary>
    private LabelText Label(Freedom axis, SchemePoint from, SchemePoint to, Vector along)
    {
        var length = (to.At - from.At).Dot(along);
        var symbol = figure.Distance(axis, from.Name, to.Name);
        var bare = symbol is null ? null : new LabelText(symbol.In(sizes.Language), sizes.Language);
        if (bare is null || bare.Width > WidestSymbol)
        {
            return sizes.Of(null, length, "m");
        }

        return explained.Add(bare.Plain) ? sizes.Of(symbol, length, "m") : bare;
    }
}
