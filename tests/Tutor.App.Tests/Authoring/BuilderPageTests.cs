using System.Net;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using static Tutor.App.Tests.Authoring.Editing;

namespace Tutor.App.Tests.Authoring;

public sealed class BuilderPageTests(Desk desk) : IClassFixture<Desk>
{
    private const string Table = "№;Сила F, кН;d, мм\n1;120;17\n2;90;20";

    private Visitor Author => desk.Author;

    [Fact]
    public async Task A_task_is_private_until_it_is_shared_and_then_shows_its_author()
    {
        using var visitor = new Visitor(desk.Site);
        var published = (await Author.SubmitAsync(await RivetsAsync("Заклёпка один"), "Publish")).Published();
        const string address = "/tasks/zaklepka-odin";
        Assert.StartsWith("Values with no name: 2.", published.TextOf("#unnamed"), StringComparison.Ordinal);

        Assert.Equal(HttpStatusCode.OK, (await Author.GetAsync(address)).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync(address)).Status);
        Assert.DoesNotContain("Заклёпка один", (await desk.Colleague.GetAsync("/")).Text, StringComparison.Ordinal);
        Assert.Contains(
            "no such task",
            (await desk.Colleague.CreateAsync("taken", "zaklepka-odin")).Problem,
            StringComparison.Ordinal
        );

        var shared = await Author.SubmitAsync(published, "Share with everybody");
        Assert.Equal("Author: Test teacher", (await visitor.GetAsync(address)).TextOf(".author"));
        var copy = await desk.Colleague.PressAsync("/teacher/tasks", "Build on it", ("method", "zaklepka-odin"));
        Assert.Equal("τ = 4F/πd²", ValueOf(copy, "step-0-formula"));

