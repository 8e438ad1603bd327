using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Building;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering.Pictures;

namespace Tutor.Classroom.Authoring;

/// <summary>
/// Which files a teacher's task can have, and how large. They lie over the shipped content for that task alone.
/// </summary>
public static partial class OwnFiles
{
    public const string Course = Engine.Sheets.TaskSummary.TeachersCourse;
    public const int MostFiles = 60;
    public const int FileLength = 100_000;
    public const int TotalLength = 300_000;

    /// <summary>
    /// The files named after a task, in the order of writing. Every task has the first <see cref="RequiredCount"/>.
    /// </summary>
    private static readonly (string Folder, string Ending)[] Named =
    [
        ("variants", "yaml"),
        ("rubrics", "yaml"),
        ("templates", "ru.md"),
        ("templates", "en.md"),
        ("templates", "figures.sbn"),
        ("templates", "conclusion.ru.md"),
        ("templates", "conclusion.en.md"),
    ];

    private const int RequiredCount = 4;

    public static List<string> NamedAfter(string id, string course = Course) =>
        [.. Named.Select(file => $"{file.Folder}/{course}/{id}.{file.Ending}")];

    public static List<string> Required(string id) => NamedAfter(id)[..RequiredCount];

    public static string RubricOf(string id) => $"rubrics/{Course}/{id}.yaml";

    /// <summary>Whether it is a text that the editor shows, and so neither a picture nor the builder's form.</summary>
    public static bool IsText(string id, string path) => NamedAfter(id).Contains(path) || IsSupporting(path);

    /// <summary>A block, a table or a part of a template.</summary>
    public static bool IsSupporting(string path) =>
        Supporting().IsMatch(path) && !path.EndsWith("/errata.csv", StringComparison.Ordinal);

    public static string CheckedName(string? typed) =>
        (typed ?? "").Trim() is var name && Name().IsMatch(name)
            ? name
            : throw new BadInputException(
                "Имя пишется строчными латинскими буквами, цифрами и дефисами, от 2 до 40 знаков, первая — "
                    + "буква. Например: steel-tie.",
                "A name has 2 to 40 lower-case Latin letters, digits and hyphens, and starts with a letter. "
                    + "For example: steel-tie."
            );

    /// <summary>A small working task to start from.</summary>
    public static Dictionary<string, string> Starter(IContentFiles shipped, string id) =>
        Required(id)
            .Zip(["variants.yaml", "rubric.yaml", "statement.ru.md", "statement.en.md"])
            .ToDictionary(file => file.First, file => shipped.Read($"templates/starter/{file.Second}") ?? "");

    /// <summary>
    /// The files of the task <paramref name="oldId"/> as those of a teacher's task, with any of the four that it needs
    /// and lacks, empty.
    /// </summary>
    public static Dictionary<string, string> Renamed(
        IReadOnlyDictionary<string, string> files,
        string course,
        string oldId,
        string id
    )
    {
        var renamed = files.ToDictionary(
            file =>
                IsNamedAfter(oldId, course, file.Key)
                    ? file.Key.Replace($"/{course}/{oldId}.", $"/{Course}/{id}.", StringComparison.Ordinal)
                    : file.Key,
            file => Clean(file.Value)
        );
        Required(id).ForEach(path => renamed.TryAdd(path, ""));
        return renamed;
    }

    /// <summary>The text as it comes back from a browser's field, so that an untouched file compares equal.</summary>
    public static string Clean(string text) =>
        text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    public static bool AreSame(IReadOnlyDictionary<string, string> one, IReadOnlyDictionary<string, string> other) =>
        one.Count == other.Count && one.All(file => other.GetValueOrDefault(file.Key) == file.Value);

    internal static bool IsNamedAfter(string id, string course, string path) =>
        NamedAfter(id, course).Contains(path)
        || path == BuilderFile.PathOf(id, course)
        || TaskPictures.SchemeOf(path, course, id) is not null;

    internal static void Check(string id, IReadOnlyDictionary<string, string> all)
    {
        if (all.Keys.FirstOrDefault(path => !IsNamedAfter(id, Course, path) && !IsSupporting(path)) is { } stray)
        {
            throw Stray(stray);
        }

        if (all.GetValueOrDefault(BuilderFile.PathOf(id))?.Length > BuilderFile.MostLength)
        {
            throw TooLarge();
        }

        OwnPictures.Check([
            .. all.Where(file => OwnPictures.SchemeOf(id, file.Key) is not null).Select(file => file.Value),
        ]);
        var files = all.Where(file => IsText(id, file.Key)).ToDictionary();
        if (files.FirstOrDefault(file => file.Value.Length > FileLength).Key is { } large)
        {
            throw TooLong(large);
        }

        if (files.Count > MostFiles || files.Values.Sum(text => text.Length) > TotalLength)
        {
            throw TooLarge();
        }
    }

    internal static BadInputException Stray(string path)
    {
        var shown = path[..Math.Min(path.Length, 100)];
        return new BadInputException(
            $"Файла «{shown}» в задаче быть не может. "
                + "Кроме её данных, шагов и шаблонов допустимы файлы в rubrics/blocks, variants/blocks, "
                + "variants/tables и templates/parts с латинскими именами.",
            $"A task cannot have the file '{shown}'. Besides its own variants, rubric and templates, it may "
                + "have files with Latin names in rubrics/blocks, variants/blocks, variants/tables and "
                + "templates/parts."
        );
    }

    internal static BadInputException TooLong(string path) =>
        new($"Файл {path} длиннее {FileLength} знаков.", $"The file {path} is longer than {FileLength} characters.");

    internal static BadInputException TooLarge() =>
        new(
            $"В задаче может быть до {MostFiles} файлов и до {TotalLength} знаков.",
            $"A task may have at most {MostFiles} files and {TotalLength} characters."
        );

    [GeneratedRegex(@"\A[a-z][a-z0-9-]{1,39}\z")]
    private static partial Regex Name();

    [GeneratedRegex(
        @"\A(?:(?:rubrics/blocks(?:/[a-z-]{1,40})?|variants/blocks)/[a-z0-9-]{1,60}\.yaml"
            + @"|variants/tables/(?:[a-z0-9-]{1,40}/)?[a-z][a-z0-9_-]{0,59}\.(?:csv|yaml)"
            + @"|templates/parts/[a-z0-9-]{1,60}\.(?:ru\.md|en\.md|sbn))\z"
    )]
    private static partial Regex Supporting();
}
