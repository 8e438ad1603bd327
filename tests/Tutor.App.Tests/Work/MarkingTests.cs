using Tutor.Classroom.Work;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.App.Tests.Work;

public sealed class MarkingTests
{
    [Fact]
    public async Task A_remark_and_an_override_reach_the_student_with_who_and_when()
    {
        await using var desk = await Desk.OpenAsync();
        await desk.CheckAsync("sigma", "7");
        using var teacher = await desk.School.TeacherAsync();
        var save = $"css={Row("sigma")} .mark-fields button";

        var refused = await teacher.PressAsync(
            desk.Address,
            save,
            ("remark-sigma", "See <b>this</b>"),
            ("percent-sigma", "160")
        );
        Assert.Contains("from 0 to 100", refused.Problem);
        await teacher.SubmitAsync(refused, save, ("percent-sigma", "60"));

        var page = await desk.PageAsync();
        Assert.Equal(["See <b>this</b>", "The teacher's mark: 60 %"], page.All($"{Row("sigma")} .remark p"));
        Assert.Equal("Test teacher, 01.09.2026 09:00", page.All($"{Row("sigma")} .remark footer")[1]);
        Assert.Equal("20 %", page.Score());
        await teacher.PressAsync(desk.Address, save, ("percent-sigma", ""));
        Assert.Equal("0 %", (await desk.PageAsync()).Score());
    }

    [Fact]
    public async Task A_handed_in_sheet_is_frozen_until_it_is_returned()
    {
        await using var desk = await Desk.OpenAsync();
        using var teacher = await desk.School.TeacherAsync();
        var open = await desk.PageAsync();

        var page = await desk.Student.SubmitAsync(open, "Hand in", open.Typed("sigma", "20"));
        Assert.Equal("correct", page.VerdictOf("sigma"));
        Assert.Contains("handed in", (await desk.Student.CheckAsync(open, "delta", "0.2")).Problem);

        await teacher.PressAsync(desk.Address, "Return with remarks", ("remark", "Finish it."));
        page = await desk.CheckAsync("delta", "0.2");
        Assert.Equal(("correct", "Finish it."), (page.VerdictOf("delta"), page.TextOf(".remark p")));
    }

    [Fact]
    public async Task A_paper_is_typed_or_uploaded_and_is_late_only_by_its_own_date()
    {
        var due = new DateTimeOffset(2026, 9, 1, 7, 0, 0, TimeSpan.Zero);
        await using var desk = await Desk.OpenAsync(
            new SheetRules
            {
                DueAt = due,
                ClosesAt = due,
                LatePenalty = 0.5,
            }
        );
        desk.Site.Clock.Advance(TimeSpan.FromHours(2));
        using var teacher = await desk.School.TeacherAsync();
        var paper = $"{desk.Address}/paper";

        var review = await teacher.PressAsync(
            paper,
            "Enter and grade",
            ("answer-sigma", "10"),
            ("SubmittedAt", "2026-09-01T09:30")
        );
        Assert.Equal("wrong", review.VerdictOf("sigma"));
        review = await teacher.UploadAsync(
            await teacher.GetAsync(paper),
            "Enter and grade",
            "file",
            "paper.csv",
            "sigma;20\nepsilon;0,0001\ndelta;0,2"u8.ToArray()
        );

        Assert.Equal("100 %", review.Score());
        Assert.Contains("from paper: Test teacher", review.TextOf($"{Row("delta")} .history"));
        var refused = await teacher.UploadAsync(
            await teacher.GetAsync(paper),
            "Enter and grade",
            "file",
            "paper.csv",
            "sigma;1\ntau;2"u8.ToArray()
        );
        Assert.Contains("tau", refused.Problem);
        Assert.Equal("100 %", (await desk.PageAsync()).Score());
    }
}
