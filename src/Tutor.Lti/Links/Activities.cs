using System.Text.Json.Nodes;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Lti.Launches;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Links;

/// <summary>Which assignment each activity opens.</summary>
public sealed class Activities(IStore store, PlatformRegistry registry, ToolKey key)
{
    private const int FullMarks = 100;

    /// <summary>The course that the launch opens, for one who may choose its activities' assignments.</summary>
    public async Task<CourseLink> LinkOfAsync(Actor actor, Launch launch)
    {
        var link = (await store.GetAsync(CourseLink.Set, launch.CourseLinkId) ?? throw Visits.Stale()).Value;
        var grant = await new AccessPolicy(store).GrantAsync(actor, link.CourseId);
        return grant.Allows(Right.Manage, grant.GroupIds?[0]) && !grant.Course.IsArchived
            ? link
            : throw new BadInputException(
                "Задание выбирает преподаватель, который может выдавать задания, и только пока курс не в архиве.",
                "The assignment is chosen by a teacher who may issue them, and only while the course is not archived."
            );
    }

    /// <summary>
    /// Returns the signed answer to a request for a choice. For an activity that exists already, it stores the choice
    /// and returns null.
    /// </summary>
    public async Task<string?> ChooseAsync(Actor actor, Launch launch, string? assignmentId)
    {
        var link = await LinkOfAsync(actor, launch);
        var assignment = (await new Courses(store).AssignmentsAsync(link.CourseId)).FirstOrDefault(one =>
            one.Id == assignmentId
        ) ?? throw new BadInputException("Выберите задание из списка.", "Choose an assignment from the list.");
        await new AccessPolicy(store).AssignmentAsync(actor, assignment.Id, Right.Manage);
        if (launch.Choice is { } request)
        {
            return await key.SignAsync(
                Answer(await registry.RequireAsync(launch.PlatformId), launch, request, assignment)
            );
        }

        await OpenAsync(link, launch, assignment.Id);
        return null;
    }

    /// <summary>Stores what the launch says of its activity, and returns the assignments that it opens.</summary>
    internal Task<IReadOnlyList<Assignment>> OpenAsync(CourseLink link, Launch launch, string? chosenId = null) =>
        store.TransactAsync(async changes =>
        {
            var resource = launch.Resource!;
            var read = await store.GetAsync(ActivityLink.Set, ActivityLink.IdOf(link.Id, resource.Id));
            var activity = (read?.Value ?? new(link.Id, resource.Id, link.CourseId, "", "")) with
            {
                PlatformId = launch.PlatformId,
                Title = resource.Title,
                LineItemUrl = resource.LineItemUrl,
            };
            if (resource.AssignmentId != activity.Named)
            {
                activity = activity with { Named = resource.AssignmentId, AssignmentIds = [] };
            }

            if ((chosenId ?? (activity.AssignmentIds is [] ? await OwnAsync(link, activity.Named) : null)) is { } id)
            {
                activity = activity with { AssignmentIds = [id] };
            }

            // Those found by their title are kept by id from now on, so that renaming one does not lose it.
            var assignments = await activity.AssignmentsAsync(store);
            if (assignments.Any(assignment => !activity.AssignmentIds.Contains(assignment.Id)))
            {
                activity = activity with { AssignmentIds = [.. assignments.Select(assignment => assignment.Id)] };
            }

            if (activity != read?.Value)
            {
                changes.Put(ActivityLink.Set, read, activity);
            }

            return assignments;
        });

    // The item has no address of its own: given one, Moodle forgets which registration the activity belongs to.
    private static JsonObject Answer(Platform platform, Launch launch, ChoiceRequest request, Assignment assignment)
    {
        var item = new JsonObject
        {
            ["type"] = "ltiResourceLink",
            ["title"] = assignment.Title,
            ["custom"] = new JsonObject { [Launch.AssignmentParameter] = assignment.Id },
        };
        if (request.TakesLineItem)
        {
            item["lineItem"] = new JsonObject
            {
                ["label"] = assignment.Title,
                ["scoreMaximum"] = FullMarks,
                ["resourceId"] = assignment.Id,
            };
        }

        var claims = new JsonObject
        {
            ["iss"] = platform.ClientId,
            ["aud"] = platform.Issuer,
            ["nonce"] = Digest.NewSecret(),
            [Launch.Claim + "message_type"] = "LtiDeepLinkingResponse",
            [Launch.Claim + "version"] = Launch.Version,
            [Launch.Claim + "deployment_id"] = launch.DeploymentId,
            [Launch.LinkingClaim + "content_items"] = new JsonArray(item),
        };
        if (request.Data is not null)
        {
            claims[Launch.LinkingClaim + "data"] = request.Data;
        }

        return claims;
    }

    /// <summary>
    /// An activity that was copied from last year's course opens this year's assignment of that title.
    /// </summary>
    private async Task<string?> OwnAsync(CourseLink link, string? namedId)
    {
        var named = (await store.GetAsync(Assignment.Set, namedId))?.Value;
        if (await store.GetAsync(Group.Set, named?.GroupId) is not { Value.CourseId: var courseId })
        {
            return null;
        }

        if (courseId == link.CourseId)
        {
            return namedId;
        }

        var work = (await Namesakes.OfAsync(store, courseId)).FirstOrDefault(same =>
            same.Any(one => one.Id == namedId)
        );
        return work is null ? null : (await Namesakes.OfAsync(store, link.CourseId))[work.Key].FirstOrDefault()?.Id;
    }
}
