using Tutor.App.Lti;
using Tutor.App.Tests.Marks;
using Tutor.App.Tests.Operations;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;

namespace Tutor.App.Tests.Moodle;

/// <summary>Which marks go to the platform, and when.</summary>
public sealed class MarkReturnTests
{
    private static readonly (string, string)[] Solution = [("sigma", "20"), ("epsilon", "0.0001"), ("delta", "0.2")];

    [Fact]
    public async Task Every_change_of_a_mark_follows_up_down_and_away()
    {
        await using var lesson = await LinkedLesson.StartAsync(Lesson.Late);
        Assert.Equal(0, lesson.Gradebook.Calls);

        await lesson.MarkAsync(0.7);
        Assert.Equal(70, await lesson.SentAsync());
        await lesson.MarkAsync(null);
        Assert.Null(await lesson.SentAsync());

        lesson.Site.Clock.SetUtcNow(Lesson.Noon.AddHours(1));
        await lesson.Homework.AnswerAsync(0, Solution);
        Assert.Equal(80, await lesson.SentAsync());
        await lesson.ReviewAsync(new() { WaivesLateness = true });
        Assert.Equal(100, await lesson.SentAsync());
        await lesson.ReviewAsync(new() { Marks = [new OwnMark("delta", 0)] });
        Assert.Equal(67, await lesson.SentAsync());

        var parts = new TeacherParts([new TeacherPart("drawing", new("Чертёж", "Drawing"), 0.25, [])]);
        await lesson.ChangeAsync(new ChangeTerms("Renamed", Lesson.Late with { Parts = parts }, Scale.TenPoint, null));
        Assert.Equal(50, await lesson.SentAsync());
        await lesson.ReviewAsync(
            new() { PartMarks = [new("drawing", [], new(null, 1))], MovesTo = SheetState.Accepted }
        );
        Assert.Equal(75, await lesson.SentAsync());
        await lesson.ReviewAsync(new() { MovesTo = SheetState.Returned });
        await lesson.RoundAsync();

        Assert.Equal(
            [
                "InProgress",
                "Initialized",
                "InProgress",
                "InProgress",
                "InProgress",
                "InProgress",
                "Completed",
                "InProgress",
            ],
            lesson.Gradebook.Taken.Select(score => score.ActivityProgress)
        );
        Assert.Equal(lesson.Gradebook.Taken.Count, lesson.Gradebook.Calls);
    }

    [Fact]
    public async Task A_regrade_lowers_the_mark()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        await lesson.Homework.AnswerAsync(0, Solution);
        lesson.Modulus = "100";
        await lesson.Site.RestartAsync();
        Assert.Equal(100, await lesson.SentAsync());

        var tasks = await lesson.Site.Get<Issuing>().CurrentTasksAsync([TieTask.Id]);
        await lesson.ChangeAsync(new TakeVersions(tasks, new Dictionary<string, string>()));

