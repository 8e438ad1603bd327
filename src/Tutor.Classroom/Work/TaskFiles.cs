using System.Text.RegularExpressions;
using Tutor.Engine.Content;

namespace Tutor.Classroom.Work;

/// <summary>Finds the files that one task stands on.</summary>
internal sealed partial class TaskFiles(IContentFiles all) : IContentFiles
{
    private const string Parts = "templates/parts/";
    private readonly SortedDictionary<string, string> read = new(StringComparer.Ordinal);

    public IReadOnlyCollection<string> Paths => all.Paths;

    /// <summary>
    /// Its rubric, variants, blocks and tables, as loading reads them; its templates; and the parts and tables that
    /// those name.
    /// </summary>
    public static SortedDictionary<string, string> Of(IContentFiles all, string taskId)
    {
        var files = new TaskFiles(all);
        var library = new ContentLibrary(files);
        var task = library.Load(taskId);
        var course = task.Task.Course;

        // Schemes are loaded on demand, and only then read their blocks.
        _ = task.Schemes?.Sheets.Count();
        var parts = all
            .Paths.Where(path => path.StartsWith(Parts, StringComparison.Ordinal))
            .ToLookup(path => path[Parts.Length..].Split('.')[0]);
        var templates = new Queue<string>(
            all.Paths.Where(path => path.StartsWith($"templates/{course}/{taskId}.", StringComparison.Ordinal))
        );
        while (templates.TryDequeue(out var path))
        {
            foreach (
                var name in QuotedName()
                    .Matches(files.read.ContainsKey(path) ? "" : files.Read(path) ?? "")
                    .Select(match => match.Groups[1].Value)
            )
            {
                library.Tables.Find(name);
                parts[name].ToList().ForEach(templates.Enqueue);
            }
        }

        return files.read;
    }

    public string? Read(string path) => all.Read(path) is { } text ? read[path] = text : null;

    [GeneratedRegex("""['"]([\w/-]+)(?=['".])""")]
    private static partial Regex QuotedName();
}
