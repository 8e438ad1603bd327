namespace Tutor.Rendering.Templating;

/// <summary>Markdown that a template prints as it is. Any other string is printed as text.</summary>
public sealed record Markup(string Source)
{
    public override string ToString() => Source;
}
