using System.Net;
using Tutor.App.Tests.Operations;

namespace Tutor.App.Tests.Web;

public sealed class SessionTests
{
    [Theory]
    [InlineData("/teacher")]
    [InlineData("/student")]
    public async Task Signing_out_ends_every_copy_of_that_cookie_and_no_other_device(string home)
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        using var leaving = await (home == "/teacher" ? school.TeacherAsync() : school.StudentAsync());
        using var other = await (home == "/teacher" ? school.TeacherAsync() : school.StudentAsync());
        var first = CookieOf(leaving);
        site.Clock.Advance(TimeSpan.FromDays(8));
        await leaving.GetAsync(home);
        await other.GetAsync(home);
        var renewed = CookieOf(leaving);
        Assert.NotEqual(first, renewed);

        await leaving.PressAsync(home, "Sign out");
        await site.RestartAsync();

        Assert.False(await OpensAsync(site, first, home));
        site.Clock.Advance(TimeSpan.FromDays(13));
        Assert.Equal(home, (await other.GetAsync(home)).Path);
        using var copy = With(site, renewed);
        Assert.StartsWith("/sign-in", (await copy.GetAsync(home)).Path);
        Assert.Equal(renewed, CookieOf(copy));
    }

    [Fact]
    public async Task A_cookie_of_the_first_release_works_until_it_is_signed_out_of()
    {
        var fixture = new FormatFixture(1);
        await using var site = await fixture.StartSiteAsync();
        var cookies = File.ReadAllLines(fixture.PathOf("student-cookies.txt"));
        using var student = With(site, cookies[0]);

        await student.PressAsync("/student", "Sign out");

        Assert.False(await OpensAsync(site, cookies[0], "/student"));
        Assert.True(await OpensAsync(site, cookies[1], "/student"));
    }

    [Fact]
    public async Task A_form_sent_after_the_session_ended_is_held_and_goes_through_for_that_person_alone()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        await School.CreateAsync(site, "other");
        using var teacher = await school.TeacherAsync();
        var account = await teacher.GetAsync("/teacher/account");
        site.Clock.Advance(TimeSpan.FromDays(15));

        var held = await teacher.SubmitAsync(
            account,
            "css=form:has([name=name i]) button",
            (NameField(account), "<Анна> \"П.\"")
        );
        var secret = await teacher.SubmitAsync(
            account,
            "css=form:has([name=password]) button",
            ("password", "hunter2")
        );

        Assert.Equal((HttpStatusCode.Unauthorized, "Your session has ended"), (held.Status, held.TextOf("h1")));
        Assert.DoesNotContain("hunter2", secret.Html);
        await teacher.SignInAsync("other", School.Password);
        Assert.Equal(HttpStatusCode.BadRequest, (await teacher.SubmitAsync(held, "2. Send again")).Status);
        await teacher.SignInAsync("teacher", School.Password);
        var sent = await teacher.SubmitAsync(held, "2. Send again");
        Assert.Equal("<Анна> \"П.\"", sent.Document.QuerySelector("[name=name i]")?.GetAttribute("value"));

        static string NameField(WebPage page) => page.Document.QuerySelector("[name=name i]")!.GetAttribute("name")!;
    }

    private static string CookieOf(Visitor visitor) => visitor.Cookies.GetAllCookies()["tutor-session"]!.Value;

    private static Visitor With(TestSite site, string cookie)
    {
        var visitor = new Visitor(site);
        visitor.Cookies.Add(new Uri(site.Address), new Cookie("tutor-session", cookie, "/"));
        return visitor;
    }

    private static async Task<bool> OpensAsync(TestSite site, string cookie, string home)
    {
        using var visitor = With(site, cookie);
        return (await visitor.GetAsync(home)).Path == home;
    }
}
