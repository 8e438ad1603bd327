using Tutor.App.Tests.Work;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Marks;

public class NewVersionTests
{
    private const string Apply = "Apply the regrade";

    [Fact]
    public async Task A_preview_typesets_the_symbols_in_its_causes()
    {
        (string, string) symbol = ("Деформация || Strain", "'Деформация $\\sigma_{см}$ || Strain $\\sigma_b$'");
        await using var lesson = await Lesson.StartAsync(null, symbol);
        await lesson.SolveAsync();

        var preview = await lesson.EditAsync(symbol, ("200 [GPa]", "100 [GPa]"));

        Assert.Equal(["σb"], preview.All(".causes msub"));
    }

    [Fact]
    public async Task A_mark_that_an_earlier_grader_gave_outlasts_a_remark_an_acceptance_and_new_dates()
    {
        await using var lesson = await Lesson.StartAsync(Lesson.Late);
        await lesson.Homework.AnswerAsync(0, ("sigma", "7"));
        await lesson.Site.Store.UpdateAsync(StudentSheet.Set, (await lesson.Homework.SheetAsync()).Id, sheet =>
            sheet with
            {
                Progress = sheet.Progress with { Score = 1, IsSolved = true },
            }
        );

        await lesson.Teacher.PressAsync(lesson.Review, "Accept", ("remark", "Good"));
        await lesson.Teacher.PressAsync(lesson.Terms, "Save", ("Settings.Due", "2026-10-01T12:00"));

        var sheet = await lesson.Homework.SheetAsync();
        Assert.Equal(
            (1, true, SheetState.Accepted, 10),
            (sheet.Progress.Score, sheet.Progress.IsSolved, sheet.State, sheet.Rules.DueAt?.Month)
        );
    }

    [Fact]
    public async Task A_bare_number_keeps_the_unit_that_it_was_typed_in()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();

        await lesson.Teacher.SubmitAsync(
            await lesson.EditAsync(("unit: MPa", "unit: kN/cm^2"), ("unit: 1,", "unit: \"%\",")),
            Apply
        );

        Assert.Equal(["20 MPa", "0.01", "0.2"], (await lesson.ProgressAsync()).Steps.Select(step => step.Typed));
        Assert.Equal((100, true), (await lesson.PercentAsync(), (await lesson.ProgressAsync()).IsSolved));
    }

    [Fact]
    public async Task A_renamed_step_keeps_its_answers_and_remarks_through_later_regrades()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();
        await lesson.Teacher.PressAsync(lesson.Review, "Save", ("remark-delta", "Neat"));

        var preview = await lesson.EditAsync(("delta", "stretch"));
        Assert.Equal("It is now the step Elongation (stretch)", preview.TextOf("#lost-steps [selected]"));
        await lesson.Teacher.SubmitAsync(preview, Apply);
        await lesson.Teacher.PressAsync(lesson.Terms, "Save", ("Settings.Tolerance", "3"));

        var page = await lesson.Student.GetAsync(lesson.Sheet);
        Assert.Equal(("correct", "100 %"), (page.VerdictOf("stretch"), page.Score()));
        Assert.Equal("Neat", page.TextOf("[data-step=stretch] .remark p"));
    }

    [Fact]
    public async Task Answers_of_a_lost_step_are_given_up_only_on_the_teachers_word()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();
        var drop = ("Fates", $"{TieTask.Id}/delta=-");

        var preview = await lesson.EditAsync(("delta", "stretch"), ("Elongation", "Stretch"));
        var unanswered = await lesson.Teacher.SubmitAsync(preview, Apply);
        var chosen = await lesson.Teacher.SubmitAsync(unanswered, Apply, drop);

        Assert.Equal(100, await lesson.PercentAsync());
        Assert.Equal(
            [
                "Elongation: the step is gone, and its answer no longer counts.",
                "Stretch: the step is now asked, and has no answer.",
            ],
            chosen.All(".causes li")
        );
        await lesson.Teacher.SubmitAsync(chosen, Apply);
        Assert.Equal(67, await lesson.PercentAsync());
    }

    [Fact]
    public async Task A_corrected_table_reaches_the_unbegun_sheets_alone()
    {
        await using var lesson = await Lesson.StartAsync(null, ("number * 10 [kN]", "number * 100 [kN]"));
        await lesson.Homework.AnswerAsync(0, ("sigma", "200"));

        var preview = await lesson.EditAsync();
        await lesson.Teacher.SubmitAsync(preview, Apply);

        Assert.Equal(
            ["Force: 200 kN → 20 kN.", "Its row of the table is corrected, but the sheet is begun and keeps its data."],
            preview.All(".causes li").Order()
        );
        Assert.Equal(
            ("100 kN", "20 kN"),
            ((await lesson.Homework.SheetAsync()).Given["N"], (await lesson.Homework.SheetAsync(1)).Given["N"])
        );
    }

    [Fact]
    public async Task A_regrade_that_reaches_no_sheet_says_so_and_a_later_change_of_dates_leaves_versions_alone()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.SolveAsync();
        await lesson.Homework.AnswerAsync(1, ("sigma", "40"));
        var version = (await lesson.Homework.SheetAsync()).Version;

        var applied = await lesson.Teacher.SubmitAsync(
            await lesson.EditAsync(("N: {", "P: {"), ("N / ", "P / ")),
            Apply
        );
        await lesson.Teacher.PressAsync(lesson.Terms, "Save", ("Settings.Due", "2026-10-01T12:00"));

        Assert.Contains("No sheet was regraded. Left on their earlier version: 2.", applied.Text);
        Assert.Equal((version, 100), ((await lesson.Homework.SheetAsync()).Version, await lesson.PercentAsync()));
    }
}
