using Tutor.Classroom.Authoring.Paper;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Units;
using Tutor.Rendering;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Templating;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>Writes a form's givens and tables into the variants file.</summary>
internal sealed class GivensWriter(
    TaskForm form,
    SymbolBook book,
    BuilderShelf shelf,
    BuildReport report,
    Language language
)
{
    /// <summary>
    /// Ends the lines that the form lays over a method's givens, so that they can be taken off again.
    /// </summary>
    public const string Overlay = "  # from the builder";

    private readonly TablesWriter tables = new(form, book, report);
    private readonly List<Target> targets = [];

    /// <summary>By the field of each own row, its id.</summary>
    public Dictionary<string, string> Ids { get; } = [];

    public static BadInputException UnknownUnit(string typed) =>
        new(
            $"Неизвестная единица «{typed}». Например: кН, мм, см², МПа, кН·м, кН/м, град.",
            $"Unknown unit '{typed}'. For example: kN, mm, cm², MPa, kN·m, kN/m, deg."
        );

    public void Write(YamlLines file, Sheet? method)
    {
        var inherited = method?.Givens.Where(given => !given.IsHidden).ToList() ?? [];
        inherited.ForEach(Declare);
        var own = form
            .Givens.Index()
            .Where(one => !one.Item.IsBlank)
            .Select(one => (one.Index, Meaning: Declare(one.Index, one.Item)))
            .ToList();
        tables.Match(targets);
        file.Add("given", [.. own.SelectMany(one => Lines(one.Index, one.Meaning))]);
        tables.Write(targets);
        report.Tabled.AddRange(Ids.Where(row => tables.Matched.ContainsKey(row.Value)).Select(row => row.Key));
        if (tables.Numbered is { } name)
        {
            file.Set("variant_table", new YamlLine($"variant_table: {name}{Overlay}", FormFields.Table(0)));
        }

        if (tables.HasCipher && form.RepeatsCipher)
        {
            file.Set("short_cipher", new YamlLine($"short_cipher: repeat{Overlay}"));
        }

        file.Add("change", [.. inherited.Select(Change).OfType<YamlLine>()], Overlay);
    }

    private void Declare(Given given)
    {
        var (label, unit) = (given.Label.Map(Target.Plain), given.Variable.Unit);
        targets.Add(new Target(given.Id, unit, given.Options, [label.Ru, label.En]));
        report.Givens.Add(
            new GivenChoice(
                given.Id,
                Title(Prose.OfTex(given.Variable.Symbol, language).Plain, label.In(language), unit),
                IsOwn: false,
                given.IsSettled,
                [.. given.Options.Select(option => Target.Plain(option.Label.In(language)))]
            )
        );
    }

    private Meaning Declare(int at, GivenRow row)
    {
        var table = shelf.Tables.FirstOrDefault(one => row.Unit == one.Title.Ru || row.Unit == one.Title.En)?.Table;
        var meaning = report.Try(FormFields.Given(at, "symbol"), () => book.Add(row.Symbol, table))
            ?? new Meaning(book.NewId("given"), "?", table);
        var unit = table is not null
            ? null
            : report.Try(FormFields.Given(at, "unit"), () => PaperUnit.Read(row.Unit) ?? throw UnknownUnit(row.Unit))
                ?? Unit.One;
        targets.Add(new Target(meaning.Code, unit, [], [row.Name]));
        report.Givens.Add(
            new GivenChoice(meaning.Code, Title(row.Symbol, row.Name, unit), IsOwn: true, IsSettled: false, [])
        );
        Ids[FormFields.Given(at)] = meaning.Code;
        return meaning;
    }

    private string Title(string symbol, string name, Unit? unit) =>
        string.Join(" — ", ((string[])[symbol, name]).Where(part => part.Length > 0))
        + (unit?.Show(language) is [_, ..] shown ? $", {shown}" : "");

    private YamlLine? Change(Given given)
    {
        var (key, field) = (YamlLine.Quoted(given.Id), FormFields.Fixed(given.Id));
        if (tables.Matched.GetValueOrDefault(given.Id) is { } matched)
        {
            return new YamlLine($"{key}: {{{matched.Source}}}", matched.Field);
        }

        return
            report.Tables.Count > 0
            && form.Fixed.GetValueOrDefault(given.Id) is [_, ..] typed
            && report.Try(field, () => targets.First(one => one.Id == given.Id).Read(typed)) is { } value
            ? new YamlLine($"{key}: {{default: {YamlLine.Quoted(value)}}}", field)
            : null;
    }

    private List<YamlLine> Lines(int at, Meaning meaning)
    {
        var (row, index) = (form.Givens[at], targets.FindIndex(one => one.Id == meaning.Code));
        var (column, values) = (tables.Matched.GetValueOrDefault(meaning.Code), FormFields.Given(at, "values"));
        var cells = column?.Column.Cells ?? [];
        List<YamlLine> lines =
        [
            new($"{meaning.Code}:", values),
            YamlLine.Of(
                "  label",
                row.Name.Length > 0 ? report.Words(FormFields.Given(at, "name"), row.Name) : $"${meaning.Tex}$",
                FormFields.Given(at, "name")
            ),
        ];
        if (meaning.Table is { } table)
        {
            lines.Add(new($"  table: {table.Name.Replace('-', '_')}", FormFields.Given(at, "unit")));
        }
        else if (
            row.Unit.Length == 0
            && cells.Count > 0
            && cells.Count(cell => PaperNumber.Read(cell) is null) * 2 > cells.Count
        )
        {
            // A column of words, such as steel grades, gives cases that a formula can tell apart.
            targets[index] = targets[index] with { Unit = null };
            var options = cells.Where(cell => cell.Length > 0).Distinct();
            var entries = options.Select(cell =>
                $"{YamlLine.Quoted(cell)}: {YamlLine.Quoted(SafeMarkdown.Escape(cell))}"
            );
            lines.Add(new($"  options: {{{string.Join(", ", entries)}}}", column!.Field));
        }
        else
        {
            lines.Add(YamlLine.Of("  symbol", meaning.Tex, FormFields.Given(at, "symbol")));
            lines.Add(YamlLine.Of("  unit", targets[index].Unit!.Code, FormFields.Given(at, "unit")));
        }

        var (sources, numbers) = (new List<string>(), cells.Select(PaperNumber.Read).ToList());
        report.Try(values, () => sources = Sources(row.Values, targets[index], numbers, isInTable: column is not null));
        lines.AddRange(sources.Select(source => new YamlLine($"  {source}", values)));
        lines.AddRange(column is null ? [] : [new YamlLine($"  {column.Source}", column.Field)]);
        lines.AddRange(numbers.Exists(number => number <= 0) ? [new YamlLine("  signed: true", values)] : []);
        if (cells.Contains(""))
        {
            report.Refuse(column!.Field, new Text("В столбце есть пустая ячейка.", "The column has an empty cell."));
        }

        return lines;
    }

    /// <param name="numbers">Receives the numbers that the given can be, or the least of them.</param>
    private List<string> Sources(string typed, Target target, List<double?> numbers, bool isInTable)
    {
        if (typed.Length == 0)
        {
            return isInTable
                ? []
                : throw new BadInputException(
                    "Запишите число, список через «;» или диапазон — либо выберите эту величину у столбца таблицы.",
                    "Write a number, a list with ';' or a range, or choose this given at a column of the table."
                );
        }

        if (TypedValues.ReadRange(typed) is var (from, to, step))
        {
            numbers.Add(from);
            return RangeOf(from, to, step);
        }

        var items = TypedValues.Items(typed);
        if (target.Unit is not null && typed.Any(char.IsLetter) && items.Exists(item => PaperNumber.Read(item) is null))
        {
            numbers.Add(0);
            return [$"formula: {YamlLine.Quoted(PaperFormula.Read(PaperFormula.Split(typed).Formula, book).Code)}"];
        }

        numbers.AddRange(items.Select(PaperNumber.Read));
        var read = items.ConvertAll(item => YamlLine.Quoted(target.Read(item)));
        return [read is [var only] ? $"default: {only}" : $"one_of: [{string.Join(", ", read)}]"];
    }

    /// <summary>The sheet's ranges are multiples of their step, so one that starts elsewhere is listed.</summary>
    private static List<string> RangeOf(double from, double to, double step)
    {
        var values = TypedValues.ValuesOf(from, to, step).Select(value => Numbers.Plain(value));
        return double.IsInteger(Numbers.Clean(from / step))
            ? [$"from: {Numbers.Plain(from)}", $"to: {Numbers.Plain(to)}", $"step: {Numbers.Plain(step)}"]
            : [$"one_of: [{string.Join(", ", values)}]"];
    }
}
