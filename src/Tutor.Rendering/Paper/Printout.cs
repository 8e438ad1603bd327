using Tutor.Formulas;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Paper;

/// <summary>A part of a printout that starts on a new page. <paramref name="Caption"/> says whose it is.</summary>
public sealed record Leaf(string Caption, Prose Title, IReadOnlyList<Passage> Passages);

/// <summary>The title page of a report. What is empty is left as a line to fill in by hand.</summary>
public sealed record Cover
{
    public string Institution { get; init; } = "";

    public string Department { get; init; } = "";

    /// <summary>The assignment's number in its course.</summary>
    public string Number { get; init; } = "";

    public string Student { get; init; } = "";

    public string Group { get; init; } = "";

    public string Teacher { get; init; } = "";

    public string City { get; init; } = "";

    public required int Year { get; init; }

    /// <summary>The row of the variant table, if the data came from one.</summary>
    public int? Variant { get; init; }
}

/// <summary>The lines of a title page, in its four places from top to bottom.</summary>
internal sealed record TitlePage(string[] Head, string[] Subject, string[] Signatures, string Foot);

/// <summary>A document for A4 paper, apart from any output format.</summary>
public sealed record Printout(Language Language, IReadOnlyList<Leaf> Leaves)
{
    /// <summary>A report has a title page, and a frame on every page.</summary>
    internal TitlePage? TitlePage { get; init; }
}
