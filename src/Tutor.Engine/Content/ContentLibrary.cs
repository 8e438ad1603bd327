using System.Collections.Concurrent;
using Tutor.Engine.Adapting;
using Tutor.Engine.Content.Loading;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Content;

/// <summary>The tasks of one set of content files. A task is loaded when first asked for, and kept.</summary>
public sealed class ContentLibrary
{
    private readonly ILookup<string, string> courses;
    private readonly ILookup<string, string> blockPaths;
    private readonly ConcurrentDictionary<string, Sheet> sheets = [];
    private readonly ConcurrentDictionary<string, YamlValue> documents = [];
    private readonly ContentLibrary home;
    private readonly Dictionary<string, ContentLibrary> guests = [];

    public ContentLibrary(IContentFiles files)
    {
        (Files, home) = (files, this);
        Tables = new TableShelf(files);
        courses = files
            .Paths.Select(path => path.Split('/'))
            .Where(parts =>
                parts is ["rubrics", not "blocks", var file] && file.EndsWith(".yaml", StringComparison.Ordinal)
            )
            .ToLookup(parts => Path.GetFileNameWithoutExtension(parts[2]), parts => parts[1]);
        blockPaths = files
            .Paths.Where(path =>
                path.Split('/') is ["rubrics", "blocks", ..] && path.EndsWith(".yaml", StringComparison.Ordinal)
            )
            .ToLookup(path => Path.GetFileNameWithoutExtension(path));
        TaskIds = [.. courses.Select(task => task.Key).Order(StringComparer.Ordinal)];
    }

    /// <summary>
    /// The tasks of <paramref name="home"/>, and by id others that each have files of their own, which no other task
    /// sees.
    /// </summary>
    public ContentLibrary(ContentLibrary home, IReadOnlyDictionary<string, ContentLibrary> guests)
    {
        (Files, Tables, courses, this.home, this.guests) = (
            home.Files,
            home.Tables,
            home.courses,
            home,
            guests.ToDictionary()
        );
        blockPaths = home.blockPaths;
        TaskIds = [.. home.TaskIds.Union(guests.Keys).Order(StringComparer.Ordinal)];
    }

    private ContentLibrary(ContentLibrary plain, Adaptation adaptation)
    {
        (Files, Tables, courses, blockPaths) = (plain.Files, plain.Tables, plain.courses, plain.blockPaths);
        (documents, TaskIds, home, Adaptation) = (plain.documents, plain.TaskIds, this, adaptation);
    }

    public IContentFiles Files { get; }

    /// <summary>The terms on which its tasks are loaded.</summary>
    public Adaptation Adaptation { get; } = Adaptation.None;

    public TableShelf Tables { get; }

    public IReadOnlyList<string> TaskIds { get; }

    /// <summary>The same files, with no guests, to load a task on other terms.</summary>
    public ContentLibrary Adapted(Adaptation adaptation) => new(home, adaptation);

    public bool Has(string taskId) => courses.Contains(taskId) || guests.ContainsKey(taskId);

    /// <summary>The library that holds a task's files. A guest never takes the place of a task of the home.</summary>
    public ContentLibrary HomeOf(string taskId) =>
        courses.Contains(taskId) ? home : guests.GetValueOrDefault(taskId, home);

    /// <summary>Throws <see cref="ContentException"/> with every fault of a task that does not load.</summary>
    public Sheet Load(string taskId) =>
        HomeOf(taskId).sheets.GetOrAdd(taskId, id => SheetLoader.Load(HomeOf(id), Describe(id)));

    /// <summary>Reads only what a catalogue needs.</summary>
    public TaskSummary Describe(string taskId) =>
        SheetLoader.Describe(HomeOf(taskId), taskId, HomeOf(taskId).CourseOf(taskId));

    /// <summary>
    /// A block is named without its subject's folder. One that lies directly in <c>rubrics/blocks</c> comes first, so a
    /// teacher's copy takes the place of the shipped block.
    /// </summary>
    public string PathOfBlock(string name)
    {
        return blockPaths[name].MinBy(path => path.Count(letter => letter == '/')) ?? $"rubrics/blocks/{name}.yaml";
    }

    internal YamlValue ReadYaml(string path, Place askedAt) =>
        documents.GetOrAdd(path, _ =>
            YamlReader.Read(
                path,
                Files.Read(path)
                    ?? throw new ContentException(askedAt, $"Нет файла {path}.", $"There is no file {path}.")
            )
        );

    private string CourseOf(string taskId) =>
        courses[taskId].ToList() switch
        {
            [var course] => course,
            [] => throw new BadInputException(
                $"Нет задачи «{taskId}». Список выводит команда tutor tasks.",
                $"There is no task '{taskId}'. 'tutor tasks' lists them."
            ),
            var several => throw new ContentException(
                new Place($"rubrics/{several[1]}/{taskId}.yaml"),
                $"Задача «{taskId}» есть и в курсе {several[0]}.",
                $"The task '{taskId}' is in {several[0]} too."
            ),
        };
}
