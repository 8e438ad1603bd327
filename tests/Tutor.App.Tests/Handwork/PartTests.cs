using Tutor.App.Tests.Marks;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Handwork;

/// <summary>The tie's task with a drawing worth 20 %, on four criteria.</summary>
public sealed class PartTests
{
    private static readonly (string, string) Drawing = (
        "topic: axial",
        "topic: axial\nteacher_parts: [{id: drawing, title: Чертёж || Drawing, weight: 20%, criteria: "
            + "[А || Scale, Б || Sizes, В || Signs, Г || Units]}]"
    );

    [Fact]
    public async Task Criteria_or_a_typed_mark_give_a_part_its_share()
    {
        await using var lesson = await Lesson.StartAsync(null, Drawing);
        await lesson.SolveAsync();
        Assert.Equal(80, await lesson.PercentAsync());
        await lesson.HandInAsync();
        Assert.DoesNotContain("Accept the solved", (await lesson.Teacher.GetAsync(lesson.Homework.Address)).Text);
        Assert.Contains("worth nothing: Drawing", (await lesson.ReviewAsync("Accept")).TextOf("#cautions"));

        await lesson.ReviewAsync("Save", ("met-drawing", "0"), ("met-drawing", "1"), ("met-drawing", "3"));
        Assert.Equal(95, await lesson.PercentAsync());
        Assert.Equal(
            ["Scale ✓ met", "Sizes ✓ met", "Signs", "Units ✓ met"],
            (await lesson.Student.GetAsync(lesson.Sheet)).All(".teacher-part li")
        );
        Assert.Contains("adds 15", (await lesson.Student.GetAsync(lesson.Sheet)).TextOf(".teacher-part .earned"));
        await lesson.ReviewAsync("Save", ("remark", "Nothing else changes"));
        Assert.Equal(95, await lesson.PercentAsync());
        await lesson.ReviewAsync("Save", ("part-drawing", "5/10"));
        Assert.Equal(90, await lesson.PercentAsync());
        Assert.Contains("from 0 to 100", (await lesson.ReviewAsync("Save", ("part-drawing", "120"))).Problem);
        await lesson.ReviewAsync("Save", ("part-drawing", ""));
        Assert.Equal(80, await lesson.PercentAsync());
    }

    [Fact]
    public async Task An_accepted_sheet_that_gets_a_new_part_waits_until_the_part_is_marked()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();
        await lesson.HandInAsync();
        await lesson.ReviewAsync("Accept");
        Assert.Empty((await lesson.Teacher.GetAsync("/teacher/queue")).All("#queue tbody tr"));

        await lesson.Teacher.SubmitAsync(await lesson.EditAsync(Drawing), "Apply the regrade");

        Assert.Equal((80, SheetState.Accepted), (await lesson.PercentAsync(), (await lesson.ProgressAsync()).State));
        Assert.Equal(["Student 1"], (await lesson.Teacher.GetAsync("/teacher/queue")).All("#queue tbody a"));
        await lesson.ReviewAsync("Save", ("part-drawing", "50"));
        Assert.Equal(90, await lesson.PercentAsync());
        Assert.Empty((await lesson.Teacher.GetAsync("/teacher/queue")).All("#queue tbody tr"));
    }

    [Fact]
    public async Task A_drawing_attached_after_the_deadline_is_late_and_a_replay_keeps_everything()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Late, Drawing);
        await lesson.SolveAsync();
        lesson.Site.Clock.Advance(TimeSpan.FromHours(4));
        await lesson.AttachAsync(("drawing.jpg", Scans.Photo()));

        var caution = await lesson.ReviewAsync("Save", ("part-drawing", "100"));
        await lesson.Teacher.SubmitAsync(caution, "Save as shown");
        Assert.Equal(96, await lesson.PercentAsync());

        // Waiving replays the history.
        var files = (await lesson.ProgressAsync()).Files;
        await lesson.ReviewAsync("Save", ("waive", "on"));
        Assert.Equal(100, await lesson.PercentAsync());
        Assert.Equal(files, (await lesson.ProgressAsync()).Files);
    }

    [Fact]
    public async Task An_assignment_adds_a_part_after_a_preview_and_its_marks_survive_renaming()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();
        Assert.Contains("Weight of the part", (await SaveAsync(("Settings.Parts[0].Title", "Sketch"))).Problem);
        var heavy = await SaveAsync(
            ("Settings.Parts[0].Title", "A"),
            ("Settings.Parts[0].Weight", "60"),
            ("Settings.Parts[1].Title", "B"),
            ("Settings.Parts[1].Weight", "60")
        );
        Assert.Contains("at most 100 %", heavy.Problem);

        var preview = await SaveAsync(
            ("Settings.Parts[0].Title", "Sketch"),
            ("Settings.Parts[0].Weight", "40"),
            ("Settings.Parts[0].Criteria", "Scale\r\nSizes")
        );
        Assert.Equal(100, await lesson.PercentAsync());
        await lesson.Teacher.SubmitAsync(preview, "css=form[action*=Save] button.primary");
        Assert.Equal(60, await lesson.PercentAsync());

        var id = (await lesson.Homework.SheetAsync()).Rules.Parts!.Items.Single().Id;
        await lesson.ReviewAsync("Save", ($"met-{id}", "1"));
        await SaveAsync(("Settings.Parts[0].Title", "Diagram"));
        Assert.Equal("Diagram", (await lesson.Student.GetAsync(lesson.Sheet)).TextOf(".teacher-part > p > b"));
        Assert.Equal(80, await lesson.PercentAsync());

        async Task<WebPage> SaveAsync(params (string Name, string Value)[] fields) =>
            await lesson.Teacher.SubmitAsync(
                await lesson.Teacher.GetAsync(lesson.Terms),
                "css=form[action*=Save] button.primary",
                fields
            );
    }

    [Fact]
    public async Task A_test_hides_the_mark_until_closing_and_practice_has_no_parts()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Test, Drawing);
        await lesson.ReviewAsync("Save", ("met-drawing", "0"));

        Assert.Empty((await lesson.Student.GetAsync(lesson.Sheet)).All(".teacher-part :is(.badge, .remark)"));
        lesson.Site.Clock.Advance(TimeSpan.FromHours(4));
        Assert.Contains("25", (await lesson.Student.GetAsync(lesson.Sheet)).TextOf(".teacher-part .remark"));
        var sheets = lesson.Site.Get<SheetStore>();
        Assert.Empty(
            (await sheets.OpenAsync(await sheets.StartPracticeAsync("visitor", TieTask.Id, isAnonymous: true))).Parts
        );
    }
}
