using System.Net;
using System.Text;
using Tutor.App.Tests.Marks;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;

namespace Tutor.App.Tests.Moodle;

public sealed class MoodleFileTests
{
    private const string Download = "Download CSV";

    [Fact]
    public async Task Whoever_would_abort_the_import_is_left_out_and_named()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await SolvedByFirstAsync(
            site,
            "a@example.org",
            null,
            "c@example.org",
            "+d@example.org",
            "e@example.org"
        );
        var school = homework.School;
        await site.Store.UpdateAsync(Student.Set, school.Students[4].Id, student =>
            student with
            {
                IsRemoved = true,
                KeepsBlankRows = true,
            }
        );
        using var teacher = await school.TeacherAsync();
        var page = await teacher.GetAsync((await teacher.GetAsync(school.GroupAddress)).Link("File for Moodle"));
        Assert.Equal(
            ["E-mail,Name,Homework", "a@example.org,Student 1,100", "c@example.org,Student 3,"],
            Lines(await teacher.SubmitAsync(page, Download))
        );

        var refused = await CompareAsync("Name\nStudent 1");
        var compared = await CompareAsync("Имя,Фамилия,\"Адрес электронной почты\"\nА,Б,A@Example.org");

        Assert.StartsWith("The file has no e-mail address.", refused.Problem);
        Assert.Equal(
            [
                "Student 2: no e-mail address",
                "Student 3: c@example.org is not in Moodle's list of participants",
                "Student 4: a spreadsheet would take +d@example.org for a formula",
                "Student 5: left",
            ],
            compared.All("#left-out li")
        );
        Assert.Equal(
            ["E-mail,Name,Homework", "a@example.org,Student 1,100"],
            Lines(await teacher.SubmitAsync(compared, Download))
        );

        Task<WebPage> CompareAsync(string list) =>
            teacher.UploadAsync(page, "Compare the addresses", "file", "list.csv", Encoding.UTF8.GetBytes(list));
    }

    [Fact]
    public async Task Places_in_a_scale_start_at_1()
    {
        await using var site = await TieTask.StartSiteAsync();
        var homework = await SolvedByFirstAsync(site, "a@example.org", "b@example.org");
        await homework.AnswerAsync(1, ("sigma", "1"));
        using var teacher = await homework.School.TeacherAsync();
        var written = new List<string>();

        foreach (var scale in new[] { Scale.TenPoint, Scale.FivePoint, Scale.PassFail })
        {
            await site.Store.UpdateAsync(Assignment.Set, homework.Id, known => known with { Scale = scale });
            foreach (var values in new[] { "Marks", "Places" })
            {
                var file = await teacher.PressAsync(AddressOf(homework), Download, ("Values", values));
                written.Add(string.Join(' ', Lines(file).Skip(1).Select(line => line.Split(',')[2])));
            }
        }

        Assert.Equal(["10 1", "10 1", "5 2", "4 1", "pass fail", "2 1"], written);
    }

    [Fact]
    public async Task A_test_is_exported_only_once_it_has_closed()
    {
        await using var site = await TieTask.StartSiteAsync();
        var school = await School.CreateAsync(site, students: 1, entry: _ =>
            new("Student 1", null, null, "a@example.org", 1)
        );
        var test = await Homework.IssueAsync(school, Lesson.Test, title: "Test");
        await test.AnswerAsync(0, ("sigma", "20"));
        using var teacher = await school.TeacherAsync();

        var early = await teacher.PressAsync(AddressOf(test), Download);
        site.Clock.SetUtcNow(Lesson.Noon.AddSeconds(1));

        Assert.Equal(HttpStatusCode.BadRequest, early.Status);
        Assert.EndsWith("can still answer: Test", early.TextOf("#open-tests"));
        Assert.Equal(
            ["E-mail,Name,Test", "a@example.org,Student 1,33"],
            Lines(await teacher.PressAsync(AddressOf(test), Download))
        );
    }

    private static string AddressOf(Homework homework) => $"{homework.School.GroupAddress}/moodle-file";

    private static string[] Lines(WebPage file) => file.Html.TrimStart('\uFEFF').TrimEnd().Split("\r\n");

    private static async Task<Homework> SolvedByFirstAsync(TestSite site, params string?[] emails)
    {
        var school = await School.CreateAsync(site, students: emails.Length, entry: place =>
            new($"Student {place}", null, null, emails[place - 1], place)
        );
        var homework = await Homework.IssueAsync(school);
        await homework.AnswerAsync(0, ("sigma", "20"), ("epsilon", "0.0001"), ("delta", "0.2"));
        return homework;
    }
}
