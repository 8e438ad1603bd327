using Tutor.Engine.Content;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Reading;

internal sealed record PointOutline(string Name, Size X, Size Y);

/// <param name="Shape">Its kind and its points; the numbers in it mean nothing.</param>
/// <param name="Start">Its magnitude.</param>
/// <param name="End">The magnitude at the far end of a distributed load; otherwise the same.</param>
/// <param name="Angle">Its direction.</param>
internal sealed record LoadOutline(Load Shape, Size Start, Size End, Size Angle);

/// <summary>A scheme as its author wrote it, with sizes that may be formulas.</summary>
internal sealed record Outline(
    Place Place,
    IReadOnlyList<PointOutline> Points,
    IReadOnlyList<(Member Shape, Size Stiffness)> Members,
    IReadOnlyList<Support> Supports,
    IReadOnlyList<LoadOutline> Loads
)
{
    public IReadOnlyList<string> Hinges { get; init; } = [];

    public bool IsTruss { get; init; }

    public Size? EI { get; init; }

    public Size? EA { get; init; }

    /// <summary>The sizes that a drawing of it shows.</summary>
    public IEnumerable<Size> DrawnSizes =>
        Points
            .SelectMany(point => new[] { point.X, point.Y })
            .Concat(Loads.SelectMany(load => new[] { load.Start, load.End, load.Angle }));

    public IEnumerable<Size> Sizes =>
        DrawnSizes.Concat(Members.Select(member => member.Stiffness)).Concat(new[] { EI, EA }.OfType<Size>());

    /// <param name="valueOf">Gives a size in SI.</param>
    public Scheme With(Func<Size, double> valueOf)
    {
        return new Scheme(
            [.. Points.Select(point => new SchemePoint(point.Name, new Vector(valueOf(point.X), valueOf(point.Y))))],
            [.. Members.Select(member => member.Shape with { Stiffness = valueOf(member.Stiffness) })],
            Supports,
            [.. Loads.Select(Sized)]
        )
        {
            Hinges = Hinges,
            IsTruss = IsTruss,
            EI = EI is null ? null : valueOf(EI),
            EA = EA is null ? null : valueOf(EA),
        };

        Load Sized(LoadOutline load)
        {
            var (size, angle) = (valueOf(load.Start), Math.Round(double.RadiansToDegrees(valueOf(load.Angle)), 10));
            return load.Shape switch
            {
                DistributedLoad spread => spread with { Start = size, End = valueOf(load.End), Angle = angle },
                Force force => force with { Size = size, Angle = angle },
                var couple => (Couple)couple with { Size = size },
            };
        }
    }
}
