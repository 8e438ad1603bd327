using Tutor.Formulas;

namespace Tutor.Rendering;

/// <summary>
/// Where a sagging moment is drawn: on the stretched fibres, as builders do, or on the compressed ones.
/// </summary>
public enum MomentSide
{
    Tension,
    Compression,
}

/// <summary>The reader's language and the course's settings.</summary>
public sealed record RenderOptions(Language Language)
{
    public MomentSide MomentSide { get; init; }

    /// <summary>
    /// A course's own wording of hint and feedback templates in this language: template name to source.
    /// </summary>
    public IReadOnlyDictionary<string, string> Wording { get; init; } = new Dictionary<string, string>();

    internal string Code => CodeOf(Language);

    internal static string CodeOf(Language language) => language == Language.Ru ? "ru" : "en";

    internal string T(string ru, string en) => Language == Language.Ru ? ru : en;
}
