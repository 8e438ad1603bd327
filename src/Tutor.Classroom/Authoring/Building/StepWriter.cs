using Tutor.Classroom.Authoring.Paper;
using Tutor.Formulas;
using Tutor.Formulas.Units;
using Tutor.Rendering.Tasks;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>
/// Writes one row of a form as an item of the rubric. Rows are written in order, each seeing those above.
/// </summary>
internal sealed class StepWriter(TaskForm form, int at, SymbolBook book, BuildReport report)
{
    private static readonly Written Unread = new("?", "?");

    private readonly List<YamlLine> lines = [];

    /// <summary>The steps whose values the row shows.</summary>
    public List<string> Ids { get; } = [];

    private StepRow Row => form.Steps[at];

    public IReadOnlyList<YamlLine> Write(BuilderShelf shelf)
    {
        Action write = Row.Kind switch
        {
            RowKind.Value => WriteValue,
            RowKind.Check => WriteCheck,
            RowKind.Size => WriteSize,
            RowKind.Pick => () => WritePick(shelf),
            RowKind.Mistake => WriteMistake,
            RowKind.Block => () => WriteBlock(shelf),
            _ => () => Add("- section", Name("?"), "name"),
        };
        write();
        return lines;
    }

    private string Field(string part) => FormFields.Step(at, part);

    private void Add(string key, string value, string part) => lines.Add(YamlLine.Of(key, value, Field(part)));

    private string Name(string otherwise) => Row.Name.Length > 0 ? report.Words(Field("name"), Row.Name) : otherwise;

    private Written Read(string typed, SymbolBook? known = null, string part = "formula") =>
        report.Try(Field(part), () => PaperFormula.Read(typed, known ?? book)) ?? Unread;

    private void Typeset(Written formula, string before = "")
    {
        if (formula != Unread)
        {
            report.Typeset(Field(""), before + formula.BareTex);
        }
    }

    private void Start(string kind, string id)
    {
        Ids.Add(id);
        lines.Add(new YamlLine($"- {kind}: {id}", Field("formula")));
    }

    /// <summary>The formula is read before its own symbol is known. That may stand in it, before the sign.</summary>
    private (Meaning Meaning, Written Formula, Unit Unit) StartNumber(string kind)
    {
        var (left, right) = PaperFormula.Split(Row.Formula);
        var formula = Read(right);
        var meaning = report.Try(Field("symbol"), () => book.Add(Row.Symbol.Length > 0 ? Row.Symbol : left))
            ?? new Meaning(book.NewId("step"), "?");
        if (left.Length > 0 && book.Find(left) != meaning)
        {
            report.Refuse(
                Field("symbol"),
                new Text(
                    $"В формуле слева стоит другое обозначение: {left}.",
                    $"The formula's left side is another symbol: {left}."
                )
            );
        }

        var unit = report.Try(Field("unit"), () =>
            PaperUnit.Read(Row.Unit) ?? throw GivensWriter.UnknownUnit(Row.Unit)
        );
        Start(kind, meaning.Code);
        Add("  label", Name($"${meaning.Tex}$"), "name");
        Add("  symbol", meaning.Tex, "symbol");
        Add("  unit", unit?.Code ?? Row.Unit, "unit");
        return (meaning, formula, unit ?? Unit.One);
    }

    private void WriteValue()
    {
        var (meaning, formula, _) = StartNumber("quantity");
        Add("  formula", formula.BareCode, "formula");
        Typeset(formula, $"{meaning.Tex} = ");
    }

    private void WriteCheck()
    {
        var condition = Read(Row.Formula);
        Start("check", book.NewId("holds"));
        Add(
            "  label",
            Name($"Выполняется условие ${condition.BareTex}$ || The condition ${condition.BareTex}$ holds"),
            "name"
        );
        Add("  formula", condition.BareCode, "formula");
        Typeset(condition);
    }

