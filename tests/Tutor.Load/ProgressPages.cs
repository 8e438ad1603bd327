using System.Diagnostics;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Load;

/// <summary>The progress pages of one group, in a store that other groups have filled.</summary>
internal static class ProgressPages
{
    private const int Students = 30;
    private const int Assignments = 3;
    private const int AttemptsOnSheet = 40;
    private const int Views = 21;

    public static async Task MeasureAsync(Bench bench, string taskId, int attempts)
    {
        var (report, cancellation) = (bench.Report, bench.Cancellation);
        await using var site = await bench.NewSiteAsync();
        var school = await School.CreateAsync(site, students: Students);
        var homework = await WorkAsync(school, taskId);
        var worked = new List<(StudentSheet Sheet, IReadOnlyList<SheetEvent> History)>();
        foreach (var sheet in await homework.SheetsAsync())
        {
            worked.Add((sheet, await site.Get<SheetStore>().HistoryAsync(sheet)));
        }

        var stored = worked.Sum(one => one.History.Count);
        for (var more = 1; more < Assignments; more++)
        {
            stored += (await (await WorkAsync(school, taskId)).SheetsAsync()).Sum(sheet => sheet.Revision);
        }

        (string Name, string Address)[] pages =
        [
            ("group", school.GroupAddress),
            ("assignment", homework.Address),
            ("task", $"{homework.Address}/tasks/{taskId}"),
        ];
        var atTenth = await TimeAsync(attempts / 10);
        var atWhole = await TimeAsync(attempts);
        foreach (var (at, page) in pages.Index())
        {
            report.AtMost($"{page.Name} page of {Students} students, {stored} attempts stored", atWhole[at], "ms", 200);
            report.AtMost(
                FormattableString.Invariant($"  times its {atTenth[at]:0.#} ms at a tenth of them"),
                atWhole[at] / atTenth[at],
                "",
                2
            );
        }

        async Task<List<double>> TimeAsync(int wanted)
        {
            while (stored < wanted)
            {
                cancellation.ThrowIfCancellationRequested();
                stored += await CopyToAnotherGroupAsync(site.Store, worked);
            }

            List<double> medians = [];
            await Server.RunAsync(site, async server =>
                medians = await MediansAsync(server, school, pages.Select(page => page.Address), cancellation)
            );
            return medians;
        }
    }

    private static async Task<List<double>> MediansAsync(
        ServerProcess server,
        School school,
        IEnumerable<string> addresses,
        CancellationToken cancellation
    )
    {
        using var teacher = new Session(server, cancellation);
        await teacher.SignInAsync(school);
        var medians = new List<double>();
        foreach (var address in addresses)
        {
            var times = new List<double>();
            while (times.Count < Views)
            {
                var started = Stopwatch.GetTimestamp();
                await teacher.GetAsync(address);
                times.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            }

            medians.Add(Report.Percentile(times, 50));
        }

        return medians;
    }

    private static async Task<Homework> WorkAsync(School school, string taskId)
    {
        var homework = await Homework.IssueAsync(school, new SheetRules { Attempts = null }, taskId);
        await Task.WhenAll(
            (await homework.SheetsAsync()).Select(
                async (sheet, at) =>
                {
                    var work = await school.Site.Get<SheetStore>().OpenAsync(sheet);
                    foreach (var (step, typed) in Typing.Checks(work.Variant, at).Take(AttemptsOnSheet))
                    {
                        await school
                            .Site.Get<Answering>()
                            .AnswerAsync(
                                sheet.Id,
                                new Dictionary<string, string> { [step.Id] = typed },
                                new(Language.Ru)
                            );
                    }
                }
            )
        );
        return homework;
    }

    /// <summary>Stores the same records that grading them all again would, in a small part of the time.</summary>
    private static async Task<int> CopyToAnotherGroupAsync(
        IStore store,
        List<(StudentSheet Sheet, IReadOnlyList<SheetEvent> History)> worked
    )
    {
        var (changes, group, assignment) = (new Changes(), Keys.NewId(), Keys.NewId());
        foreach (var (sheet, history) in worked)
        {
            var copy = sheet with
            {
                Id = Keys.NewId(),
                Owner = Keys.NewId(),
                GroupId = group,
                AssignmentId = assignment,
            };
            changes.Insert(StudentSheet.Set, copy);
            foreach (var entry in history)
            {
                changes.Insert(SheetEvent.Set, entry with { SheetId = copy.Id });
            }
        }

        return await store.TryCommitAsync(changes)
            ? worked.Sum(one => one.History.Count)
            : throw new InvalidOperationException("A new id was taken.");
    }
}
