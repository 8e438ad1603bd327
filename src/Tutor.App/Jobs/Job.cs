using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.App.Jobs;

internal enum JobState
{
    Running,
    Done,
    Failed,
}

/// <summary>A teacher's errand on an assignment. It is stored only once it has outlasted its request.</summary>
/// <param name="Id">The same for the same errand of the same teacher, so a double click makes one job.</param>
/// <param name="Page">The path of the page that asked, and that shows the result.</param>
internal sealed record Job(string Id, Actor Owner, string GroupId, string AssignmentId, string Page, Errand Errand)
{
    public const string ByOwner = "owner";
    public const string ByExpiry = "expires";
    public const string ByHold = "held-until";

    public static DocumentSet<Job> Set { get; } =
        new(
            "jobs",
            job => job.Id,
            (ByOwner, job => job.Owner.Id),
            (ByExpiry, job => Keys.Of(job.ExpiresAt)),
            (ByHold, job => job.State == JobState.Running ? Keys.Of(job.HeldUntil) : null)
        );

    /// <summary>Tells this run from earlier ones of the same errand, and names its result.</summary>
    public string RunId { get; init; } = "";

    public string Subject { get; init; } = "";

    public JobState State { get; init; }

    public Headway? Headway { get; init; }

    public Text? Problem { get; init; }

    /// <summary>Whether the problem is a <see cref="StaleViewException"/>.</summary>
    public bool IsStale { get; init; }

    /// <summary>How often it has been taken up again. Only the latest to take it may write it.</summary>
    public int Takeovers { get; init; }

    /// <summary>
    /// The instance at work keeps this ahead of the clock. Once it has passed, any instance takes over.
    /// </summary>
    public DateTimeOffset HeldUntil { get; init; }

    public DateTimeOffset ExpiresAt { get; init; }

    public string Address => $"/teacher/jobs/{Id}";

    public string ResultAddress => $"{Page}?handler=Result&job={Id}";

    public static Job Of(Actor owner, Group group, Assignment assignment, string page, Errand errand)
    {
        var id = Stamps.Of(
            new
            {
                owner.Id,
                page,
                errand,
            },
            bytes: 16
        );
        return new(id, owner, group.Id, assignment.Id, page, errand)
        {
            RunId = Keys.NewId(),
            Subject = $"{group.Name} · {assignment.Title}",
        };
    }
}
