using AngleSharp.Html.Dom;

namespace Tutor.App.Tests.Authoring;

/// <summary>
/// One site for a class of tests, so that they share its warm checking process. Each test uses names of its own.
/// </summary>
public sealed class Desk : IAsyncLifetime
{
    internal TestSite Site { get; private set; } = null!;

    internal School School { get; private set; } = null!;

    internal Visitor Author { get; private set; } = null!;

    internal Visitor Colleague { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Site = await TestSite.StartAsync(Editing.NoHurry);
        School = await School.CreateAsync(Site);
        (Author, Colleague) = (
            await School.TeacherAsync(),
            await (await School.CreateAsync(Site, "colleague")).TeacherAsync()
        );
    }

    public ValueTask DisposeAsync()
    {
        Author.Dispose();
        Colleague.Dispose();
        return Site.DisposeAsync();
    }
}

/// <summary>The editor as a teacher uses it.</summary>
internal static class Editing
{
    public const string NoHurry = """{"Limits": {"DraftCheckSeconds": 600}}""";

    public static string Rubric(string id) => $"rubrics/teachers/{id}.yaml";

    public static string Givens(string id) => $"variants/teachers/{id}.yaml";

    public static Task<WebPage> CreateAsync(this Visitor teacher, string id, string copy = "") =>
        teacher.PressAsync("/teacher/tasks", "Make a draft", ("Name", id), ("Copy", copy));

    /// <summary>A new draft with the guide's first four files, saved.</summary>
    public static async Task<WebPage> WriteTieAsync(this Visitor teacher, string id) =>
        await teacher.EditAsync(
            await teacher.CreateAsync(id),
            "Save",
            [.. Guide.FirstFiles.Select(file => (file.Key.Replace(Guide.Id, id, StringComparison.Ordinal), file.Value))]
        );

    /// <summary>Line breaks are sent as a browser sends them.</summary>
    public static Task<WebPage> EditAsync(
        this Visitor teacher,
        WebPage editor,
        string button,
        params (string Path, string Text)[] files
    ) =>
        teacher.SubmitAsync(
            editor,
            button,
            [.. files.Select(file => ($"text:{file.Path}", file.Text.ReplaceLineEndings("\r\n")))]
        );

    public static Task<WebPage> ReplaceAsync(
        this Visitor teacher,
        WebPage editor,
        string button,
        string path,
        string old,
        string with
    )
    {
        Assert.Contains(old, editor.Files()[path], StringComparison.Ordinal);
        return teacher.EditAsync(
            editor,
            button,
            (path, editor.Files()[path].Replace(old, with, StringComparison.Ordinal))
        );
    }

    public static Dictionary<string, string> Files(this WebPage editor) =>
        editor
            .Document.QuerySelectorAll("textarea")
            .OfType<IHtmlTextAreaElement>()
            .ToDictionary(area => area.Name!["text:".Length..], area => area.Value);

    public static WebPage Published(this WebPage editor, int version = 1)
    {
        Assert.True(editor.Problem == "", $"{editor.Problem} {editor.TextOf(".faults")}");
        Assert.Equal($"version {version} is published", editor.TextOf(".task-state .badge"));
        return editor;
    }
}
