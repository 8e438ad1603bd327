using System.Net;
using System.Text.RegularExpressions;
using Tutor.App.Web;
using Tutor.Classroom.People;

namespace Tutor.App.Tests.People;

public sealed partial class AccountTests
{
    private const string NewPassword = "another long password";

    [Fact]
    public async Task Only_one_first_link_makes_a_teacher_and_only_once()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);
        var first = "/join/" + await site.Get<Accounts>().InviteAsync(InvitationKind.FirstTeacher);
        var second = "/join/" + await site.Get<Accounts>().InviteAsync(InvitationKind.FirstTeacher);
        Assert.Contains("no teacher yet", (await visitor.GetAsync("/sign-in")).Text, StringComparison.Ordinal);

        var refused = await visitor.PressAsync(
            first,
            "Create the account",
            ("Name", "First"),
            ("Login", "First"),
            ("password", "short")
        );
        Assert.Contains("10 to 200 characters", refused.Problem, StringComparison.Ordinal);
        Assert.Equal(
            "/teacher",
            (await visitor.SubmitAsync(refused, "Create the account", ("password", NewPassword))).Path
        );

        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync(first)).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync(second)).Status);
        Assert.Equal("/teacher", (await visitor.SignInAsync(" FIRST ", NewPassword)).Path);
    }

    [Fact]
    public async Task An_invitation_needs_a_free_login_and_expires()
    {
        await using var site = await TestSite.StartAsync();
        using var teacher = await (await School.CreateAsync(site)).TeacherAsync();
        using var colleague = new Visitor(site);
        var (link, late) = (await InviteAsync(), await InviteAsync());

        var refused = await colleague.PressAsync(
            link,
            "Create the account",
            ("Name", "Colleague"),
            ("Login", "Teacher"),
            ("password", NewPassword)
        );
        Assert.Equal("This login is taken.", refused.Problem);
        var home = await colleague.SubmitAsync(
            refused,
            "Create the account",
            ("Login", "colleague"),
            ("password", NewPassword)
        );
        Assert.Equal("/teacher", home.Path);
        Assert.DoesNotContain("T-1", home.Text, StringComparison.Ordinal);

        site.Clock.Advance(TimeSpan.FromDays(Invitation.Days));
        Assert.Equal(HttpStatusCode.NotFound, (await colleague.GetAsync(late)).Status);

        async Task<string> InviteAsync() =>
            JoinLink().Match((await teacher.PressAsync("/teacher/account", "Make an invitation")).Html).Value;
    }

    [Fact]
    public async Task A_password_reset_from_the_command_line_ends_the_old_password_and_sessions()
    {
        await using var site = await TestSite.StartAsync();
        using var old = await (await School.CreateAsync(site)).TeacherAsync();
        string[] command = ["reset-password", "--lang", "en", "--data", site.Data.Path];
        var busy = await CommandRun.Of([.. command, "teacher"]);
        Assert.Equal(2, busy.ExitCode);
        Assert.Contains("running server holds", busy.Error, StringComparison.Ordinal);

        var link = "";
        await site.RestartAsync(async () =>
        {
            Assert.Contains(
                "The logins are: teacher.",
                (await CommandRun.Of([.. command, "nobody"])).Error,
                StringComparison.Ordinal
            );
            link = JoinLink().Match((await CommandRun.Of([.. command, "teacher"])).Out).Value;
        });
        Assert.Equal("/teacher", (await old.GetAsync("/teacher")).Path);
        using var fresh = new Visitor(site);
        Assert.Equal("/teacher", (await fresh.PressAsync(link, "Save the password", ("password", NewPassword))).Path);

        Assert.StartsWith("/sign-in", (await old.GetAsync("/teacher")).Path, StringComparison.Ordinal);
        Assert.Equal(
            "The login or the password is wrong.",
            (await old.SignInAsync("teacher", School.Password)).Problem
        );
        Assert.Equal("/teacher", (await old.SignInAsync("teacher", NewPassword)).Path);
    }

    [Fact]
    public async Task Changing_a_password_needs_the_current_one_and_keeps_only_this_session()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        using var here = await school.TeacherAsync();
        using var elsewhere = await school.TeacherAsync();

        var refused = await here.PressAsync(
            "/teacher/account",
            "Change the password",
            ("current", "a guess"),
            ("password", NewPassword)
        );
        Assert.Equal("The current password is wrong.", refused.Problem);
        await here.SubmitAsync(refused, "Change the password", ("current", School.Password), ("password", NewPassword));

        Assert.Equal("/teacher", (await here.GetAsync("/teacher")).Path);
        Assert.NotEqual("/teacher", (await elsewhere.GetAsync("/teacher")).Path);
    }

    [Fact]
    public async Task A_reset_code_and_a_removal_end_the_students_sessions()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();
        using var student = new Visitor(site);
        var card = $"/teacher/students/{school.Students[0].Id}";
        var codes = (await teacher.GetAsync(school.GroupAddress + "/slips")).All(".sign-in-code");
        Assert.Equal(3, codes.Distinct().Count());
        Assert.Contains(
            "Student 1",
            (await student.SignInAsync(codes[0].Replace(' ', '-'))).Text,
            StringComparison.Ordinal
        );

        var renewed = (await teacher.PressAsync(card, "Reset the code")).TextOf(".sign-in-code");
        Assert.NotEqual("/student", (await student.GetAsync("/student")).Path);
        Assert.Equal(HttpStatusCode.BadRequest, (await student.SignInAsync(codes[0])).Status);
        Assert.Equal("/student", (await student.SignInAsync(renewed)).Path);

        await teacher.PressAsync(card, "Remove from the list");
        Assert.NotEqual("/student", (await student.GetAsync("/student")).Path);
        Assert.Equal(HttpStatusCode.BadRequest, (await student.SignInAsync(renewed)).Status);
        await teacher.PressAsync(card, "Restore to the group");
        Assert.Equal("/student", (await student.SignInAsync(renewed)).Path);
    }

    [Fact]
    public async Task The_store_holds_no_password_code_or_link()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        var code = await school.CodeAsync();
        string[] secrets =
        [
            School.Password,
            code,
            code.Replace(" ", ""),
            await site.Get<Accounts>().InviteAsync(InvitationKind.Colleague),
        ];

        var stored = await site
            .Store.ExportAsync()
            .Select(document => document.Id + document.Body)
            .ToListAsync(TestContext.Current.CancellationToken);

        Assert.NotEmpty(stored);
        Assert.All(secrets, secret =>
            Assert.DoesNotContain(stored, body => body.Contains(secret, StringComparison.Ordinal))
        );
    }

    [Fact]
    public async Task A_class_behind_one_address_signs_in_with_typing_slips_while_password_guessing_is_stopped()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site, students: 40);
        using var visitor = new Visitor(site);
        var guesses = new List<string>();
        for (var guess = 0; guess <= PasswordGuesses.PerMinute; guess++)
        {
            guesses.Add((await visitor.SignInAsync("teacher", $"guess {guess}")).Problem);
        }

        Assert.Equal(["The login or the password is wrong.", "Too many attempts. Wait a minute."], guesses.Distinct());
        for (var place = 0; place < school.Students.Count; place++)
        {
            Assert.Equal(HttpStatusCode.BadRequest, (await visitor.SignInAsync("1234")).Status);
            Assert.Equal("/student", (await visitor.SignInAsync(await school.CodeAsync(place))).Path);
        }
    }

    [Fact]
    public async Task Signing_in_returns_to_the_page_that_was_asked_for_and_signing_out_ends_it()
    {
        await using var site = await TestSite.StartAsync();
        var school = await School.CreateAsync(site);
        using var visitor = new Visitor(site);

        var page = await visitor.PressAsync(
            school.GroupAddress,
            "Sign in with the password",
            ("Login", "teacher"),
            ("password", School.Password)
        );
        Assert.Equal(school.GroupAddress, page.Path);

        await visitor.SubmitAsync(page, "Sign out");
        Assert.StartsWith(
            "/sign-in?back=",
            (await visitor.GetAsync(school.GroupAddress)).Path,
            StringComparison.Ordinal
        );
    }

    [GeneratedRegex("/join/[0-9a-f]+")]
    private static partial Regex JoinLink();
}
