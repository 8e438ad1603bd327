using System.Globalization;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Classroom.Authoring.Tables;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Units;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>A given of the method or of the form, as a column or a fixed value is read for it.</summary>
/// <param name="Unit">Null for an option or a profile.</param>
/// <param name="Names">The labels that a heading may call it by.</param>
internal sealed record Target(string Id, Unit? Unit, IReadOnlyList<Option> Options, IReadOnlyList<string> Names)
{
    /// <summary>A cell as the sheet language writes it. An option goes by its code, its words or its number.</summary>
    public string Read(string cell)
    {
        if (cell.Length == 0 || (Unit is null && Options.Count == 0))
        {
            return cell;
        }

        if (Unit is not null)
        {
            return PaperNumber.Read(cell) is { } number
                ? Numbers.Plain(number)
                : throw new BadInputException($"«{cell}» — не число.", $"'{cell}' is not a number.");
        }

        var named = Options.FirstOrDefault(option =>
            ((string[])[option.Code, Plain(option.Label.Ru), Plain(option.Label.En)]).Contains(
                cell,
                StringComparer.OrdinalIgnoreCase
            )
        );
        var numbered = int.TryParse(cell, CultureInfo.InvariantCulture, out var place)
            ? Options.ElementAtOrDefault(place - 1)
            : null;
        return (named ?? numbered)?.Code
            ?? throw new BadInputException(
                $"Вместо «{cell}» напишите номер или слова одного из случаев: {Listed(Language.Ru)}.",
                $"In place of '{cell}', write the number or the words of one of the cases: {Listed(Language.En)}."
            );
    }

    public static string Plain(string markdown) => new Rendering.Prose(markdown).Plain;

    private string Listed(Language language) =>
        string.Join("; ", Options.Select((option, at) => $"{at + 1} — {Plain(option.Label.In(language))}"));
}

/// <summary>A column that is matched to a given.</summary>
/// <param name="Source">The given's key that reads it.</param>
internal sealed record MatchedColumn(string Field, PastedColumn Column, string Source);

/// <summary>Matches the columns of a form's tables to the givens, and writes the tables' files.</summary>
internal sealed class TablesWriter(TaskForm form, SymbolBook book, BuildReport report)
{
    private const int SampleCells = 4;
    private readonly List<(int At, PastedTable Table, string[] Givens)> tables = [];

    /// <summary>By the id of the given.</summary>
    public Dictionary<string, MatchedColumn> Matched { get; } = [];

    /// <summary>The name of the table that variants are numbered by.</summary>
    public string? Numbered { get; private set; }

    public bool HasCipher => tables.Exists(one => one.Table.Key != TableKey.Number);

    public static string NameOf(int table) => table == 0 ? "manual" : $"manual-{table + 1}";

    public static string PathOf(int table) => $"variants/tables/{NameOf(table)}.csv";

    public void Match(IReadOnlyList<Target> targets)
    {
        foreach (var (at, setup) in form.Tables.Index().Where(one => one.Item.Text.Trim().Length > 0))
        {
            if (report.Try(FormFields.Table(at), () => Read(setup)) is { } table)
            {
                Numbered ??= table.Key == TableKey.Number ? NameOf(at) : null;
                var shown = table.Columns.Select((_, column) => Match(at, table, column, targets)).ToList();
                tables.Add((at, table, [.. shown.Select(column => column.Match.Given)]));
                report.Tables[at] = new TableShown(table.Key, table.Keys.Count, shown);
            }
        }
    }

    /// <summary>A column with no given is written too, so that the files do not pass the check without it.</summary>
    public void Write(IReadOnlyList<Target> targets)
    {
        foreach (var (at, table, givens) in tables)
        {
            List<List<string>> columns =
            [
                [
                    table.Key switch
                    {
                        TableKey.Digit => "digit",
                        TableKey.Letter => "letter",
                        _ => "variant",
                    },
                    .. table.Keys,
                ],
            ];
            foreach (var (index, column) in table.Columns.Index().Where(one => givens[one.Index] != ColumnMatch.Unused))
            {
                var target = targets.FirstOrDefault(one => one.Id == givens[index]);
                columns.Add(
                    (target is null ? null : report.Try(FormFields.Column(at, index), () => Cells(column, target)))
                        ?? [$"column_{index + 1}", .. column.Cells]
                );
            }

            report.Files[PathOf(at)] = VariantTable.CsvOf(columns);
        }
    }

    private static string ColumnName(string id) =>
        (id is "variant" or "digit" or "letter" or "name" or "name_en" ? $"{id}_" : id)
            .Replace("[", "_at", StringComparison.Ordinal)
            .TrimEnd(']');

    private static List<string> Cells(PastedColumn column, Target target)
    {
        var typed = ColumnHeading.Read(column.Heading).Unit;
        var unit =
            typed.Length == 0 || target.Unit is null
                ? target.Unit
                : PaperUnit.Read(typed) ?? throw GivensWriter.UnknownUnit(typed);
        var name = ColumnName(target.Id);
        return [unit is null || unit == Unit.One ? name : $"{name} [{unit}]", .. column.Cells.Select(target.Read)];
    }

    private PastedTable Read(TableSetup setup)
    {
        var table = PastedTable.Read(setup.Text, setup.RunsAcross, setup.Key);
        return tables.Count > 0 && (table.Key == TableKey.Number || Numbered is not null)
            ? throw new BadInputException(
                "Несколько таблиц бывает только при выборе по шифру. Для нумерованных вариантов сведите их в одну.",
                "Only a cipher can read several tables. For numbered variants, join them into one."
            )
            : table;
    }

    private ColumnShown Match(int at, PastedTable table, int index, IReadOnlyList<Target> targets)
    {
        var (column, field) = (table.Columns[index], FormFields.Column(at, index));
        var (match, heading) = (
            form.Tables[at].MatchOf(table, index) ?? new(column.Heading),
            ColumnHeading.Read(column.Heading)
        );
        var target = targets.FirstOrDefault(one => one.Id == match.Given)
            ?? targets.FirstOrDefault(one => one.Id == book.Find(heading.Symbol)?.Code)
            ?? targets.FirstOrDefault(one =>
                heading.Name.Length > 0 && one.Names.Contains(heading.Name, StringComparer.OrdinalIgnoreCase)
            );
        match = match with
        {
            Given = match.Given == ColumnMatch.Unused ? match.Given : target?.Id ?? "",
            Position = Math.Clamp(match.Position, 1, CipherPlace.Furthest),
        };
        if (match.Given == "")
        {
            report.Refuse(
                field,
                new Text(
                    "Этот столбец ни к чему не относится, и студенты его значений не получат. "
                        + "Выберите величину или «не нужен».",
                    "Nothing uses this column, so the students would not get its values. "
                        + "Choose a given, or 'not needed'."
                )
            );
        }
        else if (match.Given != ColumnMatch.Unused && !Matched.TryAdd(match.Given, new(field, column, Source())))
        {
            match = match with { Given = "" };
            report.Refuse(
                field,
                new Text("Эту величину уже даёт другой столбец.", "Another column already gives this value.")
            );
        }

        return new ColumnShown(
            match,
            string.Join("; ", column.Cells.Take(SampleCells)) + (column.Cells.Count > SampleCells ? "…" : "")
        );

        string Source() =>
            table.Key == TableKey.Number
                ? $"column: {ColumnName(match.Given)}"
                : $"cipher: {{table: {NameOf(at)}, column: {ColumnName(match.Given)}, "
                    + $"{(table.Key == TableKey.Digit ? "digit" : "letter")}: {match.Position}}}";
    }
}
