using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Tutor.Engine.Content;
using Tutor.Engine.Content.Yaml;

namespace Tutor.Engine.Schemes.Reading;

/// <summary>
/// Turns JSON into the tree that content is loaded from, and back. It has no limit of length, as YAML has.
/// </summary>
internal sealed class JsonTree
{
    // The text is only ever stored and read back, never put into a page.
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private Place place;

    private JsonTree(string path) => place = new Place(path, 0);

    /// <summary>A null counts as absent. Each object counts as a line, since places tell items apart.</summary>
    public static YamlValue Read(JsonElement json, string path) => new JsonTree(path).Read(json);

    public static string Write(YamlValue tree)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, Compact))
        {
            Write(tree, writer);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static void Write(YamlValue value, Utf8JsonWriter writer)
    {
        if (value.IsScalar)
        {
            writer.WriteStringValue(value.Scalar);
        }
        else if (value.IsMap)
        {
            writer.WriteStartObject();
            foreach (var entry in value.Entries)
            {
                writer.WritePropertyName(entry.Key);
                Write(entry.Value, writer);
            }

            writer.WriteEndObject();
        }
        else
        {
            writer.WriteStartArray();
            value.Items.ToList().ForEach(item => Write(item, writer));
            writer.WriteEndArray();
        }
    }

    private YamlValue Read(JsonElement json)
    {
        var own = json.ValueKind == JsonValueKind.Object ? place = place with { Line = place.Line + 1 } : place;
        return json.ValueKind switch
        {
            JsonValueKind.Object => new YamlValue(
                own,
                map:
                [
                    .. json.EnumerateObject()
                        .Where(field => field.Value.ValueKind != JsonValueKind.Null)
                        .Select(field => new YamlEntry(field.Name, own, Read(field.Value))),
                ]
            ),
            JsonValueKind.Array => new YamlValue(own, list: [.. json.EnumerateArray().Select(Read)]),
            JsonValueKind.String => new YamlValue(own, json.GetString()),
            _ => new YamlValue(own, json.GetRawText()),
        };
    }
}
