using System.Text.RegularExpressions;
using Tutor.Engine.Content;
using Tutor.Formulas;

namespace Tutor.Rendering.Tasks;

/// <summary>What people call the manuals, and the tables' columns and coded cells, which files name in ASCII.</summary>
public sealed partial class Glossary
{
    private const string Path = "templates/glossary.yaml";
    private const string Greek = "alpha|beta|gamma|delta|epsilon|eta|lambda|mu|nu|sigma|tau|phi|psi";
    private readonly Dictionary<string, Text> manuals = [],
        columns = [],
        cells = [];

    public static Glossary Of(ContentLibrary content)
    {
        var glossary = new Glossary();
        var file = content.Files.Read(Path) is null
            ? null
            : content.ReadYaml(Path, new Place(Path)).Allow("manuals", "columns", "cells");
        foreach (
            var (part, words) in new[]
            {
                ("manuals", glossary.manuals),
                ("columns", glossary.columns),
                ("cells", glossary.cells),
            }
        )
        {
            foreach (var entry in file?[part]?.Entries ?? [])
            {
                words[entry.Key] = entry.Value.Symbol;
            }
        }

        return glossary;
    }

    /// <summary>A place in a manual, such as <c>handbook/5.2</c>, or the manual alone.</summary>
    public Text Source(string source) =>
        source.Split('/', 2) is var parts && manuals.TryGetValue(parts[0], out var manual)
            ? parts.Length == 1
                ? manual
                : new Text(
                    $"{manual.Ru}, {PlaceIn(parts[1], Language.Ru)}",
                    $"{manual.En}, {PlaceIn(parts[1], Language.En)}"
                )
            : new Text(source, source);

    /// <summary>The glossary's heading, or else the name set as a symbol: <c>Wx</c>, <c>sigma_u</c>.</summary>
    public Prose Column(string name, Language language) =>
        columns.TryGetValue(name, out var heading) ? Prose.Of(heading, language)
        : Symbol().Match(name) is { Success: true, Groups: var parts }
            ? new Prose(
                $"${(parts[1].Length > 1 ? "\\" : "")}{parts[1]}{(parts[2].Length > 0 ? $"_{{{parts[2].Value.Replace('_', ',')}}}" : "")}$"
            )
        : new Prose(Templating.SafeMarkdown.Escape(name));

    /// <summary>Null where the cell is no coded word.</summary>
    public Text? Cell(string cell) => cells.GetValueOrDefault(cell);

    [GeneratedRegex($@"^({Greek}|[A-Za-z])_?([A-Za-z0-9]{{0,3}}(?:_min|_max)?)$")]
    private static partial Regex Symbol();

    private string PlaceIn(string place, Language language) =>
        manuals.GetValueOrDefault(place)?.In(language)
        ?? (
            place.Split('-', 2) is [var word, var number] && manuals.TryGetValue(word, out var named)
                ? $"{named.In(language)} {number}"
                : place
        );
}
