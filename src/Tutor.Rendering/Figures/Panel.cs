using Tutor.Mechanics.Sections;

namespace Tutor.Rendering.Figures;

/// <summary>
/// A part of a figure: what to draw once the scale is known, and the points of the world that must fit.
/// </summary>
internal sealed class Panel
{
    public LabelText? Title { get; set; }

    /// <summary>Whether it stands to the right of the panel before it, rather than under it.</summary>
    public bool IsBeside { get; init; }

    /// <summary>Whether it keeps the scale of the panel before it and lines up with it.</summary>
    public bool IsAligned { get; init; }

    /// <summary>The pixels that the world may take. Symbols and labels stand outside it.</summary>
    public Vector Room { get; set; } = new(280, 220);

    /// <summary>Whether x and y are scaled apart, as in a chart.</summary>
    public bool IsStretched { get; set; }

    /// <summary>The largest ordinate of its diagrams, which share one scale.</summary>
    public double LargestOrdinate { get; set; }

    public List<Vector> Extent { get; } = [];

    /// <summary>Positions of the faint lines that tie the aligned panels from this one on.</summary>
    public List<double> Guides { get; } = [];

    public List<Action<Canvas>> Strokes { get; } = [];
}
