using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring;

/// <summary>A file as a form sends it back.</summary>
/// <param name="Basis">The <see cref="Draft.StampOf"/> of the text that the form started from.</param>
public sealed record FileEdit(string Path, string Text, string Basis)
{
    public bool IsChanged => Draft.StampOf(Text) != Basis;
}

/// <summary>A text that was removed or written over by something other than its own editing.</summary>
public sealed record SetAside(string Id, string Path, string Text);

/// <summary>A teacher's task as it is being written. It is stored whatever its faults.</summary>
public sealed partial record Draft(string Id, string AuthorId, IReadOnlyDictionary<string, string> Files)
{
    public const int MostSetAside = 20;
    internal const string ByAuthor = "author";

    /// <summary>The latest first.</summary>
    public IReadOnlyList<SetAside> SetAside { get; init; } = [];

    /// <summary>Read without loading the rubric, which may be faulty.</summary>
    public Text Title =>
        TitleLine().Match(Files.GetValueOrDefault(OwnFiles.RubricOf(Id), "")).Groups[1].Value.Split("||") is var parts
        && parts[0].Length > 0
            ? new Text(parts[0], parts[^1]).Map(title => Escaped().Replace(title.Trim(' ', '"', '\''), "$1"))
            : new Text(Id, Id);

    /// <summary>Whether the task builder has a form for it.</summary>
    public bool HasForm => Files.ContainsKey(Building.BuilderFile.PathOf(Id));

    internal static DocumentSet<Draft> Set { get; } =
        new("drafts", draft => draft.Id, (ByAuthor, draft => draft.AuthorId));

    public static string StampOf(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, 8));

    /// <summary>Whether somebody has given the file a third text since the form was opened.</summary>
    public bool Clashes(FileEdit edit) =>
        edit.IsChanged
        && Files.GetValueOrDefault(edit.Path) is { } text
        && text != edit.Text
        && StampOf(text) != edit.Basis;

    /// <summary>
    /// A file that the form did not change stays as it is stored. On a clash the form wins, and the other text is set
    /// aside.
    /// </summary>
    public Draft With(FileEdit edit) =>
        !edit.IsChanged ? this
        : Clashes(edit) ? Replace(edit.Path, edit.Text)
        : Put(edit.Path, edit.Text);

    /// <summary>Writes a file, or with null removes it, and sets aside what it held.</summary>
    public Draft Replace(string path, string? text)
    {
        if (Files.GetValueOrDefault(path) is not { Length: > 0 } old || old == text)
        {
            return Put(path, text);
        }

        var length = 0;
        var kept = SetAside
            .Prepend(new SetAside(Keys.NewId(), path, old))
            .Take(MostSetAside)
            .TakeWhile(one => (length += one.Text.Length) <= OwnFiles.TotalLength);
        return Put(path, text) with { SetAside = [.. kept] };
    }

    public Draft Remove(string path) =>
        OwnFiles.Required(Id).Contains(path)
            ? throw new BadInputException("Без этого файла задачи не бывает.", "A task cannot do without this file.")
            : Replace(path, null);

    /// <summary>Swaps a text that was set aside with the file's present one.</summary>
    public Draft Restore(string asideId) =>
        SetAside.FirstOrDefault(one => one.Id == asideId) is { } aside
            ? Discard(asideId).Replace(aside.Path, aside.Text)
            : this;

    public Draft Discard(string asideId) => this with { SetAside = [.. SetAside.Where(one => one.Id != asideId)] };

    [GeneratedRegex(@"^title:(.{1,400})", RegexOptions.Multiline)]
    private static partial Regex TitleLine();

    [GeneratedRegex(@"\\([\p{P}\p{S}])|'(?<1>')")]
    private static partial Regex Escaped();

    internal Draft Put(string path, string? text)
    {
        var files = Files.Where(file => file.Key != path);
        return this with { Files = (text is null ? files : files.Append(new(path, text))).ToDictionary() };
    }
}
