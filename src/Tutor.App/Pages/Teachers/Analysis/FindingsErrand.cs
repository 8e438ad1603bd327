using Tutor.App.Jobs;
using Tutor.Classroom;
using Tutor.Classroom.Access;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Diagnosis;
using Tutor.Formulas;
using Tutor.Insights;

namespace Tutor.App.Pages.Teachers.Analysis;

/// <summary>A task's findings are kept, and worked out again only once a sheet of it or a rule has changed.</summary>
internal sealed record FindingsErrand : Errand<List<TaskFindings>>
{
    private static readonly TimeSpan Life = TimeSpan.FromDays(1);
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

        var scraps = new Scraps(services.GetRequiredService<IStore>());
        pace.Begin(Reading, standings.Sheets.Count);
        var findings = new List<TaskFindings>();
        foreach (var assigned in assignment.Tasks)
        {
            List<StudentSheet> sheets = [.. standings.Sheets.Where(sheet => sheet.TaskId == assigned.TaskId)];
            List<CourseRule> rules = [.. named.Where(one => one.TaskId == assigned.TaskId).Select(one => one.Rule)];
            var heap = Stamps.Of(
                new
                {
                    assigned.Version,
                    rules,
                    Sheets = sheets.Select(sheet => new { sheet.Id, sheet.Revision }),
                },
                bytes: 16
            );
            if ((await scraps.ReadAsync<TaskFindings>(heap)).FirstOrDefault() is { } found)
            {
                await pace.AdvanceAsync(sheets.Count);
            }
            else
            {
                var insights = await services.GetRequiredService<InsightReader>().ReadAsync(assigned, sheets, pace);
                found = TaskFindings.Of(assigned, insights, rules, sheets);
                await scraps.TryAddAsync(
                    heap,
                    group.Id,
                    services.GetRequiredService<TimeProvider>().GetUtcNow() + Life,
                    found
                );
            }

            findings.Add(found);
        }

        return findings;
    }
}
