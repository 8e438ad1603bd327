using Microsoft.AspNetCore.Html;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Formulas.Tables;
using Tutor.Rendering.Tasks;
using static Tutor.App.Web.Words;

namespace Tutor.App.Work;

/// <summary>A reference table as a page shows it.</summary>
internal sealed class TableView(Table table, TableShelf shelf, Glossary glossary, string? query = null)
{
    private const string Recalled = "recalled";

    public Table Table => table;

    public Glossary Glossary => glossary;

    public Text Title => table.Title ?? new Text(table.Name, table.Name);

    /// <summary>
    /// A row's name is shown in its first column. A key such as <c>C235/sheet/20</c> only repeats the other cells, and
    /// is left out.
    /// </summary>
    public IReadOnlyList<Column> Columns { get; } =
    [
        .. table.Columns.Where(column =>
            column == table.Key
                ? column.Name != "key"
                    || table.Columns.Count == 1
                    || !column.Cells.All(cell => cell.Contains('/', StringComparison.Ordinal))
                : column.Name is not ("name" or "name_en")
        ),
    ];

    public IReadOnlyList<Erratum> Errata { get; } = shelf.ErrataOf(table);

    public bool MarksUnconfirmed =>
        table.Columns.Any(column => IsUnconfirmed(column) || column.Cells.Contains(Recalled));

    /// <summary>What is unconfirmed may also be told by the source alone.</summary>
    public bool HasUnconfirmed =>
        MarksUnconfirmed || table.Source?.En.Contains("unconfirmed", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>
    /// The rows whose name holds every word of the query, or if there are none, those whose cells do.
    /// </summary>
    public IReadOnlyList<int> Rows => field ??= Find([table.Key]) is { Count: > 0 } named ? named : Find(Columns);

    /// <summary>
    /// The tables of reference, without the manuals' variant tables, which would hand out the group's data.
    /// </summary>
    public static IEnumerable<TableView> All(ContentLibrary library) =>
        library.Tables.Names.Select(name => Find(library, name)).OfType<TableView>();

    public static TableView? Find(ContentLibrary library, string name, string? query = null) =>
        library.Tables.Find(name) is { Key.Name: not "variant" } table
            ? new TableView(table, library.Tables, Catalogue.Of(library).Glossary, query)
            : null;

    public static bool IsUnconfirmed(Column column) => column.Name.EndsWith(Recalled, StringComparison.Ordinal);

    public HtmlString Heading(Column column) => glossary.Column(column.Name, PageLanguage).Inline();

    public string Cell(Column column, int row) =>
        column == table.Key && table.FindColumn(T("name", "name_en")) is not null
            ? T(new Row(table, row).Name)
            : Value(column.Cells[row], column, row);

    /// <summary>Whether a manual prints this cell otherwise.</summary>
    public static bool IsCorrected(Column column, int row) => column.Misprints.Any(misprint => misprint.Row == row);

    public static string Number(string cell) => T(cell.Replace('.', ','), cell).Replace('-', '−');

    private string Value(string cell, Column column, int row) =>
        glossary.Cell(cell) is { } word ? T(word)
        : cell.Length == 0 ? "—"
        : column.IsNumeric ? Number(cell)
        : column != table.Key ? cell
        : cell.Contains('/', StringComparison.Ordinal)
            ? string.Join(" / ", cell.Split('/').Select(part => glossary.Cell(part) is { } coded ? T(coded) : part))
        : T(new Row(table, row).Name);

    private List<int> Find(IReadOnlyList<Column> columns) =>
        SearchWords.Of(query) is var words
            ?
            [
                .. Enumerable
                    .Range(0, table.RowCount)
                    .Where(row =>
                        words.All(word =>
                            columns.Any(column => SearchWords.Holds($"{column.Cells[row]} {Cell(column, row)}", word))
                        )
                    ),
            ]
            : [];
}
