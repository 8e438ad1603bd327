using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>
/// The builder's own file in a draft: the form, the method that it is laid over, and what it last wrote. It travels
/// with the task's other files, so a copy or an archive opens in the builder too.
/// </summary>
public sealed record BuilderFile
{
    public const int MostLength = 400_000;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        IgnoreReadOnlyProperties = true,
        RespectNullableAnnotations = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    public TaskForm Form { get; init; } = new();

    /// <summary>
    /// The texts of <see cref="OwnFiles.Required"/> without the form's part; empty where it wrote all.
    /// </summary>
    public IReadOnlyList<string> Method { get; init; } = ["", "", "", ""];

    /// <summary>By <see cref="KeyOf"/>, the stamps of the files as the builder left them.</summary>
    public IReadOnlyDictionary<string, string> Written { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Whether something that the form holds was changed as text, so that one of the two must give way.
    /// </summary>
    [JsonIgnore]
    public bool IsOvertaken { get; private init; }

    public bool HasMethod => Method[1].Length > 0;

    /// <summary>Tells a later save whether the form is still the one that its page was opened with.</summary>
    public string Stamp => Draft.StampOf(JsonSerializer.Serialize(Form, Json));

    public static string PathOf(string id, string course = OwnFiles.Course) => $"rubrics/{course}/{id}.form.json";

    /// <summary>Text that was edited since, and that no part of the form stands for, becomes the method.</summary>
    public static BuilderFile Of(string id, IReadOnlyDictionary<string, string> files)
    {
        var stored = Parse(files.GetValueOrDefault(PathOf(id)));
        var (calculation, statement, tables) = stored.Edited(id, files);
        var isOvertaken =
            tables || (calculation && stored.Form.HasRows) || (statement && stored.Form.Statement.Length > 0);
        return isOvertaken ? stored with { IsOvertaken = true } : stored.Following(id, files);
    }

    /// <summary>Stores a form. Where another tab has saved one meanwhile, that one is set aside.</summary>
    public static Draft Save(Draft draft, TaskForm form, string basis)
    {
        if (form.Givens.Count + form.Steps.Count > TaskForm.MostRows || form.Tables.Count > TaskForm.MostTables)
        {
            throw new BadInputException(
                $"В форме может быть до {TaskForm.MostRows} строк и до {TaskForm.MostTables} таблиц.",
                $"A form may have at most {TaskForm.MostRows} rows and {TaskForm.MostTables} tables."
            );
        }

        var stored = Of(draft.Id, draft.Files);
        var next = stored with { Form = form };
        var (path, text) = (PathOf(draft.Id), next.ToString());
        if (next.Stamp == basis && stored.Stamp != basis)
        {
            // Nothing was typed in this tab, so the other's form stands.
            return draft;
        }

        return stored.Stamp == basis || stored.Stamp == next.Stamp ? draft.Put(path, text) : draft.Replace(path, text);
    }

    /// <summary>Puts in the files that the stored form was built into, and keeps the matches that were found.</summary>
    public static Draft Write(Draft draft, BuildReport report)
    {
        var (stored, built) = (Of(draft.Id, draft.Files), report.Files);
        var tables = stored.Form.Tables.Select(
            (table, at) =>
                report.Tables.TryGetValue(at, out var shown)
                    ? table with
                    {
                        Columns = [.. shown.Columns.Select(column => column.Match)],
                    }
                    : table
        );
        stored = stored with { Form = stored.Form with { Tables = [.. tables] } };
        var written = built.ToDictionary(file => KeyOf(file.Key), file => Draft.StampOf(file.Value));
        foreach (var path in built.Keys.Union(draft.Files.Keys.Where(stored.Wrote)))
        {
            var text = built.GetValueOrDefault(path);
            draft = stored.Wrote(path) ? draft.Put(path, text) : draft.Replace(path, text);
        }

        return draft.Put(PathOf(draft.Id), (stored with { Written = written }).ToString());
    }

    /// <summary>The text stands, and the parts of the form that it has overtaken are set aside.</summary>
    public static Draft FollowText(Draft draft) =>
        draft.Replace(PathOf(draft.Id), Of(draft.Id, draft.Files).Following(draft.Id, draft.Files).ToString());

    /// <summary>The form stands, and the edited texts are set aside.</summary>
    public static Draft KeepForm(Draft draft)
    {
        var stored = Of(draft.Id, draft.Files);
        var edited = Paths(draft.Id).Where(path => stored.Wrote(path) && stored.Differs(path, draft.Files)).ToList();
        var written = stored.Written.ToDictionary();
        edited.ForEach(path => written[KeyOf(path)] = Draft.StampOf(""));
        return edited
            .Aggregate(draft, (kept, path) => kept.Replace(path, ""))
            .Put(PathOf(draft.Id), (stored with { Written = written }).ToString());
    }

    public override string ToString() => JsonSerializer.Serialize(this, Json);

    internal bool Wrote(string path) => Written.ContainsKey(KeyOf(path));

    /// <summary>A path without the task's name, which a copy changes.</summary>
    private static string KeyOf(string path) =>
        path.Split('/') is [var root, OwnFiles.Course, var file] ? $"{root}/{file.Split('.', 2)[^1]}" : path;

    private static List<string> Paths(string id) =>
        [.. OwnFiles.Required(id), .. Enumerable.Range(0, TaskForm.MostTables).Select(TablesWriter.PathOf)];

    /// <summary>
    /// A file that cannot be read, as from a changed archive, counts as none: the texts are the task.
    /// </summary>
    private static BuilderFile Parse(string? text)
    {
        try
        {
            var file = text is null ? null : JsonSerializer.Deserialize<BuilderFile>(text, Json);
            return file is { Method.Count: 4 } && !file.Parts().Contains(null) ? file : new();
        }
        catch (JsonException)
        {
            return new();
        }
    }

    // The reader lets a null through as an item of a list.
    private IEnumerable<object?> Parts() =>
        (
            (IEnumerable<object?>[])
                [Method, Form.Givens, Form.Steps, Form.Tables, Form.Fixed.Values, Form.Schemes, Form.Ask, Form.Undos]
        )
            .SelectMany(list => list)
            .Concat(Form.Tables.SelectMany(table => table.Columns))
            .Concat(Form.Steps.SelectMany(step => step.Arguments.Values))
            .Concat(Form.Schemes.Concat(Form.Undos.Select(undo => undo.Before ?? new())).SelectMany(one => one.Rows));

    private bool Differs(string path, IReadOnlyDictionary<string, string> files) =>
        Written.GetValueOrDefault(KeyOf(path), Draft.StampOf("")) != Draft.StampOf(files.GetValueOrDefault(path, ""));

    private (bool Calculation, bool Statement, bool Tables) Edited(string id, IReadOnlyDictionary<string, string> files)
    {
        var edited = Paths(id)
            .Select((path, at) => Differs(path, files) && (at < Method.Count || Wrote(path)))
            .ToList();
        return (edited[0] || edited[1], edited[2] || edited[3], edited.Skip(Method.Count).Contains(true));
    }

    private BuilderFile Following(string id, IReadOnlyDictionary<string, string> files)
    {
        var (calculation, statement, tables) = Edited(id, files);
        var (form, method, written) = (Form, Method.ToArray(), Written.ToDictionary());
        var paths = Paths(id);
        if (tables || (calculation && form.HasRows))
        {
            // The form's own givens name their columns in the text, so the tables go with them.
            form = new TaskForm(Statement: form.Statement);
            paths[Method.Count..].ForEach(path => written.Remove(KeyOf(path)));
            Take(0, 1);
        }
        else if (calculation)
        {
            form = form with { Title = Differs(paths[1], files) ? "" : form.Title };
            Take(0, 1);
            method[0] = form.Tables.Any(table => table.Text.Length > 0) ? WithoutOverlay(method[0]) : method[0];
        }

        if (statement)
        {
            form = form with { Statement = "" };
            Take(2, 3);
        }

        return new BuilderFile
        {
            Form = form,
            Method = method,
            Written = written,
        };

        void Take(params int[] roles) =>
            Array.ForEach(roles, at =>
                written[KeyOf(paths[at])] = Draft.StampOf(method[at] = files.GetValueOrDefault(paths[at], ""))
            );
    }

    /// <summary>The key <c>change</c> stays where a line of the author's own is left under it.</summary>
    private static string WithoutOverlay(string variants)
    {
        var lines = variants
            .Split('\n')
            .Where(line =>
                line.StartsWith("change:", StringComparison.Ordinal)
                || !line.EndsWith(GivensWriter.Overlay, StringComparison.Ordinal)
            )
            .ToList();
        return string.Join(
            '\n',
            lines.Where(
                (line, at) => line != $"change:{GivensWriter.Overlay}" || lines.ElementAtOrDefault(at + 1) is [' ', ..]
            )
        );
    }
}
