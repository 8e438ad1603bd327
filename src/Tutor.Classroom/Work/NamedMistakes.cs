using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Engine.Diagnosis;
using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.Classroom.Work;

/// <summary>A rule that a teacher has made from a pattern of wrong answers in one task.</summary>
public sealed record NamedMistake(string TaskId, CourseRule Rule);

/// <summary>
/// The mistakes that teachers have named, by course.
/// </summary>
public sealed class NamedMistakes(IStore store)
{
    public const int MostInCourse = 200;
    internal static readonly DocumentSet<OfCourse> Set = new("named-mistakes", list => list.CourseId);

    public async Task<IReadOnlyList<NamedMistake>> OfCourseAsync(string? courseId) =>
        (await store.GetAsync(Set, courseId))?.Value.Mistakes ?? [];

    /// <summary>
    /// A second rule for the same pattern replaces the first. Where one language is left out, the other stands for
    /// both.
    /// </summary>
    public async Task AddAsync(
        Actor actor,
        string courseId,
        string taskId,
        string stepId,
        Pattern pattern,
        string? ru,
        string? en
    )
    {
        await new AccessPolicy(store).CourseAsync(actor, courseId, Right.Manage);
        await PutAsync(courseId, taskId, stepId, pattern, ru, en);
    }

    [Obsolete(AccessPolicy.Bypassed)]
    public Task AddAsync(string courseId, string taskId, string stepId, Pattern pattern, string? ru, string? en) =>
        PutAsync(courseId, taskId, stepId, pattern, ru, en);

    /// <summary>The words of a rule as they are kept: as typed, and in both languages.</summary>
    public static Text MessageOf(string? ru, string? en)
    {
        var (russian, english) = (
            TypedLine.Optional(ru, "По-русски", "In Russian"),
            TypedLine.Optional(en, "По-английски", "In English")
        );
        var either = russian
            ?? english
            ?? throw new BadInputException("Напишите, в чём ошибка.", "Write what the mistake is.");
        var message = new Text(russian ?? either, english ?? either);

        // A formula that cannot be typeset is refused here, not when a student checks an answer.
        _ = (TypedProse.Checked(message.Ru), TypedProse.Checked(message.En));
        return message;
    }

    /// <summary>The rule keeps its id, and so the answers that it has explained.</summary>
    public async Task RewordAsync(Actor actor, string courseId, string? ruleId, string? ru, string? en)
    {
        await new AccessPolicy(store).CourseAsync(actor, courseId, Right.Manage);
        var message = MessageOf(ru, en);
        await ChangeAsync(courseId, known =>
            known.Any(old => old.Rule.Id == ruleId)
                ?
                [
                    .. known.Select(old =>
                        old.Rule.Id == ruleId ? old with { Rule = old.Rule with { Message = message } } : old
                    ),
                ]
                : throw new BadInputException("Это правило уже удалено.", "This rule has been removed.")
        );
    }

    public async Task RemoveAsync(Actor actor, string courseId, string? ruleId)
    {
        await new AccessPolicy(store).CourseAsync(actor, courseId, Right.Manage);
        await DropAsync(courseId, ruleId);
    }

    [Obsolete(AccessPolicy.Bypassed)]
    public Task RemoveAsync(string courseId, string? ruleId) => DropAsync(courseId, ruleId);

    private Task PutAsync(string courseId, string taskId, string stepId, Pattern pattern, string? ru, string? en)
    {
        var message = MessageOf(ru, en);
        var added = new NamedMistake(taskId, new CourseRule($"course-{Keys.NewId()}", stepId, pattern, message));
        return ChangeAsync(courseId, known =>
            known.Count < MostInCourse
                ?
                [
                    .. known.Where(old => (old.TaskId, old.Rule.StepId, old.Rule.Pattern) != (taskId, stepId, pattern)),
                    added,
                ]
                : throw new BadInputException(
                    $"В курсе может быть не больше {MostInCourse} правил.",
                    $"A course can have at most {MostInCourse} rules."
                )
        );
    }

    private Task DropAsync(string courseId, string? ruleId) =>
        ChangeAsync(courseId, known => [.. known.Where(old => old.Rule.Id != ruleId)]);

    internal async Task<IReadOnlyList<CourseRule>> ForAsync(StudentSheet sheet) =>
        [
            .. (await OfCourseAsync((await store.GetAsync(Group.Set, sheet.GroupId))?.Value.CourseId))
                .Where(named => named.TaskId == sheet.TaskId)
                .Select(named => named.Rule with { Message = named.Rule.Message.Map(TypedProse.ToMarkdown) }),
        ];

    private Task ChangeAsync(string courseId, Func<IReadOnlyList<NamedMistake>, IReadOnlyList<NamedMistake>> change) =>
        store.TransactAsync(async changes =>
        {
            var read = await store.GetAsync(Set, courseId);
            changes.Put(Set, read, new OfCourse(courseId, change(read?.Value.Mistakes ?? [])));
        });

    internal static async Task CopyAsync(IStore from, Changes changes, string courseId, string copyId)
    {
        if (await from.GetAsync(Set, courseId) is { } read)
        {
            changes.Insert(Set, read.Value with { CourseId = copyId });
        }
    }

    internal sealed record OfCourse(string CourseId, IReadOnlyList<NamedMistake> Mistakes);
}
