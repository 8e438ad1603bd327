using System.Text.RegularExpressions;

namespace Tutor.Classroom.Authoring.Building;

/// <param name="Field">The form's field that the line was written from, where a fault in it is shown.</param>
internal sealed record YamlLine(string Text, string Field = "")
{
    /// <summary>A key with its value in quotes, so that whatever was typed stays one text.</summary>
    public static YamlLine Of(string indentedKey, string value, string field) =>
        new($"{indentedKey}: {Quoted(value)}", field);

    public static string Quoted(string value) =>
        $"'{value.ReplaceLineEndings(" ").Replace("'", "''", StringComparison.Ordinal)}'";
}

/// <summary>A YAML file as lines, in which a top-level key can be set or added to. The rest stays as written.</summary>
internal sealed partial class YamlLines(string text)
{
    private readonly List<YamlLine> lines =
    [
        .. text.TrimEnd().Split('\n').Where(_ => text.Length > 0).Select(line => new YamlLine(line)),
    ];

    public string FieldAt(int line) => lines.ElementAtOrDefault(line - 1)?.Field ?? "";

    public override string ToString() => string.Concat(lines.Select(line => line.Text + "\n"));

    /// <summary>With no line, removes the key.</summary>
    public YamlLines Set(string key, params YamlLine[] entry)
    {
        var (start, end) = Find(key);
        lines.RemoveRange(start, end - start);
        lines.InsertRange(start, entry);
        return this;
    }

    /// <summary>Puts items after those that the key has, indented as they are.</summary>
    public void Add(string key, IReadOnlyList<YamlLine> items, string ending = "")
    {
        var (start, end) = Find(key);
        var isEmpty = start == end || NoItems().IsMatch(lines[start].Text);
        if (items.Count > 0 && isEmpty)
        {
            (start, end) = Set(key, new YamlLine($"{key}:{ending}")).Find(key);
        }

        var first = lines[start..end].Skip(1).FirstOrDefault(line => line.Text.TrimStart() is [not '#', ..]);
        var indent = first is null ? "  " : first.Text[..^first.Text.TrimStart().Length];
        lines.InsertRange(end, items.Select(item => item with { Text = indent + item.Text + ending }));
    }

    private (int Start, int End) Find(string key)
    {
        var start = lines.FindIndex(line => line.Text.StartsWith($"{key}:", StringComparison.Ordinal));
        var next = start < 0 ? -1 : lines.FindIndex(start + 1, line => TopKey().IsMatch(line.Text));
        return (start < 0 ? lines.Count : start, next < 0 ? lines.Count : next);
    }

    [GeneratedRegex(@"\A[a-z_]+:")]
    private static partial Regex TopKey();

    [GeneratedRegex(@"\A[a-z_]+: *(?:\{\}|\[\]) *\z")]
    private static partial Regex NoItems();
}
