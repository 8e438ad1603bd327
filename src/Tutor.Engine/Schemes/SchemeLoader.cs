using System.Text.Json;
using Tutor.Engine.Content;
using Tutor.Engine.Content.Loading;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Reading;
using Tutor.Engine.Schemes.Writing;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes;

/// <summary>Makes the sheet of one scheme: writes its steps, unless a snapshot keeps them, and loads those.</summary>
/// <param name="rubric">The task's, whose own steps follow the written ones.</param>
/// <param name="variants">The variants file made for this scheme.</param>
internal sealed class SchemeLoader(
    ContentLibrary content,
    TaskSummary task,
    YamlValue rubric,
    YamlValue variants,
    SchemeSource source,
    int number
)
{
    private const string Folder = ".written/";

    /// <summary>Where a snapshot keeps the written steps.</summary>
    public string Path => $"rubrics/{task.Course}/{task.Id}{Folder}{number}.json";

    public static bool IsWritten(Place place) => place.File.Contains(Folder, StringComparison.Ordinal);

    /// <summary>A sheet of givens and <paramref name="lines"/> with nothing to solve, to draw data from.</summary>
    public static Sheet LoadData(ContentLibrary content, TaskSummary task, YamlValue variants, List<YamlValue> lines)
    {
        var step = variants.Place.Map(
            ("check", "aux_drawn"),
            ("label", "- || -"),
            ("skill", "none"),
            ("formula", "yes")
        );
        return SheetLoader.Load(content, task, variants.Place.Map().With("steps", [.. lines, step]), variants);
    }

    public Sheet Load()
    {
        var written = Written();
        var steps = source.Lines.Concat(written.Require("steps").Items).Concat(rubric["steps"]?.Items ?? []);
        var rules = variants.Require("require").Items.Concat(written["require"]?.Items ?? []);
        var sheet = SheetLoader.Load(content, task, rubric.With("steps", steps), variants.With("require", rules));
        sheet.Scheme = new SheetScheme(source, number, Statement.Read(written.Require("statement"), sheet));
        return sheet;
    }

    public YamlValue Written()
    {
        if (content.Files.Read(Path) is { } kept)
        {
            return JsonTree.Read(JsonElement.Parse(kept), Path);
        }

        var data = LoadData(content, task, SchemeGivens.BeforeSteps(variants), source.Lines);
        var sizes = new SampleSizes(Variant.FromSeed(data, "sample"), size => SheetScheme.LineOf(data, source, size));
        try
        {
            return new SheetWriter(Path, source.Outline, source.Demands, sizes, size =>
                SheetScheme.SymbolOf(data, size)
            ).Write();
        }
        catch (SchemeException problem) when (!source.Demands.IsBare)
        {
            var (ru, en) = problem.Reason;
            throw source.Yaml.Fault($"Схема {number}. {ru}", $"Scheme {number}. {en}");
        }
    }
}
