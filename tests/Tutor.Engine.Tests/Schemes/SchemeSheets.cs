using System.Text.Json;
using System.Text.Json.Nodes;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Schemes;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Tests.Schemes;

internal static class SchemeSheets
{
    public static ContentLibrary Content { get; } = new(new FolderContent(Repository.Root));

    public static Variant Of(string json, params string[] ask)
    {
        var scheme = JsonNode.Parse(json)!;
        scheme["ask"] ??= ask.Length == 0 ? null : JsonSerializer.SerializeToNode(ask);
        return BareScheme.VariantOf(Content, JsonElement.Parse(scheme.ToJsonString()));
    }

    /// <summary>In kN and m. A constant force stands for both ends of its member.</summary>
    public static Dictionary<string, double> Values(Variant variant)
    {
        var (solution, values) = (Solution.Of(variant), new Dictionary<string, double>());
        foreach (var step in solution.Steps)
        {
            if (solution.ValueOf(step) is Value.Quantity quantity)
            {
                values[step.Id] = quantity.Number / (quantity.Unit.Code == "mm" ? 1000 : 1);
                if (step.Id is ['N' or 'Q', '[', ..])
                {
                    values[step.Id.Insert(1, "_start")] = values[step.Id.Insert(1, "_end")] = quantity.Number;
                }
            }
        }

        return values;
    }

    public static Mark MarkOf(Variant variant, params (string Id, string Typed)[] answers) =>
        Grader
            .Grade(variant, answers.ToDictionary())
            .MarkOf(variant.Sheet.FindStep(answers[^1].Id) ?? throw new KeyNotFoundException(answers[^1].Id))!;
}
