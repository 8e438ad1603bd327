using Tutor.Classroom.People;

namespace Tutor.App.Tests.People;

/// <summary>Correcting a preview, answering its questions, and importing exactly what it shows.</summary>
public sealed class PreviewTests
{
    private const string Update = "Update the preview";
    private const string Import = "Import the list";
    private const string Swapped = "Name;Record book\nFirst Peter;002\nSecond Anna;001";

    [Fact]
    public async Task The_teacher_unticks_a_row_names_a_column_and_sets_groups()
    {
        await using var site = await TestSite.StartAsync();
        var school = await TwoAsync(site);
        using var teacher = await school.TeacherAsync();
        var preview = await PreviewAsync(teacher, "Name;Code\nLee Ann;701\nKim Oleg;702\nOffice Clerk;703", null);

        preview = await teacher.SubmitAsync(
            preview,
            Update,
            ("take", "0-2"),
            ("take", "0-3"),
            ("column-0-1", "RecordBook")
        );
        preview = await teacher.SubmitAsync(preview, Update, ("rename-0-2", "A-1"), ("group-0-3", "t 1"));
        await teacher.SubmitAsync(preview, Import);

        Assert.Equal(["Office Clerk"], preview.All("#left-out tbody th"));
        Assert.Equal("A-1: Lee Ann 701; T-1: First Peter 001, Second Anna 002, Kim Oleg 702", await ListsAsync(school));
    }

    [Fact]
    public async Task A_person_with_no_group_waits_for_a_tick()
    {
        await using var site = await TestSite.StartAsync();
        using var teacher = await (await TwoAsync(site)).TeacherAsync();

        var preview = await PreviewAsync(teacher, "Name;Groups\nLee Ann;A-1\nKim Oleg;", null);
        var ticked = await teacher.SubmitAsync(preview, Update, ("take", "0-2"), ("take", "0-3"));

        Assert.StartsWith("Row 3: “Kim Oleg” has no group", preview.TextOf(".notice.warn"), StringComparison.Ordinal);
        Assert.Equal("A-1: 1 new, 0 updated, 0 unchanged", preview.TextOf("caption"));
        Assert.Equal("A-1: 2 new, 0 updated, 0 unchanged", ticked.TextOf("caption"));
    }

    [Fact]
    public async Task Swapped_record_books_are_asked_about_and_the_work_stays_with_the_person()
    {
        await using var site = await TestSite.StartAsync();
        var school = await TwoAsync(site);
        using var teacher = await school.TeacherAsync();
        var (peter, anna) = (school.Students[0], school.Students[1]);

        var asked = await PreviewAsync(teacher, Swapped);
        var samePerson = await teacher.SubmitAsync(asked, Update, ("who-0-2", peter.Id), ("who-0-3", peter.Id));
        var halfDone = await teacher.SubmitAsync(asked, Update, ("who-0-2", peter.Id), ("take", "0-2"));
        await teacher.SubmitAsync(
            await teacher.SubmitAsync(asked, Update, ("who-0-2", peter.Id), ("who-0-3", anna.Id)),
            Import
        );

        Assert.Equal(2, asked.All("[role=radiogroup].bad").Count);
        Assert.All([asked, samePerson, halfDone], page => Assert.DoesNotContain(Import, page.All("button")));
        Assert.Contains("Second Anna would keep the same number", halfDone.Text, StringComparison.Ordinal);
        Assert.Equal(
            [peter with { RecordBook = "002" }, anna with { RecordBook = "001" }],
            await site.Get<Enrolment>().StudentsAsync(school.Group.Id)
        );
    }

