using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Content.Loading;

/// <summary>Reads one quantity, expression, choice, check or pick, and defines its name.</summary>
internal sealed class StepLoader(string kind, YamlValue item, Name name, Level level, Edition edition)
{
    private const double DefaultMargin = 0.02;

    private static readonly string[] CommonKeys =
    [
        "label",
        "symbol",
        "skill",
        "weight",
        "key",
        "note",
        "hint",
        "if_wrong",
        "when",
        "mistakes",
    ];

    private static readonly Dictionary<string, string[]> OwnKeys = new()
    {
        ["quantity"] = ["formula", "also", "unit", "tolerance", "exact", "compare", "diagram"],
        ["expression"] = ["formula", "also", "unit", "tolerance", "of", "in"],
        ["choice"] = ["formula", "also", "options", "margin"],
        ["check"] = ["formula", "also", "required", "margin"],
        ["pick"] = ["unit", "table", "options", "admissible", "default", "try"],
    };

    private ExpressionLoader? expression;

    private Scope Scope => level.Scope;

    /// <param name="section">The heading that it stands under.</param>
    /// <param name="searches">Receives what must be read last, because it names later steps.</param>
    /// <param name="lines">The sheet's lines, complete by the time the searches are read.</param>
    public Step Load(Section? section, List<Action> searches, IReadOnlyList<Line> lines)
    {
        item.Allow([kind, .. OwnKeys[kind], .. CommonKeys]);
        var options =
            kind == "check"
                ? Option.YesNo
                : (kind == "choice" ? item.Require("options") : item["options"])?.AsOptions(Scope.Library.Vocabulary)
                    ?? [];
        var table = item["table"]?.AsTable(Scope);
        var variable = Declare(options, table);
        expression = kind == "expression" ? new ExpressionLoader(item, level) : null;
        variable = expression?.Declare(variable, item.Require("formula")) ?? variable;
        var formula = ReadFormula(variable);
        List<Expr> alternatives = [.. (item["also"]?.Items ?? []).Select(other => ValueOf(other, variable))];
        var mistakes = ReadMistakes(variable);
        var step = new Step
        {
            Variable = variable,
            Kind = kind switch
            {
                "quantity" => StepKind.Quantity,
                "expression" => StepKind.Expression,
                "pick" => StepKind.Pick,
                _ => StepKind.Choice,
            },
            Formula = formula,
            Alternatives = alternatives,
            Mistakes = mistakes.All,
            OriginalMistakes = mistakes.Original,
            Options = options,
            Form = expression?.Form,
            Label = level.Label(item.Require("label")),
            Note = Words("note"),
            Hint = Words("hint"),
            IfWrong = Words("if_wrong"),
            Skill = item["skill"]?.AsCode() ?? level.Skill ?? item.Require("skill").Scalar,
            Weight = item["weight"]?.Number(0.01, 100) ?? 1,
            IsKey = IsKey(),
            Tolerance = item["tolerance"]?.AsShare(),
            IsExact = item["exact"]?.Flag ?? false,
            IsRequired = item["required"]?.Flag ?? false,
            IsCompared = item["compare"]?.Flag ?? false,
            Margin = item["margin"]?.AsShare() ?? DefaultMargin,
            Diagram = kind == "quantity" ? item["diagram"]?.Scalar ?? DiagramByName() : null,
            Section = section,
            Pass = level.Outwards().Select(outer => outer.Pass).FirstOrDefault(pass => pass is not null),
            Gate = level.Gate,
            Place = item.Place,
        };
        var candidates = item["try"] is { } search ? ReadCandidates(search, variable, table, options) : null;
        level.Define(name, new Reference(variable), item.Place);
        if (kind == "pick")
        {
            step.Rules =
            [
                .. ImpliedRules(variable, table),
                .. edition
                    .ItemsOf(item.Require("admissible"))
                    .Select(rule => rule.AsRule(Scope))
                    .Where(rule => Typing.ConstantValue(rule.Condition) != 1)
                    .Select(rule => rule with { Message = level.Fill(rule.Message) }),
            ];
        }

        if (candidates is not null)
        {
            searches.Add(() => step.Search = ReadSearch(item.Require("try"), candidates, step, lines));
        }

        return step;
    }

    private Variable Declare(IReadOnlyList<Option> options, Expr? table)
    {
        var unit = kind != "check" && options.Count == 0 && table is null ? item.Require("unit").AsUnit() : null;
        var sort =
            unit is not null ? Sort.Number(unit.Dimension)
            : table is not null ? table.Sort with { Kind = SortKind.Row }
            : kind == "check" ? Sort.Truth
            : Sort.OneOf(options.Select(option => option.Code));
        var symbol = unit is null && item["symbol"] is null ? Text.Empty : level.Symbol(item["symbol"], name);
        return new Variable(level.IdOf(name).ToString(), Scope.Library.NewSlot(), sort)
        {
            Unit = unit,
            Symbol = symbol,
        };
    }

    private Expr ValueOf(YamlValue formula, Variable variable) =>
        expression?.Read(formula, variable) ?? formula.AsValueOf(variable, Scope);

