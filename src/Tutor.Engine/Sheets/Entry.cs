using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Sheets;

/// <summary>
/// A typed answer or given as the engine holds it: its value in SI and how precisely it was typed, or why it has none.
/// </summary>
internal readonly record struct Entry(double Value, int Digits, Reading.Unreadable? Problem)
{
    private const int Exact = 12;

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["y"] = "yes",
        ["true"] = "yes",
        ["д"] = "yes",
        ["n"] = "no",
        ["false"] = "no",
        ["н"] = "no",
    };

    /// <summary>For an expression, whose value is the one at the point where the sheet holds it.</summary>
    public TypedCurve? Curve { get; init; }

    /// <summary>A profile is looked for in <paramref name="tables"/>, in their order.</summary>
    public static Entry Read(
        string typed,
        Variable variable,
        IReadOnlyList<Option> options,
        IEnumerable<Table> tables,
        Vocabulary vocabulary,
        bool isValueOnly = false
    )
    {
        if (variable.Sort.Kind == SortKind.Number || typed.Length > AnswerReader.MaxLength)
        {
            var unit = variable.Unit ?? Unit.One;
            var reading = isValueOnly ? AnswerReader.ReadValueOnly(typed, unit) : AnswerReader.Read(typed, unit);
            return reading is Reading.Number number
                ? new Entry(unit.ToSi(number.Value), number.Digits, null)
                : new Entry(double.NaN, 0, reading as Reading.Unreadable);
        }

        tables = isValueOnly ? tables.Where(table => HasKeyAsTyped(table, typed)) : tables;
        return variable.Sort.Kind == SortKind.Row ? ReadRow(typed, tables, vocabulary) : ReadOption(typed, options);
    }

    private static bool HasKeyAsTyped(Table table, string typed) =>
        table.FindRow(typed) is >= 0 and var row
        && ProfileName.Normalize(table.Key.Cells[row]) == ProfileName.Normalize(typed);

    private static Entry ReadRow(string typed, IEnumerable<Table> tables, Vocabulary vocabulary) =>
        tables.Select(table => new Row(table, table.FindRow(typed))).FirstOrDefault(row => row.Index >= 0)
            is { Table: not null } found
            ? new Entry(vocabulary.ValueOf(found), Exact, null)
            : Refuse(
                "В таблице нет такого номера. Запишите его так, как в первом столбце.",
                "The table has no such entry. Write it as its first column does."
            );

    private static Entry ReadOption(string typed, IReadOnlyList<Option> options)
    {
        if ((options.FirstOrDefault(one => one.Code == typed) ?? Meant(Fold(typed), options)) is { } option)
        {
            return new Entry(option.Value, Exact, null);
        }

        var codes = string.Join(", ", options.Select(one => one.Code));
        return Refuse($"Выберите один из вариантов: {codes}.", $"Choose one of: {codes}.");
    }

    private static Option? Meant(string word, IReadOnlyList<Option> options) =>
        options.FirstOrDefault(one =>
            word == Fold(one.Code) || word == Fold(one.Label.Ru) || word == Fold(one.Label.En)
        ) ?? options.FirstOrDefault(one => one.Code == Synonyms.GetValueOrDefault(word));

    private static string Fold(string text) =>
        string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant().Replace('ё', 'е');

    private static Entry Refuse(string ru, string en) => new(double.NaN, 0, new Reading.Unreadable(new Text(ru, en)));
}
