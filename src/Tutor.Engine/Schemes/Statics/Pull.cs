using Tutor.Engine.Schemes.Algebra;
using Tutor.Formulas;

namespace Tutor.Engine.Schemes.Statics;

/// <summary>The load or the unknown that a term comes from.</summary>
/// <param name="Code">Ends the ids of the mistakes made with it.</param>
/// <param name="Name">Starts a sentence. In Russian it is feminine.</param>
internal sealed record Source(string Code, Text Name);

/// <summary>A rectangle or a triangle of distributed load. A triangle is highest at <paramref name="Near"/>.</summary>
internal sealed record Spread(Sym Intensity, Spot Near, Spot Far, bool IsTriangle);

/// <summary>A force on a free body or, with no <paramref name="Way"/>, an anticlockwise couple.</summary>
internal sealed record Pull(Source Source, Sym Size, Heading? Way, Spot At)
{
    /// <summary>Another point on its line, from which the arms may be simpler.</summary>
    public Spot? AlsoAt { get; init; }

    /// <summary>The load that it is the resultant of.</summary>
    public Spread? Spread { get; init; }
}

/// <summary>What a sum takes of each pull: its projection on a heading, or its moment about a pivot.</summary>
internal sealed record Measure(Heading? Along, Spot? Pivot, int Sign = 1)
{
    public Measure Times(int sign) => this with { Sign = Sign * sign };

    /// <summary>The moment of an oblique force has a term for each of its components.</summary>
    public List<Sym> Of(Pull pull)
    {
        var size = pull.Size * Sign;
        List<Sym> parts = (pull.Way, Along, Pivot) switch
        {
            ({ } way, { } along, _) => [size * way.Dot(along)],
            ({ } way, _, { } pivot) => Moments(size, way, pull.At, pivot),
            (null, null, _) => [size],
            _ => [],
        };
        parts.RemoveAll(part => part.IsZero);
        if (parts.Count > 1 && pull.AlsoAt is { } other && Of(pull with { At = other, AlsoAt = null }) is [var one])
        {
            return [one];
        }

        return Sym.Cancel(parts) ? [] : parts;
    }

    /// <summary>The same terms as bare values.</summary>
    public double[] ValuesOf(Pull pull)
    {
        var size = Sign * pull.Size.Value;
        return (pull.Way, Along, Pivot) switch
        {
            ({ } way, { } along, _) => [size * way.X.Value * along.X.Value, size * way.Y.Value * along.Y.Value],
            ({ } way, _, { } pivot) =>
            [
                size * way.Y.Value * (pull.At.X.Value - pivot.X.Value),
                size * way.X.Value * (pivot.Y.Value - pull.At.Y.Value),
            ],
            (null, null, _) => [size],
            _ => [],
        };
    }

    private static List<Sym> Moments(Sym size, Heading way, Spot at, Spot pivot) =>
        [
            way.Y.IsZero ? Sym.Zero : size * way.Y * (at.X - pivot.X).AsLength(),
            way.X.IsZero ? Sym.Zero : size * way.X * (pivot.Y - at.Y).AsLength(),
        ];
}

/// <summary>A value as a sum over the pulls on a free body, divided by the coefficient of the unknown.</summary>
internal sealed class Balance(Measure measure, IEnumerable<Pull> pulls, Sym? divisor = null)
{
    public const int MostTermsByHand = 12;

    public Measure Measure => measure;

    /// <summary>Whether it has more terms than anybody would write in one sum.</summary>
    public bool IsLong => Terms.Count > MostTermsByHand;

    public Sym Divisor { get; } = divisor ?? Sym.One;

    public IReadOnlyList<(Pull Pull, List<Sym> Parts)> Terms { get; } =
    [.. pulls.Select(pull => (pull, measure.Of(pull))).Where(term => term.Item2.Count > 0)];

    public List<Sym> Parts => [.. Terms.SelectMany(term => term.Parts)];
}
