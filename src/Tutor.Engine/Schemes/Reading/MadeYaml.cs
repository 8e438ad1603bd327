using Tutor.Engine.Content;
using Tutor.Engine.Content.Yaml;

namespace Tutor.Engine.Schemes.Reading;

/// <summary>Makes content that no file holds.</summary>
internal static class MadeYaml
{
    /// <summary>A map of texts that counts as written at this place.</summary>
    public static YamlValue Map(this Place place, params (string Key, string Value)[] fields) =>
        new(
            place,
            map: [.. fields.Select(field => new YamlEntry(field.Key, place, new YamlValue(place, field.Value)))]
        );

    /// <summary>The map with one key set to a list.</summary>
    public static YamlValue With(this YamlValue map, string key, IEnumerable<YamlValue> items) =>
        map.With(key, new YamlValue(map.Place, list: [.. items]));

    public static YamlValue With(this YamlValue map, string key, YamlValue value) =>
        new(map.Place, map: [.. map.Entries.Where(entry => entry.Key != key), new YamlEntry(key, map.Place, value)]);
}
