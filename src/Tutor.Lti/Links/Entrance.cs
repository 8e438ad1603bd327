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
        var person = await PersonOfAsync(link, launch);
        var isAsKnown =
            person is { Launched: CourseRole.Learner, IsWaiting: false, HasLeft: false, TeacherId: null }
            && person == person.With(launch.Person)
            && link == link.With(launch);
        if (!isAsKnown)
        {
            var isNew = person is null or { IsWaiting: true };
            var list = await rolls.ListAsync(link.With(launch), isNew ? ListForNewcomer : TimeSpan.MaxValue);
            var changed = await rolls.ChangeAsync(link.Id, roll =>
            {
                list(roll);
                Note(roll, launch, teacherId: null);
            });
            person = changed.Find(launch.Person.UserId);
        }

        var assignments = await activities.OpenAsync(link, launch);
        if (person!.IsWaiting)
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
        var isKnown = (await PersonOfAsync(link, launch))?.TeacherId == teacher.Id;
        var list = await rolls.ListAsync(link.With(launch), isKnown ? ListForTeacher : TimeSpan.Zero);
        var changed = await rolls.ChangeAsync(link.Id, roll =>
        {
            list(roll);

            // Moodle launches a non-editing teacher as an instructor, and tells them apart only by listing them as a
            // learner.
            var person = Note(roll, launch, teacher.Id);
            var onlyMarks = launch.Person.Role == CourseRole.Assistant || person.Listed == CourseRole.Learner;
            roll.Admission.Place(teacher.Id, onlyMarks ? StaffRole.Marker : StaffRole.CoTeacher);
        });
        return new TeacherEntry(
            launch.Resource is null ? [] : await activities.OpenAsync(link, launch),
            changed.People.Count(person => person.IsWaiting)
        );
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

    private async Task<PersonLink?> PersonOfAsync(CourseLink link, Launch launch) =>
        (await store.GetAsync(PersonLink.Set, PersonLink.IdOf(link.Id, launch.Person.UserId)))?.Value;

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
