using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;

namespace Tutor.Engine.Content.Loading;

/// <summary>Reads a rubric's <c>teacher_parts</c>.</summary>
internal static class TeacherPartLoader
{
    public static List<TeacherPart> Load(YamlValue? items)
    {
        List<TeacherPart> parts = [.. (items?.Items ?? []).Select(Read)];
        return TeacherPart.FaultOf(parts) is { } fault ? throw items!.Fault(fault.Ru, fault.En) : parts;
    }

    private static TeacherPart Read(YamlValue item)
    {
        var weight = item.Allow("id", "title", "weight", "criteria").Require("weight");
        return new(
            item.Require("id").AsCode(),
            item.Require("title").Text,
            weight.Scalar.EndsWith('%')
                ? new YamlValue(weight.Place, weight.Scalar[..^1].Trim()).Number(1, 100) / 100
                : throw weight.Fault(
                    "Вес части пишется в процентах: 20%.",
                    "A part's weight is a per cent, such as 20%."
                ),
            [.. (item["criteria"]?.Items ?? []).Select(criterion => criterion.Text).Distinct()]
        );
    }
}
