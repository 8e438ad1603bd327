using Microsoft.AspNetCore.Mvc;
using Tutor.App.Pages.Teachers.LongWork;
using Tutor.App.Web;
using Tutor.Classroom.Commands;
using Tutor.Classroom.People;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>A page that changes an assignment, and first shows with <c>_Regrades</c> whose marks would move.</summary>
internal abstract class RegradingPage : ErrandPage<ChangeErrand, ChangeResult>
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

    protected Task<IActionResult> PreviewAsync(AssignmentCommand command) => RunAsync(new ChangeErrand(command, null));

    /// <summary>Applies the command and goes to the address, or else shows its preview on this page.</summary>
    protected Task<IActionResult> RunAsync(AssignmentCommand command, string address, string ru, string en)
    {
        var whole = command with
        {
            Previewed = Previewed,
            GivesNewVariants = GivesNewVariants,
            Act = ActOf(new Text(ru, en)),
        };
        return RunAsync(new ChangeErrand(whole, address));
    }

    protected override void Restore(ChangeErrand errand) =>
        (Previewed, GivesNewVariants) = (errand.Command.Previewed, errand.Command.GivesNewVariants);

    protected override async Task<IActionResult> ShowAsync(ChangeErrand errand, ChangeResult result)
    {
        if (result.Outcome is { } outcome && errand is { Onward: { } address, Command.Act.Words: var done })
        {
            TempData[NoticeKey] = Words.T(outcome.After(done));
            return LocalRedirect(address);
        }

        if (result.Plan is null)
        {
            return await RunAsync(errand with { Onward = null }, isPatient: true);
        }

        Plan = result.Plan;
        Names = (await Service<Enrolment>().EverInAsync(Group.Id)).ToDictionary(
            student => student.Id,
            student => student.Name
        );
        return Page();
    }
}
