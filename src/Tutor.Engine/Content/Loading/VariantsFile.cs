using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;

namespace Tutor.Engine.Content.Loading;

/// <summary>Reads a task's variants file, joined to the shared one that its <c>like</c> names.</summary>
internal static class VariantsFile
{
    private static readonly string[] Keys =
    [
        "numbered",
        "variant_table",
        "short_cipher",
        "given",
        "change",
        "require",
        "well_posed",
        "plausible",
    ];

    /// <summary>The last <c>number</c> that the formulas under <c>numbered</c> know.</summary>
    public static int LastNumber(YamlValue file) => (int)(file["numbered"]?.Number(0, TableShelf.MaxRows) ?? 0);

    public static bool HasCipher(YamlValue file) =>
        ((YamlValue?[])[file["given"], file["change"]])
            .SelectMany(map => map is { IsMap: true } ? map.Entries : [])
            .Any(entry => entry.Value.IsMap && entry.Value["cipher"] is not null);

    public static bool RepeatsCipher(YamlValue file) =>
        file["short_cipher"] is { } rule
        && rule.Scalar switch
        {
            "zeros" => false,
            "repeat" => true,
            _ => throw rule.Fault("Здесь нужно zeros или repeat.", "Expected zeros or repeat."),
        };

    public static YamlValue Read(ContentLibrary content, TaskSummary task)
    {
        var own = content.ReadYaml(task.VariantsPath, new Place(task.RubricPath)).Allow(["like", .. Keys]);
        if (own["like"] is not { } like)
        {
            return own;
        }

        var shared = content.ReadYaml($"variants/blocks/{like.AsCode()}.yaml", like.Place).Allow(Keys);
        YamlEntry[] joined =
        [
            new("given", own.Place, JoinGivens(shared.Require("given"), own["given"])),
            Both("require"),
            Both("well_posed"),
            Both("plausible"),
        ];
        return new YamlValue(own.Place, map: [.. shared.Entries, .. own.Entries, .. joined]);

        YamlEntry Both(string key) =>
            new(
                key,
                own.Place,
                new YamlValue(own.Place, list: [.. shared[key]?.Items ?? [], .. own[key]?.Items ?? []])
            );
    }

    /// <summary>
    /// The task's keys are laid over a shared given of the same name, which keeps its place in the order.
    /// </summary>
    private static YamlValue JoinGivens(YamlValue shared, YamlValue? own) =>
        new(
            shared.Place,
            map:
            [
                .. shared.Entries.Select(entry => entry with { Value = entry.Value.With(own?[entry.Key]) }),
                .. (own?.Entries ?? []).Where(entry => shared[entry.Key] is null),
            ]
        );
}
