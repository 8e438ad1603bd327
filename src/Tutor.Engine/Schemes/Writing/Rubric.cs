using Tutor.Engine.Content;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Reading;
using Tutor.Formulas;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>A typical mistake, with the value that it leads to.</summary>
internal sealed record Blunder(string Id, Sym Value, Text Message);

/// <summary>A step that asks for a number.</summary>
internal sealed record Question(string Id, Text Symbol, Text Label, string Unit, Sym Formula)
{
    public bool IsKey { get; init; } = true;

    public string? Weight { get; init; }

    public IEnumerable<Sym> Also { get; init; } = [];

    /// <summary>Enumerated after the rubric is finished, if at all, so it must add nothing to that.</summary>
    public IEnumerable<Blunder> Mistakes { get; init; } = [];

    public Text? Hint { get; init; }

    public Text? IfWrong { get; init; }

    public string? When { get; init; }
}

/// <summary>Gathers the items of a rubric as they are written, in the form that the loader reads from a file.</summary>
/// <param name="path">The file that keeps them in a snapshot.</param>
internal sealed class Rubric(string path)
{
    // Well under the limit on a formula's length, since a mistake adds to the formula that it spoils.
    private const int LongestSum = 700;

    private readonly List<YamlValue> definitions = [];
    private readonly List<YamlValue> requirements = [];
    private Place place = new(path, 0);

    public List<YamlValue> Items { get; } = [];

    public YamlValue Finish(YamlValue statement) =>
        Map(
            ("statement", statement),
            ("require", requirements),
            ("steps", (List<YamlValue>)[.. definitions, .. Items])
        );

    /// <summary>A field whose value is null or an empty list is left out.</summary>
    public YamlValue Map(params ReadOnlySpan<(string Key, object? Value)> fields)
    {
        // Faults and audits tell items apart by their places.
        var own = place = place with { Line = place.Line + 1 };
        var entries = new List<YamlEntry>(fields.Length);
        foreach (var (key, value) in fields)
        {
            if (value is not (null or List<YamlValue> { Count: 0 }))
            {
                entries.Add(new YamlEntry(key, own, ValueOf(value, own)));
            }
        }

        return new YamlValue(own, map: entries);
    }

    public void Add(params ReadOnlySpan<(string Key, object? Value)> fields) => Items.Add(Map(fields));

    public void Section(Text title, string skill, Text? note = null, string? figure = null) =>
        Add(("section", title), ("skill", skill), ("note", note), ("figure", figure));

    public void Require(string rule, string ru, string en) =>
        requirements.Add(Map(("rule", rule), ("message", new Text(ru, en))));

    /// <summary>
    /// Names a value that rests on the givens alone. The worked solution gives it where it is first used.
    /// </summary>
    public Sym Define(string name, string symbol, string unit, Sym value)
    {
        definitions.Add(Map(("let", name), ("symbol", symbol), ("unit", unit), ("formula", value)));
        return Sym.Name(name, value.Value);
    }

    /// <summary>The same value under a short name. Without a symbol it is written out wherever it is shown.</summary>
    public Sym Let(Sym value, string? symbol = null, string? unit = null)
    {
        if (value.IsZero)
        {
            return value;
        }

        var name = $"aux_{Items.Count}";
        Add(("let", name), ("symbol", symbol), ("unit", unit), ("formula", value));
        return Sym.Name(name, value.Value);
    }

    /// <summary>A sum of any length, written out even where it comes to zero.</summary>
    public Sym Written(IEnumerable<Sym> terms)
    {
        var (pending, length) = (new List<Sym>(), 0);
        foreach (var term in terms)
        {
            if ((length += term.Text.Length + 3) > LongestSum && pending.Count > 0)
            {
                (pending, length) = ([Let(Sym.Written(pending))], term.Text.Length);
            }

            pending.Add(term);
        }

        return Sym.Written(pending);
    }

    public Sym Sum(IReadOnlyList<Sym> terms) => Sym.Cancel(terms) ? Sym.Zero : Written(terms);

    /// <summary>Adds the step, and returns what later formulas call it: zero where it is so for any data.</summary>
    public Sym Ask(Question question, string kind = "quantity", YamlValue? argument = null)
    {
        var others = question.Also.Select(other => other.Text).Except([question.Formula.Text, "0"]);
        Add(
            (kind, question.Id),
            ("symbol", question.Symbol),
            ("label", question.Label),
            ("unit", question.Unit),
            ("of", argument),
            ("when", question.When),
            ("key", question.IsKey ? null : "false"),
            ("weight", question.Weight),
            ("formula", question.Formula),
            ("also", others.Select(other => new YamlValue(place, other)).ToList()),
            ("hint", question.Hint),
            ("if_wrong", question.IfWrong),
            ("mistakes", MistakesOf(question, place with { Line = place.Line + 1 }))
        );
        return question.Formula.IsZero ? Sym.Zero : Sym.Name(question.Id, question.Formula.Value);
    }

    /// <summary>The mistakes that change the value, and of those that give one value, the first.</summary>
    private static List<Blunder> Telling(Question question)
    {
        var kept = new List<Blunder>();
        foreach (var mistake in question.Mistakes.Where(mistake => !mistake.Value.IsSameAs(question.Formula)))
        {
            if (!kept.Exists(known => known.Value.IsSameAs(mistake.Value)))
            {
                kept.Add(mistake);
            }
        }

        return kept;
    }

    private static YamlValue ValueOf(object value, Place place) =>
        value switch
        {
            YamlValue ready => ready,
            List<YamlValue> items => new YamlValue(place, list: items),
            Text text => new YamlValue(place, $"{text.Ru} || {text.En}"),
            _ => new YamlValue(place, value.ToString()),
        };

    /// <summary>They are worked out only when they are read, and so take their places from the step's.</summary>
    private static YamlValue MistakesOf(Question question, Place step)
    {
        return new YamlValue(step, list: new LazyList<YamlValue>(() => [.. Telling(question).Select(Item)]));

        YamlValue Item(Blunder mistake, int at) =>
            (step with { Column = at + 2 }).Map(
                ("id", mistake.Id),
                ("formula", mistake.Value.Text),
                ("message", $"{mistake.Message.Ru} || {mistake.Message.En}")
            );
    }
}
