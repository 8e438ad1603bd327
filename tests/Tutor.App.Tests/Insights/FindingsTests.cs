using System.Globalization;
using System.Net;
using Tutor.Classroom.Work;
using Tutor.Engine.Audit;

namespace Tutor.App.Tests.Insights;

public sealed class FindingsTests
{
    private const string Sentence = "The <b>bolt holes</b> are not deducted here.";

    [Fact]
    public async Task A_shared_slip_becomes_a_rule_that_names_the_next_such_answer_and_changes_no_mark()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WithSharedSlipAsync(site);
        using var teacher = await homework.School.TeacherAsync();
        var before = await ScoresAsync(homework);

        var page = await teacher.GetAsync($"{homework.Address}/findings");
        Assert.Contains(
            "For 5 of 5 students, answer = right value × 0.83",
            page.TextOf(".new-mistake"),
            StringComparison.Ordinal
        );
        Assert.Equal("Student 1 16.6 MPa 16.6 20", page.All(".new-mistake tbody tr")[0]);

        page = await teacher.SubmitAsync(page, "Make it a rule", ("en", Sentence));
        Assert.Empty(page.All(".new-mistake"));
        Assert.Contains("Answers explained: 5", page.TextOf(".course-rule"), StringComparison.Ordinal);
        Assert.Equal(before, await ScoresAsync(homework));

        await homework.AnswerAsync(5, ("sigma", "99.6"));
        using var student = await homework.School.StudentAsync(5);
        var address = $"/sheets/{(await homework.SheetAsync(5)).Id}";
        Assert.Contains(Sentence, (await student.GetAsync(address)).Text, StringComparison.Ordinal);
        Assert.Contains(
            Sentence,
            (await teacher.GetAsync($"{homework.Address}/tasks/{TieTask.Id}")).TextOf("#mistakes"),
            StringComparison.Ordinal
        );

        Assert.Single((await teacher.SubmitAsync(page, "Remove the rule")).All(".new-mistake"));
        Assert.DoesNotContain(Sentence, (await student.GetAsync(address)).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_rule_keeps_its_asterisks_in_the_preview_and_after_an_edit()
    {
        const string words = "Use 2*F*l, not F_1*l.";
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WithSharedSlipAsync(site);
        using var teacher = await homework.School.TeacherAsync();
        using var student = await homework.School.StudentAsync(5);

        var preview = await teacher.PressAsync($"{homework.Address}/findings", "Preview", ("en", "Not a*b*c."));
        var made = await teacher.SubmitAsync(preview, "Make it a rule");
        await teacher.SubmitAsync(made, "Save the words", ("en", words));
        await homework.AnswerAsync(5, ("sigma", "99.6"));

        Assert.Equal("The student will see: Not a*b*c.", preview.TextOf(".rule-preview"));
        Assert.Equal("Not a*b*c.", made.TextOf(".course-rule h3"));
        Assert.Contains(
            words,
            (await student.GetAsync($"/sheets/{(await homework.SheetAsync(5)).Id}")).Text,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_rule_stays_in_its_course()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WithSharedSlipAsync(site);
        var other = await Homework.IssueAsync(await School.CreateAsync(site, "other"));
        using var teacher = await homework.School.TeacherAsync();
        await teacher.SubmitAsync(
            await teacher.GetAsync($"{homework.Address}/findings"),
            "Make it a rule",
            ("en", Sentence)
        );

        await other.AnswerAsync(0, ("sigma", "16.6"));

        Assert.Null((await other.SheetAsync()).Progress.Find("sigma")!.Mistakes);
    }

    [Theory]
    [InlineData("en", " ", "Write what the mistake is")]
    [InlineData("en", @"Use \sigma here.", "would be printed as it is")]
    [InlineData("number", "NaN", "no such pattern")]
    [InlineData("stepId", "missing", "no such pattern")]
    [InlineData("kind", "Times", "no such pattern")]
    public async Task A_bad_rule_is_refused(string field, string value, string reason)
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WithSharedSlipAsync(site);
        using var teacher = await homework.School.TeacherAsync();

        var page = await teacher.SubmitAsync(
            await teacher.GetAsync($"{homework.Address}/findings"),
            "Make it a rule",
            (field, value)
        );

        Assert.Equal(HttpStatusCode.BadRequest, page.Status);
        Assert.Contains(reason, page.Problem, StringComparison.Ordinal);
        Assert.Empty(await site.Get<NamedMistakes>().OfCourseAsync(homework.School.Course.Id));
    }

    [Fact]
    public async Task A_copy_is_shown_to_the_teacher_alone_even_after_it_is_corrected()
    {
        await using var site = await TestSite.StartAsync();
        var homework = await Homework.IssueAsync(await School.CreateAsync(site), taskId: "shaft-bending-torsion");
        using var teacher = await homework.School.TeacherAsync();
        using var student = await homework.School.StudentAsync();
        Assert.Equal(
            2,
            (await teacher.GetAsync($"{homework.Address}/findings"))
                .All(".empty")
                .Count(words => words.StartsWith("Too little data", StringComparison.Ordinal))
        );

        foreach (var whose in (int[])[2, 0])
        {
            var variant = (await site.Get<SheetStore>().OpenAsync(await homework.SheetAsync(whose))).Variant;
            await homework.AnswerAsync(
                0,
                [.. new SimulatedStudent().Solve(variant).Select(answer => (answer.Key, answer.Value))]
            );
        }

        var sheet = await homework.SheetAsync();
        var page = await teacher.GetAsync($"{homework.Address}/findings");
        Assert.Equal(["Student 1", "Student 3"], page.All(".likeness a"));
        Assert.DoesNotContain(
            "Student 3",
            (await student.GetAsync($"/sheets/{sheet.Id}")).Html + (await student.GetAsync("/student")).Html,
            StringComparison.Ordinal
        );
        Assert.Equal(sheet.Revision, (await homework.SheetAsync()).Revision);
    }

    /// <summary>Five of six students give 0.83 of the stress, and the first then corrects it.</summary>
    private static async Task<Homework> WithSharedSlipAsync(TestSite site)
    {
        var homework = await Homework.IssueAsync(await School.CreateAsync(site, students: 6));
        for (var student = 0; student < 5; student++)
        {
            await homework.AnswerAsync(
                student,
                ("sigma", (16.6 * (student + 1)).ToString("0.0", CultureInfo.InvariantCulture))
            );
        }

        await homework.AnswerAsync(0, ("sigma", "20"));
        return homework;
    }

    private static async Task<List<double>> ScoresAsync(Homework homework) =>
        [.. (await homework.SheetsAsync()).Select(sheet => sheet.Progress.Score)];
}
