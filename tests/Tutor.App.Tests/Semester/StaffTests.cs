using System.Net;
using Tutor.App.Tests.Work;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;

namespace Tutor.App.Tests.Semester;

public class StaffTests
{
    [Fact]
    public async Task A_marker_of_one_group_marks_under_their_name_and_sees_no_codes_terms_or_other_group()
    {
        await using var department = await Department.OpenAsync();
        var (school, assistant) = (department.School, department.Assistant);
        var homework = await Homework.IssueAsync(school);
        await department.AddAsync(StaffRole.Marker, school.Group.Id);

        await assistant.PressAsync($"/sheets/{(await homework.SheetAsync()).Id}/review", "Accept", ("percent", "70"));

        Assert.Equal("Test assistant", (await homework.SheetAsync()).Progress.Override?.By.Name);
        Assert.Equal(["T-1", "T-1"], (await assistant.GetAsync("/teacher")).All("h3 a"));
        Assert.DoesNotContain(
            await school.CodeAsync(),
            (await assistant.GetAsync($"/teacher/students/{school.Students[0].Id}")).Html
        );
        foreach (
            var closed in new[]
            {
                $"{school.GroupAddress}/slips",
                $"{homework.Address}/settings",
                $"/teacher/groups/{department.Second.Id}",
            }
        )
        {
            Assert.Equal(HttpStatusCode.NotFound, (await assistant.GetAsync(closed)).Status);
        }
    }

    [Fact]
    public async Task A_co_teachers_changes_are_recorded_and_a_course_is_handed_over()
    {
        await using var department = await Department.OpenAsync();
        var homework = await Homework.IssueAsync(department.School);
        await department.AddAsync(StaffRole.CoTeacher);

        await department.Assistant.PressAsync($"{homework.Address}/settings", "Save", ("Settings.Attempts", "2"));
        var page = await department.Lecturer.GetAsync($"{department.Course}/staff");
        page = await department.Lecturer.SubmitAsync(page, "Hand it over", ("Login", "assistant"));

        Assert.Equal("Test assistant: The terms are saved. T-1 · Homework", page.All("#journal li > span")[1]);
        Assert.Equal(["Test assistant assistant", "Test teacher teacher"], page.All("#staff tbody th"));
        await department.Assistant.PressAsync($"{department.Course}/staff", "remove");
        Assert.Equal(HttpStatusCode.NotFound, (await department.Lecturer.GetAsync(homework.Address)).Status);
    }

    [Fact]
    public async Task A_co_teacher_of_one_group_imports_into_that_group_alone()
    {
        await using var department = await Department.OpenAsync();
        await department.AddAsync(StaffRole.CoTeacher, department.Second.Id);
        var (import, actor) = (
            department.Site.Get<RosterImport>(),
            new Classroom.Work.Actor(department.Colleague.Teacher.Id, "")
        );
        Classroom.Rosters.RosterEntry[] entries = [new("Student 10", null, "010", null, 1)];

        await import.ImportAsync(actor, department.School.Course, "T-2", entries);
        var refusal = await Assert.ThrowsAsync<Formulas.BadInputException>(() =>
            import.ImportAsync(actor, department.School.Course, "T-1", entries)
        );

        Assert.Contains("not one of the groups that you teach", refusal.Message);
        Assert.Equal(2, (await department.Site.Get<Enrolment>().StudentsAsync(department.Second.Id)).Count);
    }

    [Fact]
    public async Task Settings_and_wording_saved_from_an_older_tab_do_not_undo_a_colleagues()
    {
        await using var department = await Department.OpenAsync();
        await department.AddAsync(StaffRole.CoTeacher);
        var wording = $"{department.Course}/wording/wrong";
        var (settings, words) = (
            await department.Lecturer.GetAsync(department.Course),
            await department.Lecturer.GetAsync(wording)
        );
        await department.Assistant.PressAsync(department.Course, "Save", ("City", "Minsk"));
        await department.Assistant.PressAsync(wording, "Save", ("En", "Try once more."));

        settings = await department.Lecturer.SubmitAsync(settings, "Save", ("Title", "Mine"));
        words = await department.Lecturer.SubmitAsync(words, "Save", ("En", "No."));

        Assert.Equal((HttpStatusCode.Conflict, HttpStatusCode.Conflict), (settings.Status, words.Status));
        Assert.Contains("Minsk", settings.TextOf("#saved"));
        Assert.Contains("Saved now: Try once more.", words.Text);
    }

