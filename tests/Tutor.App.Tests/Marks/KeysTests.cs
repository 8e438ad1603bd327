using Tutor.App.Tests.Work;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Marks;

public class KeysTests
{
    [Theory]
    [InlineData("")]
    [InlineData("/solution")]
    [InlineData("/report")]
    public async Task Keys_read_after_closing_are_recorded_and_retyping_them_shows(string page)
    {
        await using var lesson = await ClosedTestAsync();
        await lesson.Teacher.GetAsync(lesson.Sheet + page);
        Assert.Null((await lesson.ProgressAsync()).SawKeysAt);
        await lesson.Student.GetAsync(lesson.Sheet + page);

        var warned = await lesson.Teacher.PressAsync(lesson.Review, "Return with remarks");
        Assert.Contains("has seen this variant's keys", warned.TextOf("#cautions"));
        await lesson.Teacher.SubmitAsync(warned, "Return the same variant");
        await lesson.SolveAsync();

        Assert.Contains(
            "Answers have changed since",
            (await lesson.Teacher.GetAsync(lesson.Review)).TextOf("#keys-seen")
        );
        Assert.Equal(["Student 1"], (await lesson.Teacher.GetAsync(lesson.Homework.Address)).All("#after-keys a"));
    }

    [Fact]
    public async Task A_sheet_is_returned_with_a_new_variant_and_the_earlier_work_stays_on_record()
    {
        await using var lesson = await ClosedTestAsync();
        await lesson.Student.GetAsync(lesson.Sheet);

        var warned = await lesson.Teacher.PressAsync(lesson.Review, "Return with remarks", ("remark", "Again"));
        var page = await lesson.Teacher.SubmitAsync(warned, "Return with a new variant");

        await AssertAfreshAsync(lesson, SheetState.Returned);
        Assert.Contains("the score was 33 %; the data were: N = 10 kN", page.TextOf("#record"));
        Assert.Equal(("20", "Again"), (page.TextOf("[data-step=sigma] kbd"), page.TextOf(".remark p")));
    }

    [Fact]
    public async Task An_extension_warns_of_seen_keys_and_offers_a_new_variant()
    {
        await using var lesson = await ClosedTestAsync();
        await lesson.Student.GetAsync(lesson.Sheet);

        var warned = await lesson.Teacher.PressAsync(
            $"{lesson.Homework.Address}/variants",
            "Extend",
            ("Until", "2026-09-05T12:00")
        );
        Assert.Contains("saw the keys", warned.TextOf("#regrades"));
        await lesson.Teacher.SubmitAsync(warned, "Change the deadline", ("GivesNewVariants", "true"));

        await AssertAfreshAsync(lesson, SheetState.InProgress);
    }

    [Fact]
    public async Task Practice_never_draws_a_variant_that_is_open_for_marks()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Test, ("to: 300", "to: 30"));
        var sheets = lesson.Site.Get<SheetStore>();

        for (var draw = 0; draw < 20; draw++)
        {
            Assert.Equal(
                "30 kN",
                (await sheets.StartPracticeAsync("visitor", TieTask.Id, isAnonymous: true)).Given["N"]
            );
        }
    }

    [Fact]
    public async Task Practice_waits_while_all_variants_or_its_own_are_open_for_marks()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Test, ("to: 300", "to: 20"));
        using var visitor = new Visitor(lesson.Site);
        Assert.Contains(
            "Every variant of this task is set for marks",
            (await visitor.PractiseAsync(TieTask.Id)).Problem
        );

        lesson.Site.Clock.Advance(TimeSpan.FromHours(4));
        var practice = await visitor.PractiseAsync(TieTask.Id);
        await Homework.IssueAsync(lesson.Homework.School);

        Assert.Contains("practice on it is paused", (await visitor.SubmitAsync(practice, "Open the solution")).Text);
        Assert.Equal($"/tasks/{TieTask.Id}", (await visitor.GetAsync($"{practice.Path}/report")).Path);
    }

    private static async Task<Lesson> ClosedTestAsync()
    {
        var lesson = await Lesson.StartAsync(Lesson.Test);
        await lesson.Homework.AnswerAsync(0, ("sigma", "20"));
        lesson.Site.Clock.Advance(TimeSpan.FromHours(4));
        return lesson;
    }

    private static async Task AssertAfreshAsync(Lesson lesson, SheetState state)
    {
        var sheet = await lesson.Homework.SheetAsync();
        Assert.DoesNotContain(sheet.Given["N"], new[] { "10 kN", "20 kN" });
        Assert.Equal(
            (state, 0, 0, null),
            (sheet.State, sheet.Progress.Score, sheet.Progress.Steps.Count, sheet.Progress.SawKeysAt)
        );
        Assert.True(sheet.TakesAnswers(lesson.Site.Clock.GetUtcNow()));
    }
}
