using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Insights;
using Tutor.Insights.Mistakes;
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
internal sealed record ExplainedAnswers(
    FindingsModel Page,
    TaskInsights Task,
    Pattern Pattern,
    IReadOnlyList<PastAnswer> Answers
);

internal sealed class FindingsModel(InsightReader reader, NamedMistakes named) : AssignmentPage
{
    private AssignmentStandings standings = null!;

    public List<TaskInsights> Tasks { get; } = [];

    /// <summary>The course's rules for this assignment's tasks.</summary>
    public List<(TaskInsights Task, Step Step, CourseRule Rule)> Rules { get; } = [];

    /// <summary>A form that was refused, to be shown again as it was typed.</summary>
    public RuleForm? Sent { get; private set; }

    /// <summary>The words of <see cref="Sent"/> as a student would see them.</summary>
    public Text? Preview { get; private set; }

    private string Address => $"{AssignmentAddress}/findings";

    public string NameOf(string studentId) => standings.Rows.First(row => row.Student.Id == studentId).Student.Name;

    public string SheetOf(string studentId, TaskInsights task) =>
        $"/sheets/{standings.Sheets.First(sheet => sheet.Owner == studentId && sheet.TaskId == task.Task.Task.Id).Id}";

    public async Task<IActionResult> OnPostNameAsync([FromForm] RuleForm form)
    {
        Sent = form;
        var task = Tasks.Find(one => one.Task.Task.Id == form.TaskId)?.Task;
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
    }

    public IActionResult OnPostPreview([FromForm] RuleForm form)
    {
        Sent = form;
        Preview = NamedMistakes.MessageOf(form.Ru, form.En).Map(TypedProse.ToMarkdown);
        return Page();
    }

    public async Task<IActionResult> OnPostRewordAsync([FromForm] RuleForm form)
    {
        Sent = form;
        await named.RewordAsync(Actor, Course.Id, form.RuleId, form.Ru, form.En);
        return Done(Address, "Текст правила изменён.", "The rule is reworded.");
    }

    public async Task<IActionResult> OnPostRemoveAsync([FromForm] string? ruleId)
    {
        await named.RemoveAsync(Actor, Course.Id, ruleId);
        return Done(Address, "Правило удалено.", "The rule is removed.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        standings = await StandingsAsync();
        var ofCourse = await named.OfCourseAsync(Course.Id);
        foreach (var assigned in Assignment.Tasks)
        {
            var task = await reader.ReadAsync(assigned, standings.Sheets);
            Tasks.Add(task);
            Rules.AddRange(
                ofCourse
                    .Where(one => one.TaskId == assigned.TaskId)
                    .SelectMany(
                        one => task.Task.Steps.Where(step => step.Id == one.Rule.StepId),
                        (one, step) => (task, step, one.Rule)
                    )
            );
        }
    }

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
