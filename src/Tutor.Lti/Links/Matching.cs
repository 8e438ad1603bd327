using Tutor.Classroom;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Lti.Links;

/// <param name="Candidates">The students whom they resemble, the likeliest first.</param>
/// <param name="Suggestion">One of the answers that <see cref="Matching.AnswerAsync"/> takes.</param>
public sealed record Doubt(PersonLink Person, IReadOnlyList<Student> Candidates, string? Suggestion);

/// <summary>A platform's course as its teacher is shown it.</summary>
/// <param name="Learners">With the student that each is, if that is settled.</param>
/// <param name="Unclaimed">Students of Tutor's who are nobody on the platform.</param>
public sealed record RollView(
    CourseLink Link,
    IReadOnlyList<(PersonLink Person, Student? Student)> Learners,
    IReadOnlyList<Doubt> Doubts,
    IReadOnlyList<Student> Unclaimed
);

/// <summary>The teacher's say in who is who, and in which group.</summary>
public sealed class Matching(IStore store, Rolls rolls)
{
    public const string NoStudent = "none";
    private const string NewPrefix = "new:";

    /// <summary>The answer that adds a person to a group as a new student.</summary>
    public static string NewIn(string groupId) => NewPrefix + groupId;

    public async Task<RollView> ViewAsync(Actor actor, CourseLink link)
    {
        (await new AccessPolicy(store).GrantAsync(actor, link.CourseId)).Require(Right.Manage);
        var roll = await Roll.OpenAsync(store, link.Id);
        var (waiting, groups) = (roll.Waiting(), await new Courses(store).GroupsAsync(link.CourseId));
        var claims = waiting.SelectMany(one => one.Recognition.Candidates).CountBy(one => one.Id).ToDictionary();
        var unclaimed = roll.Unclaimed;
        var usual = roll.Link.IntakeGroupId ?? (groups is [var single] ? single.Id : null);
        string? Suggest(PersonLink person, IReadOnlyList<Student> candidates) =>
            candidates switch
            {
                _ when person.IsDisputed => null,
                [var only] when claims[only.Id] == 1 && unclaimed.Contains(only) => only.Id,
                [] when (roll.Link.GroupOf(person) ?? usual) is { } groupId => NewIn(groupId),
                _ => null,
            };
        return new RollView(
            roll.Link,
            [
                .. roll
                    .People.Where(person => person.IsLearner || (person.HasLeft && person.StudentId is not null))
                    .Select(person => (person, roll.StudentOf(person))),
            ],
            waiting.ConvertAll(one => new Doubt(
                one.Person,
                one.Recognition.Candidates,
                Suggest(one.Person, one.Recognition.Candidates)
            )),
            unclaimed
        );
    }

    /// <summary>Asks the platform for its list now.</summary>
    public async Task RefreshAsync(Actor actor, string courseId, string? linkId)
    {
        var link = await RequireAsync(actor, courseId, linkId);
        if ((await rolls.ChangeAsync(link.Id, _ => { }, TimeSpan.Zero)).Link.ListFault is { } fault)
        {
            throw new BadInputException(fault);
        }
    }

    /// <summary>Applies all the answers, or none.</summary>
    /// <param name="answers">
    /// By <see cref="PersonLink.Id"/>: a student's id, <see cref="NewIn"/> or <see cref="NoStudent"/>.
    /// </param>
    /// <param name="seenUnclaimed">The <see cref="RollView.Unclaimed"/> that the actor was shown.</param>
    public async Task AnswerAsync(
        Actor actor,
        string courseId,
        string? linkId,
        IReadOnlyDictionary<string, string> answers,
        IReadOnlyCollection<string> seenUnclaimed
    )
    {
        var link = await RequireAsync(actor, courseId, linkId);
        await rolls.ChangeAsync(link.Id, roll =>
        {
            foreach (var person in roll.People.Where(person => answers.ContainsKey(person.Id)))
            {
                Answer(roll, person, answers[person.Id]);
            }

            // One whom the teacher has put off may yet be any of them.
            if (!roll.People.Exists(person => person.IsWaiting))
            {
                var absent = roll.Unclaimed.Select(student => student.Id).Intersect(seenUnclaimed);
                roll.Link = roll.Link with { AbsentStudentIds = [.. absent] };
            }
        });
    }