    private void WriteSize()
    {
        var (meaning, formula, unit) = StartNumber("pick");
        var (id, least, typed) = (meaning.Code, formula.BareCode, Row.Source.Length > 0 ? Row.Source : "1");
        var read = typed
            .Replace(", ", ";", StringComparison.Ordinal)
            .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(PaperNumber.Read)
            .Order()
            .ToList();
        if (read.Count is 0 or > 40 || read.Exists(size => size is not > 0))
        {
            report.Refuse(
                Field("source"),
                new Text(
                    "Запишите шаг, например 5, или до 40 размеров через «;».",
                    "Write a step such as 5, or up to 40 sizes with ';'."
                )
            );
            return;
        }

        var sizes = read.ConvertAll(size => Numbers.Plain(size!.Value) + (unit == Unit.One ? "" : $" [{unit}]"));
        var shown = new Text(Shown(Language.Ru), Shown(Language.En));
        var nearest = sizes is [var step]
            ? $"round_up({least}, {step})"
            : $"if({string.Concat(sizes.SkipLast(1).Select(size => $"{least} <= {size}, {size}, "))}{sizes[^1]})";
        Add("  default", nearest, "formula");
        lines.Add(new YamlLine("  admissible:", Field("formula")));
        Rule(
            $"{id} >= {least}",
            "Принятое значение не меньше требуемого. || The adopted value is at least the required one."
        );
        Rule(
            sizes.Count == 1
                ? $"multiple_of({id}, {sizes[0]})"
                : string.Join(" or ", sizes.Select(size => $"{id} == {size}")),
            sizes.Count == 1
                ? $"Значение кратно {shown.Ru}. || The value is a multiple of {shown.En}."
                : $"Значение берут из ряда: {shown.Ru}. || The value is one of: {shown.En}.",
            isLoose: true
        );
        LeastRule($"{id} <= {nearest}");
        Typeset(formula, $"{meaning.Tex} ≥ ");

        string Shown(Language language) =>
            $"{string.Join("; ", read.Select(size => Numbers.Show(size!.Value, language)))} {unit.Show(language)}".Trim();
    }

    private void WritePick(BuilderShelf shelf)
    {
        if (shelf.Tables.FirstOrDefault(one => one.Table.Name == Row.Source) is not var (table, title, least))
        {
            report.Refuse(Field("source"), new Text("Выберите таблицу.", "Choose the table."));
            return;
        }

        var meaning = report.Try(Field("symbol"), () => book.Add(Row.Symbol, table))
            ?? new Meaning(book.NewId("step"), "?", table);
        var (name, row) = (table.Name.Replace('-', '_'), book.NewId("row"));
        var condition = Read(Row.Formula, book.WithRow(meaning, meaning.Code));
        var candidates =
            $"{row}.{least} for {row} in {name} if {Read(Row.Formula, book.WithRow(meaning, row)).BareCode}";
        var isOnly = form.Steps.Count(other => other.Kind == RowKind.Pick && other.Source == Row.Source) == 1;
        var which = isOnly ? "" : $" (${meaning.Tex}$)";
        Start("pick", meaning.Code);
        Add("  label", Name($"Принят {title.Ru}{which} || Adopted {title.En}{which}"), "name");
        Add("  table", name, "source");
        Add("  default", $"argmin({candidates})", "formula");
        lines.Add(new YamlLine("  admissible:", Field("formula")));
        Rule(condition.BareCode, $"Должно выполняться ${condition.BareTex}$. || It must meet ${condition.BareTex}$.");
        LeastRule($"{meaning.Code}.{least} <= min({candidates})");
        Typeset(condition);
    }

    private void LeastRule(string rule)
    {
        if (!Row.AllowsLarger)
        {
            Rule(
                rule,
                "Берут наименьшее из подходящих, без лишнего запаса. "
                    + "|| Take the least that will do, with no extra margin.",
                isLoose: true
            );
        }
    }

