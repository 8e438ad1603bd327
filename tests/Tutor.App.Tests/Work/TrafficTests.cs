using System.IO.Compression;
using Tutor.Classroom.Work;
using Tutor.Engine.Audit;
using Tutor.Engine.Sheets;

namespace Tutor.App.Tests.Work;

/// <summary>The script is sent only what has changed, and that must be all that has.</summary>
public sealed class TrafficTests
{
    private const string Shaft = "shaft-bending-torsion";

    public static TheoryData<string> Tasks =>
        Environment.GetEnvironmentVariable("TUTOR_FULL_TRIALS") == "1"
            ?
            [
                .. ((string[])["strength", "steel"])
                    .SelectMany(course => Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "rubrics", course)))
                    .Select(path => Path.GetFileNameWithoutExtension(path)),
            ]
            : [Shaft, "column-welded"];

    [Theory]
    [MemberData(nameof(Tasks))]
    public async Task A_page_kept_up_by_changes_equals_a_fresh_one_as_a_slip_is_carried_and_mended(string taskId)
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site, "ru");
        var (pinned, page) = await visitor.PractisePinnedAsync(taskId);
        var sheet = new ScriptedSheet(visitor, page);
        var store = site.Get<SheetStore>();
        var variant = (await store.OpenAsync(await store.GetAsync(pinned.Address.Split('/')[^1]))).Variant;
        var careful = new SimulatedStudent { Digits = 5, TypesKeyStepsOnly = true };
        var right = careful.Solve(variant);
        var first = right.Keys.FirstOrDefault(id =>
            variant.Sheet.FindStep(id)!.Kind == StepKind.Quantity && right[id] != "0"
        );
        var slipped = (careful with { Slip = (step, value) => step.Id == first ? value * 1.3 : value }).Solve(variant);

        foreach (var (at, (step, typed)) in slipped.Index())
        {
            for (var rung = 1; at % 4 == 1 && rung <= 3 && sheet.Offers($"hint:{step}:{rung}"); rung++)
            {
                await sheet.ActAsync($"hint:{step}:{rung}");
            }

            await CheckAsync(step, typed, compares: at % 8 == 0 || at == slipped.Count - 1);
        }

        foreach (var (at, (step, typed)) in right.Index())
        {
            await CheckAsync(step, typed, compares: step == first || at % 8 == 4 || at == right.Count - 1);
        }

        async Task CheckAsync(string step, string typed, bool compares)
        {
            if (sheet.Offers($"check:{step}"))
            {
                await sheet.ActAsync($"check:{step}", (step, typed));
            }

            if (compares)
            {
                var fresh = await visitor.GetAsync(pinned.Address);
                Assert.Equal(ScriptedSheet.StepsOf(fresh.Document), ScriptedSheet.StepsOf(sheet.Document));
            }
        }
    }

    [Fact]
    public async Task Typing_redraws_only_the_figures_that_would_differ_and_a_check_sends_one_row()
    {
        await using var desk = await Desk.OpenAsync(taskId: "beam-bending");
        var sheet = new ScriptedSheet(desk.Student, await desk.PageAsync());
        Assert.Equal(2, sheet.Document.QuerySelectorAll("[data-stamp]").Length);

        var redrawn = Assert.Single(await sheet.ActAsync("draw", ("Q_start[1]", "7.77")));
        Assert.Contains("7.77", redrawn.TextContent, StringComparison.Ordinal);
        Assert.Empty(await sheet.ActAsync("draw", ("Q_start[1]", "7.770")));
        Assert.Empty(await desk.HistoryAsync());

        var sent = await sheet.ActAsync("check:Q_start[1]", ("Q_start[1]", "7.77"));
        Assert.Equal(["Q_start[1]", "status", "state"], sent.Select(part => part.GetAttribute("data-step") ?? part.Id));
    }

    [Theory]
    [InlineData("gzip, deflate", true)]
    [InlineData("gzip;q=0, br", false)]
    public async Task The_worksheet_alone_is_compressed_for_a_browser_that_takes_it(string codings, bool isCompressed)
    {
        await using var desk = await Desk.OpenAsync();
        desk.Student.Http.DefaultRequestHeaders.Add("Accept-Encoding", codings);

        var page = await desk.PageAsync();

        Assert.Equal(isCompressed, page.Headers.ContainsKey("Content-Encoding"));
        var wire = new MemoryStream(page.Bytes);
        using var html = new StreamReader(isCompressed ? new GZipStream(wire, CompressionMode.Decompress) : wire);
        Assert.EndsWith("</html>", html.ReadToEnd().TrimEnd(), StringComparison.Ordinal);
        Assert.DoesNotContain("Content-Encoding", (await desk.Student.GetAsync("/student")).Headers.Keys);
    }
}
