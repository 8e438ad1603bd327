using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Tutor.App.Jobs;
using Tutor.App.Pages.Teachers.LongWork;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.App.Pages.Teachers.Analysis;

/// <summary>A pattern as its form sends it back, with the teacher's words.</summary>
internal sealed record RuleForm(
    string? TaskId,
    string? StepId,
    PatternKind Kind,
    string? Number,
    string? Other,
    string? Ru,
    string? En
)
{
    /// <summary>Set where the words are those of a rule that stands.</summary>
    public string? RuleId { get; init; }
}

/// <summary>The fields of a rule's words, as the <c>_RuleWords</c> partial shows them.</summary>
internal sealed record RuleFields(string? Ru, string? En, Text? Preview);

/// <summary>Past answers as the <c>_Explained</c> partial shows them.</summary>
internal sealed record ExplainedAnswers(FindingsModel Page, IReadOnlyList<ExplainedAnswer> Answers);

internal sealed class FindingsModel(TaskVersions versions, NamedMistakes named, Enrolment enrolment, JobBoard board)
    : ErrandPage<FindingsErrand, List<TaskFindings>>
{
    private Dictionary<string, string> names = [];

    /// <summary>Empty where they could not be had.</summary>
    public List<(Sheet Task, TaskFindings Found)> Tasks { get; } = [];

    /// <summary>The course's rules for this assignment's tasks, with the answers that each explains.</summary>
    public List<(Sheet Task, Step Step, CourseRule Rule, List<ExplainedAnswer> Explained)> Rules { get; } = [];

    /// <summary>The job whose findings are shown. Forms name it, so that a preview shows the same ones.</summary>
    public string? JobId => Request.Query["job"];

    /// <summary>A form that was refused, to be shown again as it was typed.</summary>
    public RuleForm? Sent { get; private set; }

    /// <summary>The words of <see cref="Sent"/> as a student would see them.</summary>
    public Text? Preview { get; private set; }

    private string Address => $"{AssignmentAddress}/findings";

    public string NameOf(WhoseSheet whose) => names.GetValueOrDefault(whose.StudentId, "—");

    public Task<IActionResult> OnGetAsync() => RunAsync(new FindingsErrand());

    public Task<IActionResult> OnPostNameAsync([FromForm] RuleForm form) => KeepingAsync(form, async () =>
        {
            var assigned = Assignment.Tasks.FirstOrDefault(one => one.TaskId == form.TaskId);
            var task = assigned is null ? null : (await versions.GetAsync(assigned.Version)).Task;
            if (
                task?.FindStep(form.StepId ?? "") is not { Kind: StepKind.Quantity } step
                || PatternOf(form, task) is not { } pattern
            )
            {
                throw new BadInputException(
                    "Такой закономерности в задании нет. Обновите страницу.",
                    "The assignment has no such pattern. Reload the page."
                );
            }

            await named.AddAsync(Actor, Course.Id, task.Task.Id, step.Id, pattern, form.Ru, form.En);
            return Done(
                Address,
                "Правило добавлено: теперь студенты увидят ваше пояснение.",
                "The rule is added: students will now see your words."
            );
        });

    public Task<IActionResult> OnPostPreviewAsync([FromForm] RuleForm form) => KeepingAsync(form, () =>
        {
            Preview = NamedMistakes.MessageOf(form.Ru, form.En).Map(TypedProse.ToMarkdown);
            return ShowAgainAsync();
        });

    public Task<IActionResult> OnPostRewordAsync([FromForm] RuleForm form) => KeepingAsync(form, async () =>
        {
            await named.RewordAsync(Actor, Course.Id, form.RuleId, form.Ru, form.En);
            return Done(Address, "Текст правила изменён.", "The rule is reworded.");
        });

    public async Task<IActionResult> OnPostRemoveAsync([FromForm] string? ruleId)
    {
        await named.RemoveAsync(Actor, Course.Id, ruleId);
        return Done(Address, "Правило удалено.", "The rule is removed.");
    }

    protected override async Task<IActionResult> ShowAsync(FindingsErrand errand, List<TaskFindings> result)
    {
        names = (await enrolment.EverInAsync(Group.Id)).ToDictionary(student => student.Id, student => student.Name);
        var ofCourse = await named.OfCourseAsync(Course.Id);
        foreach (var found in result)
        {
            var task = (await versions.GetAsync(found.Version)).Task;
            Tasks.Add((task, found));
            Rules.AddRange(
                ofCourse
                    .Where(one => one.TaskId == task.Task.Id)
                    .SelectMany(
                        one => task.Steps.Where(step => step.Id == one.Rule.StepId),
                        (one, step) => (task, step, one.Rule, found.ByRule.GetValueOrDefault(one.Rule.Id, []))
                    )
            );
        }

        return Page();
    }

    /// <summary>A form that is refused is shown again among the findings, as it was typed.</summary>
    private async Task<IActionResult> KeepingAsync(RuleForm form, Func<Task<IActionResult>> act)
    {
        Sent = form;
        try
        {
            return await act();
        }
        catch (Exception refusal) when (refusal is BadInputException or Classroom.Store.StoreUnavailableException)
        {
            await ShowAgainAsync();
            throw;
        }
    }

    private async Task<IActionResult> ShowAgainAsync() =>
        await FindAsync(JobId) is { State: JobState.Done } job
        && await board.ResultAsync<List<TaskFindings>>(job) is { } kept
            ? await ShowAsync(new FindingsErrand(), kept)
            : await RunAsync(new FindingsErrand(), isPatient: true);

    /// <summary>
    /// The form's own pattern is kept even if new answers have moved the cluster since: it is the one that was
    /// previewed.
    /// </summary>
    private static Pattern? PatternOf(RuleForm form, Sheet task)
    {
        var isNamed = form.Kind is PatternKind.Ratio or PatternKind.Offset
            ? form.Other is null
            : Enum.IsDefined(form.Kind)
                && form.Other is { } other
                && (task.FindStep(other) is not null || task.Givens.Any(given => given.Id == other));
        return
            isNamed
            && double.TryParse(form.Number, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? new Pattern(form.Kind, number, form.Other)
            : null;
    }
}
