using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes;

/// <summary>The symbols of one load, in TeX. Each is null where the value is a plain zero or a plain angle.</summary>
public sealed record LoadSymbols(Text? Start, Text? End, Text? Angle);

/// <summary>What a drawing of one variant needs: the scheme in numbers, and what the sheet calls its parts.</summary>
public sealed record SchemeFigure(Scheme Scheme)
{
    /// <summary>In the order of the scheme's loads; empty where they have no symbols.</summary>
    public IReadOnlyList<LoadSymbols> Loads { get; init; } = [];

    /// <summary>
    /// The distance along x or y between two points as TeX, such as <c>2a</c>; null where it is a plain number.
    /// </summary>
    public Func<Freedom, string, string, Text?> Distance { get; init; } = (_, _, _) => null;

    /// <summary>The ids of the givens that the coordinates and the loads are made of.</summary>
    public IReadOnlySet<string> DrawnGivens { get; init; } = new HashSet<string>();
}
