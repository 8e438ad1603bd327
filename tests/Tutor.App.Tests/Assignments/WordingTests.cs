using System.Net;
using Tutor.Rendering.Feedback;

namespace Tutor.App.Tests.Assignments;

public sealed class WordingTests
{
    private const string Own = "Have another go at {{ label }}: not {{ read }}.";
    private const string Standard = "The answer “77 MPa” is not right.";

    [Fact]
    public async Task A_saved_wording_reaches_its_own_course_in_its_own_language_until_it_is_restored()
    {
        await using var site = await TieTask.StartSiteAsync();
        var (ours, theirs) = (await WrongAnswerAsync(site, "teacher"), await WrongAnswerAsync(site, "other"));
        using var teacher = await ours.School.TeacherAsync();
        var list = await teacher.GetAsync((await teacher.GetAsync("/teacher")).Link("Wording of hints and feedback"));

        var preview = await teacher.PressAsync(list.Link("A wrong answer"), "Preview", ("En", Own));
        Assert.Equal("Have another go at Stress: not 18.87 MPa.", preview.TextOf("#preview-en"));
        Assert.Contains(Standard, await SheetTextAsync(ours), StringComparison.Ordinal);

        var saved = await teacher.SubmitAsync(preview, "Save");
        await site.RestartAsync();
        Assert.Equal(["A wrong answer reworded"], saved.All("h2:has(.badge)"));
        Assert.Contains("Have another go at Stress: not 77 MPa.", await SheetTextAsync(ours), StringComparison.Ordinal);
        Assert.Contains("77 МПа", await SheetTextAsync(ours, "ru"), StringComparison.Ordinal);
        Assert.DoesNotContain("another go", await SheetTextAsync(ours, "ru"), StringComparison.Ordinal);
        Assert.Contains(Standard, await SheetTextAsync(theirs), StringComparison.Ordinal);

        await teacher.PressAsync(list.Link("A wrong answer"), "Restore the standard wording");
        Assert.Contains(Standard, await SheetTextAsync(ours), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Every_standard_template_previews_in_both_languages_and_is_not_kept_when_saved_unchanged()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site);
        using var teacher = await school.TeacherAsync();

        foreach (var wording in Wordings.All)
        {
            var editor = await teacher.GetAsync($"/teacher/courses/{school.Course.Id}/wording/{wording.Name}");
            var asBrowsersSend = editor.Document.QuerySelector("[name=Ru]")!.TextContent.ReplaceLineEndings("\r\n");
            var saved = await teacher.SubmitAsync(editor, "Save", ("Ru", asBrowsersSend));

            Assert.Empty(editor.All(".notice.bad"));
            Assert.Equal("The wording is saved.", saved.TextOf("[role=status]"));
            Assert.Empty(saved.All("main .badge"));
        }
    }

    [Fact]
    public async Task A_faulty_wording_is_refused_with_its_cause_and_stays_in_the_form()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WrongAnswerAsync(site, "teacher");
        using var teacher = await homework.School.TeacherAsync();
        (string Source, string Cause)[] faults =
        [
            ("One\n{{ value }}", "Line 2."),
            ("{{ if read }}", "end"),
            (@"$\nosuch$", "nosuch"),
            ("{{ while true }}{{ end }}", "limit"),
            ("{{ include('beam') }}", "no file"),
            ("{{ '' }}", "prints nothing"),
            (new string('a', Wordings.MaxLength + 1), "4000"),
        ];

        foreach (var (source, cause) in faults)
        {
            var page = await teacher.PressAsync(EditorOf(homework), "Save", ("En", source), ("Ru", "Неверно."));

            Assert.Equal(HttpStatusCode.BadRequest, page.Status);
            Assert.Contains(cause, page.TextOf("#preview-en"), StringComparison.Ordinal);
            Assert.Equal(
                ["Неверно.", source],
                page.Document.QuerySelectorAll("textarea").Select(field => field.TextContent)
            );
        }

        Assert.Empty(
            (await teacher.GetAsync($"/teacher/courses/{homework.School.Course.Id}/wording")).All("main .badge")
        );
    }

    [Theory]
    [InlineData("{{ if slip }}{{ slip }}{{ else }}{{ misspelt }}{{ end }}", Standard)]
    [InlineData("<script>alert(1)</script> [here](javascript:alert(1))", "<script>alert(1)</script> here")]
    public async Task A_student_gets_plain_text_whatever_the_wording_does(string source, string shown)
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await WrongAnswerAsync(site, "teacher");
        using var teacher = await homework.School.TeacherAsync();

        Assert.Equal(HttpStatusCode.OK, (await teacher.PressAsync(EditorOf(homework), "Save", ("En", source))).Status);

        Assert.Contains(shown, await SheetTextAsync(homework), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(@"Check \sigma_{max}.")]
    [InlineData(@"{{ if slip }}{{ slip }}{{ else }}Not $\sigma$ but \tau.{{ end }}")]
    [InlineData("It is under {{ qty(5, 'kN') }}.")]
    public async Task A_wording_that_would_print_raw_TeX_is_refused(string source)
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site, students: 1);
        using var teacher = await school.TeacherAsync();

        var page = await teacher.PressAsync(
            $"/teacher/courses/{school.Course.Id}/wording/wrong",
            "Save",
            ("En", source)
        );

        Assert.Equal(HttpStatusCode.BadRequest, page.Status);
        Assert.Contains("would be printed as it is", page.Text, StringComparison.Ordinal);
    }

    private static string EditorOf(Homework homework) => $"/teacher/courses/{homework.School.Course.Id}/wording/wrong";

    private static async Task<Homework> WrongAnswerAsync(TestSite site, string login)
    {
        var homework = await Homework.IssueAsync(await School.CreateAsync(site, login, students: 1));
        await homework.AnswerAsync(0, ("sigma", "77"));
        return homework;
    }

    private static async Task<string> SheetTextAsync(Homework homework, string language = "en")
    {
        using var student = await homework.School.StudentAsync(0, language);
        return (await student.GetAsync($"/sheets/{(await homework.SheetAsync()).Id}")).Text;
    }
}
