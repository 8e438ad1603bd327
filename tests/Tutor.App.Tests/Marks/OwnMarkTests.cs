using Tutor.App.Tests.Work;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Marks;

public class OwnMarkTests
{
    [Theory]
    [InlineData("Save with no penalty", 100)]
    [InlineData("Save as shown", 80)]
    public async Task What_lateness_makes_of_an_own_mark_is_shown_before_it_is_saved(string choice, int percent)
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Late);
        await lesson.Homework.AnswerAsync(0, ("sigma", "20"), ("epsilon", "0.0001"));
        lesson.Site.Clock.Advance(TimeSpan.FromDays(1));
        await lesson.Homework.AnswerAsync(0, ("delta", "0.2"));

        var shown = await lesson.Teacher.PressAsync(lesson.Review, "Accept", ("percent", "100"));

        // (1 + 1 + 0.8) / 3
        Assert.Contains("from 93 % to 80 %", shown.TextOf("#cautions"));
        Assert.Equal(93, await lesson.PercentAsync());
        await lesson.Teacher.SubmitAsync(shown, choice);
        Assert.Equal(
            (percent, SheetState.Accepted),
            (await lesson.PercentAsync(), (await lesson.ProgressAsync()).State)
        );
    }

    [Fact]
    public async Task A_paper_that_lowers_the_score_or_predates_its_issue_is_shown_first()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();

        var shown = await lesson.Teacher.PressAsync(
            $"{lesson.Sheet}/paper",
            "Enter and grade",
            ("answer-delta", "2"),
            ("SubmittedAt", "2025-09-01T10:00")
        );

        Assert.Contains(
            "fall from 100 % to 67 %. By this date the paper was handed in before",
            shown.TextOf("#cautions")
        );
        Assert.Equal(100, await lesson.PercentAsync());
        await lesson.Teacher.SubmitAsync(shown, "Enter as shown");
        Assert.Equal(67, await lesson.PercentAsync());
    }

    [Fact]
    public async Task A_correction_under_an_own_mark_is_pointed_out_to_the_teacher()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.Homework.AnswerAsync(0, ("sigma", "7"));
        Assert.Empty(
            (await lesson.Teacher.PressAsync(lesson.Review, "Return with remarks", ("percent-sigma", "50"))).All(
                "#outdated"
            )
        );
        lesson.Site.Clock.Advance(TimeSpan.FromMinutes(1));
        await lesson.SolveAsync();

        Assert.Equal(["Stress"], (await lesson.Teacher.GetAsync(lesson.Review)).All("#outdated a"));
    }

    [Fact]
    public async Task A_late_answer_leaves_an_earlier_own_mark_alone_and_a_waiver_restores_the_computed_one()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Late);
        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("percent", "90"));
        lesson.Site.Clock.Advance(TimeSpan.FromDays(1));
        await lesson.SolveAsync();
        Assert.Equal(90, await lesson.PercentAsync());

        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("percent", ""));
        Assert.Equal(80, await lesson.PercentAsync());
        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("waive", "on"));
        Assert.Equal(100, await lesson.PercentAsync());
    }

    [Fact]
    public async Task Points_are_read_as_a_share_and_a_small_bare_number_is_queried()
    {
        await using var lesson = await Lesson.StartAsync();

        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("percent", "7/10"));
        var queried = await lesson.Teacher.PressAsync(lesson.Review, "Save", ("percent", "8"));

        Assert.Contains("“8” means 8 %", queried.TextOf("#cautions"));
        Assert.Equal(70, await lesson.PercentAsync());
    }

    [Fact]
    public async Task A_paper_is_handed_in_and_its_time_can_be_corrected_but_not_into_the_future()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Late);
        lesson.Site.Clock.Advance(TimeSpan.FromDays(2));
        var paper = $"{lesson.Sheet}/paper";
        (string, string)[] answers = [("answer-sigma", "20"), ("answer-epsilon", "0.0001"), ("answer-delta", "0.2")];

        var refused = await lesson.Teacher.PressAsync(
            paper,
            "Enter and grade",
            [.. answers, ("SubmittedAt", "2027-09-01T10:00")]
        );
        Assert.Contains("in the future", refused.Problem);
        await lesson.Teacher.SubmitAsync(refused, "Enter and grade", ("SubmittedAt", "2026-09-02T10:00"));
        Assert.Equal((80, SheetState.HandedIn), (await lesson.PercentAsync(), (await lesson.ProgressAsync()).State));

        await lesson.Teacher.PressAsync(paper, "Enter and grade", ("SubmittedAt", "2026-09-01T10:00"));
        Assert.Equal(
            (100, Lesson.Noon.AddHours(-2)),
            (await lesson.PercentAsync(), (await lesson.ProgressAsync()).HandedInAt)
        );
    }

    [Fact]
    public async Task A_wrong_answer_on_paper_is_changed_online_only_after_a_return_and_as_a_miss()
    {
        await using var lesson = await Lesson.StartAsync();
        var open = await lesson.Student.GetAsync(lesson.Sheet);
        await lesson.Teacher.PressAsync($"{lesson.Sheet}/paper", "Enter and grade", ("answer-sigma", "7"));

        Assert.Contains("handed in", (await lesson.Student.CheckAsync(open, "sigma", "20")).Problem);
        await lesson.Teacher.PressAsync(lesson.Review, "Return with remarks");
        await lesson.Homework.AnswerAsync(0, ("sigma", "20"));

        Assert.Equal(0.9, (await lesson.ProgressAsync()).Find("sigma")?.Earned);
    }

    [Fact]
    public async Task A_paper_does_not_replace_an_answer_that_the_teacher_has_not_seen()
    {
        await using var lesson = await Lesson.StartAsync();
        var page = await lesson.Teacher.GetAsync($"{lesson.Sheet}/paper");
        await lesson.Homework.AnswerAsync(0, ("sigma", "20"));

        var refused = await lesson.Teacher.SubmitAsync(page, "Enter and grade", ("answer-sigma", "7"));

        Assert.Contains("Stress = 20", refused.TextOf("#unseen"));
        Assert.Equal("7", refused.Document.QuerySelector("[name=answer-sigma]")?.GetAttribute("value"));
        Assert.Equal("20", (await lesson.ProgressAsync()).Find("sigma")?.Typed);
    }
}
