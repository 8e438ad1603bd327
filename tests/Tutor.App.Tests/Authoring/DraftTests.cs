using System.IO.Compression;
using System.Net;
using System.Text;
using ClosedXML.Excel;
using Tutor.Classroom.Authoring;
using static Tutor.App.Tests.Authoring.Editing;

namespace Tutor.App.Tests.Authoring;

/// <summary>What is written is kept, and what is uploaded is read or refused with its cause.</summary>
public sealed class DraftTests(Desk desk) : IClassFixture<Desk>
{
    private Visitor Author => desk.Author;

    [Fact]
    public async Task A_draft_is_kept_exactly_as_typed_whatever_it_says()
    {
        const string text = "\n\ttitle: [</textarea><script>alert(1)</script> &amp; «ё»\n\n";

        await Author.EditAsync(await Author.CreateAsync("as-typed"), "Save", (Rubric("as-typed"), text));

        Assert.Equal(text, (await Author.GetAsync("/teacher/tasks/as-typed")).Files()[Rubric("as-typed")]);
    }

    [Fact]
    public async Task Two_tabs_that_change_different_files_keep_both_changes()
    {
        var opened = await Author.CreateAsync("two-files");

        await Author.EditAsync(opened, "Save", (Rubric("two-files"), "first tab"));
        var second = await Author.EditAsync(opened, "Save", (Givens("two-files"), "second tab"));

        Assert.Equal(
            ("", "first tab", "second tab"),
            (second.Problem, second.Files()[Rubric("two-files")], second.Files()[Givens("two-files")])
        );
    }

    [Fact]
    public async Task Two_tabs_that_change_one_file_keep_both_texts()
    {
        var (opened, path) = (await Author.CreateAsync("one-file"), Rubric("one-file"));

        await Author.EditAsync(opened, "Save", (path, "first tab"));
        var clash = await Author.EditAsync(opened, "Publish", (path, "second tab"));
        var resent = await Author.EditAsync(opened, "Save", (path, "second tab"));
        var swapped = await Author.SubmitAsync(resent, "Restore this text");

        Assert.Contains($"Another tab has changed {path} too", clash.Problem, StringComparison.Ordinal);
        Assert.Equal(
            ("", "second tab", "first tab"),
            (resent.Problem, resent.Files()[path], resent.TextOf(".set-aside pre"))
        );
        Assert.Equal(("first tab", "second tab"), (swapped.Files()[path], swapped.TextOf(".set-aside pre")));
    }

    [Fact]
    public async Task A_text_that_is_too_long_comes_back_in_its_field_with_the_other_changes()
    {
        var (opened, text) = (await Author.CreateAsync("too-long"), new string('x', OwnFiles.FileLength + 1));

        var refused = await Author.EditAsync(
            opened,
            "Save",
            (Rubric("too-long"), text),
            (Givens("too-long"), "also typed")
        );
        var shortened = await Author.EditAsync(refused, "Save", (Rubric("too-long"), "short"));

        Assert.Contains("longer than 100000 characters", refused.Problem, StringComparison.Ordinal);
        Assert.Equal(text, refused.Files()[Rubric("too-long")]);
        Assert.Equal(("", "also typed"), (shortened.Problem, shortened.Files()[Givens("too-long")]));
    }

    [Theory]
    [InlineData("column-eccentric", "is taken")]
    [InlineData("../up", "lower-case Latin")]
    [InlineData("Тяга", "lower-case Latin")]
    public async Task A_name_that_is_shipped_or_impossible_is_refused(string name, string cause) =>
        Assert.Contains(cause, (await Author.CreateAsync(name)).Problem, StringComparison.Ordinal);

    [Fact]
    public async Task A_name_is_its_authors_until_the_draft_is_deleted()
    {
        var mine = await Author.CreateAsync("only-mine");

        Assert.Contains("is taken", (await desk.Colleague.CreateAsync("only-mine")).Problem, StringComparison.Ordinal);
        Assert.Contains(
            "no such task",
            (await desk.Colleague.CreateAsync("peek", copy: "only-mine")).Problem,
            StringComparison.Ordinal
        );
        await Author.SubmitAsync(mine, "Delete the draft for good");
        Assert.Equal("/teacher/tasks/only-mine", (await desk.Colleague.CreateAsync("only-mine")).Path);
    }

    [Theory]
    [InlineData("rubrics/strength/column-eccentric.yaml")]
    [InlineData("templates/feedback/wrong.en.md")]
    [InlineData("templates/parts/../../appsettings.json")]
    public async Task A_task_takes_no_file_outside_its_own(string path)
    {
        var id = $"outside-{Draft.StampOf(path)}";

        var refused = await Author.SubmitAsync(await Author.CreateAsync(id), "Add the file", ("newPath", path));

        Assert.Contains($"cannot have the file '{path}'", refused.Problem, StringComparison.Ordinal);
        Assert.Equal(4, refused.Files().Count);
    }

