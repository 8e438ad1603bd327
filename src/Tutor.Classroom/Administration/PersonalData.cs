using System.IO.Compression;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Tutor.Classroom.Access;
using Tutor.Classroom.Attachments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Administration;

public sealed record FoundStudent(Student Student, Group Group, Course Course);

/// <summary>
/// Finds one student for an administrator, who is shown no lists, and hands out what is kept of them.
/// </summary>
public sealed class PersonalData(SheetStore sheets)
{
    private static readonly JsonSerializerOptions Readable = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        IgnoreReadOnlyProperties = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private readonly IStore store = sheets.Store;
    private readonly AccessPolicy access = new(sheets.Store);

    public AttachedRecords Attached { get; init; } = new([]);

    /// <param name="query">A whole name, a record-book number or an e-mail address.</param>
    public async Task<IReadOnlyList<FoundStudent>> FindAsync(Actor actor, string? query)
    {
        await access.RequireAdministratorAsync(actor);
        var (wanted, found) = (Fold(query), new List<FoundStudent>());
        foreach (
            var student in (wanted.Length == 0 ? [] : await store.ListAsync(Student.Set)).Select(stored => stored.Value)
        )
        {
            if (new[] { student.Name, student.RecordBook, student.Email }.Any(known => Fold(known) == wanted))
            {
                var (course, group) = await new Courses(store).GroupAsync(student.GroupId);
                found.Add(new(student, group, course));
            }
        }

        return found;
    }

    public async Task<IReadOnlyList<Course>> CoursesAsync(Actor actor)
    {
        await access.RequireAdministratorAsync(actor);
        return [.. (await store.ListAsync(Course.Set)).Select(course => course.Value)];
    }

    /// <summary>
    /// A ZIP archive with the student's details, and each of their sheets with its history and its files. It holds no
    /// sign-in code.
    /// </summary>
    public async Task<byte[]> ExportAsync(Actor actor, string? studentId)
    {
        await access.RequireAdministratorAsync(actor);
        var student = (await store.GetAsync(Student.Set, studentId) ?? throw new NotFoundException()).Value;
        var (course, group) = await new Courses(store).GroupAsync(student.GroupId);
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            await WriteAsync(
                archive,
                "student.json",
                new Details(student.Name, student.RecordBook, student.Email, group.Name, course.Title)
            );
            foreach (var record in await Attached.OfStudentAsync(store, student.Id))
            {
                await WriteAsync(archive, $"{record.Collection}/{record.Id}.json", JsonElement.Parse(record.Body));
            }

            foreach (var sheet in await sheets.FindAsync(StudentSheet.ByOwner, student.Id))
            {
                await WriteAsync(
                    archive,
                    $"sheets/{sheet.Id}.json",
                    new Exported(sheet, await sheets.HistoryAsync(sheet))
                );
                foreach (var file in sheet.Progress.Files)
                {
                    await using var entry = await archive
                        .CreateEntry($"sheets/{sheet.Id}/{file.Id}-{file.Name}", CompressionLevel.NoCompression)
                        .OpenAsync();
                    await FileChunk.CopyAsync(store, sheet, file, entry, CancellationToken.None);
                }
            }
        }

        return bytes.ToArray();
    }

    private static async Task WriteAsync<T>(ZipArchive archive, string name, T value)
    {
        await using var entry = await archive.CreateEntry(name).OpenAsync();
        await JsonSerializer.SerializeAsync(entry, value, Readable);
    }

    private static string Fold(string? text) =>
        string.Join(' ', (text ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .ToUpperInvariant()
            .Replace('Ё', 'Е');

    private sealed record Details(string Name, string? RecordBook, string? Email, string Group, string Course);

    private sealed record Exported(StudentSheet Sheet, IReadOnlyList<SheetEvent> History);
}
