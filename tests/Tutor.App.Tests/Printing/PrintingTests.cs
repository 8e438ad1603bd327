using System.Net;
using DocumentFormat.OpenXml.Packaging;
using Tutor.Classroom.Rosters;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Printing;

public sealed class PrintingTests
{
    private const string Marked = "=1+1 <b>*a*</b> {{ 7 * 7 }} $x$ [l](/x)";

    [Fact]
    public async Task A_group_gets_a_task_sheet_each_and_the_teacher_a_key()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await Homework.IssueAsync(await School.CreateAsync(site));
        using var teacher = await homework.School.TeacherAsync();
        var home = await teacher.GetAsync(homework.Address);

        var sheets = await teacher.GetAsync(home.Link("Task sheets"));
        var key = await teacher.GetAsync(home.Link("Key"));

        Assert.Equal(
            Enumerable.Range(1, 3).Select(n => $"Homework · T-1 · Student {n} · variant {n}"),
            sheets.All(".leaf-caption")
        );
        Assert.Equal(["10 kN", "20 kN", "30 kN"], sheets.All(".givens td:last-child"));
        Assert.DoesNotContain("MPa", sheets.Text, StringComparison.Ordinal);
        Assert.Matches(@"Student 2 · variant 2 ?σ=40 MPa; ε=0\.0002; δ=0\.4 mm", key.Text);
        Assert.Matches(@"Student 3 · variant 3σ=60\sMPa", await DocxTextAsync(teacher, key.Path));
        Assert.Matches(
            @"Student 1.*10\skN.*Student 2.*20\skN.*Student 3.*30\skN",
            await DocxTextAsync(teacher, sheets.Path)
        );
    }

    [Fact]
    public async Task One_student_can_be_printed_alone_and_an_empty_choice_is_explained()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await Homework.IssueAsync(await School.CreateAsync(site));
        using var teacher = await homework.School.TeacherAsync();

        var one = await teacher.GetAsync(
            $"{homework.Address}/task-sheets?task={TieTask.Id}&student={homework.School.Students[1].Id}"
        );
        var none = await teacher.GetAsync($"{homework.Address}/key?task=other&handler=Docx");

        Assert.Equal(["20 kN"], one.All(".givens td:last-child"));
        Assert.Equal(
            (HttpStatusCode.BadRequest, "There is nothing to print: no such variants are issued."),
            (none.Status, none.Problem)
        );
    }

    [Fact]
    public async Task The_title_page_comes_from_the_course_and_the_rest_from_the_form()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await Homework.IssueAsync(await School.CreateAsync(site));
        using var teacher = await homework.School.TeacherAsync();
        await teacher.PressAsync(
            $"/teacher/courses/{homework.School.Course.Id}",
            "Save",
            ("Institution", "Polytechnic"),
            ("Department", "Mechanics")
        );
        using var student = await homework.School.StudentAsync(1);
        var address = (await student.GetAsync($"/sheets/{(await homework.SheetAsync(1)).Id}")).Link(
            "Calculation report"
        );

        var report = await student.GetAsync($"{address}?number=4&city=Brest&student=Another");
        var refused = await student.GetAsync($"{address}?number=4&city={new string('x', 201)}");

        Assert.Equal(
            "POLYTECHNIC Department of Mechanics CALCULATION REPORT No. 4 Subject: A tie in tension Variant 2 "
                + "Done by the student Student 2 Group T-1  Checked by the teacher Test teacher Brest 2026",
            report.TextOf(".title-page p")
        );
        Assert.Contains("City", refused.Problem, StringComparison.Ordinal);
        Assert.Equal("4", refused.Document.QuerySelector("[name=number]")!.GetAttribute("value"));
    }

    [Theory]
    [InlineData(FeedbackTime.Instant, Reveal.WhenClosed, false, false)]
    [InlineData(FeedbackTime.Instant, Reveal.Always, false, false)]
    [InlineData(FeedbackTime.Instant, Reveal.WhenClosed, true, true)]
    [InlineData(FeedbackTime.Instant, Reveal.Never, true, false)]
    [InlineData(FeedbackTime.AfterClosing, Reveal.WhenFinished, true, false)]
    public async Task A_report_shows_the_working_only_once_it_is_earned(
        FeedbackTime feedback,
        Reveal solution,
        bool isSolved,
        bool showsWorking
    )
    {
        await using var site = await TieTask.StartSiteAsync();
        var rules = new SheetRules
        {
            Feedback = feedback,
            Solution = solution,
            ClosesAt = site.Clock.GetUtcNow().AddDays(1),
        };
        var homework = await Homework.IssueAsync(await School.CreateAsync(site), rules);
        await homework.AnswerAsync(
            2,
            isSolved ? [("sigma", "60"), ("epsilon", "0.0003"), ("delta", "0.6")] : [("sigma", "77")]
        );
        using var student = await homework.School.StudentAsync(2);
        var address = $"/sheets/{(await homework.SheetAsync(2)).Id}/report";

        var report = await student.GetAsync(address);

        Assert.Equal(showsWorking, report.Document.QuerySelector(".printout mfrac") is not null);
        foreach (var text in (string[])[report.TextOf(".printout"), await DocxTextAsync(student, address)])
        {
            Assert.Matches(isSolved ? @"60\sMPa" : @"77\sMPa", text);
            Assert.Equal(isSolved, text.Contains("60", StringComparison.Ordinal));
            Assert.Equal(isSolved, text.Contains("mm", StringComparison.Ordinal));
            Assert.Equal(
                showsWorking,
                text.Contains("GPa", StringComparison.Ordinal) || text.Contains("200", StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public async Task Markup_in_a_name_a_title_or_an_answer_stays_text()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site, students: 1, entry: place => new RosterEntry(
            Marked,
            null,
            null,
            null,
            place
        ));
        var homework = await Homework.IssueAsync(school, title: Marked);

        // The first is read as 2 with a comparison after it, and is typeset. The second cannot be read.
        await homework.AnswerAsync(0, ("sigma", Marked), ("delta", $"{Marked}; ?"));
        using var teacher = await school.TeacherAsync();
        (string Address, int Times)[] printouts =
        [
            ($"{homework.Address}/task-sheets", 2),
            ($"{homework.Address}/key", 2),
            ($"/sheets/{(await homework.SheetAsync()).Id}/report?city={Uri.EscapeDataString(Marked)}", 3),
        ];

        foreach (var (address, times) in printouts)
        {
            var page = await teacher.GetAsync(address);
            Assert.Empty(page.All(".printout :is(b, em, a)"));
            Assert.Equal(times, page.TextOf(".printout").Split(Marked).Length - 1);
            Assert.Equal(times, (await DocxTextAsync(teacher, address)).Split(Marked).Length - 1);
        }
    }

    private static async Task<string> DocxTextAsync(Visitor visitor, string address)
    {
        var file = await visitor.GetAsync(
            $"{address}{(address.Contains('?', StringComparison.Ordinal) ? '&' : '?')}handler=Docx"
        );
        Assert.Matches(@"^attachment; filename=[\w-]+\.docx;", file.Headers["Content-Disposition"]);
        using var package = WordprocessingDocument.Open(new MemoryStream(file.Bytes), isEditable: false);
        return package.MainDocumentPart!.Document!.InnerText
            + string.Concat(package.MainDocumentPart.FooterParts.Select(part => part.Footer!.InnerText));
    }
}
