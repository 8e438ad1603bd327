using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Adapting;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Assignments;

/// <summary>An adaptation that a teacher keeps under a name, for next time.</summary>
public sealed record SavedAdaptation(string TaskId, string Name, Adaptation Adaptation);

/// <summary>Puts a task on a teacher's terms: tries them, previews them and keeps them.</summary>
public sealed class Adapting(SheetStore sheets)
{
    public const int MostSaved = 200;
    private const int TrialSeeds = 12;

    private static readonly DocumentSet<OfTeacher> Set = new("adaptations", list => list.TeacherId);

    /// <summary>The task as it would be issued on these terms.</summary>
    /// <param name="dealsRows">Whether variants will come from the task's table, whose rows must then all fit.</param>
    /// <exception cref="BadInputException">The terms leave nothing to ask, or no variant.</exception>
    public async Task<AssignedTask> AdaptAsync(AssignedTask task, Adaptation adaptation, bool dealsRows)
    {
        if (adaptation.IsEmpty)
        {
            return task;
        }

        try
        {
            if (adaptation.Overstress is not (>= 0 and <= Adaptation.MostOverstress))
            {
                throw new BadInputException("Перенапряжение — от 0 до 10 %.", "The overstress runs from 0 to 10 %.");
            }

            var version = await sheets.Versions.AdaptedAsync(task.Version, adaptation);
            Try(version.Task, dealsRows);
            return task with { Version = version.Id, Adaptation = adaptation };
        }
        catch (BadInputException problem)
        {
            var reason = problem is ContentException { Faults: [var fault, ..] } ? fault.Message : problem.Reason;
            throw new BadInputException(
                $"«{Plain(task.Title.Ru)}». {Plain(reason.Ru)}",
                $"“{Plain(task.Title.En)}”. {Plain(reason.En)}"
            );
        }
    }

    /// <summary>Gives the teacher a practice sheet of the task, as a student would get it.</summary>
    public async Task<StudentSheet> PreviewAsync(Actor actor, AssignedTask task, bool asksAllSteps)
    {
        var version = await sheets.Versions.GetAsync(task.Version);
        var sheet = sheets.New(
            actor.Id,
            version,
            await new Practice(sheets).DrawAsync(version.Task),
            SheetRules.Practice with
            {
                AsksAllSteps = asksAllSteps,
            }
        ) with
        {
            ExpiresAt = sheets.Now + SheetStore.UnusedLife,
        };
        await sheets.Store.InsertAsync(StudentSheet.Set, sheet);
        return sheet;
    }

    public async Task<IReadOnlyList<SavedAdaptation>> SavedAsync(Actor actor) =>
        (await sheets.Store.GetAsync(Set, actor.Id))?.Value.Saved ?? [];

    /// <summary>One of the same task and name is replaced.</summary>
    public Task SaveAsync(Actor actor, string taskId, string? typedName, Adaptation adaptation)
    {
        var name = TypedLine.Required(typedName, "Название настройки", "Name of the adaptation");
        return ChangeAsync(actor, taskId, name, others =>
            others.Count < MostSaved
                ? [.. others, new SavedAdaptation(taskId, name, adaptation)]
                : throw new BadInputException(
                    $"Можно хранить до {MostSaved} настроек задач.",
                    $"At most {MostSaved} adaptations can be kept."
                )
        );
    }

    public Task ForgetAsync(Actor actor, string taskId, string name) =>
        ChangeAsync(actor, taskId, name, others => others);

    private static string Plain(string markdown) => new Prose(markdown).Plain;

    private static void Try(Sheet task, bool dealsRows)
    {
        foreach (
            var variant in Enumerable.Range(1, TrialSeeds).Select(seed => Variant.FromSeed(task, Numbers.Plain(seed)))
        )
        {
            RequireQuestions(variant);
        }

        foreach (var row in Enumerable.Range(1, dealsRows ? task.Task.Numbered : 0))
        {
            try
            {
                RequireQuestions(Variant.FromNumber(task, row));
            }
            catch (BadInputException problem)
            {
                var reason = problem is ContentException { Faults: [var fault, ..] } ? fault.Message : problem.Reason;
                throw new BadInputException(
                    $"Строка {row} таблицы вариантов не подходит. "
                        + $"{reason.Ru} Выдайте случайные варианты или измените настройку.",
                    $"Row {row} of the variant table does not fit. "
                        + $"{reason.En} Issue drawn variants, or change the adaptation."
                );
            }
        }
    }

    private static void RequireQuestions(Variant variant)
    {
        if (!Solution.Of(variant).Steps.Any(step => step.IsKey && step.Scope == StepScope.Asked))
        {
            throw new BadInputException(
                "В некоторых вариантах не остаётся ни одного вопроса. Отметьте ещё раздел или ограничьте схемы.",
                "Some variants are left with nothing to ask. Tick another section, or restrict the schemes."
            );
        }
    }

    private async Task ChangeAsync(
        Actor actor,
        string taskId,
        string name,
        Func<List<SavedAdaptation>, List<SavedAdaptation>> change
    ) =>
        await sheets.Store.TransactAsync(async changes =>
        {
            var read = await sheets.Store.GetAsync(Set, actor.Id);
            var others = (read?.Value.Saved ?? []).Where(saved => (saved.TaskId, saved.Name) != (taskId, name));
            changes.Put(Set, read, new OfTeacher(actor.Id, change([.. others])));
        });

    private sealed record OfTeacher(string TeacherId, IReadOnlyList<SavedAdaptation> Saved);
}
