using System.Globalization;
using System.Net;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.App.Tests.Work;

public sealed class PracticeTests
{
    [Fact]
    public async Task Practice_takes_no_row_seed_or_givens_from_the_visitor()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);
        var (action, fields) = (await visitor.GetAsync("/tasks/shaft-bending-torsion")).Form(
            "Solve a variant of my own"
        );
        fields.AddRange([new("seed", "1"), new("number", "1"), new("given", """{"N": "7777 kW"}"""), new("N", "7777")]);

        var data = new List<string>();
        while (data.Count < 2)
        {
            var page = await visitor.SendAsync(
                HttpMethod.Post,
                $"{action}?seed=1&number=1&N=7777",
                new FormUrlEncodedContent(fields)
            );
            data.Add(page.TextOf(".problem .givens"));
        }

        Assert.NotEqual(data[0], data[1]);
        Assert.DoesNotContain(data, table => table.Contains("7777", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_anonymous_sheet_is_its_visitors_alone_and_expires_when_abandoned()
    {
        await using var site = await TieTask.StartSiteAsync();
        using Visitor visitor = new(site),
            stranger = new(site);
        var (unused, used) = (await visitor.PractiseAsync(TieTask.Id), await visitor.PractiseAsync(TieTask.Id));
        await visitor.CheckAsync(used, "sigma", "1");
        Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync(used.Path)).Status);
        Assert.Equal(2, (await visitor.GetAsync("/")).All(".recent a").Count);

        await ExpireAsync(unused, days: 3);
        Assert.Equal("wrong", (await visitor.GetAsync(used.Path)).VerdictOf("sigma"));
        await ExpireAsync(used, days: 29);
        Assert.Empty(await site.Store.ListAsync(SheetEvent.Set));

        async Task ExpireAsync(WebPage page, int days)
        {
            site.Clock.Advance(TimeSpan.FromDays(days));
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
            while ((await visitor.GetAsync(page.Path)).Status != HttpStatusCode.NotFound)
            {
                await Task.Delay(20, patience.Token);
            }
        }
    }

    [Fact]
    public async Task After_the_solution_is_opened_answers_are_checked_but_earn_nothing()
    {
        await using var site = await TieTask.StartSiteAsync();
        using var visitor = new Visitor(site);
        var (sheet, page) = await visitor.PractisePinnedAsync(TieTask.Id);

        Assert.Equal($"{sheet.Address}/solution", (await visitor.SubmitAsync(page, "Open the solution")).Path);
        page = await visitor.FillAsync(page, sheet.Key());

        Assert.Equal(("correct", "0 %"), (page.VerdictOf("delta"), page.Score()));
    }

    [Fact]
    public async Task A_loop_grows_a_pass_at_a_time_and_by_one_more_on_request()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);
        var (sheet, page) = await visitor.PractisePinnedAsync("column-timber-sizing");
        var key = sheet.Key();
        var passes = key.Keys.Count(step => step.StartsWith("phi_t[", StringComparison.Ordinal));
        Assert.True(passes > 1);
        Assert.Equal(["Pass 1"], page.All(".rows h3"));

        page = await visitor.FillAsync(page, key.TakeWhile(answer => answer.Key != "phi[2]"));
        Assert.Equal(["Pass 1", "Pass 2"], page.All(".rows h3"));
        page = await visitor.FillAsync(page, key);
        Assert.Equal((passes, "100 %"), (page.All(".rows h3").Count, page.Score()));

        page = await visitor.SubmitAsync(page, "+ Add another pass");
        Assert.Equal("blank", page.VerdictOf($"phi_t[{passes + 1}]"));
        page = await visitor.SubmitAsync(page, "− Remove this pass");
        Assert.Equal((passes, "100 %"), (page.All(".rows h3").Count, page.Score()));
    }

    [Fact]
    public async Task A_failing_section_is_sent_back_to_its_picks_and_the_revised_design_is_weighed()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);
        var (sheet, page) = await visitor.PractisePinnedAsync("column-welded");
        var standard = sheet.Key();
        var thin = Math.Ceiling(8 * double.Parse(standard["t_f_req"], CultureInfo.InvariantCulture));
        var thick = double.Parse(standard["t_f"], CultureInfo.InvariantCulture) + 2;

        page = await visitor.FillAsync(page, sheet.Key(("t_f", FormattableString.Invariant($"{thin}"))));
        Assert.Contains("the design is not finished", page.TextOf(".feedback.revise"));
        Assert.Contains("↑ Flange thickness, tf", page.All(".feedback.revise .pointer"));
        Assert.Equal("To the failed check", page.TextOf("#status a"));
        Assert.Empty(page.All(".finish .notice"));

        page = await visitor.CheckAsync(page, "t_f", FormattableString.Invariant($"{thick}"));
        Assert.NotEmpty(page.All("[data-verdict=stale]"));
        Assert.Empty(page.All("[data-verdict=wrong]"));
        page = await visitor.FillAsync(page, sheet.Key(("t_f", FormattableString.Invariant($"{thick}"))));

        Assert.Equal(("100 %", "blank"), (page.Score(), page.VerdictOf("mass")));
        Assert.Matches(
            @"^Mass of the shaft\. Your design has [\d ]+.* kg, and the standard one .* kg: yours is \d+ % more",
            page.TextOf(".comparison")
        );
        Assert.Equal(FormattableString.Invariant($"✓ Admissible: {thick} mm."), page.TextOf($"{Row("t_f")} .verdict"));
        Assert.Contains("/tables/buckling-by-resistance", page.Document.QuerySelector("#tables")!.InnerHtml);
    }
}
