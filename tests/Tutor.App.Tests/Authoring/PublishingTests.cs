using System.Net;
using System.Text.Json;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using static Tutor.App.Tests.Authoring.Editing;

namespace Tutor.App.Tests.Authoring;

public sealed class PublishingTests(Desk desk) : IClassFixture<Desk>
{
    private Visitor Author => desk.Author;

    [Fact]
    public async Task The_sample_is_clean_and_its_preview_shows_a_variant_with_its_solution()
    {
        var page = await Author.SubmitAsync(await Author.CreateAsync("sample"), "Check");

        Assert.Equal("No faults in 200 variants. The task can be published.", page.TextOf("#clean"));
        Assert.Contains("simply supported", page.TextOf(".preview .statement"), StringComparison.Ordinal);
        Assert.Equal(["Support reaction", "Largest moment"], page.All(".preview .worked-label"));
        Assert.Equal(HttpStatusCode.NotFound, (await Author.GetAsync("/tasks/sample")).Status);
    }

    [Fact]
    public async Task A_fault_is_shown_at_its_line_and_stops_publishing_but_not_saving()
    {
        var refused = await Author.ReplaceAsync(
            await Author.WriteTieAsync("faulty"),
            "Publish",
            Rubric("faulty"),
            "formula: F / A",
            "formula: F / d"
        );

        Assert.Contains("saved but not published", refused.Problem, StringComparison.Ordinal);
        Assert.Equal(("Steps, line 13", "F / d"), (refused.TextOf(".faults a"), refused.TextOf(".faults mark")));
        Assert.NotNull(refused.Document.QuerySelector(".lines :nth-child(13).faulty"));
        Assert.Contains(
            "F / d",
            (await Author.GetAsync("/teacher/tasks/faulty")).Files()[Rubric("faulty")],
            StringComparison.Ordinal
        );
        Assert.Equal(HttpStatusCode.NotFound, (await Author.GetAsync("/tasks/faulty")).Status);
    }

