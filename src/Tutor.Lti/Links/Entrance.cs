using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Lti.Launches;

namespace Tutor.Lti.Links;

/// <param name="Assignment">Null where the activity has none for this student.</param>
/// <param name="Sheets">The student's own, of that assignment.</param>
public sealed record StudentEntry(Student Student, Assignment? Assignment, IReadOnlyList<StudentSheet> Sheets);

/// <param name="Assignments">Those that the activity opens, in all groups.</param>
/// <param name="Waiting">How many people wait for a teacher to say who they are.</param>
public sealed record TeacherEntry(IReadOnlyList<Assignment> Assignments, int Waiting);

/// <summary>Turns a launch in a linked course into a student or a member of its staff.</summary>
public sealed class Entrance(IStore store, Rolls rolls, Activities activities, StandingsReader standings)
{
    private static readonly TimeSpan ListForNewcomer = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan ListForTeacher = TimeSpan.FromMinutes(5);

    /// <summary>Null for one who waits for the teacher to say who they are.</summary>
    public async Task<StudentEntry?> AsStudentAsync(CourseLink link, Launch launch)
    {
        var read = await ReadAsync(link, launch);
        var person = await AsKnownAsync(read, link, launch);
        if (person is null)
        {
            var changed = await rolls.ChangeAsync(
                link.Id,
                roll => Note(roll, launch, teacherId: null),
                read?.Value is null or { IsWaiting: true } ? ListForNewcomer : null,
                launch
            );
            person = changed.Find(launch.Person.UserId)!;
        }

        var assignments = await activities.OpenAsync(link, launch);
        if (person.IsWaiting)
        {
            return null;
        }

        var student = await store.GetAsync(Student.Set, person.StudentId) is { Value: { IsRemoved: false } listed }
            ? listed
            : throw new BadInputException(
                "Вас нет в списке студентов этого курса в Tutor. Обратитесь к преподавателю.",
                "You are not in this course's list of students in Tutor. Ask your teacher."
            );
        var entry = await WorkOfAsync(student, assignments);
        var course = (await store.GetAsync(Course.Set, link.CourseId))!.Value;
        if (entry.Sheets.Count < entry.Assignment?.Tasks.Count && !course.IsArchived)
        {
            await rolls.DealAsync(course, student.GroupId);
            return await WorkOfAsync(student, assignments);
        }

        return entry;
    }

    public async Task<TeacherEntry> AsTeacherAsync(CourseLink link, Launch launch, Teacher teacher)
    {
        var isKnown = (await ReadAsync(link, launch))?.Value.TeacherId == teacher.Id;
        var changed = await rolls.ChangeAsync(link.Id, Admit, isKnown ? ListForTeacher : TimeSpan.Zero, launch);
        return new TeacherEntry(
            launch.Resource is null ? [] : await activities.OpenAsync(link, launch),
            changed.People.Count(person => person.IsWaiting)
        );

        // Moodle launches a non-editing teacher as an instructor, and tells them apart only by listing them as a
        // learner.
        void Admit(Roll roll)
        {
            var person = Note(roll, launch, teacher.Id);
            var onlyMarks = launch.Person.Role == CourseRole.Assistant || person.Listed == CourseRole.Learner;
            roll.Admission.Place(teacher.Id, onlyMarks ? StaffRole.Marker : StaffRole.CoTeacher);
        }
    }

    /// <summary>
    /// One person may come now as a teacher and now as a learner, as Moodle's "Switch role" does. Each launch ends
    /// what the other role gave.
    /// </summary>
    private static PersonLink Note(Roll roll, Launch launch, string? teacherId)
    {
        roll.Link = roll.Link.With(launch);
        var person = roll.Told(launch.Person, launch.AccountId);
        if (person.TeacherId != teacherId)
        {
            if (person.TeacherId is { } former)
            {
                roll.Admission.Place(former, null);
            }

            if (person.IsAdded && roll.StudentOf(person) is { } student)
            {
                roll.Admission.SetRemoved(student, isRemoved: teacherId is not null);
            }
        }

        return roll.Put(person with { Launched = launch.Person.Role, TeacherId = teacherId, HasLeft = false });
    }

    private Task<Stored<PersonLink>?> ReadAsync(CourseLink link, Launch launch) =>
        store.GetAsync(PersonLink.Set, PersonLink.IdOf(link.Id, launch.Person.UserId));

    /// <summary>The usual launch, which changes at most its own person's record. Null for any other.</summary>
    private async Task<PersonLink?> AsKnownAsync(Stored<PersonLink>? read, CourseLink link, Launch launch)
    {
        if (read?.Value is not { StudentId: not null, HasLeft: false, TeacherId: null } known)
        {
            return null;
        }

        var person = known.With(launch.Person) with { Launched = CourseRole.Learner };
        var movesOn = person.AwaitsGroup && link.GroupOf(person) is not null;
        return
            !movesOn
            && link == link.With(launch)
            && (person == known || await store.TryCommitAsync(new Changes().Update(PersonLink.Set, read, person)))
            ? person
            : null;
    }

    /// <summary>One who has moved may have the work only from their former group.</summary>
    private async Task<StudentEntry> WorkOfAsync(Student student, IReadOnlyList<Assignment> assignments)
    {
        var own = (await standings.OfAsync(student))
            .Where(one => assignments.Any(assignment => assignment.Id == one.Assignment.Id))
            .OrderByDescending(one => one.Assignment.GroupId == student.GroupId)
            .FirstOrDefault();
        return new StudentEntry(student, own?.Assignment, [.. own?.Rows[0].Sheets.OfType<StudentSheet>() ?? []]);
    }
}
