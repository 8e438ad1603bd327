using Tutor.Engine.Content.Yaml;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Schemes.Reading;

/// <summary>Makes the variants file of each scheme of a task out of the task's.</summary>
internal sealed class SchemeGivens
{
    public const string Selector = "scheme";

    private const string SelectorLabel = "Схема || Scheme";

    private static readonly string[] RuleKeys = ["require", "well_posed"];

    private static readonly (string Unit, string Label)[] Labels =
    [
        ("m", "Размер || Dimension"),
        ("kN", "Сила || Force"),
        ("kN*m", "Момент пары || Couple"),
        ("kN/m", "Интенсивность нагрузки || Intensity of load"),
        ("kN*m^2", "Жёсткость при изгибе || Flexural rigidity"),
        ("MPa", "Напряжение || Stress"),
    ];

    private readonly YamlValue file;
    private readonly List<YamlEntry> shared;

    /// <summary>The givens of the task's own steps, and those that no scheme uses: every variant has them.</summary>
    private readonly List<string> common;

    public SchemeGivens(YamlValue file, IReadOnlyList<SchemeSource> schemes, YamlValue? ownSteps)
    {
        (this.file, shared) = (file, [.. file["given"]?.Entries ?? []]);
        var used = schemes
            .SelectMany(scheme => Closure(Declared(scheme), WordsOf(scheme)))
            .Concat(Closure(shared, [Selector]));
        common = [.. shared.Select(entry => entry.Key).Except(used), .. FormulaWords.In(ownSteps)];
        common.Remove(Selector);
    }

    /// <summary>Whether the author says how the scheme is chosen.</summary>
    public bool HasSelector => DeclaresSelector || file["change"]?[Selector] is not null;

    private bool DeclaresSelector => shared.Exists(entry => entry.Key == Selector);

    /// <summary>The givens that choose the scheme, and no others.</summary>
    public YamlValue OfSelector(int count)
    {
        var any = file.Place.Map(("label", SelectorLabel), ("from", "1"), ("to", $"{count}"), ("step", "1"));
        var needed = Closure(shared, [Selector]);
        List<YamlEntry> givens = DeclaresSelector
            ? [.. shared.Where(entry => needed.Contains(entry.Key))]
            : [new(Selector, file.Place, any)];
        return FileOf(givens, choosesScheme: true).With("require", []).With("well_posed", []);
    }

    /// <param name="number">Its place in the task; null for a bare scheme.</param>
    public YamlValue Of(SchemeSource scheme, int? number)
    {
        var place = scheme.Yaml.Place;
        var declared = Declared(scheme);
        declared.RemoveAll(entry => entry.Key == Selector);
        var own = (scheme.Yaml["given"]?.Entries ?? []).Select(entry => entry.Key);
        var needed = Closure(
            declared,
            [.. WordsOf(scheme), .. common, .. own, .. OfSizing(scheme).Select(one => one.Key)]
        );
        List<YamlEntry> givens =
        [
            .. number is null
                ? []
                : (YamlEntry[])
                    [
                        new(
                            Selector,
                            place,
                            place.Map(
                                ("label", SelectorLabel),
                                ("symbol", @"\text{№} || \text{No.}"),
                                ("default", $"{number}")
                            )
                        ),
                    ],
            .. declared.Where(entry => needed.Contains(entry.Key)),
            .. OfSizing(scheme).Where(entry => !declared.Exists(known => known.Key == entry.Key)),
        ];
        var absent = shared.Select(entry => entry.Key).Except(givens.Select(entry => entry.Key)).ToHashSet();
        return RuleKeys.Aggregate(FileOf(givens, choosesScheme: false), (made, key) =>
            made.With(
                key,
                (file[key]?.Items ?? [])
                    .Where(rule => !FormulaWords.In(rule).Any(absent.Contains))
                    .Concat(scheme.Yaml[key]?.Items ?? [])
            )
        );
    }

    /// <summary>The file with only those conditions that can be told before any step is written.</summary>
    public static YamlValue BeforeSteps(YamlValue file)
    {
        var names = file.Require("given").Entries.Select(entry => entry.Key).ToHashSet();
        return RuleKeys.Aggregate(file, (made, key) =>
            made.With(key, file.Require(key).Items.Where(rule => FormulaWords.In(rule).All(names.Contains)))
        );
    }

    private static IEnumerable<YamlEntry> OfSizing(SchemeSource scheme)
    {
        var (demands, outline, place) = (scheme.Demands, scheme.Outline, scheme.Yaml.Place);
        var isRigiditySized = demands.AsksDisplacements && (outline.IsTruss ? outline.EA : outline.EI) is null;
        (string Name, string Like, bool IsNeeded)[] givens =
        [
            ("sigma_adm", "bending/sigma_adm", true),
            ("sigma_push", "truss/sigma_push", outline.IsTruss),
            ("E", "bending/E", isRigiditySized),
        ];
        return givens
            .Where(given => demands.AsksSizing && given.IsNeeded)
            .Select(given => new YamlEntry(given.Name, place, place.Map(("like", given.Like))));
    }

    private static IEnumerable<string> WordsOf(SchemeSource scheme) =>
        scheme
            .Outline.Sizes.SelectMany(size => FormulaWords.In(size.Formula))
            .Concat(FormulaWords.In(scheme.Yaml["well_posed"]));

    /// <summary>The named givens, with all that their own formulas use.</summary>
    private static HashSet<string> Closure(List<YamlEntry> givens, IEnumerable<string> roots)
    {
        var found = roots.ToHashSet();
        foreach (var entry in Enumerable.Reverse(givens).Where(entry => found.Contains(entry.Key)))
        {
            found.UnionWith(FormulaWords.In(entry.Value));
        }

        return found;
    }

    private static YamlEntry Labelled(YamlEntry entry)
    {
        var given = entry.Value;
        if (!given.IsMap || (given["label"] ?? given["like"]) is not null)
        {
            return entry;
        }

        var unit = given["unit"] is { IsScalar: true } field ? Unit.FromCode(field.Scalar) : null;
        var label = entry.Key switch
        {
            Selector => SelectorLabel,
            "EA" => "Жёсткость при растяжении || Axial rigidity",
            _ when unit is { IsAngle: true } => "Угол || Angle",
            _ => Array.Find(Labels, one => Unit.FromCode(one.Unit)?.Dimension == unit?.Dimension).Label,
        };
        return entry with { Value = given.With(given.Place.Map(("label", label ?? "Коэффициент || Factor"))) };
    }

    /// <summary>A scheme's own given takes the place of the task's of that name.</summary>
    private List<YamlEntry> Declared(SchemeSource scheme)
    {
        var own = scheme.Yaml["given"]?.Entries ?? [];
        return
        [
            .. shared.Select(entry => own.FirstOrDefault(mine => mine.Key == entry.Key) ?? entry),
            .. own.Where(mine => !shared.Exists(entry => entry.Key == mine.Key)),
            .. scheme.Added,
        ];
    }

    /// <param name="choosesScheme">False in the file of one scheme, whose number nothing may change.</param>
    private YamlValue FileOf(List<YamlEntry> givens, bool choosesScheme)
    {
        var changes = (file["change"]?.Entries ?? []).Where(change =>
            (choosesScheme || change.Key != Selector) && givens.Exists(given => given.Key == change.Key.Split('[')[0])
        );
        return file.With("given", new YamlValue(file.Place, map: [.. givens.Select(Labelled)]))
            .With("change", new YamlValue(file.Place, map: [.. changes]));
    }
}
