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
    /// The rows whose name holds every word of the query, or if there are none, those whose cells do. Words that name
    /// the table or a column, as in «уголок 50×5» and "Ra40", are set aside if no row has them.
    /// </summary>
    public IReadOnlyList<int> Rows =>
        field ??= new[] { SearchWords.Of(query), RowWords(query) }
            .SelectMany(words => new[] { [table.Key], Columns }, Find)
            .FirstOrDefault(rows => rows.Count > 0)
            ?? [];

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

    /// <summary>The words of a query that name neither this table nor one of its columns.</summary>
    public SearchWord[] RowWords(string? sought)
    {
        var titles = new SearchText(Title.Ru, Title.En);
        return Array.FindAll(SearchWords.Of(sought), word =>
            !(word.Stem is not null && titles.Has(word)) && !NamesColumn(word)
        );

        bool NamesColumn(SearchWord word) =>
            word.Folded.Length > 1 && table.Columns.Any(column => SearchWords.Fold(column.Name) == word.Folded);
    }

    public bool HasRowNamed(SearchWord[] words) => Find(words, [table.Key]).Count > 0;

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

    private List<int> Find(SearchWord[] words, IReadOnlyList<Column> columns) =>
        [
            .. Enumerable
                .Range(0, table.RowCount)
                .Where(row =>
                    words.All(word => columns.Any(column => word.IsIn($"{column.Cells[row]} {Cell(column, row)}")))
                ),
        ];
}
