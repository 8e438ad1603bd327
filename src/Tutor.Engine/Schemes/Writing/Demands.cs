using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Schemes.Reading;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>What the author asks of one scheme.</summary>
internal sealed partial class Demands
{
    private static readonly string[] Parts =
    [
        "free-body",
        "reactions",
        "diagrams",
        "expressions",
        "joints",
        "sizing",
        "displacements",
    ];

    private readonly HashSet<string> asked;

    /// <param name="ask">The scheme's list, or else the task's.</param>
    /// <param name="isBare">Whether the scheme stands alone, in no task.</param>
    public Demands(YamlValue scheme, YamlValue? ask, Outline outline, bool isBare)
    {
        IsBare = isBare;
        AsksWorking = ask is not null || !isBare;
        asked = [.. ask?.Items.Select(PartOf) ?? Parts[(isBare ? 1 : 0)..3]];
        Redundants = [.. (scheme["redundants"]?.Items ?? []).Select(item => RedundantOf(item, outline))];
        BySection =
        [
            .. (scheme["sections"]?.Items ?? []).Select(item => (int)item.Number(1, outline.Members.Count) - 1),
        ];
        Displacements =
        [
            .. (scheme["displacements"]?.Items ?? []).Select(item => DisplacementOf(item, outline)).Distinct(),
        ];
        Joints = [.. (scheme["joints"]?.Items ?? []).Select(item => PointOf(item.Scalar, item, outline)).Distinct()];
    }

    public bool IsBare { get; }

    /// <summary>Whether checks, shapes and the steps of the force method are asked, and not folded away.</summary>
    public bool AsksWorking { get; }

    public bool AsksFreeBody => asked.Contains("free-body");

    public bool AsksReactions => asked.Contains("reactions");

    public bool AsksDiagrams => asked.Contains("diagrams");

    public bool AsksExpressions => asked.Contains("expressions");

    public bool AsksJoints => asked.Contains("joints");

    public bool AsksSizing => asked.Contains("sizing");

    public bool AsksDisplacements => asked.Contains("displacements");

    public IReadOnlyList<Unknown> Redundants { get; }

    /// <summary>The indices of the bars of a truss that are to be found by a section.</summary>
    public IReadOnlyList<int> BySection { get; }

    /// <summary>Each is told by the unit load that finds it.</summary>
    public IReadOnlyList<Reaction> Displacements { get; }

    public IReadOnlyList<string> Joints { get; }

    private static string PartOf(YamlValue item) =>
        Parts.Contains(item.Scalar)
            ? item.Scalar
            : throw item.Fault(
                $"Нет раздела «{item.Scalar}». Есть: {string.Join(", ", Parts)}.",
                $"There is no part '{item.Scalar}'. There are: {string.Join(", ", Parts)}."
            );

    private static (string Word, string Index) Split(YamlValue item)
    {
        var groups = StepId().Match(item.Scalar).Groups;
        return (groups[1].Value, groups[2].Value);
    }

    private static string PointOf(string name, YamlValue item, Outline outline) =>
        outline.Points.Any(point => point.Name == name)
            ? name
            : throw item.Fault($"В схеме нет точки {name}.", $"The scheme has no point {name}.");

    private static Unknown RedundantOf(YamlValue item, Outline outline)
    {
        var (word, index) = Split(item);
        var isMember =
            int.TryParse(index, CultureInfo.InvariantCulture, out var number)
            && number >= 1
            && number <= outline.Members.Count;
        return word switch
        {
            "R_x" => new Reaction(PointOf(index, item, outline), Freedom.X),
            "R_y" => new Reaction(PointOf(index, item, outline), Freedom.Y),
            "M_r" => new Reaction(PointOf(index, item, outline), Freedom.Turn),
            "M_start" or "M_end" when isMember => new EndForce(number - 1, word == "M_end", InternalForce.M),
            "N" or "N_start" when isMember => new EndForce(number - 1, false, InternalForce.N),
            "Q" or "Q_start" when isMember => new EndForce(number - 1, false, InternalForce.Q),
            _ => throw item.Fault(
                "Лишнюю неизвестную называют так: R_x[A], R_y[A], M_r[A], M_start[1], M_end[1], N[1] или Q[1].",
                "A redundant is named like R_x[A], R_y[A], M_r[A], M_start[1], M_end[1], N[1] or Q[1]."
            ),
        };
    }

    private static Reaction DisplacementOf(YamlValue item, Outline outline)
    {
        var (word, index) = Split(item);
        return Array.IndexOf(["u", "v", "theta"], word) is >= 0 and var freedom
            ? new Reaction(PointOf(index, item, outline), (Freedom)freedom)
            : throw item.Fault(
                "Перемещение называют так: u[C], v[C] или theta[C].",
                "A displacement is named like u[C], v[C] or theta[C]."
            );
    }

    [GeneratedRegex(@"^(\w+)\[(\w+)\]\z")]
    private static partial Regex StepId();
}
