using System.Text.Json.Nodes;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.App.Cli;

/// <summary>The parts that the JSON of <c>variant</c>, <c>solve</c> and <c>grade</c> share.</summary>
internal static class SheetJson
{
    public static JsonObject Of(Variant variant) =>
        new()
        {
            ["task"] = variant.Sheet.Task.Id,
            ["given"] = new JsonObject(
                variant.Data.Select(item => KeyValuePair.Create(item.Given.Id, (JsonNode?)item.Value.Code))
            ),
        };

    public static JsonNode? Of(Value? value) =>
        value is Value.Quantity quantity ? JsonValue.Create(quantity.Number) : JsonValue.Create(value?.Code);

    public static string NameOf<T>(T member)
        where T : struct, Enum => member.ToString().ToLowerInvariant();
}
