using System.Text.Json;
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

    /// <summary>Settles what can be settled after the change, and deals sheets to whoever it admitted.</summary>
    internal async Task<Roll> ChangeAsync(string linkId, Action<Roll> change)
    {
        var changed = await store.TransactAsync(async changes =>
        {
            var roll = await Roll.OpenAsync(store, linkId);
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

    internal Task DealAsync(Course course, string groupId) =>
        issuing.CatchUpAsync(new Actor(course.TeacherId, ""), groupId);

    /// <summary>
    /// Asks for the list, and returns the change that it calls for. One that does not come changes nobody.
    /// </summary>
    /// <param name="unlessWithin">The list is not asked for twice within this time.</param>
    internal async Task<Action<Roll>> ListAsync(CourseLink link, TimeSpan unlessWithin)
    {
        var now = clock.GetUtcNow();
        if (now - link.ListedAt < unlessWithin)
        {
            return _ => { };
        }

        try
        {
            var platform = (await store.GetAsync(Platform.Set, link.PlatformId))!.Value;
            var members = await FetchAsync(platform, link.MembersUrl);
            return roll =>
            {
                Apply(roll, members, platform);
                roll.Link = roll.Link with { ListedAt = now, ListFault = null };
            };
        }
        catch (PlatformException failure)
        {
            return roll => roll.Link = roll.Link with { ListedAt = now, ListFault = failure.Reason };
        }
    }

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

    private async Task<Dictionary<string, Member>> FetchAsync(Platform platform, string? address)
    {
        if (address is null)
        {
            throw new PlatformException(
                "Платформа не даёт список участников: в настройках инструмента выключена служба имён и ролей.",
                "The platform offers no list of people: the names and roles service is off in the tool's settings."
            );
        }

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
