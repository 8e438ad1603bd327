using Tutor.Classroom;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Lti.Launches;

namespace Tutor.Lti.Links;

/// <summary>What a teacher settles at a first launch: their account, and the course that it opens.</summary>
public sealed class CourseLinking(IStore store)
{
    private readonly AccessPolicy access = new(store);

    public async Task<CourseLink?> LinkOfAsync(Launch launch) =>
        (await store.GetAsync(CourseLink.Set, launch.CourseLinkId))?.Value;

    public async Task<IReadOnlyList<CourseLink>> OfCourseAsync(string courseId) =>
        [.. (await store.FindAsync(CourseLink.Set, CourseLink.ByCourse, courseId)).Select(link => link.Value)];

    /// <summary>How many people wait for a teacher of the course to say who they are.</summary>
    public async Task<int> WaitingAsync(string courseId) =>
        (await store.FindAsync(PersonLink.Set, PersonLink.ByWaiting, courseId)).Count;

    /// <summary>Null for one who has not been here before.</summary>
    public async Task<Teacher?> TeacherOfAsync(Launch launch)
    {
        var link = await store.GetAsync(TeacherLink.Set, launch.AccountId);
        var teacher = (await store.GetAsync(Teacher.Set, link?.Value.TeacherId))?.Value;
        return teacher is { IsSuspended: true }
            ? throw new BadInputException(
                "Администратор Tutor закрыл вам вход.",
                "Tutor's administrator has suspended your account."
            )
            : teacher;
    }

    /// <summary>Gives the launch's person an account without a password, unless they have one.</summary>
    public Task AddAccountAsync(Launch launch) =>
        store.TransactAsync(async changes =>
        {
            if (await store.GetAsync(TeacherLink.Set, launch.AccountId) is null)
            {
                var teacher = Accounts.AddWithoutPassword(changes, launch.Person.Name ?? launch.CourseLabel);
                changes.Insert(TeacherLink.Set, new TeacherLink(launch.AccountId, teacher.Id));
            }
        });

    /// <param name="actor">Has given their password.</param>
    public Task JoinAccountAsync(Actor actor, Launch launch) =>
        store.TransactAsync(async changes =>
        {
            AccessPolicy.RequireWholeAccount(actor);
            var known = await store.GetAsync(TeacherLink.Set, launch.AccountId);
            changes.Put(TeacherLink.Set, known, new TeacherLink(launch.AccountId, actor.Id));
        });

    /// <summary>Those that the actor may open to a platform's teachers and students.</summary>
    public async Task<IReadOnlyList<Course>> LinkableAsync(Actor actor) =>
        [
            .. (await access.TaughtAsync(actor))
                .Where(taught => taught.Grant.Allows(Right.Own) && !taught.Grant.Course.IsArchived)
                .Select(taught => taught.Grant.Course),
        ];

    public async Task LinkAsync(Actor actor, Launch launch, string? courseId)
    {
        AccessPolicy.RequireWholeAccount(actor);
        var course = (await LinkableAsync(actor)).FirstOrDefault(one => one.Id == courseId)
            ?? throw new BadInputException("Выберите курс из списка.", "Choose a course from the list.");
        await LinkAsync(launch, _ => NewLink(launch, course.Id));
    }

    /// <summary>Makes the launch's teacher a course, with one group for everybody.</summary>
    public async Task StartAsync(Launch launch, string? title, string? groupName, string? timeZone)
    {
        var teacher = await TeacherOfAsync(launch) ?? throw Visits.Stale();
        var course = new Course(Keys.NewId(), teacher.Id, title ?? "", timeZone ?? "");
        await LinkAsync(launch, changes =>
            NewLink(launch, course.Id) with
            {
                IntakeGroupId = Admission.Found(changes, course, groupName).Id,
            }
        );
    }

    /// <summary>Forgets who is who, and ends the places that the platform gave. Students and work stay.</summary>
    public Task UnlinkAsync(Actor actor, string courseId, string? linkId) =>
        store.TransactAsync(async changes =>
        {
            await access.CourseAsync(actor, courseId, Right.Own);
            var admission = await Admission.OpenAsync(store, courseId);
            var link = await store.GetAsync(CourseLink.Set, linkId);
            changes.Delete(CourseLink.Set, link?.Value.CourseId == courseId ? link : throw new NotFoundException());
            var people = await store.FindAsync(PersonLink.Set, PersonLink.ByCourse, courseId);
            foreach (var person in people.Where(person => person.Value.CourseLinkId == linkId))
            {
                changes.Delete(PersonLink.Set, person);
                if (person.Value.TeacherId is { } teacherId)
                {
                    admission.Place(teacherId, null);
                }
            }

            var activities = await store.FindAsync(ActivityLink.Set, ActivityLink.ByCourse, courseId);
            foreach (var activity in activities.Where(activity => activity.Value.CourseLinkId == linkId))
            {
                changes.Delete(ActivityLink.Set, activity);
            }

            await admission.WriteToAsync(changes);
        });

    private static CourseLink NewLink(Launch launch, string courseId) =>
        new(launch.CourseLinkId, launch.PlatformId, courseId, launch.CourseTitle);

    /// <summary>Where a colleague or a second tab has linked the course meanwhile, that link stands.</summary>
    private Task LinkAsync(Launch launch, Func<Changes, CourseLink> make) =>
        store.TransactAsync(async changes =>
        {
            if (launch.Person.Role != CourseRole.Teacher)
            {
                throw new NotFoundException();
            }

            if (await LinkOfAsync(launch) is null)
            {
                changes.Insert(CourseLink.Set, make(changes));
            }
        });
}