    [Fact]
    public async Task The_first_teacher_resets_a_password_and_names_an_administrator_who_still_sees_no_groups()
    {
        await using var department = await Department.OpenAsync();
        var (lecturer, assistant) = (department.Lecturer, department.Assistant);
        Assert.Equal(HttpStatusCode.NotFound, (await assistant.GetAsync("/teacher/backups")).Status);

        var link = (await lecturer.PressAsync("/teacher/administration", "reset the password"))
            .Document.QuerySelector("#invitation")!
            .GetAttribute("value")!;
        await assistant.PressAsync(
            new Uri(link).AbsolutePath,
            "css=main form button.primary",
            ("password", "another password")
        );
        Assert.NotNull(await department.Site.Get<Accounts>().SignInAsync("assistant", "another password"));

        await lecturer.PressAsync("/teacher/administration", "make an administrator");
        Assert.Equal(2, (await assistant.GetAsync("/teacher/administration")).All("#accounts .badge").Count);
        Assert.Equal(HttpStatusCode.NotFound, (await assistant.GetAsync(department.School.GroupAddress)).Status);

        await lecturer.PressAsync("/teacher/administration", "suspend");
        Assert.StartsWith("/sign-in", (await assistant.GetAsync("/teacher")).Path);
        Assert.Null(await department.Site.Get<Accounts>().SignInAsync("assistant", "another password"));
    }

    [Fact]
    public async Task A_teacher_of_an_older_store_keeps_the_backups_and_gains_no_accounts()
    {
        await using var department = await Department.OpenAsync();
        await department.Site.Store.UpdateAsync(Teacher.Set, department.Colleague.Teacher.Id, teacher =>
            teacher with
            {
                Rank = default,
            }
        );

        Assert.Equal(HttpStatusCode.OK, (await department.Assistant.GetAsync("/teacher/backups")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await department.Assistant.GetAsync("/teacher/administration")).Status);
    }

    [Fact]
    public async Task A_students_data_are_exported_and_a_student_and_a_course_are_erased_without_a_trace()
    {
        await using var department = await Department.OpenAsync();
        var (school, lecturer) = (department.School, department.Lecturer);
        var homework = await Homework.IssueAsync(school);
        await homework.AnswerAsync(0, ("sigma", "20,0"));
        var found = await lecturer.PressAsync("/teacher/administration/data", "Find", ("Query", "001"));

        using var archive = new System.IO.Compression.ZipArchive(
            new MemoryStream((await lecturer.SubmitAsync(found, "Export the data")).Bytes)
        );
        var exported = string.Concat(archive.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        Assert.Equal(
            (true, true, false),
            (exported.Contains("Student 1"), exported.Contains("\"20,0\""), exported.Contains("Student 2"))
        );

        Assert.Contains(
            "Nothing was erased",
            (await lecturer.SubmitAsync(found, "Erase the student", ("confirmation", "yes"))).Problem
        );
        var sheetId = (await homework.SheetAsync()).Id;
        await lecturer.SubmitAsync(found, "Erase the student", ("confirmation", "Student 1"));
        Assert.Empty(await MentionsAsync("Student 1", sheetId));

        await lecturer.PressAsync(
            "/teacher/administration/data",
            "Erase the course",
            ("id", school.Course.Id),
            ("confirmation", "Test course")
        );
        Assert.Empty(await MentionsAsync(school.Course.Id, school.Group.Id, homework.Id, "Student 9"));
        Assert.NotEmpty(await MentionsAsync(department.Colleague.Group.Id));

        async Task<List<string>> MentionsAsync(params string[] words) =>
            await department
                .Site.Store.ExportAsync()
                .Where(document => words.Any(document.Body.Contains))
                .Select(document => document.Collection)
                .ToListAsync(TestContext.Current.CancellationToken);
    }
}
