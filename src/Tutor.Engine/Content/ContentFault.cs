using Tutor.Formulas;

namespace Tutor.Engine.Content;

/// <summary>A place in a content file. Lines and columns count from 1.</summary>
public readonly record struct Place(string File, int Line = 1, int Column = 1)
{
    public override string ToString() => $"{File}:{Line}:{Column}";
}

/// <param name="Place">Where to look.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Variant">The arguments that draw a variant which shows it, such as <c>--seed 17</c>.</param>
public sealed record ContentFault(Place Place, Text Message, string? Variant = null)
{
    public string Show(Language language) =>
        $"{Place}: {Message.In(language)}{(Variant is null ? "" : $" [{Variant}]")}";
}

public sealed class ContentException(IReadOnlyList<ContentFault> faults)
    : BadInputException(Join(faults, Language.Ru), Join(faults, Language.En))
{
    public ContentException(Place place, string ru, string en)
        : this([new ContentFault(place, new Text(ru, en))]) { }

    public IReadOnlyList<ContentFault> Faults => faults;

    private static string Join(IEnumerable<ContentFault> faults, Language language) =>
        string.Join('\n', faults.Select(fault => fault.Show(language)));
}
