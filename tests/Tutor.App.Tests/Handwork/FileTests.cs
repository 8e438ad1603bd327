using System.IO.Compression;
using System.Net;
using SkiaSharp;
using Tutor.App.Tests.Marks;
using Tutor.App.Tests.Operations;
using Tutor.Classroom.Administration;
using Tutor.Classroom.Attachments;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Handwork;

public sealed class FileTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    [Fact]
    public async Task A_photo_is_turned_upright_and_loses_its_location()
    {
        await using var lesson = await Lesson.StartAsync();

        // Where the Exif standard shows the stored picture's top left corner, for orientations 1 to 8.
        (int Right, int Bottom)[] corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0), (1, 0), (1, 1), (0, 1)];
        for (byte orientation = 1; orientation <= 8; orientation++)
        {
            await lesson.AttachAsync(("page.jpg", Scans.Photo(orientation)));
            var served = await lesson.Teacher.GetAsync(await lesson.FileAddressAsync());
            using var photo = SKBitmap.Decode(served.Bytes);
            var (right, bottom) = corners[orientation - 1];
            Assert.Equal(orientation <= 4 ? (400, 200) : (200, 400), (photo.Width, photo.Height));
            Assert.InRange(
                photo.GetPixel(photo.Width * (1 + (2 * right)) / 4, photo.Height * (1 + (2 * bottom)) / 4).Green,
                0,
                20
            );
            Assert.DoesNotContain(Scans.Location, served.Html, StringComparison.Ordinal);
            Assert.DoesNotContain("Exif", served.Html, StringComparison.Ordinal);
        }

        await lesson.AttachAsync(
            ("a.jpg", Scans.Picture(5200, 100)),
            ("b.png", Scans.Picture(50, 3900, SKEncodedImageFormat.Png)),
            ("c.webp", Scans.Picture(30, 20, SKEncodedImageFormat.Webp))
        );
        Assert.Equal(
            [("a.jpg", 2600, 50), ("b.jpg", 33, 2600), ("c.jpg", 30, 20)],
            (await lesson.ProgressAsync()).Files.Skip(8).Select(file => (file.Name, file.Width, file.Height))
        );
    }

    [Fact]
    public async Task Each_bad_file_is_refused_by_name_and_the_rest_are_kept()
    {
        await using var lesson = await Lesson.StartAsync();
        var huge = Scans.Picture(16, 16);
        ReadOnlySpan<byte> frame = [0xFF, 0xC0];
        huge.AsSpan(huge.AsSpan().IndexOf(frame) + 5, 4).Fill(0x30);

        var page = await lesson.AttachAsync(
            ("script.jpg", "<svg onload='alert(1)'/>"u8.ToArray()),
            ("iphone.jpg", Scans.Heic),
            ("../../good.html", Scans.Pdf()),
            ("cut.jpg", Scans.Photo()[..^300]),
            ("cut.pdf", Scans.Pdf()[..^20]),
            ("wide.jpg", huge),
            ("long.pdf", Scans.PdfOf(Attachment.MostBytes + 1))
        );

        string[] refusals =
        [
            "script.jpg: This is neither a photo",
            "iphone.jpg: HEIC is not taken",
            "cut.jpg: The photo is damaged",
            "cut.pdf: The PDF is damaged",
            "wide.jpg: The photo has more than 65 megapixels",
            "long.pdf: The file is over 10 MB",
            "The other files are attached",
        ];
        Assert.All(refusals, refusal => Assert.Contains(refusal, page.Problem));
        Assert.Equal(["good.pdf"], page.All(".files a"));
    }

    [Fact]
    public async Task The_count_and_the_quotas_hold_and_a_resent_file_counts_once()
    {
        await using var lesson = await Lesson.StartAsync();
        var files = Enumerable
            .Range(0, Attachment.MostOnSheet)
            .Select(seed => ($"{seed}.pdf", Scans.PdfOf(50, seed)))
            .ToArray();
        await lesson.AttachAsync(files);

        Assert.Equal("", (await lesson.AttachAsync(files[0])).Problem);
        Assert.Contains("up to 30 files", (await lesson.AttachAsync(("more.pdf", Scans.Pdf()))).Problem);

        // Sizes are taken from the summaries, which spares the test writing 200 MB.
        await PretendAsync((await lesson.Homework.SheetAsync()).Id, Attachment.SheetMegabytes);
        Assert.Contains("at most 40 MB", (await lesson.AttachAsync(("more.pdf", Scans.Pdf()))).Problem);
        await PretendAsync((await lesson.Homework.SheetAsync()).Id, 1);
        await PretendAsync(
            (await (await Homework.IssueAsync(lesson.Homework.School)).SheetAsync()).Id,
            Attachment.StudentMegabytes - 1
        );
        Assert.Contains("at most 200 MB", (await lesson.AttachAsync(("more.pdf", Scans.Pdf()))).Problem);

        Task PretendAsync(string sheetId, int megabytes) =>
            Classroom.Store.TypedStore.UpdateAsync(lesson.Site.Store, StudentSheet.Set, sheetId, sheet =>
                sheet with
                {
                    Progress = sheet.Progress with
                    {
                        Files = [new("large", "large.pdf", AttachmentKind.Pdf, megabytes << 20) { At = Lesson.Noon }],
                    },
                }
            );
    }

    [Fact]
    public async Task A_file_is_a_download_for_those_who_may_see_the_sheet()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.AttachAsync(("Эпюра.html", Scans.Pdf()));
        var address = await lesson.FileAddressAsync();
        using var classmate = await lesson.Homework.School.StudentAsync(1);
        using var colleague = await (await School.CreateAsync(lesson.Site, "other")).TeacherAsync();
        using var stranger = new Visitor(lesson.Site);

        var served = await lesson.Student.GetAsync(address);
        Assert.Equal(
            ("application/pdf", "nosniff"),
            (served.Headers["Content-Type"], served.Headers["X-Content-Type-Options"])
        );
        Assert.StartsWith("attachment", served.Headers["Content-Disposition"]);
        Assert.Equal(HttpStatusCode.NotFound, (await classmate.GetAsync(address)).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await colleague.GetAsync(address)).Status);
        Assert.StartsWith("/sign-in", (await stranger.GetAsync(address)).Path);
        var ownSheet = $"/sheets/{(await lesson.Homework.SheetAsync(1)).Id}";
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await classmate.GetAsync(address.Replace(lesson.Sheet, ownSheet))).Status
        );
    }

    [Fact]
    public async Task Required_files_hold_up_the_hand_in_and_a_pinned_file_stays()
    {
        await using var lesson = await Lesson.StartAsync(new SheetRules { RequiresFiles = true });
        Assert.Contains("first attach photos", (await lesson.HandInAsync()).Problem);
        var files = await lesson.AttachAsync(("page.jpg", Scans.Photo()));
        await lesson.HandInAsync();
        Assert.Contains("handed in", (await lesson.Student.SubmitAsync(files, "Remove")).Problem);

        var id = (await lesson.ProgressAsync()).Files[0].Id;
        await lesson.PostAsync(
            $"{lesson.Review}?handler=Mark",
            ($"pin-{id}:1:250:700", "<b>No scale"),
            ("state", "Returned")
        );

        Assert.Equal(new Pin(id, 1, 250, 700), (await lesson.ProgressAsync()).Remarks.Single().Pin);
        Assert.Contains("1. <b>No scale", (await lesson.Student.GetAsync(lesson.Sheet)).TextOf("#handwork"));
        Assert.Contains("so it stays", (await lesson.Student.SubmitAsync(files, "Remove")).Problem);
    }

    [Fact]
    public async Task A_file_that_the_teacher_has_not_seen_stops_an_acceptance_and_keeps_the_typed_pin()
    {
        await using var lesson = await Lesson.StartAsync();
        await lesson.AttachAsync(("first.jpg", Scans.Photo()));
        var sheet = await lesson.Homework.SheetAsync();
        await lesson.AttachAsync(("second.pdf", Scans.Pdf()));

        var page = await lesson.PostAsync(
            $"{lesson.Review}?handler=Mark",
            ("seen", $"{sheet.Revision}"),
            ("state", "Accepted"),
            ($"pin-{sheet.Progress.Files[0].Id}:1:5:5", "Typed")
        );

        Assert.Contains("a file was attached: second.pdf", page.TextOf("#unseen"));
        Assert.Equal("Typed", page.TextOf(".pins textarea"));
        Assert.Equal(SheetState.InProgress, (await lesson.ProgressAsync()).State);
    }

    [Fact]
    public async Task A_students_files_are_in_their_exported_data_and_are_erased_with_them()
    {
        await using var lesson = await Lesson.StartAsync();
        var (school, content) = (lesson.Homework.School, Scans.PdfOf(60_000));
        var (administrator, student) = (new Actor(school.Teacher.Id, school.Teacher.Name), school.Students[0]);
        await lesson.AttachAsync(("work.pdf", content));

        using var archive = new ZipArchive(
            new MemoryStream(await lesson.Site.Get<PersonalData>().ExportAsync(administrator, student.Id))
        );
        using var exported = new BinaryReader(
            archive.Entries.Single(entry => entry.Name.EndsWith("work.pdf", StringComparison.Ordinal)).Open()
        );
        await lesson.Site.Get<Erasure>().EraseStudentAsync(administrator, student.Id, student.Name);

        Assert.Equal(content, exported.ReadBytes(content.Length + 1));
        Assert.Empty(await lesson.Site.Store.ScanAsync("file-chunks", "", 1));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_file_comes_back_whole_from_a_backup_or_a_migration_and_goes_with_its_sheet(bool migrates)
    {
        var settings = migrates ? Installation.SettingsFor(postgres.NewDatabase()) : "{}";
        await using var lesson = await Lesson.StartAsync();
        var (site, content) = (lesson.Site, Scans.PdfOf(1_000_001));
        await lesson.AttachAsync(("spare.pdf", Scans.PdfOf(100_000, seed: 1)), ("work.pdf", content));

        await site.RestartAsync(async () =>
        {
            var copy = site.Data.PathOf("copy.jsonl.gz");
            await Installation.RunAsync(site.Data.Path, "export", copy);
            await File.WriteAllTextAsync(site.Data.PathOf("appsettings.json"), settings);
            var run = await Installation.RunAsync(
                site.Data.Path,
                migrates ? ["migrate"] : ["restore", copy, "--replace"]
            );
            Assert.True(run.ExitCode == 0, run.Error);
        });
        await lesson.Student.SubmitAsync(await lesson.Student.GetAsync($"{lesson.Sheet}/files"), "Remove");

        Assert.Equal(content, (await lesson.Teacher.GetAsync(await lesson.FileAddressAsync())).Bytes);
        await site.Get<SheetStore>().DeleteAsync((await lesson.Homework.SheetAsync()).Id);
        Assert.Empty(await site.Store.ScanAsync("file-chunks", "", 1));
    }
}
