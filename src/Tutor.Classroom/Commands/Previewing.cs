namespace Tutor.Classroom.Commands;

/// <summary>When a change of an assignment must be shown to its actor before it is applied.</summary>
internal enum Previewing
{
    Never,
    IfNotable,
    Always,
}

internal static class PreviewingRule
{
    public static bool IsDue(this Previewing previews, bool isNotable) =>
        previews == Previewing.Always || (previews == Previewing.IfNotable && isNotable);
}
