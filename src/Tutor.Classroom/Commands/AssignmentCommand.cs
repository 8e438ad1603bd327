using System.Text.Json.Serialization;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>One change of an assignment that is out. <see cref="AssignmentCommands"/> runs it.</summary>
[JsonDerivedType(typeof(ChangeTerms), "terms")]
[JsonDerivedType(typeof(CloseNow), "close")]
[JsonDerivedType(typeof(UndoClosing), "reopen")]
[JsonDerivedType(typeof(Extend), "extend")]
[JsonDerivedType(typeof(TakeVersions), "regrade")]
public abstract record AssignmentCommand
{
    /// <summary>The <see cref="RegradePlan.Stamp"/> of the preview that the actor has seen.</summary>
    public string? Previewed { get; init; }

    /// <summary>Whether those who have seen the keys, and whose sheets this reopens, get new variants.</summary>
    public bool GivesNewVariants { get; init; }

    /// <summary>An id by which the command is applied once, however often it is run.</summary>
    public string? Request { get; init; }

    /// <summary>For the journal, where it goes with the outcome once the last sheet has followed.</summary>
    public Act? Act { get; init; }

    internal virtual Previewing Previews => Previewing.IfNotable;

    /// <summary>
    /// What becomes of lost steps, by <see cref="LostStep.Key"/>; null where the sheets keep their versions.
    /// </summary>
    internal virtual IReadOnlyDictionary<string, string>? Fates => null;

    /// <summary>The part of the change that a preview shows beside the sheets.</summary>
    internal abstract object Substance { get; }

    internal abstract Assignment Change(Assignment assignment, DateTimeOffset now);
}

/// <param name="Seen">
/// The <see cref="Assignment.TermsStamp"/> that the actor saw; null where their form does not say.
/// </param>
public sealed record ChangeTerms(string Title, SheetRules Rules, Scale Scale, string? Seen) : AssignmentCommand
{
    internal override object Substance =>
        new
        {
            Title,
            Rules,
            Scale,
        };

    internal override Assignment Change(Assignment assignment, DateTimeOffset now)
    {
        var changed = (assignment with { Title = Title, Scale = Scale }).WithPlannedRules(Rules.AsTerms()).Checked();
        var isResent = changed.TermsStamp == assignment.TermsStamp;
        return Seen is null || Seen == assignment.TermsStamp || isResent
            ? changed
            : throw new StaleViewException(
                new(
                    "Пока страница была открыта, условия изменили, и ничего не сохранено. "
                        + "Введённое вами осталось в полях.",
                    "The terms were changed while this page was open, and nothing was saved. "
                        + "What you typed is still in its fields."
                )
            );
    }
}

/// <summary>
/// Stops answers at once, and keeps the planned dates for <see cref="UndoClosing"/>. Extensions still hold.
/// </summary>
/// <param name="IsConfirmed">True for a form that has no preview to show.</param>
public sealed record CloseNow(bool IsConfirmed = false) : AssignmentCommand
{
    internal override object Substance => nameof(CloseNow);

    internal override Assignment Change(Assignment assignment, DateTimeOffset now) =>
        assignment.Rules.ClosesAt < now || assignment.ClosedEarly is not null
            ? assignment
            : assignment with
            {
                ClosedEarly = new(now, assignment.Rules.ClosesAt),
                Rules = assignment.Rules with { ClosesAt = now },
            };

    internal override Previewing Previews => IsConfirmed ? Previewing.Never : Previewing.Always;
}

public sealed record UndoClosing : AssignmentCommand
{
    internal override object Substance => nameof(UndoClosing);

    internal override Assignment Change(Assignment assignment, DateTimeOffset now) =>
        assignment with
        {
            ClosedEarly = null,
            Rules = assignment.PlannedRules,
        };
}

/// <param name="Until">Null takes the extension back.</param>
/// <param name="Seen">
/// The <see cref="Assignment.ExtensionStamps"/> that the actor saw; null where their form has none, and shows no
/// preview.
/// </param>
public sealed record Extend(string StudentId, DateTimeOffset? Until, IReadOnlyCollection<string>? Seen)
    : AssignmentCommand
{
    internal override object Substance => new { StudentId, Until };

    internal override Assignment Change(Assignment assignment, DateTimeOffset now)
    {
        var hasOther = assignment.Extensions.TryGetValue(StudentId, out var present) && present != Until;
        if (hasOther && Seen?.Contains(Assignment.StampOf(StudentId, present)) == false)
        {
            throw new StaleViewException(
                new(
                    "Пока страница была открыта, этому студенту назначили другой личный срок; "
                        + "он показан в таблице. Ничего не изменено.",
                    "This student was given another personal deadline while the page was open; "
                        + "the table shows it. Nothing was changed."
                )
            );
        }

        var extensions = assignment.Extensions.Where(extension => extension.Key != StudentId).ToDictionary();
        if (Until is { } moment)
        {
            var groupsEnd = new[] { assignment.Rules.DueAt, assignment.Rules.ClosesAt }.Min();
            extensions[StudentId] =
                moment > groupsEnd
                    ? moment
                    : throw new BadInputException(
                        "Личный срок должен быть позже общего.",
                        "A personal deadline must be later than the group's."
                    );
        }

        return assignment with
        {
            Extensions = extensions,
        };
    }

    internal override Previewing Previews => Seen is null ? Previewing.Never : Previewing.IfNotable;
}

/// <summary>Marks every sheet by these versions of the tasks.</summary>
/// <param name="LostSteps">The teacher's word on each <see cref="LostStep"/>, by its key.</param>
public sealed record TakeVersions(IReadOnlyList<AssignedTask> Tasks, IReadOnlyDictionary<string, string> LostSteps)
    : AssignmentCommand
{
    internal override IReadOnlyDictionary<string, string> Fates => LostSteps;

    internal override object Substance => Tasks;

    internal override Assignment Change(Assignment assignment, DateTimeOffset now) =>
        assignment with
        {
            Tasks = [.. Tasks.Zip(assignment.Tasks, (task, present) => task with { Weight = present.Weight })],
        };

    internal override Previewing Previews => Previewing.Always;
}