        await Author.SubmitAsync(shared, "Make it private");
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync(address)).Status);
    }

    [Fact]
    public async Task A_task_that_was_published_as_shared_stays_so_in_its_next_version()
    {
        var editor = await Author.WriteTieAsync("earlier");
        var drafts = desk.Site.Get<Drafts>();
        await drafts.PublishAsync(await drafts.OwnAsync(desk.School.Teacher.Id, "earlier"));

        (await Author.ReplaceAsync(editor, "Publish", Rubric("earlier"), "A steel tie", "A tie")).Published(2);

        Assert.Equal(HttpStatusCode.OK, (await desk.Colleague.GetAsync("/tasks/earlier")).Status);
    }

    [Fact]
    public async Task A_copy_cites_no_manual()
    {
        var copy = await Author.CreateAsync("uncited", "column-eccentric");

        Assert.DoesNotContain("sources:", copy.Files()[Rubric("uncited")], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Publishing_takes_a_chosen_picture_which_issued_work_keeps()
    {
        var picture = SamplePictures.Png(20);
        var published = (
            await Author.UploadAsync(await RivetsAsync("Pictured"), "Publish", "picture", "a.png", picture)
        ).Published();
        var homework = await Homework.IssueAsync(desk.School, taskId: "pictured");

        (
            await Author.SubmitAsync(await Author.SubmitAsync(published, "css=[value^=remove-picture]"), "Publish")
        ).Published(2);

        using var student = await desk.School.StudentAsync();
        var sheet = await student.GetAsync($"/sheets/{(await homework.SheetAsync()).Id}");
        Assert.Contains(Convert.ToBase64String(picture), sheet.Html, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_refused_file_is_named_and_the_typing_is_kept()
    {
        var page = await RivetsAsync("Refused");

        var refused = await Author.UploadAsync(
            page,
            "Save",
            "picture",
            "scan.pdf",
            "%PDF"u8.ToArray(),
            ("step-0-name", "Shear")
        );

        Assert.StartsWith("scan.pdf: This is not a PNG", refused.Problem, StringComparison.Ordinal);
        Assert.Equal("Shear", ValueOf(await Author.GetAsync(page.Path), "step-0-name"));
    }

    [Fact]
    public async Task A_cipher_set_on_screen_gives_each_student_the_manuals_data_even_if_two_share_it()
    {
        string?[] books = ["21-037", "22-537", "9", null];
        var school = await School.CreateAsync(desk.Site, "extramural", 4, place =>
            new($"Student {place}", null, books[place - 1], null, place)
        );
        using var teacher = await school.TeacherAsync();
        var digits =
            "Цифра\tF, кН\td, мм" + string.Concat("1234567890".Select(digit => $"\n{digit}\t10{digit}\t2{digit}"));
        var read = await teacher.SubmitAsync(
            await RivetsAsync("Ciphered", teacher),
            "Read the table",
            ("table-0-text", digits)
        );
        var published = (await teacher.SubmitAsync(read, "Publish", ("table-0-0-position", "2"))).Published();

        var warned = await teacher.PressAsync(published.Link("Issue to T-1"), "Issue");
        var issued = await teacher.SubmitAsync(warned, "Issue as shown");

        var homework = new Homework(school, issued.Path.Split('/')[^1]);
        Assert.Equal(["Student 4"], warned.All("#dealing th"));
        Assert.Contains("Variants issued: 3.", issued.Text, StringComparison.Ordinal);
        Assert.Equal(["100 kN 29 mm", "103 kN 27 mm", "103 kN 27 mm"], await DataAsync());

        // Once their cards are corrected, one gets a first variant and another the right one.
        await desk.Site.Store.UpdateAsync(Student.Set, school.Students[2].Id, one => one with { RecordBook = "19" });
        await desk.Site.Store.UpdateAsync(Student.Set, school.Students[3].Id, one => one with { RecordBook = "85" });
        await teacher.PressAsync(homework.Address, "css=form[action*=CatchUp] button");
        await teacher.PressAsync($"{homework.Address}/variants", "Change", ("StudentId", school.Students[2].Id));
        Assert.Equal(["101 kN 29 mm", "103 kN 27 mm", "103 kN 27 mm", "108 kN 25 mm"], await DataAsync());

        async Task<string[]> DataAsync() =>
            [.. (await homework.SheetsAsync()).Select(sheet => $"{sheet.Given["F"]} {sheet.Given["d"]}").Order()];
    }

    [Fact]
    public async Task Any_row_can_be_previewed()
    {
        var page = await Author.SubmitAsync(await RivetsAsync("Rows"), "Show", ("Variant", "2"));

        // 90 kN on 314 mm².
        Assert.Equal("→ 286.5 MPa", page.TextOf("#about-step-0- .row-value"));
    }

    [Fact]
    public async Task Of_two_tabs_the_later_form_is_saved_and_the_other_can_be_restored()
    {
        var opened = await RivetsAsync("Tabs");
        await Author.SubmitAsync(opened, "Save", ("step-0-name", "First"));
        var idle = await Author.SubmitAsync(opened, "Save");

        var second = await Author.SubmitAsync(opened, "Save", ("step-0-name", "Second"));

        Assert.Equal(("First", "Second"), (ValueOf(idle, "step-0-name"), ValueOf(second, "step-0-name")));
        Assert.Contains("Another tab", second.Problem, StringComparison.Ordinal);
        Assert.Equal("First", ValueOf(await Author.SubmitAsync(second, "Restore it"), "step-0-name"));
    }

    [Fact]
    public async Task The_text_editor_takes_one_language_and_keeps_a_table_chosen_with_Publish()
    {
        var editor = await Author.EditAsync(
            await Author.CreateAsync("russian"),
            "Check",
            (Givens("russian"), "given:\n  F: {label: Нагрузка, unit: kN, from: 5, to: 9, step: 1}"),
            (
                Rubric("russian"),
                "title: Заклёпки\nsteps:\n  - {quantity: Q, label: Поперечная сила, unit: kN, formula: F / 2}"
            ),
            ("templates/teachers/russian.ru.md", "Найдите поперечную силу."),
            ("templates/teachers/russian.en.md", "")
        );

        var refused = await Author.UploadAsync(editor, "Publish", "table", "v.csv", "№;F, кН\n1;7"u8.ToArray());

        Assert.Equal(("Заклёпки russian", 1), (editor.TextOf("h1"), editor.All("#clean").Count));
        Assert.Contains("variants/tables/variants.csv", refused.Files().Keys);
        Assert.Contains("Nothing uses the column 'F'", refused.TextOf(".faults"), StringComparison.Ordinal);
    }

    private static string? ValueOf(WebPage page, string field) =>
        page.Document.GetElementById(field)?.GetAttribute("value");

    private async Task<WebPage> RivetsAsync(string title, Visitor? teacher = null) =>
        await (teacher ?? Author).UploadAsync(
            await (teacher ?? Author).PressAsync("/teacher/tasks", "Open the builder", ("Title", title)),
            "Save",
            "table-0-file",
            "table.csv",
            System.Text.Encoding.UTF8.GetBytes(Table),
            ("statement", "Проверьте заклёпку."),
            ("step-0-formula", "τ = 4F/πd²"),
            ("step-0-unit", "МПа")
        );
}
