using System.Diagnostics;
using System.Net;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;
using Tutor.Classroom.Work;

namespace Tutor.Load;

/// <summary>A teacher issues one task to a large group from the page, each variant drawn.</summary>
internal static class MassIssue
{
    private const int Issues = 4;

    public static async Task MeasureAsync(Bench bench, string taskId, int cohort)
    {
        var (report, cancellation) = (bench.Report, bench.Cancellation);
        await using var site = await bench.NewSiteAsync();
        var school = await School.CreateAsync(site, students: cohort);
        var times = new List<double>();
        await Server.RunAsync(site, IssueAsync);

        Report.Note($"issue to {cohort} students, first after a start", times[0], "s");
        report.AtMost($"  median of the next {Issues - 1}", Report.Percentile(times[1..], 50), "s", 2);
        report.AtMost(
            "  sheets missing",
            (Issues * cohort) - (await site.Get<SheetStore>().FindAsync(StudentSheet.ByGroup, school.Group.Id)).Count,
            "",
            0
        );

        async Task IssueAsync(ServerProcess server)
        {
            using var teacher = new Session(server, cancellation);
            await teacher.SignInAsync(school);
            while (times.Count < Issues)
            {
                await teacher.GetAsync($"{school.GroupAddress}/issue");
                var started = Stopwatch.GetTimestamp();
                await teacher.PostAsync(
                    $"{school.GroupAddress}/issue?handler=Issue",
                    HttpStatusCode.Redirect,
                    ("Tasks", taskId),
                    ("Method", "Drawn")
                );
                times.Add(Stopwatch.GetElapsedTime(started).TotalSeconds);
            }
        }
    }
}