    [Fact]
    public async Task A_fault_of_one_table_row_leads_to_that_variant()
    {
        // 90 kN on a bar of 16 mm is 448 MPa, and the task allows 200.
        var uploaded = await Author.UploadAsync(
            await Author.WriteTieAsync("bad-row"),
            "Upload the table",
            "table",
            "v.csv",
            "F, kN;d, mm\n40;20\n90;16\n30;16"u8.ToArray()
        );
        var givens = Guide
            .LastFiles[Guide.Givens]
            .Replace("well_posed:\n  - sigma < 200 MPa", "", StringComparison.Ordinal);
        var faulty = await Author.EditAsync(
            uploaded,
            "Check",
            (Givens("bad-row"), givens),
            (
                Rubric("bad-row"),
                Guide.FirstFiles[Guide.Rubric]
                    + "  - {check: ok, label: Прочно || Strong, skill: axial-strength, formula: "
                    + "sigma < 200 MPa, required: true}"
            )
        );

        var shown = await Author.SubmitAsync(faulty, "Show this variant");

        Assert.Equal("--number 2", faulty.TextOf(".faults code"));
        Assert.StartsWith("Table variant 2", shown.TextOf(".preview .eyebrow"), StringComparison.Ordinal);
        Assert.Contains("90", shown.TextOf(".preview .givens"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_new_version_and_a_withdrawal_leave_issued_work_alone()
    {
        var uploaded = await Author.UploadAsync(
            await Author.WriteTieAsync("versions"),
            "Upload the table",
            "table",
            "v.csv",
            "F, kN;d, mm\n40;20\n62,5;25\n30;16"u8.ToArray()
        );
        var first = (
            await Author.EditAsync(uploaded, "Publish", (Givens("versions"), Guide.LastFiles[Guide.Givens]))
        ).Published();
        var before = await Homework.IssueAsync(desk.School, taskId: "versions");

        var second = (await Author.ReplaceAsync(first, "Publish", Rubric("versions"), "pi * d^2 / 4", "d^2")).Published(
            2
        );
        var after = await Homework.IssueAsync(desk.School, taskId: "versions");
        var withdrawn = await Author.SubmitAsync(
            (await Author.SubmitAsync(second, "Publish")).Published(2),
            "Withdraw from the catalogue"
        );

        // Variant 1 has d = 20 mm: 3.14 cm² as a circle, 4 cm² as a square.
        Assert.Equal(["correct", "wrong"], [await VerdictAsync(before, "3.14"), await VerdictAsync(after, "3.14")]);
        Assert.Equal("correct", await VerdictAsync(after, "4"));
        Assert.Equal("withdrawn", withdrawn.TextOf(".task-state .badge"));
        Assert.Equal(HttpStatusCode.NotFound, (await Author.GetAsync("/tasks/versions")).Status);
        Assert.Equal(HttpStatusCode.OK, (await Author.GetAsync(before.Address)).Status);
    }

    [Fact]
    public async Task A_colleague_copies_what_is_published_and_cannot_open_the_draft()
    {
        var published = (await Author.SubmitAsync(await Author.WriteTieAsync("original"), "Publish")).Published();
        await Author.EditAsync(
            await Author.SubmitAsync(published, "Share with everybody"),
            "Save",
            (Rubric("original"), "private notes")
        );

        var copy = await desk.Colleague.CreateAsync("borrowed", copy: "original");

        Assert.Equal(Guide.FirstFiles[Guide.Rubric], copy.Files()[Rubric("borrowed")]);
        Assert.Equal(HttpStatusCode.NotFound, (await desk.Colleague.GetAsync("/teacher/tasks/original")).Status);
        Assert.Contains("A steel tie", (await desk.Colleague.GetAsync("/")).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_changed_copy_of_a_shared_block_changes_no_other_task()
    {
        const string shipped = "column-allowable-load";
        var versions = desk.Site.Get<TaskVersions>();
        var before = await versions.CurrentAsync(shipped);
        var copied = await Author.SubmitAsync(await Author.CreateAsync("own-block", copy: shipped), "Check");
        var taken = await Author.SubmitAsync(copied, "css=button[value^='add:rubrics/blocks/']");
        var block = taken.Files().Keys.Single(path => path.StartsWith("rubrics/blocks/", StringComparison.Ordinal));

        (await Author.ReplaceAsync(taken, "Publish", block, " || ", " || Altered ")).Published();

        var library = await desk.Site.Get<CurrentContent>().GetAsync();
        Assert.Contains((await versions.CurrentAsync("own-block")).Task.Steps, step =>
            step.Label.En.StartsWith("Altered", StringComparison.Ordinal)
        );
        Assert.DoesNotContain(library.Load(shipped).Steps, step =>
            step.Label.En.StartsWith("Altered", StringComparison.Ordinal)
        );
        Assert.Equal(before.Id, (await versions.CurrentAsync(shipped)).Id);
    }

    [Fact]
    public async Task A_table_of_the_tasks_own_is_on_its_sheet_and_not_in_the_reference()
    {
        const string table = "variants/tables/thread-areas.csv";
        var added = await Author.SubmitAsync(
            await Author.WriteTieAsync("threaded"),
            "Add the file",
            ("newPath", table)
        );
        var rubric = Guide
            .FirstFiles[Guide.Rubric]
            .Replace("pi * d^2 / 4", "row(thread_areas, d).A", StringComparison.Ordinal);
        (
            await Author.EditAsync(
                added,
                "Publish",
                (table, "d [mm],A [cm^2]\n16,1.57\n20,2.45\n25,3.87\n30,5.61"),
                (Rubric("threaded"), rubric)
            )
        ).Published();
        await Author.PressAsync("/teacher/tasks/threaded", "Share with everybody");
        using var visitor = new Visitor(desk.Site);

        var sheet = await visitor.PressAsync("/tasks/threaded", "Solve a variant of my own");

        Assert.Contains("3.87", sheet.All(".task-table td"));
        Assert.Empty(sheet.All(".task-table a[href^='/tables/']"));
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync("/tables/thread-areas")).Status);
    }

    [Fact]
    public async Task A_draft_that_changes_during_its_check_is_not_published()
    {
        var (drafts, opened) = (desk.Site.Get<Drafts>(), await Author.CreateAsync("overtaken"));
        var passed = await drafts.OwnAsync(desk.School.Teacher.Id, "overtaken");
        await Author.EditAsync(opened, "Save", (Rubric("overtaken"), "unchecked"));

        await Assert.ThrowsAsync<BadInputException>(() => drafts.PublishAsync(passed));
    }

    [Fact]
    public async Task Instances_on_one_PostgreSQL_database_share_drafts_and_publications()
    {
        using var postgres = new PostgresServer();
        var settings = JsonSerializer.Serialize(
            new
            {
                ConnectionStrings = new { PostgreSQL = postgres.NewDatabase() },
                Limits = new { DraftCheckSeconds = 600 },
            }
        );
        await using var one = await TestSite.StartAsync(settings);
        await using var other = await TestSite.StartAsync(settings);
        using var teacher = await (await School.CreateAsync(one)).TeacherAsync();
        using var visitor = new Visitor(other);
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync("/tasks/shared")).Status);

        var first = (await teacher.SubmitAsync(await teacher.WriteTieAsync("shared"), "Publish")).Published();
        await teacher.SubmitAsync(first, "Share with everybody");
        Assert.Equal("A steel tie", (await visitor.GetAsync("/tasks/shared")).TextOf("h1"));
        (await teacher.ReplaceAsync(first, "Publish", Rubric("shared"), "A steel tie", "A round tie")).Published(2);
        teacher.Via = other.Address;

        Assert.Equal(
            "A round tie",
            (await visitor.PressAsync("/tasks/shared", "Solve a variant of my own")).TextOf("h1")
        );
        (await teacher.GetAsync("/teacher/tasks/shared")).Published(2);
    }

    private static async Task<string?> VerdictAsync(Homework homework, string area)
    {
        await homework.AnswerAsync(0, ("A", area));
        using var student = await homework.School.StudentAsync();
        return (await student.GetAsync($"/sheets/{(await homework.SheetAsync()).Id}"))
            .Document.QuerySelector("[data-step=A]")
            ?.GetAttribute("data-verdict");
    }
}
