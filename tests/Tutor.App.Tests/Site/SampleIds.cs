using Tutor.App.Jobs;
using Tutor.App.Pages.Teachers.Handouts;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;

namespace Tutor.App.Tests;

/// <summary>A value for each parameter that any route has.</summary>
internal static class SampleIds
{
    private const string Task = "column-eccentric";

    /// <summary>
    /// Issues a task to the school, and has its first student answer wrongly, so that every page has something to show.
    /// </summary>
    public static async Task<List<SiteRoute>> RoutesAsync(School school, string title = "Homework", string answer = "1")
    {
        var homework = await Homework.IssueAsync(school, taskId: Task, title: title);
        var sheet = await homework.SheetAsync();
        var work = await school.Site.Get<Classroom.Work.SheetStore>().OpenAsync(sheet);
        var steps = work.Task.Steps.Where(work.Shows).ToList();
        await homework.AnswerAsync(0, (steps[0].Id, "1"), (steps[1].Id, answer));
        return SiteRoute.All(
            school.Site,
            owned: new Dictionary<string, string>
            {
                ["courseId"] = school.Course.Id,
                ["groupId"] = school.Group.Id,
                ["studentId"] = school.Students[0].Id,
                ["assignmentId"] = homework.Id,
                ["draftId"] = await school
                    .Site.Get<Classroom.Authoring.Drafts>()
                    .StartAsync(school.Teacher.Id, $"task-of-{school.Teacher.Login}"),
                ["jobId"] = await FinishedJobAsync(homework),
                ["sheetId"] = sheet.Id,
            },
            common: new Dictionary<string, string>
            {
                ["code"] = "en",
                ["token"] = "unknown",
                ["taskId"] = Task,
                ["skill"] = steps[0].Skill,
                ["name"] = "i_beams",
                ["template"] = "wrong",
            }
        );
    }

    private static async Task<string> FinishedJobAsync(Homework homework)
    {
        var (school, site) = (homework.School, homework.School.Site);
        var job = Job.Of(
            new(school.Teacher.Id, school.Teacher.Name),
            school.Group,
            (await site.Store.GetAsync(Assignment.Set, homework.Id))!.Value,
            $"{homework.Address}/key",
            new PrintErrand(IsKey: true, AsDocx: true, Formulas.Language.En, null, null)
        );
        await site.Get<JobBoard>().PostAsync(job);
        await site.Get<JobBoard>().FinishAsync(job, new Printed(null, []));
        return job.Id;
    }
}
