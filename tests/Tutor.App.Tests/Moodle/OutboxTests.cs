using Microsoft.AspNetCore.Http;
using Tutor.App.Tests.Operations;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Lti.Links;
using Tutor.Lti.Marks;

namespace Tutor.App.Tests.Moodle;

/// <summary>How marks get through outages, restarts and a second instance.</summary>
public sealed class OutboxTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    [Fact]
    public async Task An_outage_is_shown_and_tried_ever_more_seldom_and_then_only_the_newest_mark_goes()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        using var teacher = await lesson.School.TeacherAsync();
        lesson.Gradebook.Refuse(503);
        await lesson.MarkAsync(0.4);
        await lesson.Homework.AnswerAsync(1, ("sigma", "40"));
        var calls = new List<int>();
        foreach (var seconds in new[] { 5, 9, 1, 19, 1, 39, 1 })
        {
            await lesson.RoundAsync(seconds);
            calls.Add(lesson.Gradebook.Calls);
        }

        Assert.Equal([1, 1, 2, 2, 3, 3, 4], calls);
        var home = await teacher.GetAsync(lesson.Homework.Address);
        Assert.Contains("have not reached Moodle: 2.", home.TextOf("#moodle"));
        var page = await teacher.GetAsync(home.Link("Marks in Moodle"));
        Assert.Equal(["has not arrived", "has not arrived"], page.All("td .badge"));
        Assert.EndsWith("503 Service Unavailable", page.TextOf(".notice details"));

        await lesson.MarkAsync(0.6);
        await lesson.Site.RestartAsync();
        lesson.Gradebook.Intercept = null;
        await lesson.RoundAsync(80);

        Assert.Equal([33, 60], lesson.Gradebook.Taken.Select(score => score.ScoreGiven).Order());
        Assert.Equal("Arrived: 2 of 2", (await teacher.GetAsync(lesson.Page)).TextOf("section > details > summary"));
        Assert.Equal("Marks in Moodle", (await teacher.GetAsync(lesson.Homework.Address)).All("#moodle a")[0]);
    }

    [Fact]
    public async Task Each_refusal_is_explained_and_the_teacher_can_send_again()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        using var teacher = await lesson.School.TeacherAsync();
        await lesson.MarkAsync(0.4);
        await lesson.Homework.AnswerAsync(1, ("sigma", "40"));
        Assert.Equal(["on its way", "on its way"], (await teacher.GetAsync(lesson.Page)).All("td .badge"));

        // Moodle answers 400 both for a token that it will not give and for somebody whom it does not grade.
        lesson.Platform.Interfere = request => request.Path == "/token" ? Results.BadRequest() : null;
        await ExpectAsync("Moodle gives no access", arrived: 0);
        lesson.Platform.Interfere = _ => null;
        lesson.Gradebook.Refuse(400, "u1");
        await ExpectAsync("This person may not be enrolled", arrived: 1);

        // And 500 for a locked mark, which is no outage.
        lesson.Gradebook.Refuse(500, "u1");
        await ExpectAsync("The mark may be locked", arrived: 1);
        lesson.Gradebook.Refuse(404);
        await ExpectAsync("The activity may be deleted", arrived: 0);
        lesson.Gradebook.Intercept = _ => Task.FromResult<IResult?>(Results.Text("<html>Sign in</html>"));
        await ExpectAsync("A web page answered", arrived: 0);
        lesson.Gradebook.Intercept = null;
        lesson.Platform.ForgetTokens();
        await ExpectAsync("", arrived: 2);
        Assert.Equal((40, 33), (lesson.Gradebook["u1"], lesson.Gradebook["u2"]));

        await lesson.Site.Store.UpdateAsync(ActivityLink.Set, lesson.Activity.Id, link =>
            link with
            {
                LineItemUrl = null,
            }
        );
        Assert.Contains("This activity takes no marks.", (await teacher.GetAsync(lesson.Page)).Text);

        async Task ExpectAsync(string reason, int arrived)
        {
            await teacher.PressAsync(lesson.Page, "Send them all again");
            await lesson.RoundAsync(2);
            var page = await teacher.GetAsync(lesson.Page);
            Assert.StartsWith(reason, page.TextOf(".cause"));
            Assert.Equal($"Arrived: {arrived} of 2", page.TextOf("section > details > summary"));
        }
    }

    [Fact]
    public async Task A_mark_whose_refusal_looks_like_an_outage_does_not_hold_up_the_others_for_good()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        lesson.Gradebook.Refuse(503);
        await lesson.MarkAsync(0.4);
        await lesson.RoundAsync();
        await lesson.Homework.AnswerAsync(1, ("sigma", "40"));
        await lesson.RoundAsync();

        lesson.Gradebook.Refuse(503, "u1");
        for (var tries = 0; tries < 6; tries++)
        {
            await lesson.RoundAsync(1800);
        }

        Assert.Equal((null, 33), (lesson.Gradebook["u1"], lesson.Gradebook["u2"]));
    }

    [Fact]
    public async Task An_activity_can_be_forgotten_only_while_the_platform_says_that_it_is_gone()
    {
        const string Forget = "Forget this activity";
        await using var lesson = await LinkedLesson.StartAsync();
        using var teacher = await lesson.School.TeacherAsync();
        lesson.Gradebook.Refuse(404);
        await lesson.MarkAsync(0.4);
        await lesson.RoundAsync();
        var page = await teacher.GetAsync(lesson.Page);

        lesson.Gradebook.Intercept = null;
        await lesson.RoundAsync(10);
        Assert.EndsWith("so it is kept.", (await teacher.SubmitAsync(page, Forget)).Problem);

        lesson.Gradebook.Refuse(404);
        await lesson.MarkAsync(0.5);
        await lesson.RoundAsync();
        await teacher.PressAsync(lesson.Page, Forget);
        await lesson.RoundAsync(3600);

        Assert.Equal(3, lesson.Gradebook.Calls);
        Assert.Empty((await teacher.GetAsync(lesson.Homework.Address)).All("#moodle"));
    }

    [Fact]
    public async Task No_two_marks_share_a_second_and_a_clock_that_is_ahead_only_delays_one()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        await lesson.MarkAsync(0.4);
        await lesson.RoundAsync(0);
        await lesson.MarkAsync(0.5);

        Assert.Equal(40, await lesson.SentAsync(0.5));
        lesson.Gradebook.ClockLead = TimeSpan.FromSeconds(12);
        Assert.Equal((50, 2), (await lesson.SentAsync(1.5), lesson.Gradebook.Calls));

        await lesson.MarkAsync(0.3);
        Assert.Equal(50, await lesson.SentAsync());
        using var teacher = await lesson.School.TeacherAsync();
        Assert.Contains("the servers' clocks differ", (await teacher.GetAsync(lesson.Page)).TextOf(".cause"));
        Assert.Equal(30, await lesson.SentAsync(10));
    }

    [Fact]
    public async Task A_large_class_is_compared_at_forty_sheets_a_second()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        var sheet = await lesson.Homework.SheetAsync();
        var changes = new Changes();
        foreach (var place in Enumerable.Range(4, 117))
        {
            var student = new Student(Keys.NewId(), lesson.School.Group.Id, $"Student {place}", place);
            changes.Insert(Student.Set, student);
            changes.Insert(StudentSheet.Set, sheet with { Id = Keys.NewId(), Owner = student.Id });
        }

        await lesson.Site.Store.TryCommitAsync(changes);
        await lesson.RoundAsync();
        await lesson.MarkAsync(0.4);

        Assert.Equal((null, 40), (await lesson.SentAsync(2), await lesson.SentAsync(1)));
    }

    [Fact]
    public async Task A_mark_committed_just_before_a_stop_goes_at_the_start_even_in_a_course_archived_with_it()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        await lesson.MarkAsync(0.4);
        await lesson.Site.Store.UpdateAsync(Course.Set, lesson.School.Course.Id, course =>
            course with
            {
                IsArchived = true,
            }
        );

        await lesson.Site.RestartAsync();

        Assert.Equal(40, await lesson.SentAsync(0));
        var atRest = await Installation.EverythingAsync(lesson.Site.Store);
        await lesson.Site.RestartAsync();
        await lesson.RoundAsync(7200);
        Assert.Equal(atRest, await Installation.EverythingAsync(lesson.Site.Store));
    }

    [Fact]
    public async Task Two_instances_keep_the_order_and_each_finishes_what_the_other_could_not()
    {
        var settings = Installation.SettingsFor(postgres.NewDatabase());
        await using var lesson = await LinkedLesson.StartAsync(settings: settings);
        await using var other = await LinkedLesson.StartInstanceAsync(settings);
        var gradebook = lesson.Gradebook;

        await lesson.MarkAsync(0.1);
        await Task.WhenAll(lesson.RoundAsync(), LinkedLesson.RoundAsync(other, TimeSpan.FromSeconds(5)));
        Assert.Equal((10, 1), (gradebook["u1"], gradebook.Calls));

        // The first instance commits, and never goes on a round.
        await lesson.MarkAsync(0.2);
        await OthersRoundAsync(TimeSpan.FromMinutes(1));
        Assert.Equal(20, gradebook["u1"]);

        // Its next mark hangs on the way, while the other instance takes a newer one.
        var (reached, freed) = (new TaskCompletionSource(), new TaskCompletionSource<IResult?>());
        gradebook.Intercept = _ => reached.TrySetResult() ? freed.Task : Task.FromResult<IResult?>(null);
        await lesson.MarkAsync(0.3);
        var hanging = lesson.RoundAsync();
        await reached.Task;
        await lesson.MarkAsync(0.4, other);
        await OthersRoundAsync(Courier.Lease / 2);
        Assert.Equal((20, 3), (gradebook["u1"], gradebook.Calls));
        await OthersRoundAsync(Courier.Lease / 2);
        freed.SetResult(null);
        await hanging;

        Assert.Equal(40, await lesson.SentAsync(3600));
        Assert.Equal([10, 20, 40], gradebook.Taken.Select(score => score.ScoreGiven));
        Assert.Equal(4, gradebook.Calls);

        Task OthersRoundAsync(TimeSpan after)
        {
            lesson.Site.Clock.Advance(after);
            return LinkedLesson.RoundAsync(other, lesson.Site.Clock.GetUtcNow() - other.Clock.GetUtcNow());
        }
    }
}
