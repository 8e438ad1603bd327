using Tutor.Engine.Content;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;

namespace Tutor.Rendering.Tasks;

/// <summary>A value that a block needs.</summary>
/// <param name="Symbol">As it is usually written on paper.</param>
public sealed record BlockNeed(string Name, string Symbol, Text Label, Unit Unit, bool IsOptional);

/// <summary>
/// A table to pick a row from. <paramref name="Least"/> is the column that makes one row the smallest.
/// </summary>
public sealed record OfferedTable(Table Table, Text Title, string Least);

/// <summary>A block with the arguments that are not numbers already chosen, in <paramref name="Preset"/>.</summary>
public sealed record OfferedBlock(
    string Id,
    string Block,
    Text Title,
    IReadOnlyList<BlockNeed> Needs,
    IReadOnlyDictionary<string, string> Preset
);

/// <summary>The blocks and tables that the task builder offers by name, from <c>templates/builder.yaml</c>.</summary>
public sealed class BuilderShelf
{
    private const string Path = "templates/builder.yaml";
    private readonly ContentLibrary content;
    private readonly Dictionary<string, Lazy<IReadOnlyList<Step>>> steps;

    public BuilderShelf(ContentLibrary content)
    {
        this.content = content;
        var file = content.Files.Read(Path) is null
            ? null
            : content.ReadYaml(Path, new Place(Path)).Allow("tables", "values", "blocks");
        Tables = [.. (file?["tables"]?.Entries ?? []).Select(ReadTable)];
        Blocks = [.. (file?["blocks"]?.Entries ?? []).Select(entry => ReadBlock(entry, file!.Require("values")))];
        steps = Blocks.ToDictionary(block => block.Id, block => new Lazy<IReadOnlyList<Step>>(() => Try(block)));
    }

    public IReadOnlyList<OfferedTable> Tables { get; }

    public IReadOnlyList<OfferedBlock> Blocks { get; }

    /// <summary>The steps that the block adds to a task.</summary>
    public IReadOnlyList<Step> StepsOf(OfferedBlock block) => steps[block.Id].Value;

    private OfferedTable ReadTable(YamlEntry entry) =>
        new(
            content.Tables.Find(entry.Key) ?? throw entry.Value.Fault("Нет такой таблицы.", "There is no such table."),
            entry.Value.Allow("title", "least").Require("title").Text,
            entry.Value.Require("least").Scalar
        );

    private OfferedBlock ReadBlock(YamlEntry entry, YamlValue values)
    {
        var item = entry.Value.Allow("title", "use", "needs", "with");
        var name = item["use"]?.Scalar ?? entry.Key;
        var parameters = content.ReadYaml(content.PathOfBlock(name), entry.Place).Require("params");
        return new OfferedBlock(
            entry.Key,
            name,
            item.Require("title").Text,
            [.. item.Require("needs").Items.Select(need => ReadNeed(need.Scalar))],
            (item["with"]?.Entries ?? []).ToDictionary(preset => preset.Key, preset => preset.Value.Scalar)
        );

        BlockNeed ReadNeed(string need)
        {
            var (declared, words) = (parameters.Require(need), values.Require(need).Items);
            return new BlockNeed(
                need,
                words[0].Scalar,
                words[^1].Text,
                Unit.Of((declared.IsMap ? declared.Require("unit") : declared).Scalar),
                IsOptional: declared.IsMap && declared["default"] is not null
            );
        }
    }

    /// <summary>Loads a task that is nothing but the block.</summary>
    private IReadOnlyList<Step> Try(OfferedBlock block)
    {
        var givens = block.Needs.Select(need => $"{need.Name}: {{label: x, unit: '{need.Unit}', default: 1}}");
        var preset = block.Preset.Select(one => $"{one.Key}: \"{one.Value}\"");
        var files = new Dictionary<string, string>
        {
            [$"variants/{TaskSummary.TeachersCourse}/0.yaml"] = $"given: {{{string.Join(", ", givens)}}}",
            [$"rubrics/{TaskSummary.TeachersCourse}/0.yaml"] =
                $"title: x\nsteps: [{{use: {block.Block}, with: {{{string.Join(", ", preset)}}}}}]",
        };
        return new ContentLibrary(new MemoryContent(files, content.Files)).Load("0").Steps;
    }
}