        Assert.Equal(67, await lesson.SentAsync());
    }

    [Fact]
    public async Task A_tests_marks_go_by_themselves_as_it_closes_for_each_student()
    {
        await using var lesson = await LinkedLesson.StartAsync(Lesson.Test);
        await lesson.ChangeAsync(new Extend(lesson.School.Students[1].Id, Lesson.Noon.AddHours(1), null));
        await lesson.Homework.AnswerAsync(0, Solution);
        await lesson.Homework.AnswerAsync(1, ("sigma", "40"));
        await lesson.ReviewAsync(new() { MovesTo = SheetState.Accepted });
        await lesson.RoundAsync();
        lesson.Site.Clock.SetUtcNow(Lesson.Noon);
        await lesson.RoundAsync(0);
        using var teacher = await lesson.School.TeacherAsync();

        Assert.Equal(0, lesson.Gradebook.Calls);
        Assert.Equal(
            ["waits for the test to close", "waits for the test to close"],
            (await teacher.GetAsync(lesson.Page)).All("td .badge")
        );
        Assert.Equal((100, null), (await lesson.SentAsync(1), lesson.Gradebook["u2"]));
        await lesson.RoundAsync(3600);
        Assert.Equal(33, lesson.Gradebook["u2"]);

        // Reopened, it keeps the mark that it had until it closes again.
        await lesson.ChangeAsync(new Extend(lesson.School.Students[1].Id, Lesson.Noon.AddHours(2), null));
        await lesson.Homework.AnswerAsync(1, ("epsilon", "0.0002"));
        await lesson.RoundAsync();
        Assert.Equal(33, lesson.Gradebook["u2"]);
        await lesson.RoundAsync(3600);
        Assert.Equal(67, lesson.Gradebook["u2"]);
    }

    [Fact]
    public async Task A_mark_follows_its_student_to_another_group_and_to_the_right_person()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        var (site, student) = (lesson.Site, lesson.School.Students[0]);
        var groups = await site.Get<RosterImport>()
            .ImportAsync(lesson.Teacher, lesson.School.Course, "T-2", [new("Student 9", null, null, null, 1)]);
        await lesson.Homework.AnswerAsync(0, Solution[0]);
        await Homework.IssueAsync(lesson.School with { Group = groups[0] });
        await site.Get<Enrolment>().MoveAsync(lesson.Teacher, student.Id, groups[0].Id);
        Assert.Equal(33, await lesson.SentAsync());
        await lesson.Homework.AnswerAsync(0, Solution[1]);
        Assert.Equal(67, await lesson.SentAsync());

        await lesson.ChangePersonAsync("u1", person => person with { StudentId = null });
        Assert.Null(await lesson.SentAsync());
        using var teacher = await lesson.School.TeacherAsync();
        var page = await teacher.GetAsync($"/teacher/groups/{groups[0].Id}/moodle-marks");
        Assert.Contains("matched with nobody in Moodle", page.TextOf("tbody"));

        await lesson.ChangePersonAsync("u3", person => person with { StudentId = student.Id });
        await lesson.RoundAsync();
        Assert.Equal(67, lesson.Gradebook["u3"]);
    }

    [Theory]
    [InlineData(FeedbackTime.Instant, 1)]
    [InlineData(FeedbackTime.AfterClosing, 2)]
    public async Task Giving_the_work_again_to_a_group_that_was_split_off_erases_no_mark(FeedbackTime kind, int sheets)
    {
        await using var lesson = await LinkedLesson.StartAsync();
        var (site, student) = (lesson.Site, lesson.School.Students[0]);
        var groups = await site.Get<RosterImport>()
            .ImportAsync(lesson.Teacher, lesson.School.Course, "T-2", [new("Student 9", null, null, null, 1)]);
        await lesson.Homework.AnswerAsync(0, Solution[0]);
        await site.Get<Enrolment>().MoveAsync(lesson.Teacher, student.Id, groups[0].Id);
        Assert.Equal(33, await lesson.SentAsync());

        var rules = new SheetRules { Feedback = kind, ClosesAt = Lesson.Noon };
        await Homework.IssueAsync(lesson.School with { Group = groups[0] }, rules);
        await lesson.RoundAsync(3600 * 24);

        Assert.Equal(33, lesson.Gradebook["u1"]);
        Assert.Equal(sheets, (await site.Get<SheetStore>().FindAsync(StudentSheet.ByOwner, student.Id)).Count);
    }

    [Fact]
    public async Task Withdrawing_an_assignment_takes_its_marks_away_and_removing_a_student_does_not()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        var enrolment = lesson.Site.Get<Enrolment>();
        await lesson.MarkAsync(0.5);
        await lesson.RoundAsync();

        await enrolment.SetRemovedAsync(lesson.Teacher, lesson.School.Students[0].Id, true);
        Assert.Equal(50, await lesson.SentAsync());

        var issuing = lesson.Site.Get<Issuing>();
        var warning = await Assert.ThrowsAsync<Classroom.UnconfirmedException>(() =>
            issuing.WithdrawAsync(lesson.Teacher, lesson.Homework.Id, [])
        );
        await issuing.WithdrawAsync(
            lesson.Teacher,
            lesson.Homework.Id,
            [.. warning.Cautions.Select(caution => caution.Code)]
        );
        Assert.Null(await lesson.SentAsync());
    }

    [Fact]
    public async Task A_check_writes_only_its_sheet_and_one_that_is_not_linked_wakes_nothing()
    {
        await using var lesson = await LinkedLesson.StartAsync();
        var unlinked = await Homework.IssueAsync(lesson.School, title: "Another");
        await lesson.RoundAsync();
        var before = await Installation.EverythingAsync(lesson.Site.Store);

        await unlinked.AnswerAsync(0, ("sigma", "1"));
        await lesson.RoundAsync();
        await lesson.Homework.AnswerAsync(0, Solution);

        var written = (await Installation.EverythingAsync(lesson.Site.Store)).Except(before);
        Assert.Equal(
            [SheetEvent.Set.Name, StudentSheet.Set.Name],
            written.Select(line => line.Split(' ')[0]).ToHashSet()
        );
        Assert.Equal(0, lesson.Gradebook.Calls);
    }

    [Fact]
    public async Task The_server_sends_marks_unasked()
    {
        await using var lesson = await LinkedLesson.StartAsync(runsByItself: true);
        var posted = new TaskCompletionSource<PostedScore>(TaskCreationOptions.RunContinuationsAsynchronously);
        lesson.Gradebook.Intercept = score =>
        {
            posted.TrySetResult(score);
            return Task.FromResult<Microsoft.AspNetCore.Http.IResult?>(null);
        };

        await lesson.Homework.AnswerAsync(0, Solution);
        while (!posted.Task.IsCompleted)
        {
            lesson.Site.Clock.Advance(MarkReturn.Pause);
            await Task.WhenAny(posted.Task, Task.Delay(500, TestContext.Current.CancellationToken));
            Assert.True(lesson.Site.Clock.GetUtcNow() < lesson.Site.Clock.Start.AddMinutes(30));
        }

        Assert.Equal(("u1", 100), ((await posted.Task).UserId, (await posted.Task).ScoreGiven));
    }
}