    private void Rule(string rule, string message, bool isLoose = false)
    {
        Add("    - rule", rule, "formula");
        Add("      message", message, "formula");
        lines.AddRange(isLoose ? [new YamlLine("      loose: true")] : []);
    }

    private void WriteMistake()
    {
        var above = form.Steps.Take(at).Where(row => !row.IsBlank).Reverse().ToList();
        var formula = Read(PaperFormula.Split(Row.Formula).Formula);
        if (above.Find(row => row.Kind != RowKind.Mistake) is not { Kind: RowKind.Value })
        {
            report.Refuse(
                Field("formula"),
                new Text("Ошибка стоит сразу под своей величиной.", "A mistake stands right under its value.")
            );
            return;
        }

        if (Row.Name.Length == 0)
        {
            report.Refuse(
                Field("name"),
                new Text("Напишите, что сказать студенту.", "Write what to tell the student.")
            );
        }

        var number = above.TakeWhile(row => row.Kind == RowKind.Mistake).Count() + 1;
        lines.AddRange(number == 1 ? [new YamlLine("  mistakes:")] : []);
        Add("    - id", $"mistake-{above.Count(row => row.Kind == RowKind.Mistake) + 1}", "formula");
        Add("      formula", formula.BareCode, "formula");
        Add("      message", Name("?"), "name");
        Typeset(formula);
    }

    private void WriteBlock(BuilderShelf shelf)
    {
        if (shelf.Blocks.FirstOrDefault(one => one.Id == Row.Source) is not { } block)
        {
            report.Refuse(Field("source"), new Text("Такого блока нет.", "There is no such block."));
            return;
        }

        Add("- use", block.Block, "source");
        lines.Add(new YamlLine("  with:", Field("source")));
        lines.AddRange(block.Preset.Select(preset => YamlLine.Of($"    {preset.Key}", preset.Value, Field("source"))));
        foreach (var need in block.Needs)
        {
            var typed = Row.Arguments.GetValueOrDefault(need.Name) is [_, ..] own ? own : need.Symbol;
            var isLeftOut = need.IsOptional && typed == need.Symbol && book.Find(typed) is null;
            if (!isLeftOut)
            {
                Add($"    {need.Name}", Read(typed, part: $"with-{need.Name}").BareCode, $"with-{need.Name}");
            }
        }

        Declare(shelf.StepsOf(block));
    }

    private void Declare(IReadOnlyList<Engine.Sheets.Step> steps)
    {
        var sub = string.Concat(Row.Symbol.Where(char.IsLetterOrDigit).Take(8));
        var suffix = steps.Any(step => book.HasId(step.Id)) ? $"_{book.NewId("b")}" : "";
        lines.AddRange(
            sub.Length > 0
                ? [YamlLine.Of("  sub", sub, Field("symbol")), YamlLine.Of("  of", sub, Field("symbol"))]
                : []
        );
        lines.AddRange(suffix.Length > 0 ? [YamlLine.Of("  suffix", suffix, Field("symbol"))] : []);
        var symbols = steps
            .Select(step =>
                (step.Variable.Symbol ?? Text.Empty).Map(tex => tex == "" || sub == "" ? tex : $"{{{tex}}}_{{{sub}}}")
            )
            .ToList();
        if (symbols.Find(book.HasSymbol) is { } taken)
        {
            var shown = taken.Map(tex => Target.Plain($"${tex}$"));
            report.Refuse(
                Field("symbol"),
                new Text(
                    $"Блок даёт {shown.Ru}, а это обозначение уже занято. Задайте здесь индекс.",
                    $"The block gives {shown.En}, and that symbol is taken. Give a subscript here."
                )
            );
        }

        foreach (var (step, symbol) in steps.Zip(symbols))
        {
            book.Add(step.Id + suffix, symbol, step.Variable.Sort);
            Ids.Add(step.Id + suffix);
        }
    }
}
