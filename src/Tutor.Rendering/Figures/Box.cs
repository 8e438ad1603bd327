using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>The upright rectangle that holds a set of points.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public Vector Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    public Vector[] Corners => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];

    public static Box At(Vector point) => new(point.X, point.Y, point.X, point.Y);

    public static Box Around(IEnumerable<Vector> points)
    {
        Box? box = null;
        foreach (var point in points)
        {
            box = box?.With(At(point)) ?? At(point);
        }

        return box ?? default;
    }

    public bool Holds(Vector point) => point.X >= Left && point.X <= Right && point.Y >= Bottom && point.Y <= Top;

    public Box With(Box other) =>
        new(
            Math.Min(Left, other.Left),
            Math.Min(Bottom, other.Bottom),
            Math.Max(Right, other.Right),
            Math.Max(Top, other.Top)
        );

    public Box Moved(Vector by) => new(Left + by.X, Bottom + by.Y, Right + by.X, Top + by.Y);
}
