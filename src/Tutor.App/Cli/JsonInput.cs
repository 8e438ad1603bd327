using System.Globalization;
using System.Text.Json;
using Tutor.Formulas;

namespace Tutor.App.Cli;

/// <summary>Reads JSON that a person or a script wrote, with complaints that name the cause.</summary>
internal static class JsonInput
{
    private const int MaxDepth = 16;

    private static readonly JsonDocumentOptions Style = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = MaxDepth,
        AllowDuplicateProperties = false,
    };

    public static JsonElement ParseObject(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, Style);
            return document.RootElement.ValueKind == JsonValueKind.Object
                ? document.RootElement.Clone()
                : throw new BadInputException("Нужен объект JSON: {…}.", "Expected a JSON object: {…}.");
        }
        catch (Exception problem) when (problem is JsonException or InvalidOperationException)
        {
            throw new BadInputException($"Ошибка в JSON: {problem.Message}", $"The JSON is faulty: {problem.Message}");
        }
    }

    /// <summary>A null counts as absent.</summary>
    public static JsonElement? Field(this JsonElement json, string name) =>
        json.TryGetProperty(name, out var field) && field.ValueKind != JsonValueKind.Null ? field : null;

    /// <summary>A number is kept as it is written.</summary>
    public static string AsText(this JsonElement json, string name)
    {
        try
        {
            return json.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False
                ? json.GetRawText()
                : json.GetString() ?? "";
        }
        catch (InvalidOperationException)
        {
            throw new BadInputException(
                $"«{name}» должно быть текстом или числом.",
                $"'{name}' must be text or a number."
            );
        }
    }

    public static int AsWhole(this JsonElement json, string name) =>
        int.TryParse(
            json.AsText(name),
            NumberStyles.Integer | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
            : throw new BadInputException($"«{name}» должно быть целым числом.", $"'{name}' must be a whole number.");
}
