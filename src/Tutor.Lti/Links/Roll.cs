using Tutor.Classroom;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Lti.Launches;

namespace Tutor.Lti.Links;

/// <summary>
/// The people of a platform's course beside the students of Tutor's, and one commit's changes to both.
/// </summary>
internal sealed class Roll
{
    private readonly Stored<CourseLink> read;
    private readonly Dictionary<string, Stored<PersonLink>> stored;
    private readonly Dictionary<string, PersonLink> people;

    /// <summary>The people of the other platform courses that open the same course.</summary>
    private readonly List<PersonLink> elsewhere;

    private Roll(Stored<CourseLink> link, Admission admission, IReadOnlyList<Stored<PersonLink>> ofCourse)
    {
        (read, Link, Admission) = (link, link.Value, admission);
        stored = ofCourse.Where(one => one.Value.CourseLinkId == Link.Id).ToDictionary(one => one.Value.UserId);
        people = stored.ToDictionary(one => one.Key, one => one.Value.Value);
        elsewhere = [.. ofCourse.Select(one => one.Value).Where(person => person.CourseLinkId != Link.Id)];
    }

    public CourseLink Link { get; set; }

    public Admission Admission { get; }

    /// <summary>By name, which is the order in which they get their places.</summary>
    public List<PersonLink> People =>
        [
            .. people.Values.OrderBy(
                person => person.Name.Replace('Ё', 'Е').Replace('ё', 'е'),
                StringComparer.OrdinalIgnoreCase
            ),
        ];

    /// <summary>Students in Tutor's lists who are nobody on the platform so far.</summary>
    public List<Student> Unclaimed
    {
        get
        {
            var taken = Taken();
            return [.. Admission.Students.Values.Where(student => !student.IsRemoved && !taken.Contains(student.Id))];
        }
    }

    public static async Task<Roll> OpenAsync(IStore store, string? linkId)
    {
        var courseId = (await store.GetAsync(CourseLink.Set, linkId) ?? throw new NotFoundException()).Value.CourseId;

        // The course is read first and written with every change, so a change made meanwhile is a conflict.
        var admission = await Admission.OpenAsync(store, courseId);
        var link = await store.GetAsync(CourseLink.Set, linkId) ?? throw new NotFoundException();
        return new Roll(link, admission, await store.FindAsync(PersonLink.Set, PersonLink.ByCourse, courseId));
    }

    public PersonLink? Find(string userId) => people.GetValueOrDefault(userId);

    public Student? StudentOf(PersonLink person) => Admission.Students.GetValueOrDefault(person.StudentId ?? "");

    public PersonLink Put(PersonLink person) => people[person.UserId] = person;

    /// <summary>The person with the details that the platform now gives. It is not yet <see cref="Put"/>.</summary>
    public PersonLink Told(Member member, string accountId) =>
        (Find(member.UserId) ?? new(Link.Id, member.UserId, Link.CourseId, $"ID {Member.Line(member.UserId)}")).With(
            member
        ) with
        {
            AccountId = accountId,
        };

    /// <summary>The learners who are no student yet, each with whom they may be.</summary>
    public List<(PersonLink Person, Recognition Recognition)> Waiting()
    {
        var waiting = People.FindAll(person => person.IsWaiting);
        var present = people.Values.Where(person => !person.HasLeft).Select(person => person.StudentId).ToHashSet();
        var found = Recognition.Of(
            waiting.ConvertAll(person => person.AsNewcomer()),
            [.. Admission.Students.Values],
            Taken(),
            isEverybody: Link is { ListedAt: not null, ListFault: null }
        );

        // A namesake who has an account of their own in this course is somebody else.
        return
        [
            .. waiting.Zip(found, (person, one) =>
                (person, one with { Candidates = [.. one.Candidates.Where(student => !present.Contains(student.Id))] })
            ),
        ];
    }

    public void Add(PersonLink person, string groupId)
    {
        if (Admission.Add(person.AsNewcomer(), groupId) is { } student)
        {
            var awaitsGroup = groupId == Link.IntakeGroupId && Link.GroupOf(person) is null;
            Put(person with { StudentId = student.Id, IsAdded = true, AwaitsGroup = awaitsGroup, IsLeftOut = false });
        }
    }

    /// <summary>Matches, adds and moves everybody about whom there is no doubt.</summary>
    public async Task SettleAsync()
    {
        if (Admission.Course.IsArchived)
        {
            return;
        }

        var known = elsewhere.Where(person => person.StudentId is not null).ToLookup(person => person.AccountId);
        foreach (
            var person in People.Where(one =>
                one is { IsWaiting: true, IsDisputed: false } && known.Contains(one.AccountId)
            )
        )
        {
            Put(person with { StudentId = known[person.AccountId].First().StudentId });
        }

        foreach (var (person, found) in Waiting().Where(one => one.Recognition.IsSure && !one.Person.IsDisputed))
        {
            Put(person with { StudentId = found.Candidates[0].Id });
        }

        // While a listed student is unaccounted for, any stranger may be they, under another spelling.
        if (Unclaimed.TrueForAll(student => Link.AbsentStudentIds.Contains(student.Id)))
        {
            foreach (var (person, found) in Waiting().Where(one => !one.Person.IsDisputed))
            {
                if (found.Candidates.Count == 0 && (Link.GroupOf(person) ?? Link.IntakeGroupId) is { } groupId)
                {
                    Add(person, groupId);
                }
            }
        }

        foreach (var person in People.Where(person => person.AwaitsGroup))
        {
            if (Link.GroupOf(person) is { } groupId && StudentOf(person) is { IsRemoved: false } student)
            {
                Put(person with { AwaitsGroup = false });
                await Admission.MoveAsync(student, student.GroupId == Link.IntakeGroupId ? groupId : student.GroupId);
            }
        }
    }

    public async Task WriteToAsync(Changes changes)
    {
        foreach (var person in people.Values.Where(person => person != stored.GetValueOrDefault(person.UserId)?.Value))
        {
            changes.Put(PersonLink.Set, stored.GetValueOrDefault(person.UserId), person);
        }

        if (Link != read.Value)
        {
            changes.Update(CourseLink.Set, read, Link);
        }

        await Admission.WriteToAsync(changes);
    }

    private HashSet<string> Taken() =>
        [.. people.Values.Concat(elsewhere).Select(person => person.StudentId).OfType<string>()];
}
