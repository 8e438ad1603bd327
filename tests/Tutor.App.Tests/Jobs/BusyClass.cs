using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Tutor.App.Jobs;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;

namespace Tutor.App.Tests.Jobs;

/// <summary>
/// A group in which everybody has missed the tie's stress once and then solved it, on a site where a browser waits for
/// nothing: all its work becomes a job.
/// </summary>
internal sealed class BusyClass : IAsyncDisposable, IStartupFilter
{
    public const string Events = "sheet-events";

    public StoreWatch Watch { get; } = new();

    public TestSite Site { get; private set; } = null!;

    public Homework Homework { get; private set; } = null!;

    public Visitor Browser { get; private set; } = null!;

    /// <summary>The same teacher, asking for no page in particular.</summary>
    public Visitor Program { get; private set; } = null!;

    /// <summary>When the server learns that the latest request is given up, and when it has done with it.</summary>
    public (Task Aborted, Task Ended) LastRequest { get; private set; }

    /// <summary>In GPa. It is read at every start.</summary>
    public string Modulus { get; set; } = "200";

    public string Statement { get; set; } = "Find the elongation.";

    public static async Task<BusyClass> StartAsync(int students = 3)
    {
        var busy = new BusyClass();
        busy.Site = await TestSite.StartAsync(adjust: builder =>
        {
            var store = (IStore)builder.Services.Last(one => one.ServiceType == typeof(IStore)).ImplementationInstance!;
            builder.Services.AddSingleton<IStore>(new WatchedStore(store, busy.Watch));
            builder.Services.AddSingleton<IContentFiles>(
                new MemoryContent(
                    new Dictionary<string, string> { [$"templates/strength/{TieTask.Id}.en.md"] = busy.Statement },
                    TieTask.Content(busy.Modulus)
                )
            );
            builder.Services.AddSingleton<IStartupFilter>(busy);
            builder.Services.AddSingleton(new Patience(TimeSpan.Zero));
        });
        var school = await School.CreateAsync(busy.Site, students: students);
        busy.Homework = await Homework.IssueAsync(school);
        await Task.WhenAll((await busy.Homework.SheetsAsync()).Select(busy.SolveAsync));
        (busy.Browser, busy.Program) = (await school.TeacherAsync(), await school.TeacherAsync());
        busy.Browser.Http.DefaultRequestHeaders.Add("Accept", "text/html");

        // The forecast's first training must not pass for a page's reads.
        await busy.TrainedAsync();
        return busy;
    }

    public async Task TrainedAsync()
    {
        while (Site.Get<Tutor.Insights.Forecast.ForecastTrainer>().Current is null)
        {
            await Task.Delay(5);
        }
    }

    /// <summary>Holds up every read of a collection until it is opened.</summary>
    public (Task Reached, Action Open) Hold(string held = Events)
    {
        TaskCompletionSource reached = new(TaskCreationOptions.RunContinuationsAsynchronously),
            opened = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Watch.BeforeRead = collection =>
        {
            _ = collection == held && reached.TrySetResult();
            return collection == held ? opened.Task : Task.CompletedTask;
        };
        return (reached.Task, opened.SetResult);
    }

    /// <summary>What the browser shows once the progress page has refreshed itself for the last time.</summary>
    public async Task<WebPage> EndOfAsync(Task<WebPage> asking)
    {
        var page = await asking;
        while (page.Headers.ContainsKey("Refresh"))
        {
            await Task.Delay(10);
            page = await Browser.GetAsync(page.Path);
        }

        return page;
    }

    public async Task<List<int>> PercentsAsync() =>
        [.. (await Homework.SheetsAsync()).Select(sheet => (int)Math.Round(sheet.Progress.Score * 100))];

    public ValueTask DisposeAsync()
    {
        Browser.Dispose();
        Program.Dispose();
        return Site.DisposeAsync();
    }

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
            next(
                app.Use(
                    async (context, rest) =>
                    {
                        var ended = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
                        var aborted = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
                        using var noting = context.RequestAborted.Register(aborted.SetResult);
                        LastRequest = (aborted.Task, ended.Task);
                        await rest(context);
                        ended.SetResult();
                    }
                )
            );

    public async Task SolveAsync(StudentSheet sheet)
    {
        var stress = 2 * decimal.Parse(sheet.Given["N"].Split(' ')[0], CultureInfo.InvariantCulture);
        (string Step, decimal Value)[] answers =
        [
            ("sigma", stress * 1.37m),
            ("sigma", stress),
            ("epsilon", stress / 200_000),
            ("delta", stress / 100),
        ];
        foreach (var (step, value) in answers)
        {
            var typed = new Dictionary<string, string> { [step] = value.ToString(CultureInfo.InvariantCulture) };
            await Site.Get<Answering>().AnswerAsync(sheet.Id, typed, new(Formulas.Language.Ru));
        }
    }
}
