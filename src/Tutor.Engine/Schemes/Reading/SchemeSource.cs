using System.Text.RegularExpressions;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Schemes.Writing;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Reading;

/// <summary>One scheme as read, with each load and rigidity turned into a given, so that it has a symbol.</summary>
internal sealed partial class SchemeSource
{
    private readonly HashSet<string> declared;
    private readonly Dictionary<(string Formula, string Unit), string> lineNames = [];

    /// <param name="yaml">The scheme.</param>
    /// <param name="ask">The task's list, if it has one.</param>
    /// <param name="shared">The names of the task's givens.</param>
    /// <param name="isBare">Whether it stands in no task.</param>
    public SchemeSource(YamlValue yaml, YamlValue? ask, IEnumerable<string> shared, bool isBare)
    {
        Yaml = yaml;
        var written = OutlineReader.Read(yaml);
        Demands = new Demands(yaml, yaml["ask"] ?? ask, written, isBare);
        declared = [.. shared, .. (yaml["given"]?.Entries ?? []).Select(entry => entry.Key)];
        Outline = written with
        {
            Loads = [.. written.Loads.Select(Named)],
            EI = written.EI is { } bending ? Named(bending, "EI", isCounted: false) : null,
            EA = written.EA is { } stretching ? Named(stretching, "EA", isCounted: false) : null,
        };
        foreach (var size in Outline.Sizes.Where(size => size.Number is null))
        {
            var name = $"aux_size{lineNames.Count}";
            if (lineNames.TryAdd((size.Formula, size.Unit.Code), name))
            {
                Lines.Add(size.Place.Map(("let", name), ("unit", size.Unit.Code), ("formula", size.Formula)));
            }
        }
    }

    public YamlValue Yaml { get; }

    public Outline Outline { get; }

    public Demands Demands { get; }

    /// <summary>The givens that were made for loads and rigidities.</summary>
    public List<YamlEntry> Added { get; } = [];

    /// <summary>A <c>let</c> for each size that is a formula. Loading one checks it at its author's own line.</summary>
    public List<YamlValue> Lines { get; } = [];

    public string LineOf(Size size) => lineNames[(size.Formula, size.Unit.Code)];

    private LoadOutline Named(LoadOutline load)
    {
        var letter = load.Shape switch
        {
            Force => "F",
            Couple => "M",
            _ => "q",
        };
        var start = Named(load.Start, letter, isCounted: true);
        var end = load.End.Formula == load.Start.Formula ? start : Named(load.End, letter, isCounted: true);
        return load with { Start = start, End = end };
    }

    private Size Named(Size size, string letter, bool isCounted)
    {
        var formula = size.Formula.Trim();
        var isBareGiven =
            BareName().Match(formula) is { Success: true } match && declared.Contains(match.Groups[1].Value);
        if (size.Number == 0 || isBareGiven)
        {
            return size with { Formula = formula };
        }

        // Equal numbers may be equal by chance, but one formula is one load.
        var name = size.Number is null ? Added.Find(known => known.Value["default"]?.Scalar == formula)?.Key : null;
        if (name is null)
        {
            var names = Enumerable.Range(1, 1000).Select(count => $"{letter}_{count}");
            name = (isCounted ? names : names.Prepend(letter)).First(declared.Add);
            var given = size.Place.Map(("unit", size.Unit.Code), ("default", formula), ("signed", "true"));
            Added.Add(new YamlEntry(name, size.Place, given));
        }

        return size with
        {
            Formula = name,
            Number = null,
        };
    }

    [GeneratedRegex(@"^(\w+)(?:\[\d+\])?\z")]
    private static partial Regex BareName();
}