    [Fact]
    public async Task A_workbook_with_Russian_units_becomes_a_table_and_the_edits_sent_with_it_are_saved()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet()
            .Cell(2, 2)
            .InsertData(
                new object[][]
                {
                    ["Вариант", "M, кН·м", "A (см²)", "steel"],
                    [1, 12.5, "1 200,5", "С245"],
                    [2, -3, 40, "a, b"],
                }
            );
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);

        var page = await Author.UploadAsync(
            await Author.CreateAsync("workbook"),
            "Upload the table",
            "table",
            "v.xlsx",
            bytes.ToArray(),
            ($"text:{Rubric("workbook")}", "typed")
        );

        Assert.Equal(
            "variant,M [kN*m],A [cm^2],steel\n1,12.5,1200.5,С245\n2,-3,40,\"a, b\"\n",
            page.Files()[Guide.Table]
        );
        Assert.Equal("typed", page.Files()[Rubric("workbook")]);
    }

    [Theory]
    [InlineData("No;F, kN", "at least one variant")]
    [InlineData("No;Сила\n1;5", "Column 2, 'Сила'")]
    [InlineData("No;F, lbf\n1;5", "unknown unit 'lbf'")]
    [InlineData("No;l, m\n1;5\n2;01.05.2026", "Row 3, column l: '01.05.2026' is not a number")]
    [InlineData("No;l, m\n1;5\n3;6", "Row 3: variant 2 is expected")]
    [InlineData("l, m;l, cm\n1;5", "no two columns")]
    public async Task A_bad_table_is_refused_with_its_place(string csv, string cause)
    {
        var editor = await Author.CreateAsync($"table-{Draft.StampOf(csv)}");

        var refused = await Author.UploadAsync(
            editor,
            "Upload the table",
            "table",
            "v.csv",
            Encoding.UTF8.GetBytes(csv)
        );

        Assert.Contains(cause, refused.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_archive_carries_a_task_to_a_colleague_under_another_name()
    {
        var written = await Author.UploadAsync(
            await Author.WriteTieAsync("sent"),
            "Upload the table",
            "table",
            "v.csv",
            "F [kN]\n40"u8.ToArray()
        );

        var archive = await Author.GetAsync(written.Link("Download the archive"));
        var taken = await ImportAsync(archive.Bytes, "");
        var received = await ImportAsync(archive.Bytes, "received");

        Assert.Contains("'sent' is taken", taken.Problem, StringComparison.Ordinal);
        Assert.Equal(5, received.Files().Count);
        Assert.Equal(
            written
                .Files()
                .ToDictionary(
                    file => file.Key.Replace("/sent.", "/received.", StringComparison.Ordinal),
                    file => file.Value
                ),
            received.Files()
        );
    }

    [Fact]
    public async Task A_zipped_folder_of_another_course_is_imported()
    {
        var page = await ImportAsync(
            Zip(
                ("my/rubrics/steel/zipped.yaml", "a\r\nb"),
                ("my/rubrics/", ""),
                ("__MACOSX/my/rubrics/steel/._zipped.yaml", "\0")
            ),
            ""
        );

        Assert.Equal(("/teacher/tasks/zipped", "a\nb"), (page.Path, page.Files()[Rubric("zipped")]));
    }

    [Theory]
    [InlineData("../variants/blocks/up.yaml", 1, "cannot have the file")]
    [InlineData("/variants/blocks/root.yaml", 1, "cannot have the file")]
    [InlineData("templates/parts/..\\..\\up.sbn", 1, "cannot have the file")]
    [InlineData("templates/steel/another.ru.md", 1, "cannot have the file")]
    [InlineData("rubrics/steel/another.yaml", 1, "exactly one task")]
    [InlineData("variants/tables/bomb.csv", 30_000_000, "longer than 100000 characters")]
    public async Task An_archive_with_a_stray_or_huge_file_is_refused_whole(string path, int length, string cause)
    {
        var refused = await ImportAsync(Zip(("rubrics/steel/stray.yaml", "a"), (path, new string('0', length))), "");

        Assert.Contains(cause, refused.Problem, StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.NotFound, (await desk.Colleague.GetAsync("/teacher/tasks/stray")).Status);
    }

    [Fact]
    public async Task An_archive_that_is_cut_short_or_too_large_in_all_is_refused()
    {
        var many = Zip([
            ("rubrics/steel/many.yaml", "a"),
            .. Enumerable.Range(0, 400).Select(at => ($"templates/parts/p{at}.sbn", new string('0', 10_000))),
        ]);

        Assert.Contains(
            "at most 60 files and 300000 characters",
            (await ImportAsync(many, "")).Problem,
            StringComparison.Ordinal
        );
        Assert.Contains("damaged", (await ImportAsync(many[..^30], "")).Problem, StringComparison.Ordinal);
    }

    private static byte[] Zip(params (string Path, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in files)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private async Task<WebPage> ImportAsync(byte[] archive, string name) =>
        await desk.Colleague.UploadAsync(
            await desk.Colleague.GetAsync("/teacher/tasks"),
            "Import",
            "archive",
            "task.zip",
            archive,
            ("NewName", name)
        );
}
