using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tutor.Classroom.Store;

/// <summary>
/// Declares a collection of immutable records: its name, their id, and the keys to find them by (a null key is not
/// indexed).
/// The names of the collection, its keys, the record's properties and enum members are all part of the stored format.
/// </summary>
public sealed class DocumentSet<T>(string name, Func<T, string> id, params (string Name, Func<T, string?> Value)[] keys)
    : IDocumentSet
    where T : class
{
    public string Name => name;

    /// <summary>
    /// Whether a record stays with its document, so that one which a store keeps in memory is not parsed again.
    /// Requests then share it: nothing in it may change, and it must hold no more than its JSON does.
    /// </summary>
    internal bool IsKeptParsed { get; init; }

    IReadOnlyList<string> IDocumentSet.KeyNames => [.. keys.Select(key => key.Name)];

    IReadOnlyDictionary<string, string> IDocumentSet.KeysOf(Document document) => KeysOf(Read(document).Value);

    internal string IdOf(T value) => id(value);

    internal string Declared(string key) =>
        keys.Any(declared => declared.Name == key)
            ? key
            : throw new ArgumentException($"'{name}' has no key '{key}'.", nameof(key));

    internal Document Write(T value, long version) =>
        new(name, id(value), version, JsonSerializer.Serialize(value, DocumentJson.Options), KeysOf(value))
        {
            Parsed = IsKeptParsed ? value : null,
        };

    internal Stored<T> Read(Document document)
    {
        if (document.Parsed is not T value)
        {
            value = JsonSerializer.Deserialize<T>(document.Body, DocumentJson.Options)
                ?? throw new JsonException($"{name}/{document.Id} is null.");
            if (IsKeptParsed)
            {
                document.Parsed = value;
            }
        }

        return new(value, document.Version);
    }

    private Dictionary<string, string> KeysOf(T value)
    {
        var values = new Dictionary<string, string>();
        foreach (var key in keys)
        {
            if (key.Value(value) is { } text)
            {
                values.Add(key.Name, text);
            }
        }

        return values;
    }
}

internal static class DocumentJson
{
    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            IgnoreReadOnlyProperties = true,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            // Bodies never go into a page, and escaped Cyrillic would take three times the room.
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        };
}