    private Expr ReadFormula(Variable variable) =>
        kind != "pick" ? ValueOf(item.Require("formula"), variable)
        : item["try"] is not null && item["default"] is null ? new Constant(double.NaN, variable.Sort)
        : item.Require("default").AsValueOf(variable, Scope);

    /// <summary>
    /// A pick is always asked unless its own item says otherwise, since later steps cannot be judged without it.
    /// </summary>
    private bool IsKey() =>
        (kind == "pick" || level.Outwards().All(outer => outer.Block?.IsKey != false)) && (item["key"]?.Flag ?? true);

    /// <summary>Indexed steps such as <c>M_start[j]</c> and <c>M_end[j]</c> are ordinates of the diagram M.</summary>
    private string? DiagramByName() => level.IdOf(name) is { Indices.Count: > 0 } id ? id.Word.Split('_')[0] : null;

    private Text? Words(string key) => item[key] is { } field ? level.Fill(field.Text) : null;

    /// <summary>
    /// A sheet that is written from a scheme has hundreds, none with an author's fault, and few are ever needed; so
    /// each step reads its own on demand. So does a quantity with those that were added later, which no draw heeds.
    /// </summary>
    private (IReadOnlyList<Mistake> Original, IReadOnlyList<Mistake> All) ReadMistakes(Variable variable)
    {
        if (Schemes.SchemeLoader.IsWritten(item.Place))
        {
            var written = new LazyList<Mistake>(() => ReadEach(edition.ItemsOf(item["mistakes"]), variable));
            return (written, written);
        }

        var listed = (item["mistakes"]?.Items ?? []).ToLookup(one => kind == "quantity" && Edition.IsAdded(one));
        var original = ReadEach(listed[false].Select(edition.Read).OfType<YamlValue>(), variable);
        return (
            original,
            listed.Contains(true)
                ? new LazyList<Mistake>(() =>
                    [.. original, .. listed[true].SelectMany(one => ReadAdded(one, variable))]
                )
                : original
        );
    }

    private List<Mistake> ReadEach(IEnumerable<YamlValue> mistakes, Variable variable)
    {
        // Binding adds to the library, which the sheet's steps share.
        lock (Scope.Library)
        {
            return [.. mistakes.Select(one => ReadMistake(one, variable)).OfType<Mistake>()];
        }
    }

    /// <summary>The sheet is complete by now, so it has no room for a search, and no place for a new table.</summary>
    private List<Mistake> ReadAdded(YamlValue mistake, Variable variable)
    {
        var library = Scope.Library;
        lock (library)
        {
            var before = (library.SlotCount, library.Vocabulary.Tables.Count);
            var read = ReadEach([new Edition().Read(mistake)!], variable);
            return before == (library.SlotCount, library.Vocabulary.Tables.Count)
                ? read
                : throw mistake.Fault(
                    "Ошибка с since не может вести поиск или вводить новую таблицу: вынесите это в let.",
                    "A mistake with 'since' cannot search, nor bring in a new table: put that in a 'let'."
                );
        }
    }

    private Mistake? ReadMistake(YamlValue mistake, Variable variable)
    {
        var when = mistake.Allow("id", "formula", "when", "message")["when"]?.AsFormula(Scope, Sort.Truth);
        return when is not null && Typing.ConstantValue(when) == 0
            ? null
            : new Mistake(
                mistake.Require("id").AsCode(),
                ValueOf(mistake.Require("formula"), variable),
                when,
                level.Fill(mistake.Require("message").Text),
                mistake.Place
            );
    }

    /// <summary>Where the table depends on the variant, a row of the other tables is not admissible.</summary>
    private IEnumerable<Rule> ImpliedRules(Variable variable, Expr? table) =>
        table is null or Constant
            ? []
            :
            [
                new Rule(
                    new RowOfTable(Scope.Library.Vocabulary, new Reference(variable), table),
                    new Text(
                        "Значение берётся из таблицы, названной в условии.",
                        "The value comes from the table that the statement names."
                    ),
                    item.Place
                ),
            ];

    private Candidates ReadCandidates(
        YamlValue search,
        Variable variable,
        Expr? table,
        IReadOnlyList<Option> options
    ) =>
        search.Allow([.. Fields.CandidateKeys, "until", "least"]).AsCandidates(variable, Scope, table)
        ?? (
            options.Count > 0
                ? new Candidates.Listed([.. options.Select(option => new Constant(option.Value, variable.Sort))])
                : throw search.Fault(
                    "Укажите, что перебирать: from, to, step; one_of или rows.",
                    "Say what to try: from, to and step; one_of; or rows."
                )
        );

    private PickSearch ReadSearch(YamlValue search, Candidates candidates, Step step, IReadOnlyList<Line> lines)
    {
        var until = search["until"]?.AsFormula(Scope, Sort.Truth) ?? Constant.Of(true);
        var least = search["least"]?.AsFormula(Scope);
        var needed = until
            .SelfAndDescendants()
            .Concat(least?.SelfAndDescendants() ?? [])
            .OfType<Reference>()
            .Select(reference => reference.Variable)
            .ToHashSet();
        return new PickSearch(
            candidates,
            until,
            least,
            lines.Last(line => line == step || needed.Contains(line.Variable)).Index
        );
    }
}
