using Tutor.App.Jobs;
using Tutor.Classroom.Access;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Insights;

namespace Tutor.App.Pages.Teachers.Analysis;

internal sealed record FindingsErrand : Errand<List<TaskFindings>>
{
    private static readonly Text Reading = new("Разбор работ", "Going through the sheets");

    public override Text Title => new("Новые ошибки и совпадения", "New mistakes and likenesses");

    protected override async Task<List<TaskFindings>> WorkAsync(Job job, IServiceProvider services, Pace pace)
    {
        var access = services.GetRequiredService<AccessPolicy>();
        var assignment = await access.AssignmentAsync(job.Owner, job.AssignmentId, Right.See);
        var (course, group) = await access.GroupAsync(job.Owner, assignment.GroupId, Right.See);
        var students = await services.GetRequiredService<Enrolment>().EverInAsync(group.Id);
        var standings = await services
            .GetRequiredService<StandingsReader>()
            .OfAsync(assignment, students, pace.Cancellation);
        var named = await services.GetRequiredService<NamedMistakes>().OfCourseAsync(course.Id);

        pace.Begin(Reading, standings.Sheets.Count);
        var findings = new List<TaskFindings>();
        foreach (var assigned in assignment.Tasks)
        {
            var insights = await services
                .GetRequiredService<InsightReader>()
                .ReadAsync(assigned, standings.Sheets, pace);
            var rules = named.Where(one => one.TaskId == assigned.TaskId).Select(one => one.Rule);
            findings.Add(TaskFindings.Of(assigned, insights, rules, standings.Sheets));
        }

        return findings;
    }
}
