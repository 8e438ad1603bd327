using System.Net;
using Tutor.App.Tests.Work;

namespace Tutor.App.Tests.Web;

public sealed class InputLimitTests
{
    [Fact]
    public async Task Too_many_fields_a_huge_value_or_a_NUL_is_refused_in_words_by_every_page()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        var routes = await SampleIds.RoutesAsync(school);
        using var student = await school.StudentAsync();
        var sheet = routes.First(route => route.Pattern == "sheets/{sheetId}").Path;
        (KeyValuePair<string, string>[] Fields, string Cause)[] forms =
        [
            ([.. Enumerable.Range(0, 4097).Select(n => KeyValuePair.Create($"f{n}", "1"))], "more than 4096 fields"),
            ([new("answer", new string('7', 4_000_000))], "limit is 4 MB"),
            ([new("answer", new string('7', 4_200_000))], "limit is 4 MB"),
            ([new("answer", "7\0")], "NUL"),
        ];

        foreach (var (fields, cause) in forms)
        {
            var parts = new MultipartFormDataContent();
            Array.ForEach(fields, field => parts.Add(new StringContent(field.Value), field.Key));
            foreach (var content in new HttpContent[] { new FormUrlEncodedContent(fields), parts })
            {
                AssertRefused(await student.SendAsync(HttpMethod.Post, sheet, content), cause);
            }
        }

        foreach (var route in routes)
        {
            AssertRefused(await student.SendAsync(route.Method, route.Path + "?query=a%00", null), "NUL");
        }

        Assert.Equal(HttpStatusCode.BadRequest, (await student.GetAsync("/sheets/a%00")).Status);
        student.Http.DefaultRequestHeaders.Add("Accept", "text/html, application/json");
        Assert.StartsWith("""{"error":"The text has""", (await student.GetAsync(sheet + "?a=%00")).Html);
    }

    [Fact]
    public async Task Practice_past_its_rates_leaves_signing_in_alone()
    {
        await using var site = await TestSite.StartAsync(
            """{"Limits": {"PracticeStartsPerMinute": 1, "SignInsPerMinutePerAddress": 1, "RequestsPerMinutePerAddress": 5}}"""
        );
        var school = await School.CreateAsync(site);
        using var visitor = new Visitor(site);

        Assert.Equal(HttpStatusCode.OK, (await visitor.PractiseAsync("column-eccentric")).Status);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await visitor.PractiseAsync("column-eccentric")).Status);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await visitor.GetAsync("/")).Status);

        Assert.Equal("/student", (await visitor.SignInAsync(await school.CodeAsync())).Path);
    }

    [Fact]
    public async Task Anonymous_practice_has_a_budget_in_bytes_and_takes_turns()
    {
        await using var site = await TestSite.StartAsync(
            """{"Limits": {"PracticeKilobytesPerMinutePerAddress": 50, "PracticeRequestsAtOnce": 1}}"""
        );
        using var visitor = new Visitor(site);
        using var student = await (await School.CreateAsync(site)).StudentAsync();
        var (anonymous, own) = (
            await visitor.PractiseAsync("column-eccentric"),
            await student.PractiseAsync("column-eccentric")
        );

        var together = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => visitor.GetAsync(anonymous.Path)));

        Assert.All(together, page => Assert.Equal(HttpStatusCode.OK, page.Status));
        Assert.Equal(HttpStatusCode.OK, (await PostAsync(visitor, anonymous)).Status);
        Assert.Contains("used up its share", (await PostAsync(visitor, anonymous)).Text);
        Assert.Equal(HttpStatusCode.OK, (await PostAsync(student, own)).Status);

        static Task<WebPage> PostAsync(Visitor who, WebPage page)
        {
            var (action, values) = page.Form("css=.finish [value=all]");
            return who.SendAsync(
                HttpMethod.Post,
                action,
                new FormUrlEncodedContent([.. values, new("ballast", new string('x', 30_000))])
            );
        }
    }

    private static void AssertRefused(WebPage page, string cause)
    {
        Assert.Equal(HttpStatusCode.BadRequest, page.Status);
        Assert.Contains(cause, page.Text);
    }
}