    [Theory]
    [InlineData("Name;Record book;E-mail\nFirst Peter;001;anna@example.org", "T-1", "bad")]
    [InlineData("Name;Record book\nThird Oleg;001", "T-1", "warn")]
    [InlineData("Name;Record book\nThird Oleg;001", "T-2", "warn")]
    [InlineData("First Peter", "T-2", "bad")]
    public async Task A_doubt_is_put_as_a_question(string list, string group, string tone)
    {
        await using var site = await TestSite.StartAsync();
        using var teacher = await (await TwoAsync(site)).TeacherAsync();

        Assert.Single((await PreviewAsync(teacher, list, group)).All($"[role=radiogroup].{tone}"));
    }

    [Fact]
    public async Task An_import_that_would_differ_from_its_preview_shows_the_preview_again()
    {
        await using var site = await TestSite.StartAsync();
        var school = await TwoAsync(site);
        using var teacher = await school.TeacherAsync();
        var preview = await PreviewAsync(teacher, "Name;Record book\nFirst Peter;001\nLee Ann;701\nKim Oleg;702");
        await teacher.PressAsync($"/teacher/students/{school.Students[0].Id}", "Remove from the list");

        var again = await teacher.SubmitAsync(preview, Import);
        var unticked = await teacher.SubmitAsync(again, Import, ("take", "0-3"));

        Assert.All([again, unticked], page =>
            Assert.StartsWith("Nothing is saved", page.Problem, StringComparison.Ordinal)
        );
        Assert.Contains("restored", again.All(".badge"));
        Assert.Equal("T-1: Second Anna 002", await ListsAsync(school));
        await teacher.SubmitAsync(unticked, Import);
        Assert.Equal("T-1: Second Anna 002, Lee Ann 701", await ListsAsync(school));
    }

    [Fact]
    public async Task A_form_without_the_controls_imports_the_whole_preview()
    {
        await using var site = await TestSite.StartAsync();
        var school = await TwoAsync(site);
        using var teacher = await school.TeacherAsync();
        var (action, fields) = (await PreviewAsync(teacher, "Lee Ann")).Form(Import);

        using var body = new FormUrlEncodedContent(fields.Where(field => !char.IsLower(field.Key[0])));
        await teacher.SendAsync(HttpMethod.Post, action, body);

        Assert.Equal("T-1: First Peter 001, Second Anna 002, Lee Ann", await ListsAsync(school));
    }

    [Fact]
    public async Task A_card_refuses_another_students_email_and_an_old_tab_undoes_nothing()
    {
        await using var site = await TestSite.StartAsync();
        var school = await TwoAsync(site);
        using var teacher = await school.TeacherAsync();
        var card = await teacher.GetAsync($"/teacher/students/{school.Students[0].Id}");

        var refused = await teacher.SubmitAsync(card, "Save", ("Email", "ANNA@example.org"));
        await teacher.SubmitAsync(card, "Save", ("RecordBook", "009"));
        await teacher.SubmitAsync(card, "Save", ("Name", "First Piotr"));

        Assert.Equal("Second Anna already has this e-mail address.", refused.Problem);
        Assert.Equal("T-1: First Piotr 009, Second Anna 002", await ListsAsync(school));
    }

    private static Task<School> TwoAsync(TestSite site) =>
        School.CreateAsync(site, students: 2, entry: place =>
            place == 1
                ? new("First Peter", null, "001", null, place)
                : new("Second Anna", null, "002", "anna@example.org", place)
        );

    private static Task<WebPage> PreviewAsync(Visitor teacher, string list, string? group = "T-1") =>
        teacher.PressAsync("/teacher/import", "Preview", ("Pasted", list), ("GroupName", group ?? ""));

    private static async Task<string> ListsAsync(School school)
    {
        var lists = new List<string>();
        foreach (var group in await school.Site.Get<Courses>().GroupsAsync(school.Course.Id))
        {
            var students = await school.Site.Get<Enrolment>().StudentsAsync(group.Id);
            lists.Add(
                $"{group.Name}: "
                    + $"{string.Join(", ", students.Select(student => $"{student.Name} {student.RecordBook}".Trim()))}"
            );
        }

        return string.Join("; ", lists);
    }
}
