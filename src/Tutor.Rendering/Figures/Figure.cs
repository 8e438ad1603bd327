namespace Tutor.Rendering.Figures;

public enum FigureKind
{
    /// <summary>Shown with the statement and drawn from the givens alone.</summary>
    Statement,

    /// <summary>Shown with the worked solution.</summary>
    Solution,

    /// <summary>Shown beside a group of steps and drawn from what the student has typed.</summary>
    Answer,
}

/// <summary>A drawn figure.</summary>
/// <param name="Caption">Markdown.</param>
/// <param name="Svg">A whole <c>svg</c> element, safe to put in a page or to save as a file.</param>
public sealed record Figure(string Name, FigureKind Kind, string Caption, string Svg)
{
    /// <summary>In pixels.</summary>
    public double Height { get; init; }

    /// <summary>The givens that can be read off it, by id; <c>l</c> stands for every <c>l[j]</c>.</summary>
    internal IReadOnlyCollection<string> ShownGivens { get; init; } = [];

    /// <summary>Pairs of labels that run into each other.</summary>
    public IReadOnlyList<string> Overlaps { get; init; } = [];

    /// <summary>Labels that found no place clear of lines. They are still legible, on a white ground.</summary>
    public IReadOnlyList<string> Crossings { get; init; } = [];

    /// <summary>How many things were left out because a number of theirs was missing.</summary>
    public int Undrawn { get; init; }

    /// <summary>The upload that it shows, where no script drew it.</summary>
    internal Pictures.Picture? Picture { get; init; }
}
