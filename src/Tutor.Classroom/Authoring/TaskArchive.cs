using System.IO.Compression;
using System.Text;
using Tutor.Classroom.Authoring.Building;
using Tutor.Classroom.Files;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering.Pictures;

namespace Tutor.Classroom.Authoring;

/// <summary>
/// A task as one ZIP file with the paths of a content folder. It is unpacked in memory, and its paths are only ever
/// names in the store.
/// </summary>
public static class TaskArchive
{
    private const int MostEntries = 500;
    private const int BytesPerCharacter = 4;
    private static readonly string[] Roots = ["variants", "rubrics", "templates"];

    public static byte[] Write(IReadOnlyDictionary<string, string> files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in files.OrderBy(file => file.Key, StringComparer.Ordinal))
            {
                using var entry = archive.CreateEntry(path).Open();
                entry.Write(BitmapFiles.Has(path) ? Convert.FromBase64String(text) : Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    internal static (string Course, string Id, Dictionary<string, string> Files) Read(byte[] bytes)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            var entries = (archive.Entries.Count <= MostEntries ? archive.Entries : throw OwnFiles.TooLarge())
                .Select(entry => (Path: PathOf(entry), Entry: entry))
                .Where(file => !IsClutter(file.Path))
                .ToList();
            var (course, id) = FindTask(entries.Select(file => file.Path));
            var (files, length) = (new Dictionary<string, string>(), 0);
            foreach (var (path, entry) in entries)
            {
                if (
                    !(OwnFiles.IsNamedAfter(id, course, path) || OwnFiles.IsSupporting(path)) || files.ContainsKey(path)
                )
                {
                    throw OwnFiles.Stray(entry.FullName);
                }

                length += (
                    files[path] = Unpack(entry, path, TaskPictures.SchemeOf(path, course, id) is not null)
                ).Length;
                if (length > OwnFiles.TotalLength + BuilderFile.MostLength + OwnPictures.TotalLength)
                {
                    throw OwnFiles.TooLarge();
                }
            }

            return (course, id, files);
        }
        catch (Exception problem)
            when (problem is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new BadInputException(
                "Это не архив ZIP, либо он повреждён или защищён паролем.",
                "This is not a ZIP archive, or it is damaged or protected by a password."
            );
        }
    }

    /// <summary>Without the one folder that an archiver puts around everything.</summary>
    private static string PathOf(ZipArchiveEntry entry) =>
        entry.FullName.Replace('\\', '/') is var path
        && path.Split('/', 3) is [[not '.', ..] outer, var root, var rest]
        && !Roots.Contains(outer)
        && Roots.Contains(root)
            ? $"{root}/{rest}"
            : path;

    /// <summary>
    /// Folders, what file managers leave behind, and a manual's worked example, which a teacher's task does not have.
    /// </summary>
    private static bool IsClutter(string path) =>
        path.Split('/')[^1] is "" or ".DS_Store" or "Thumbs.db" or ['.', '_', ..]
        || path.EndsWith(".example.json", StringComparison.Ordinal);

    private static (string Course, string Id) FindTask(IEnumerable<string> paths) =>
        paths
            .Select(path => path.Split('/'))
            .Where(parts =>
                parts is ["rubrics", not ("blocks" or ['.', ..]), var file]
                && file.EndsWith(".yaml", StringComparison.Ordinal)
            )
            .ToList()
            is [[_, var course, var rubric]]
            ? (course, rubric[..^".yaml".Length])
            : throw new BadInputException(
                "В архиве должна быть ровно одна задача: файл rubrics/<курс>/<имя>.yaml.",
                "The archive must hold exactly one task: a file rubrics/<course>/<name>.yaml."
            );

    private static string Unpack(ZipArchiveEntry entry, string path, bool isPicture)
    {
        var mostBytes = isPicture ? Picture.MaxKilobytes << 10 : OwnFiles.FileLength * BytesPerCharacter;
        using var stream = entry.Open();
        var buffer = new byte[mostBytes + 1];
        var count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        try
        {
            if (isPicture)
            {
                return
                    Picture.Read(buffer[..count]) is var picture
                    && path.EndsWith(picture.Extension, StringComparison.Ordinal)
                    ? picture.FileText
                    : throw new BadInputException("Рисунок другого формата.", "The picture is of another format.");
            }

            return count <= mostBytes ? TextFile.Decode(buffer[..count]) : throw OwnFiles.TooLong(path);
        }
        catch (BadInputException problem) when (isPicture || count <= mostBytes)
        {
            throw new BadInputException(problem.Reason.Map(reason => $"{path}: {reason}"));
        }
    }
}
