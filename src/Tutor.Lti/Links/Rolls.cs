using System.Collections.Concurrent;
using System.Text.Json;
using Tutor.Classroom;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Launches;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Links;

/// <summary>Changes a <see cref="Roll"/>, and brings it up to date from the names and roles service.</summary>
public sealed class Rolls(IStore store, PlatformClient client, Issuing issuing, TimeProvider clock)
{
    public const int MostPeople = 5000;
    private const string MediaType = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

    /// <summary>
    /// A class that clicks at once takes turns here, and neither asks for the list nor retries in a crowd.
    /// </summary>
    private readonly ConcurrentDictionary<string, SemaphoreSlim> turns = [];

    /// <summary>Settles what can be settled after the change, and deals sheets to whoever it admitted.</summary>
    /// <param name="listAfter">The list is asked for first, unless that was done within this time.</param>
    /// <param name="launch">Says where the list is.</param>
    internal async Task<Roll> ChangeAsync(
        string linkId,
        Action<Roll> change,
        TimeSpan? listAfter = null,
        Launch? launch = null
    )
    {
        var turn = turns.GetOrAdd(linkId, _ => new SemaphoreSlim(1));
        await turn.WaitAsync();
        try
        {
            var link = (await store.GetAsync(CourseLink.Set, linkId) ?? throw new NotFoundException()).Value;
            var isRecent = listAfter is null || clock.GetUtcNow() - link.ListedAt < listAfter;
            var list = isRecent ? null : await ListAsync(launch is null ? link : link.With(launch));
            var changed = await store.TransactAsync(async changes =>
            {
                var roll = await Roll.OpenAsync(store, linkId);
                list?.Invoke(roll);
                change(roll);
                await roll.SettleAsync();
                await roll.WriteToAsync(changes);
                return roll;
            });
            foreach (var groupId in changed.Admission.Grown)
            {
                await DealAsync(changed.Admission.Course, groupId);
            }

            return changed;
        }
        finally
        {
            turn.Release();
        }
    }

    internal Task DealAsync(Course course, string groupId) =>
        issuing.CatchUpAsync(new Actor(course.TeacherId, ""), groupId);

    private static void Apply(Roll roll, Dictionary<string, Member> members, Platform platform)
    {
        var gone = roll
            .People.Where(person => person.Listed is not null && !members.ContainsKey(person.UserId))
            .Select(person => (Person: person with { HasLeft = true }, Role: CourseRole.None));
        var present = members.Values.Select(member =>
            (Person: roll.Told(member, platform.AccountOf(member.UserId)) with { HasLeft = false }, member.Role)
        );
        foreach (var (person, role) in gone.Concat(present).ToList())
        {
            // Their next launch says what they are now.
            var isChanged = person.Listed is not null && person.Listed != role;
            roll.Put(person with { Listed = role, Launched = isChanged ? null : person.Launched });
            if (isChanged && person.TeacherId is not null)
            {
                roll.Admission.Place(person.TeacherId, null);
            }
        }
    }

    private static Member? Read(JsonElement member) =>
        member.Text("user_id") is { } userId && member.Text("status") is null or "Active"
            ? Member.Read(member, userId, member.Texts("roles"), member.Text("lis_person_sourcedid"))
            : null;

    /// <summary>Returns the change that the list calls for. One that does not come changes nobody.</summary>
    private async Task<Action<Roll>?> ListAsync(CourseLink link)
    {
        // Moodle names no list until the course has a saved activity, so never in its first request for a choice.
        if (link.MembersUrl is not { } address)
        {
            return null;
        }

        try
        {
            var platform = (await store.GetAsync(Platform.Set, link.PlatformId))!.Value;
            var members = await FetchAsync(platform, address);
            return roll =>
            {
                Apply(roll, members, platform);
                roll.Link = roll.Link with { ListedAt = clock.GetUtcNow(), ListFault = null };
            };
        }
        catch (PlatformException failure)
        {
            return roll => roll.Link = roll.Link with { ListedAt = clock.GetUtcNow(), ListFault = failure.Reason };
        }
    }

    private async Task<Dictionary<string, Member>> FetchAsync(Platform platform, string address)
    {
        var pages = (await client.GetPagesAsync(platform, Scopes.Members, address, MediaType))
            .Select(page => page.Json())
            .ToList();
        var members = pages
            .SelectMany(page => page.Items("members"))
            .Select(Read)
            .OfType<Member>()
            .DistinctBy(member => member.UserId)
            .ToDictionary(member => member.UserId);
        return
            pages.TrueForAll(page => page.At("members").ValueKind == JsonValueKind.Array) && members.Count <= MostPeople
            ? members
            : throw new PlatformException(
                $"Ответ платформы — не список участников, или их больше {MostPeople}.",
                $"The platform's answer is not a list of people, or has more than {MostPeople}."
            );
    }
}
