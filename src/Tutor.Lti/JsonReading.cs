using System.Text.Json;

namespace Tutor.Lti;

/// <summary>Reads a platform's JSON, in which anything may be missing or of another type.</summary>
internal static class JsonReading
{
    public static JsonElement At(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) ? value : default;

    /// <summary>Null for an empty text. Moodle writes some ids as numbers.</summary>
    public static string? Text(this JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.String when json.GetString() is { Length: > 0 } text => text,
            JsonValueKind.Number => json.GetRawText(),
            _ => null,
        };

    public static string? Text(this JsonElement json, string name) => json.At(name).Text();

    public static IReadOnlyList<JsonElement> Items(this JsonElement json, string name) =>
        json.At(name) is { ValueKind: JsonValueKind.Array } array ? [.. array.EnumerateArray()] : [];

    public static IReadOnlyList<string> Texts(this JsonElement json, string name) =>
        [.. json.Items(name).Select(item => item.Text()).OfType<string>()];
}
