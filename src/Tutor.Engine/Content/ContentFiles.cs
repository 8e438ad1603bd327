using System.Collections.Concurrent;

namespace Tutor.Engine.Content;

/// <summary>The files of <c>variants</c>, <c>rubrics</c> and <c>templates</c>, by paths with forward slashes.</summary>
public interface IContentFiles
{
    IReadOnlyCollection<string> Paths { get; }

    /// <summary>Null where there is no such file.</summary>
    string? Read(string path);
}

/// <summary>
/// Content on disk. Each file is read once. Only files listed at first use can be read, so no path leads out of the
/// folder.
/// </summary>
public sealed class FolderContent : IContentFiles
{
    private static readonly string[] Parts = ["variants", "rubrics", "templates"];
    private readonly string folder;
    private readonly Lazy<HashSet<string>> paths;
    private readonly ConcurrentDictionary<string, string> texts = new();

    public FolderContent(string folder)
    {
        if (!Directory.Exists(Path.Combine(folder, "rubrics")))
        {
            throw new Formulas.BadInputException(
                $"В папке «{folder}» нет папки rubrics с задачами.",
                $"'{folder}' has no rubrics folder with tasks."
            );
        }

        this.folder = folder;
        paths = new(() => [.. Parts.Where(part => Directory.Exists(Path.Combine(folder, part))).SelectMany(FilesOf)]);
    }

    public IReadOnlyCollection<string> Paths => paths.Value;

    public string? Read(string path) =>
        paths.Value.Contains(path) ? texts.GetOrAdd(path, listed => ReadFile(Path.Combine(folder, listed))) : null;

    private static string ReadFile(string file) =>
        BitmapFiles.Has(file) ? Convert.ToBase64String(File.ReadAllBytes(file)) : File.ReadAllText(file);

    private IEnumerable<string> FilesOf(string part)
    {
        var top = Path.Combine(folder, part);
        return Directory
            .EnumerateFiles(top, "*", SearchOption.AllDirectories)
            .Select(file => part + file[top.Length..].Replace('\\', '/'));
    }
}

/// <summary>Content is text, so a bitmap is read as its Base64.</summary>
public static class BitmapFiles
{
    public static bool Has(string path) => Path.GetExtension(path) is ".png" or ".jpg";
}

/// <summary>
/// Content in memory, such as a stored version or a teacher's draft, which may lie over other content.
/// </summary>
public sealed class MemoryContent(IReadOnlyDictionary<string, string> files, IContentFiles? under = null)
    : IContentFiles
{
    public IReadOnlyCollection<string> Paths { get; } = [.. files.Keys.Union(under?.Paths ?? [])];

    public string? Read(string path) => files.GetValueOrDefault(path) ?? under?.Read(path);
}
