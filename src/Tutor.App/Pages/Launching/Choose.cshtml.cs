using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Launches;
using Tutor.Lti.Links;

namespace Tutor.App.Pages.Launching;

/// <summary>
/// The assignments of one title, with the names of the groups that have one and of those that do not.
/// </summary>
internal sealed record Offer(Assignment Assignment, List<string> Having, List<string> Lacking);

/// <summary>Deep linking; and the same choice for an activity that was added without one.</summary>
internal sealed class ChooseModel(Activities activities, Matching matching, Courses courses, AccessPolicy access)
    : VisitPage
{
    public Course? Course { get; private set; }

    /// <summary>Those that the teacher may issue to.</summary>
    public List<Group> Groups { get; private set; } = [];

    /// <summary>The newest first.</summary>
    public List<Offer> Offers { get; private set; } = [];

    /// <summary>Null for one who teaches only some of the groups.</summary>
    public RollView? Roll { get; private set; }

    public (string Address, string Token)? Answer { get; private set; }

    /// <summary>The answer goes back through the frame that opened this window.</summary>
    public bool IsRelayed { get; private set; }

    public Task OnGetAsync() => OpenAsync();

    public async Task<IActionResult> OnPostAsync(string? assignmentId)
    {
        var (visit, actor) = await OpenAsync();
        if (await activities.ChooseAsync(actor, visit.Launch!, assignmentId) is not { } token)
        {
            return Done(
                $"/teacher/assignments/{assignmentId}",
                "Теперь этот элемент курса Moodle открывает это задание.",
                "The Moodle activity now opens this assignment."
            );
        }

        (Answer, IsRelayed) = ((visit.Launch!.Choice!.ReturnUrl, token), visit.Relay is not null);
        if (IsRelayed)
        {
            await Visits.AnswerAsync(visit, token);
        }

        return Page();
    }

    private async Task<(Visit Visit, Actor Actor)> OpenAsync()
    {
        var visit = await VisitAsync();
        if (SignedIn is not { } teacher || visit.Launch is not { } launch || !await IsSignedInForAsync(visit))
        {
            throw Visits.Stale();
        }

        var actor = HttpContext.ActorOf(teacher);
        var link = await activities.LinkOfAsync(actor, launch);
        var grant = await access.GrantAsync(actor, link.CourseId);
        Course = grant.Course;
        Groups = [.. (await courses.GroupsAsync(Course.Id)).Where(group => grant.Allows(Right.Manage, group.Id))];
        Roll = grant.Allows(Right.Manage) ? await matching.ViewAsync(actor, link) : null;
        Offers =
        [
            .. (await Namesakes.OfAsync(Service<IStore>(), Course.Id))
                .Select(work => work.Where(assignment => grant.Allows(Right.Manage, assignment.GroupId)).ToList())
                .Where(work => work.Count > 0)
                .Select(OfferOf)
                .OrderByDescending(offer => offer.Assignment.IssuedAt),
        ];
        return (visit, actor);
    }

    private Offer OfferOf(List<Assignment> namesakes)
    {
        var names = Groups.ToLookup(group => namesakes.Exists(one => one.GroupId == group.Id), group => group.Name);
        return new Offer(namesakes[^1], [.. names[true]], [.. names[false]]);
    }
}
