using System.Net;
using ClosedXML.Excel;
using Tutor.App.Tests.Work;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Semester;

/// <summary>The clock starts at 09:00 on 1 September 2026, in the course's zone.</summary>
public class PlanningTests
{
    [Fact]
    public async Task One_issue_serves_two_groups_with_their_own_dates_and_stays_hidden_until_it_opens()
    {
        await using var department = await Department.OpenAsync();
        var (school, second) = (department.School, department.Second.Id);
        var form = await department.Lecturer.GetAsync($"{school.GroupAddress}/issue?Tasks={TieTask.Id}");
        (string, string)[] fields =
        [
            ("Settings.Opens", "2026-09-03T09:00"),
            ("Settings.Due", "2026-09-10T09:00"),
            ("Settings.Closes", "2026-09-11T09:00"),
            ("also", second),
            ($"due-{second}", "2026-09-20T09:00"),
        ];

        // Enter in the title, and then a second click.
        await department.Lecturer.SubmitAsync(form, "css=[name=entered]", fields);
        Assert.Contains("Variants issued: 3.", (await department.Lecturer.SubmitAsync(form, "Issue", fields)).Text);

        var rules = (await department.Site.Get<Issuing>().OfGroupAsync(second)).Single().Rules;
        Assert.Equal(
            ["03.09.2026 09:00", "20.09.2026 09:00", "21.09.2026 09:00"],
            new[] { rules.OpensAt, rules.DueAt, rules.ClosesAt }.Select(at => school.Course.Show(at!.Value))
        );
        using var student = await school.StudentAsync();
        var sheet =
            $"/sheets/{(await department.Site.Get<SheetStore>().FindAsync(StudentSheet.ByOwner, school.Students[0].Id)).Single().Id}";
        Assert.Equal(
            (HttpStatusCode.NotFound, false),
            ((await student.GetAsync(sheet)).Status, (await student.GetAsync("/student")).Text.Contains(TieTask.Title))
        );
        department.Site.Clock.Advance(TimeSpan.FromDays(2));
        Assert.Equal(
            (HttpStatusCode.OK, true),
            ((await student.GetAsync(sheet)).Status, (await student.GetAsync("/student")).Text.Contains(TieTask.Title))
        );
    }

    [Fact]
    public async Task The_record_sheet_follows_the_weights_the_scale_and_the_rule_of_admission_once_they_are_previewed()
    {
        await using var department = await Department.OpenAsync();
        var (school, lecturer) = (department.School, department.Lecturer);
        var first = await Homework.IssueAsync(school, title: "One");
        department.Site.Clock.Advance(TimeSpan.FromDays(1));
        var second = await Homework.IssueAsync(school, title: "Two");
        foreach (
            var (homework, student, percent) in new[]
            {
                (first, 0, "100"),
                (second, 0, "60"),
                (first, 1, "100"),
                (second, 1, "100"),
            }
        )
        {
            var review = $"/sheets/{(await homework.SheetAsync(student)).Id}/review";
            await lecturer.PressAsync(review, "Accept", ("percent", percent));
            department.Site.Clock.Advance(TimeSpan.FromDays(1));
            _ = student == 0 ? await lecturer.PressAsync(review, "Mark as defended") : null;
        }

        var preview = await lecturer.PressAsync(
            $"{department.Course}/plan",
            "Save",
            ("weight-^Two-", "3"),
            ("Bands", "0 F\n90 A\n70 B"),
            ("HomeworkState", "Defended"),
            ("LeastPoints", "60")
        );

        // 50 + 0.6 · 50, and then 25 + 0.6 · 75.
        Assert.Equal(["80 · 8", "70 · B · admitted: yes"], preview.All("#moves tbody tr:first-child td"));
        await lecturer.SubmitAsync(preview, "Save and recompute");
        var record = await lecturer.GetAsync($"{school.GroupAddress}/record");
        Assert.Equal(
            [
                "1 Student 1 001 25 02.09.26 / 03.09.26 45 03.09.26 / 04.09.26 70 B yes",
                "2 Student 2 002 25 04.09.26 75 05.09.26 100 A no",
            ],
            record.All("#record tbody tr")
        );
        using var workbook = new XLWorkbook(
            new MemoryStream((await lecturer.GetAsync(record.Link("Download XLSX"))).Bytes)
        );
        var row = workbook.Worksheet(1).Row(2);
        Assert.Equal(
            (new DateTime(2026, 9, 3), 70, "yes"),
            (row.Cell(6).GetDateTime(), row.Cell(10).GetDouble(), row.Cell(12).GetText())
        );
        var csv = await lecturer.GetAsync((await lecturer.GetAsync(school.GroupAddress)).Link("Gradebook CSV"));
        Assert.EndsWith(",100,10,60,6,defended,defended", csv.Html.Split("\r\n")[1]);
    }

    [Fact]
    public async Task The_course_page_sets_the_groups_side_by_side()
    {
        await using var department = await Department.OpenAsync();
        var homework = await Homework.IssueAsync(department.School);
        await homework.AnswerAsync(0, ("sigma", "20"), ("epsilon", "0.0001"), ("delta", "0.2"));
        await homework.AnswerAsync(1, ("sigma", "7"));

        var page = await department.Lecturer.GetAsync($"{department.Course}/overview");

        Assert.Equal(["50 % (2)", "—", "50 % (2)"], page.All("#by-task tbody td"));
        Assert.Equal(["75 % (4)", "—", "75 % (4)"], page.All("#by-skill tbody td"));
    }

    [Fact]
    public async Task Next_years_copy_has_shifted_dates_and_no_students_and_the_archive_is_read_only()
    {
        await using var department = await Department.OpenAsync();
        var (school, lecturer, site) = (department.School, department.Lecturer, department.Site);
        var homework = await Homework.IssueAsync(
            school,
            new SheetRules { DueAt = site.Clock.GetUtcNow().AddDays(7), Attempts = 2 }
        );
        await lecturer.PressAsync($"{department.Course}/wording/wrong", "Save", ("En", "Try once more."));
        using var student = await school.StudentAsync();
        var open = await student.GetAsync($"/sheets/{(await homework.SheetAsync()).Id}");

        var form = await lecturer.GetAsync($"{department.Course}/next-year");
        (string, string)[] fields = [("Title", "Next"), ($"group-{school.Group.Id}", "N-1")];
        await lecturer.SubmitAsync(form, "Copy", fields);
        await lecturer.SubmitAsync(form, "Copy", fields);
        await lecturer.SubmitAsync(form, "Archive it");

        var copy = (await site.Get<Courses>().OfAsync(school.Teacher.Id)).Single(course => course.Title == "Next");
        var group = (await site.Get<Courses>().GroupsAsync(copy.Id)).Single(one => one.Name == "N-1");
        var rules = (await site.Get<Issuing>().OfGroupAsync(group.Id)).Single().Rules;
        Assert.Equal(
            ("31.08.2027 09:00", "07.09.2027 09:00", 2),
            (copy.Show(rules.OpensAt!.Value), copy.Show(rules.DueAt!.Value), rules.Attempts)
        );
        Assert.Empty(await site.Get<Enrolment>().StudentsAsync(group.Id));
        Assert.Equal(
            "Try once more.",
            (await site.Get<CourseWordings>().OfCourseAsync(copy.Id, Formulas.Language.En))["wrong"]
        );

        Assert.Contains("archived", (await student.CheckAsync(open, "sigma", "20")).Problem);
        Assert.Contains("archived", (await lecturer.PressAsync($"{open.Path}/review", "Accept")).Problem);
        Assert.Equal(0, (await homework.SheetAsync()).Revision);
    }
}
