using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Lti.Marks;

namespace Tutor.App.Pages.Teachers.Moodle;

internal sealed class MoodleMarksModel(MarkReports reports) : GroupPage
{
    public IReadOnlyList<ActivityReport> Activities { get; private set; } = [];

    public static (string Badge, string Name) Show(Arrival arrival) =>
        arrival switch
        {
            Arrival.Arrived => ("good", Words.T("дошла", "arrived")),
            Arrival.OnItsWay => ("", Words.T("отправляется", "on its way")),
            Arrival.HeldBack => ("", Words.T("ждёт конца контрольной", "waits for the test to close")),
            Arrival.Failed => ("bad", Words.T("не дошла", "has not arrived")),
            _ => ("warn", Words.T("не отправляется", "is not sent")),
        };

    public static string? Why(MarkReport mark) =>
        mark.Arrival switch
        {
            Arrival.Unmatched => Words.T(
                "Студент не сопоставлен ни с кем в Moodle.",
                "The student is matched with nobody in Moodle."
            ),
            Arrival.NotEnrolled => Words.T(
                "Студента больше нет в курсе Moodle.",
                "The student is no longer in the Moodle course."
            ),
            Arrival.Removed => Words.T(
                "Студент исключён из списка группы; оценка в Moodle остаётся прежней.",
                "The student is removed from the group's list; their mark in Moodle stays as it is."
            ),
            _ => null,
        };

    public async Task<IActionResult> OnPostResendAsync(string? activityId)
    {
        await reports.ResendAsync(Actor, Group.Id, activityId);
        return Done(
            $"{GroupAddress}/moodle-marks",
            "Оценки поставлены в очередь на отправку в Moodle.",
            "The marks are queued to go to Moodle again."
        );
    }

    public async Task<IActionResult> OnPostForgetAsync(string? activityId)
    {
        await reports.ForgetAsync(Actor, Group.Id, activityId);
        return Done(
            $"{GroupAddress}/moodle-marks",
            "В удалённый элемент Moodle оценки больше не отправляются.",
            "Marks no longer go to the deleted Moodle activity."
        );
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Activities = await reports.OfAsync(Actor, Group.Id);
    }
}
