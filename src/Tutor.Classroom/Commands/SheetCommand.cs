using Tutor.Classroom.Access;

namespace Tutor.Classroom.Commands;

/// <summary>One change of one sheet. <see cref="SheetCommands"/> runs it, whole or not at all.</summary>
public abstract record SheetCommand
{
    /// <summary>The revision of the sheet that the actor saw; null where their form does not say.</summary>
    public int? Seen { get; init; }

    internal abstract Right Needs { get; }

    /// <summary>Whether it looks at <see cref="SheetChange.History"/>, which costs a read.</summary>
    internal virtual bool ReadsHistory => Needs == Right.Mark;

    /// <summary>Whatever tells this request from others; null where repeating it changes nothing.</summary>
    internal virtual object? Request => null;

    /// <summary>Adds the command's events, or refuses by throwing.</summary>
    internal abstract void Decide(SheetChange change);
}
