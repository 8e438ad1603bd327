using System.Globalization;
using Tutor.Engine.Content;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Schemes.Reading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Engine.Schemes;

/// <summary>
/// The schemes of a task. Each has a sheet of its own, loaded when a variant first needs it, so that step ids can
/// repeat
/// and grading costs what it does in a task of one scheme.
/// </summary>
public sealed class SchemeShelf
{
    public const int MostSchemes = 100;

    private readonly List<SchemeLoader> loaders;
    private readonly List<Lazy<Sheet>> sheets;
    private readonly Lazy<OrderedDictionary<string, Step>> steps;

    /// <summary>Draws the number of the scheme; null where the author leaves that to the shelf.</summary>
    private readonly Sheet? selector;

    private SchemeShelf(List<SchemeLoader> loaders, Sheet? selector)
    {
        (this.loaders, this.selector) = (loaders, selector);
        sheets = [.. loaders.Select(loader => new Lazy<Sheet>(loader.Load))];
        steps = new(MergeSteps);
    }

    public int Count => sheets.Count;

    /// <summary>The numbers of the schemes that a teacher deals; empty for all.</summary>
    private IReadOnlyList<int> Dealt { get; init; } = [];

    /// <summary>Loads them all. A scheme that has a fault throws <see cref="ContentException"/>.</summary>
    public IEnumerable<Sheet> Sheets => sheets.Select(sheet => sheet.Value);

    /// <summary>
    /// Each id once, as the first scheme that has it defines it. They serve the views of a whole group.
    /// </summary>
    internal IReadOnlyList<Step> Steps => steps.Value.Values;

    internal IReadOnlyList<Given> Givens =>
        [.. (selector?.Givens ?? []).Concat(Sheets.SelectMany(sheet => sheet.Givens)).DistinctBy(given => given.Id)];

    /// <summary>
    /// The written steps, by path. Content that holds these files is loaded from them and not written again, so issued
    /// work outlives a change of the planner.
    /// </summary>
    public Dictionary<string, string> WrittenFiles() =>
        loaders.ToDictionary(loader => loader.Path, loader => JsonTree.Write(loader.Written()));

    internal static Sheet Load(ContentLibrary content, TaskSummary task, YamlValue rubric, YamlValue variants)
    {
        var list = rubric.Require("schemes");
        if (list.Items.Count is 0 or > MostSchemes)
        {
            throw list.Fault($"В задаче бывает от 1 до {MostSchemes} схем.", $"A task has 1 to {MostSchemes} schemes.");
        }

        var names = (variants["given"]?.Entries ?? []).Select(entry => entry.Key).ToList();
        var sources = list.Items.Select(item => new SchemeSource(item, rubric["ask"], names, isBare: false)).ToList();
        var givens = new SchemeGivens(variants, sources, rubric["steps"]);
        var loaders = sources.Select(
            (source, at) => new SchemeLoader(content, task, rubric, givens.Of(source, at + 1), source, at + 1)
        );
        var choosing = givens.OfSelector(sources.Count);
        var selector = givens.HasSelector ? SchemeLoader.LoadData(content, task, choosing, []) : null;
        var whole = SchemeLoader.LoadData(content, task, choosing, []);
        whole.Schemes = new SchemeShelf([.. loaders], selector)
        {
            Dealt = [.. content.Adaptation.Schemes.Where(number => number >= 1 && number <= sources.Count)],
        };
        return whole;
    }

    internal Step? FindStep(string id) => steps.Value.GetValueOrDefault(id);

    /// <summary>The sheet of the scheme that a way of drawing gives.</summary>
    /// <param name="key">A whole number takes the schemes in turn, and any other text is hashed.</param>
    /// <param name="draw">Draws the givens that choose the scheme, where the author has declared such.</param>
    internal Sheet Choose(string key, Func<Sheet, Variant> draw)
    {
        if (selector is not null && Dealt.Count == 0)
        {
            return Named(draw(selector).Given[SchemeGivens.Selector]);
        }

        var isWhole = int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0;
        var choices = Dealt.Count > 0 ? Dealt.Count : Count;
        var turn = isWhole ? (number - 1) % choices : Dice.For(key).Roll(0, choices);
        return sheets[Dealt.Count > 0 ? Dealt[turn] - 1 : turn].Value;
    }

    internal Sheet Named(IReadOnlyDictionary<string, string> data) =>
        Named(data.GetValueOrDefault(SchemeGivens.Selector, Count == 1 ? "1" : ""));

    private Sheet Named(string number) =>
        int.TryParse(number, CultureInfo.InvariantCulture, out var place) && place >= 1 && place <= Count
            ? sheets[place - 1].Value
            : throw new BadInputException(
                $"Величина «scheme» — номер схемы, от 1 до {Count}.",
                $"The given 'scheme' is the number of a scheme, from 1 to {Count}."
            );

    /// <summary>A step that is new goes after the one that it follows in its own scheme.</summary>
    private OrderedDictionary<string, Step> MergeSteps()
    {
        var merged = new OrderedDictionary<string, Step>();
        foreach (var sheet in Sheets)
        {
            var next = 0;
            foreach (var step in sheet.Steps)
            {
                if (!merged.ContainsKey(step.Id))
                {
                    merged.Insert(next, step.Id, step);
                }

                next = merged.IndexOf(step.Id) + 1;
            }
        }

        return merged;
    }
}
