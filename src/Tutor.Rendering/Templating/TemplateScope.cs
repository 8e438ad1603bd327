using Tutor.Formulas;

namespace Tutor.Rendering.Templating;

/// <summary>Everything that a template can reach.</summary>
/// <param name="Values">
/// Numbers, strings, booleans, <see cref="Text"/>, <see cref="Markup"/>, and lists and dictionaries of these.
/// </param>
public sealed record TemplateScope(Language Language, IReadOnlyDictionary<string, object?> Values)
{
    /// <summary>
    /// Gives the text of <c>templates/parts/…</c> for <c>include</c>, or null where there is no such file.
    /// </summary>
    public Func<string, string?> ReadFile { get; init; } = _ => null;

    /// <summary>A teacher's wording runs for every mark of a sheet, so it gets tighter limits.</summary>
    internal bool IsBrief { get; init; }

    /// <summary>
    /// For a name that <see cref="Values"/> lacks, gives the values to add, or none. A task has hundreds, of which a
    /// template reads a few.
    /// </summary>
    internal Func<string, IReadOnlyDictionary<string, object?>?> LookUp { get; init; } = _ => null;

    internal IReadOnlyList<ScriptCommand> Commands { get; init; } = [];
}
