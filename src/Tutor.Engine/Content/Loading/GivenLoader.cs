using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Content.Loading;

/// <summary>Reads the <c>given</c> map of a variants file.</summary>
/// <param name="content">Holds the shared declarations that <c>like</c> names.</param>
/// <param name="sheetScope">Receives the givens that the rubric can use.</param>
/// <param name="number">The variant's number.</param>
/// <param name="file">The whole variants file.</param>
internal sealed class GivenLoader(ContentLibrary content, Scope sheetScope, Variable number, YamlValue file)
{
    private const int MaxGivens = 200;

    private static readonly string[] Keys =
    [
        "like",
        "label",
        "symbol",
        "unit",
        "options",
        "table",
        "when",
        "default",
        "numbered",
        "column",
        "cipher",
        "formula",
        "count",
        "signed",
        "hidden",
        .. Fields.CandidateKeys,
    ];

    // Hidden givens and the number are known only while drawing.
    private readonly Scope drawScope = new(sheetScope);
    private readonly List<Given> givens = [];
    private readonly TableSourceLoader sources = new(content.Tables, file["variant_table"]);
    private readonly HashSet<string> ids = [];

    public IReadOnlyList<Given> Load(YamlValue map, FaultList faults)
    {
        drawScope.TryDefine(number.Id, [], new Reference(number));
        foreach (var entry in map.Entries.Where(entry => !faults.Try(() => Load(entry))))
        {
            sheetScope.TryDefine(entry.Key, [], null);
        }

        foreach (var stray in (file["change"]?.Entries ?? []).Where(entry => !ids.Contains(entry.Key)))
        {
            faults.Try(() =>
                throw new ContentException(
                    stray.Place,
                    $"В задаче нет величины «{stray.Key}».",
                    $"The task has no given '{stray.Key}'."
                )
            );
        }

        return givens;
    }

    private void Load(YamlEntry entry)
    {
        var item = Inherited(entry.Value).Allow(Keys);
        var name = Name.Parse(entry.Key, entry.Place);
        if (item["count"] is not { } count)
        {
            Add(item, name, entry.Place, index: null);
            return;
        }

        for (var index = 1; index <= count.Number(1, LineLoader.MaxPasses); index++)
        {
            Add(item, name with { Indices = [index] }, entry.Place, index);
        }
    }

    private YamlValue Inherited(YamlValue item)
    {
        if (item["like"] is not { } like)
        {
            return item;
        }

        var parts = like.Scalar.Split('/', 2);
        return (
            content.ReadYaml($"variants/blocks/{parts[0]}.yaml", like.Place)[parts[^1]]
            ?? throw like.Fault($"Нет общего описания «{like.Scalar}».", $"There is no shared given '{like.Scalar}'.")
        ).With(item);
    }

    private void Add(YamlValue item, Name name, Place place, int? index)
    {
        ids.Add(name.ToString());
        item = item.With(file["change"]?[name.ToString()]?.Allow([.. Keys.Except(["like", "count"])]));
        var (known, drawing) = (Counted(sheetScope, index), Counted(drawScope, index));
        var isHidden = item["hidden"]?.Flag ?? false;
        var options = item["options"]?.AsOptions(sheetScope.Library.Vocabulary) ?? [];
        var table = item["table"]?.AsTable(known);
        var unit = options.Count == 0 && table is null ? item["unit"]?.AsUnit() ?? Unit.One : null;
        var sort =
            unit is not null ? Sort.Number(unit.Dimension)
            : table is not null ? table.Sort with { Kind = SortKind.Row }
            : Sort.OneOf(options.Select(option => option.Code));
        var symbol = item["symbol"]?.Symbol ?? (unit is null ? Text.Empty : name.DefaultSymbol());
        var variable = new Variable(name.ToString(), sheetScope.Library.NewSlot(), sort)
        {
            Unit = unit,
            Symbol = Filled(symbol),
        };
        var source = sources.Load(item, variable, table, known, index);
        var given = new Given
        {
            Variable = variable,
            Label = isHidden ? Text.Empty : Filled(item.Require("label").Text),
            Place = place,
            Options = options,
            IsHidden = isHidden,
            IsSigned = item["signed"]?.Flag ?? false,
            Table = table,
            When = item["when"]?.AsFormula(known, Sort.Truth),
            Default = item["default"]?.AsValueOf(variable, known),
            Numbered = VariantsFile.LastNumber(file) > 0 ? item["numbered"]?.AsValueOf(variable, drawing) : null,
            Source = source,
            Drawn = ReadDraw(item, variable, drawing, source is null ? table : null, source is null ? options : [])
                ?? DrawFrom(source),
        };
        if (given is { Drawn: null, Default: null, Numbered: null })
        {
            throw new ContentException(
                place,
                "Укажите, откуда берётся значение: диапазон, one_of, formula, column, cipher, numbered или default.",
                "Say where the value comes from: a range, one_of, formula, column, cipher, numbered or default."
            );
        }

        if (
            givens.Count >= MaxGivens
            || !(isHidden ? drawScope : sheetScope).TryDefine(name.Word, name.Indices, new Reference(variable))
        )
        {
            throw new ContentException(
                place,
                $"Имя «{name}» занято, или данных больше {MaxGivens}.",
                $"The name '{name}' is taken, or there are over {MaxGivens} givens."
            );
        }

        givens.Add(given);

        Text Filled(Text text) => text.Map(words => words.Replace("<j>", $"{index}", StringComparison.Ordinal));
    }

    /// <summary>With no range of its own, a seeded variant takes any of the column's values.</summary>
    private static Candidates.Listed? DrawFrom(TableSource? source) =>
        source is null ? null : new([.. source.Values.Where((_, row) => source.Column.Cells[row].Length > 0)]);

    private static Scope Counted(Scope scope, int? index)
    {
        var inner = new Scope(scope);
        if (index is { } j)
        {
            inner.TryDefine("j", [], Constant.Of(j));
        }

        return inner;
    }

    /// <summary>Options and rows are drawn from all there are, unless the given has a value of its own.</summary>
    private static Candidates? ReadDraw(
        YamlValue item,
        Variable variable,
        Scope scope,
        Expr? table,
        IReadOnlyList<Option> options
    )
    {
        if (item["formula"] is { } formula)
        {
            return new Candidates.Listed([formula.AsValueOf(variable, scope)]);
        }

        var drawsFromAll = item["where"] is not null || (item["default"] ?? item["numbered"]) is null;
        return item.AsCandidates(variable, scope, drawsFromAll ? table : null)
            ?? (
                drawsFromAll && options.Count > 0
                    ? new Candidates.Listed([.. options.Select(option => new Constant(option.Value, variable.Sort))])
                    : null
            );
    }
}
