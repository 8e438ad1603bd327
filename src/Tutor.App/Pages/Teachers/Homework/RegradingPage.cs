using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.Commands;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>A page that changes an assignment, and first shows with <c>_Regrades</c> whose marks would move.</summary>
internal abstract class RegradingPage : AssignmentPage
{
    /// <summary>The stamp of the preview that the posted form showed.</summary>
    [BindProperty]
    public string? Previewed { get; set; }

    [BindProperty]
    public bool GivesNewVariants { get; set; }

    /// <summary>Null until a change is previewed.</summary>
    public RegradePlan? Plan { get; private set; }

    /// <summary>Whether the plan is another than the one that the teacher has just confirmed.</summary>
    public bool HasPlanMoved => Previewed is { Length: > 0 } seen && seen != Unpreviewed && seen != Plan?.Stamp;

    public Dictionary<string, string> Names { get; private set; } = [];

    /// <summary>Sent by a button that leads to a preview.</summary>
    public static string Unpreviewed => "ask";

    private AssignmentCommands Commands => Service<AssignmentCommands>();

    protected async Task PreviewAsync(AssignmentCommand command) =>
        await ShowAsync(await Commands.PreviewAsync(Actor, Assignment.Id, command));

    /// <summary>Applies the command and goes to the address, or else shows its preview on this page.</summary>
    protected async Task<IActionResult> RunAsync(AssignmentCommand command, string address, string ru, string en)
    {
        var plan = await Commands.RunAsync(
            Actor,
            Assignment.Id,
            command with
            {
                Previewed = Previewed,
                GivesNewVariants = GivesNewVariants,
            }
        );
        if (!plan.IsApplied)
        {
            await ShowAsync(plan);
            return Page();
        }

        var outcome = string.Join(' ', Outcome(plan, command is TakeVersions));
        return Done(address, $"{ru} {outcome}".Trim(), $"{en} {outcome}".Trim());
    }

    private IEnumerable<string> Outcome(RegradePlan plan, bool isRegrade)
    {
        var moved = plan.Regrades.Count(regrade => regrade.Obstacle is null) - plan.LeftBehind;
        var (changed, kept) = (
            plan.Regrades.Count(regrade => regrade.ChangesMark),
            plan.Regrades.Count(regrade => regrade.Obstacle is not null)
        );
        var reopened = plan.Regrades.Count(regrade => regrade.ReopensSeenKeys);
        (bool Holds, string Ru, string En)[] sentences =
        [
            (isRegrade && moved > 0, $"Перепроверено работ: {moved}.", $"Sheets regraded: {moved}."),
            (isRegrade && moved <= 0, "Ни одна работа не перепроверена.", "No sheet was regraded."),
            (changed > 0, $"Изменилось результатов: {changed}.", $"Scores changed: {changed}."),
            (kept > 0, $"Остались на прежней версии задачи: {kept}.", $"Left on their earlier version: {kept}."),
            (
                reopened > 0 && GivesNewVariants,
                $"Выдано новых вариантов: {reopened}.",
                $"New variants given: {reopened}."
            ),
            (
                reopened > 0 && !GivesNewVariants,
                $"Снова открыты работы, ответы которых студенты видели: {reopened}.",
                $"Sheets reopened after their keys were seen: {reopened}."
            ),
            (
                plan.LeftBehind > 0,
                $"Изменились в последний момент и ждут перепроверки: {plan.LeftBehind}.",
                $"Changed at the last moment, and left for a regrade: {plan.LeftBehind}."
            ),
        ];
        return sentences.Where(sentence => sentence.Holds).Select(sentence => Words.T(sentence.Ru, sentence.En));
    }

    private async Task ShowAsync(RegradePlan plan)
    {
        Plan = plan;
        Names = (await Service<Enrolment>().EverInAsync(Group.Id)).ToDictionary(
            student => student.Id,
            student => student.Name
        );
    }
}