    /// <summary>Takes a match or a leaving-out back. Only the teacher settles that person again.</summary>
    public async Task UndoAsync(Actor actor, string courseId, string? linkId, string? personId) =>
        await rolls.ChangeAsync((await RequireAsync(actor, courseId, linkId)).Id, roll =>
            Release(
                roll,
                roll.People.Find(person => person.Id == personId)
                    ?? throw new BadInputException("Выберите участника из списка.", "Choose a person from the list.")
            )
        );

    /// <summary>
    /// Names Tutor's groups for the platform's, making those that it lacks, and the group for newcomers.
    /// </summary>
    /// <param name="names">By the platform's id of a group. An empty name means none.</param>
    public async Task GroupAsync(
        Actor actor,
        string courseId,
        string? linkId,
        IReadOnlyDictionary<string, string> names,
        string? intakeGroupId
    )
    {
        var link = await RequireAsync(actor, courseId, linkId);
        if (intakeGroupId is not null && (await store.GetAsync(Group.Set, intakeGroupId))?.Value.CourseId != courseId)
        {
            throw new BadInputException("Выберите группу из списка.", "Choose a group from the list.");
        }

        var named = new Dictionary<string, string>();
        foreach (var (id, name) in names.Where(one => !string.IsNullOrWhiteSpace(one.Value)))
        {
            named[id] = (await Admission.SplitAsync(store, actor, courseId, name, link.IntakeGroupId)).Id;
        }

        await rolls.ChangeAsync(link.Id, roll =>
            roll.Link = roll.Link with
            {
                Groups = roll.Link.Groups.Where(one => !names.ContainsKey(one.Key)).Concat(named).ToDictionary(),
                IntakeGroupId = intakeGroupId,
            }
        );
    }

    private static void Answer(Roll roll, PersonLink person, string answer)
    {
        var groupId = answer.StartsWith(NewPrefix, StringComparison.Ordinal) ? answer[NewPrefix.Length..] : null;
        if (!person.IsWaiting)
        {
            var isSo = answer == (person.StudentId ?? NoStudent) || (groupId is not null && person.IsAdded);
            if (!isSo)
            {
                throw Stale(person);
            }
        }
        else if (answer == NoStudent)
        {
            roll.Put(person with { IsLeftOut = true });
        }
        else if (groupId is not null)
        {
            roll.Add(person, groupId);
        }
        else
        {
            Match(roll, person, roll.Admission.Students.GetValueOrDefault(answer) ?? throw Stale(person));
        }
    }

    private static void Match(Roll roll, PersonLink person, Student student)
    {
        foreach (var holder in roll.People.Where(other => other.StudentId == student.Id))
        {
            if (!holder.HasLeft)
            {
                throw new BadInputException(
                    $"Студент {student.Name} выбран для двоих: {holder.Name} и {person.Name}. Ничего не сохранено.",
                    $"{student.Name} is chosen for two people: {holder.Name} and {person.Name}. Nothing was saved."
                );
            }

            Release(roll, holder);
        }

        roll.Put(person with { StudentId = student.Id });
    }

    private static void Release(Roll roll, PersonLink person)
    {
        if (roll.StudentOf(person) is { } student)
        {
            roll.Admission.Lock(student);
        }

        roll.Put(
            person with
            {
                StudentId = null,
                IsAdded = false,
                AwaitsGroup = false,
                IsLeftOut = false,
                IsDisputed = true,
            }
        );
    }

    private static StaleViewException Stale(PersonLink person) =>
        new(
            new(
                $"Пока страница была открыта, решение об участнике {person.Name} изменилось. Ничего не сохранено.",
                $"{person.Name} was settled otherwise while this page was open. Nothing was saved."
            )
        );

    private async Task<CourseLink> RequireAsync(Actor actor, string courseId, string? linkId)
    {
        await new AccessPolicy(store).CourseAsync(actor, courseId, Right.Manage);
        return await store.GetAsync(CourseLink.Set, linkId) is { Value: var link } && link.CourseId == courseId
            ? link
            : throw new NotFoundException();
    }
}
