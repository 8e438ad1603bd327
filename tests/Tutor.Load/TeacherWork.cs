using System.Diagnostics;
using System.Globalization;
using Tutor.App.Tests;
using Tutor.App.Tests.Operations;

namespace Tutor.Load;

/// <summary>
/// A teacher's heaviest pages and changes, on an otherwise idle server that holds a large group's whole semester. The
/// figures are processor time, the database's included; each is followed by the time that the teacher waits.
/// </summary>
internal sealed class TeacherWork(Bench bench, int students)
{
    private const int SmallGroup = 30;
    private const int FewTasks = 5;
    private const int Repeats = 5;

    private ServerProcess server = null!;

    public async Task MeasureAsync()
    {
        await using var site = await bench.NewSiteAsync();
        using var content = Coursework.Corrected(Semester.Tasks[..FewTasks]);
        var semester = new Semester(site, bench.Cancellation);
        await semester.WorkAsync();
        var whole = await semester.AssignAsync(await semester.NewSchoolAsync(students), Semester.Tasks.Length);
        Console.WriteLine($"{students} students × {Semester.Tasks.Length} tasks, {semester.Events} checks stored");
        var large = await semester.AssignAsync(await semester.NewSchoolAsync(students), FewTasks);
        var small = await semester.AssignAsync(await semester.NewSchoolAsync(SmallGroup), FewTasks);

        await Server.RunAsync(site, WorkAsync, "--content", content.Path);

        async Task WorkAsync(ServerProcess started)
        {
            server = started;
            await SettleAsync();
            await MeasureSmallAsync(small);
            await MeasurePagesAsync(whole);
            bench.Report.AtMost("server's peak resident memory", PeakMegabytes(), "MB", 400);
            await MeasureChangesAsync(large);
            Report.Note("peak memory after those too", PeakMegabytes(), "MB");
        }
    }

    private static string Due(int daysAhead) =>
        DateTime.UtcNow.AddDays(daysAhead).ToString("yyyy-MM-ddTHH:mm", CultureInfo.InvariantCulture);

    /// <summary>It also warms the server up.</summary>
    private async Task MeasureSmallAsync(Homework homework)
    {
        using var teacher = await EnterAsync(homework);
        for (var round = 0; round < Repeats; round++)
        {
            await teacher.SeeAsync(homework.School.GroupAddress);
            await MoveDeadlineAsync(teacher, homework, round + 2);
        }

        var size = $"{SmallGroup} students × {FewTasks} tasks";
        await TimeAsync($"findings, {size}, first after a start", _ =>
            teacher.SeeAsync($"{homework.Address}/findings")
        );
        await SettleAsync();
        await TimeAsync(
            $"move a deadline, {size}",
            round => MoveDeadlineAsync(teacher, homework, round + 10),
            0.2,
            Repeats
        );
    }

    private async Task MeasurePagesAsync(Homework homework)
    {
        using var teacher = await EnterAsync(homework);
        var (group, findings) = (homework.School.GroupAddress, $"{homework.Address}/findings");
        await TimeAsync("group page, first after a start", _ => teacher.SeeAsync(group));
        await TimeAsync("  again", _ => teacher.SeeAsync(group), 0.3, Repeats);
        await TimeAsync($"findings of all {Semester.Tasks.Length} tasks at once", _ => teacher.SeeAsync(findings));
        await TimeAsync("  again", _ => teacher.SeeAsync(findings), 2, Repeats);
    }

    private async Task MeasureChangesAsync(Homework homework)
    {
        using var teacher = await EnterAsync(homework);
        var (size, regrade) = ($"{students} students × {FewTasks} tasks", $"{homework.Address}/regrade");
        var preview = "";
        await teacher.SeeAsync(homework.Address);
        await TimeAsync($"findings, {size}", _ => teacher.SeeAsync($"{homework.Address}/findings"), 2);
        await TimeAsync($"move a deadline, {size}", round => MoveDeadlineAsync(teacher, homework, round + 2), 2, 3);
        await TimeAsync("  preview a regrade of every sheet", async _ => preview = await teacher.SeeAsync(regrade));
        await TimeAsync("  apply it", _ =>
            teacher.ChangeAsync(regrade, ("previewed", Session.Field(preview, "previewed")))
        );
        await TimeAsync("  task sheets of one task, DOCX", _ =>
            teacher.DownloadAsync($"{homework.Address}/task-sheets?handler=Docx&task={Coursework.Shaft}")
        );
    }

    private static Task MoveDeadlineAsync(PatientTeacher teacher, Homework homework, int daysAhead) =>
        teacher.ChangeAsync($"{homework.Address}/settings?handler=Save", ("Settings.Due", Due(daysAhead)));

    private Task<PatientTeacher> EnterAsync(Homework homework) =>
        PatientTeacher.SignInAsync(server, homework.School, bench.Cancellation);

    private double PeakMegabytes()
    {
        server.Process.Refresh();
        return server.Process.PeakWorkingSet64 / 1e6;
    }

    private TimeSpan Busy()
    {
        server.Process.Refresh();
        return server.Process.TotalProcessorTime + bench.DatabaseTime;
    }

    /// <summary>Waits until the server has trained its forecast, and compiled what it has found to be hot.</summary>
    private async Task SettleAsync()
    {
        var (pause, longest) = (TimeSpan.FromSeconds(0.5), Stopwatch.StartNew());
        TimeSpan before;
        do
        {
            before = Busy();
            await Task.Delay(pause, bench.Cancellation);
        } while (Busy() - before > pause / 20 && longest.Elapsed.TotalSeconds < 30);
    }

    /// <summary>Reports the median of the rounds.</summary>
    private async Task TimeAsync(string what, Func<int, Task> work, double? target = null, int rounds = 1)
    {
        var (busy, waited) = (new List<double>(), new List<double>());
        for (var round = 0; round < rounds; round++)
        {
            var (before, started) = (Busy(), Stopwatch.GetTimestamp());
            await work(round);
            waited.Add(Stopwatch.GetElapsedTime(started).TotalSeconds);
            busy.Add((Busy() - before).TotalSeconds);
        }

        if (target is { } most)
        {
            bench.Report.AtMost(what, Report.Percentile(busy, 50), "s", most);
        }
        else
        {
            Report.Note(what, Report.Percentile(busy, 50), "s");
        }

        Report.Note("    waited", Report.Percentile(waited, 50), "s");
    }
}
