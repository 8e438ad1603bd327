using Tutor.App.Tests.Marks;
using Tutor.Classroom.Commands;
using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Handwork;

public sealed class QueueTests
{
    private const string Queue = "/teacher/queue";

    [Fact]
    public async Task A_question_waits_in_the_queue_until_its_reply_shows_under_the_step()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.Homework.AnswerAsync(0, ("sigma", "7"));
        var asking = await lesson.Student.GetAsync(
            (await lesson.Student.GetAsync(lesson.Sheet)).Link("Ask about this step")
        );
        var tooLong = await lesson.Student.SubmitAsync(asking, "Send", ("Question", new string('?', 1001)));
        Assert.Equal(
            (true, 1001),
            (tooLong.Problem.Contains("up to 1000", StringComparison.Ordinal), tooLong.TextOf("textarea").Length)
        );

        await lesson.Student.SubmitAsync(asking, "Send", ("Question", "Is <i>A in cm²?"));
        await lesson.Student.SubmitAsync(asking, "Send", ("Question", "Is <i>A in cm²?"));
        Assert.Equal(["a reply Is <i>A in cm²?"], (await lesson.Teacher.GetAsync(Queue)).All(".excerpt"));
        var after = await lesson.ReviewAsync("Save and go on", ("reply-2", "Yes, 5 cm²."), ("keep", "on"));

        Assert.Equal((Queue, 0), (after.Path, after.All("#queue").Count));
        Assert.Equal(
            ["Is <i>A in cm²?", "Yes, 5 cm²."],
            (await lesson.Student.GetAsync(lesson.Sheet)).All("[data-step=sigma] .remark p")
        );
        Assert.Equal(["Yes, 5 cm²."], (await lesson.Teacher.GetAsync(lesson.Review)).All("#stock li"));
        Assert.Empty((await lesson.Teacher.SubmitAsync(after, "Remove")).All(".stock li"));
    }

    [Fact]
    public async Task The_queue_runs_across_groups_from_the_longest_wait_and_is_ones_own()
    {
        await using var lesson = await Lesson.StartAsync();
        var (site, school) = (lesson.Site, lesson.Homework.School);
        var group = (
            await site.Get<RosterImport>()
                .ImportAsync(
                    new(school.Teacher.Id, school.Teacher.Name),
                    school.Course,
                    "T-2",
                    [new RosterEntry("Another one", null, "77", null, 1)]
                )
        )[0];
        var second = await Homework.IssueAsync(
            school with
            {
                Group = group,
                Students = await site.Get<Enrolment>().StudentsAsync(group.Id),
            }
        );
        StudentSheet[] waiting =
        [
            await lesson.Homework.SheetAsync(1),
            await second.SheetAsync(),
            await lesson.Homework.SheetAsync(0),
        ];
        foreach (var sheet in waiting)
        {
            site.Clock.Advance(TimeSpan.FromMinutes(1));
            await site.Get<SheetCommands>().RunAsync(new(sheet.Owner, ""), sheet.Id, new HandIn());
        }

        var reviews = waiting.Select(sheet => $"/sheets/{sheet.Id}/review").ToList();
        var page = await lesson.Teacher.GetAsync((await lesson.Teacher.GetAsync(Queue)).Link("Start marking"));
        Assert.Equal(reviews[0], page.Path);
        Assert.Equal(reviews[2], (await lesson.Teacher.GetAsync(page.Link("← Previous"))).Path);
        page = await lesson.Teacher.GetAsync(page.Link("Next →"));
        Assert.Equal(reviews[1], page.Path);
        page = await lesson.Teacher.SubmitAsync(page, "Accept and go on");
        Assert.Equal(reviews[2], page.Path);
        Assert.Equal(reviews[0], (await lesson.Teacher.SubmitAsync(page, "Return and go on")).Path);

        Assert.Equal(["Student 2"], (await lesson.Teacher.GetAsync(Queue)).All("#queue th a"));
        using var colleague = await (await School.CreateAsync(site, "other")).TeacherAsync();
        Assert.Empty((await colleague.GetAsync(Queue)).All("#queue"));
    }

    [Fact]
    public async Task A_sheet_that_closes_with_files_on_it_waits_without_being_handed_in()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Test);
        await lesson.AttachAsync(("page.jpg", Scans.Photo()));
        Assert.Empty((await lesson.Teacher.GetAsync(Queue)).All("#queue"));

        lesson.Site.Clock.Advance(TimeSpan.FromHours(4));

        Assert.Equal(["Student 1"], (await lesson.Teacher.GetAsync(Queue)).All("#queue th a"));
    }
}
