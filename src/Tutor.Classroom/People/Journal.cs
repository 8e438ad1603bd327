using Tutor.Classroom.Access;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <summary>One act of a teacher that is not on a sheet, which keeps a record of its own.</summary>
/// <param name="CourseId">Or <see cref="Journal.Server"/>.</param>
/// <param name="Words">They never name a student, so that erasing one leaves no trace here.</param>
public sealed record Act(string CourseId, Actor By, Text Words)
{
    public string Id { get; init; } = "";

    public DateTimeOffset At { get; init; }

    public string? GroupId { get; init; }

    public string? StudentId { get; init; }

    /// <summary>The title of the assignment, as it was then.</summary>
    public string? Subject { get; init; }
}

/// <summary>Who did what in a course, or on the server.</summary>
public sealed class Journal(IStore store, TimeProvider clock)
{
    public const string Server = "server";
    public const int MostShown = 200;
    internal const string ByCourse = "course";

    internal static DocumentSet<Act> Set { get; } = new("acts", act => act.Id, (ByCourse, act => act.CourseId));

    public Task NoteAsync(Act act) => store.InsertAsync(Set, act with { Id = Keys.NewId(), At = clock.GetUtcNow() });

    /// <summary>The latest first, without those in groups that are closed to the actor.</summary>
    public async Task<IReadOnlyList<Act>> OfCourseAsync(Actor actor, string courseId)
    {
        var grant = await new AccessPolicy(store).GrantAsync(actor, courseId);
        return [.. (await LatestAsync(courseId)).Where(act => grant.Allows(Right.See, act.GroupId)).Take(MostShown)];
    }

    public async Task<IReadOnlyList<Act>> OfServerAsync(Actor actor)
    {
        await new AccessPolicy(store).RequireAdministratorAsync(actor);
        return [.. (await LatestAsync(Server)).Take(MostShown)];
    }

    private async Task<IEnumerable<Act>> LatestAsync(string courseId) =>
        (await store.FindAsync(Set, ByCourse, courseId)).Select(act => act.Value).Reverse();
}
