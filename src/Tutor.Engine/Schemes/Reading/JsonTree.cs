using System.Text.Json;
using Tutor.Engine.Content;
using Tutor.Engine.Content.Yaml;

namespace Tutor.Engine.Schemes.Reading;

/// <summary>JSON as the tree that content is loaded from.</summary>
internal static class JsonTree
{
    /// <summary>A null counts as absent.</summary>
    public static YamlValue Read(JsonElement json, Place place) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => new YamlValue(
                place,
                map:
                [
                    .. json.EnumerateObject()
                        .Where(field => field.Value.ValueKind != JsonValueKind.Null)
                        .Select(field => new YamlEntry(field.Name, place, Read(field.Value, place))),
                ]
            ),
            JsonValueKind.Array => new YamlValue(
                place,
                list: [.. json.EnumerateArray().Select(one => Read(one, place))]
            ),
            JsonValueKind.String => new YamlValue(place, json.GetString()),
            _ => new YamlValue(place, json.GetRawText()),
        };
}
