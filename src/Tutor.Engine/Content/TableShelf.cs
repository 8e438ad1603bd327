using System.Collections.Concurrent;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Tutor.Engine.Content.Loading;
using Tutor.Engine.Content.Yaml;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Content;

/// <summary>
/// The CSV files under <c>variants/tables</c>, each read when first needed, with the YAML note beside it.
/// </summary>
public sealed class TableShelf
{
    public const int MaxRows = 5000;
    public const int MaxColumns = 200;
    private const string Folder = "variants/tables/";
    private const string ErrataPath = Folder + "errata.csv";

    private readonly IContentFiles files;
    private readonly Dictionary<string, string> paths = [];
    private readonly ConcurrentDictionary<string, Table> loaded = [];
    private readonly Lazy<List<Erratum>> errata;

    public TableShelf(IContentFiles files)
    {
        this.files = files;
        foreach (
            var path in files.Paths.Where(path =>
                path.StartsWith(Folder, StringComparison.Ordinal) && path.EndsWith(".csv", StringComparison.Ordinal)
            )
        )
        {
            // Content that lies over other content is listed first, and wins.
            paths.TryAdd(Identifier(Path.GetFileNameWithoutExtension(path)), path);
        }

        paths.Remove(Path.GetFileNameWithoutExtension(ErrataPath));
        errata = new(() =>
            [
                .. ReadRows(ErrataPath)
                    .Skip(1)
                    .Where(row => row.Length >= 7)
                    .Select(row => new Erratum(row[0], row[1], row[2], row[3], row[4], row[5], row[6])),
            ]
        );
    }

    public IEnumerable<string> Names =>
        paths.Values.Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal);

    /// <summary>Takes the file's name, <c>i-beams</c>, or a formula's spelling of it, <c>i_beams</c>.</summary>
    public Table? Find(string name) =>
        paths.TryGetValue(Identifier(name), out var path) ? loaded.GetOrAdd(path, Load) : null;

    public string PathOf(Table table) => paths[Identifier(table.Name)];

    /// <summary>What the manuals print wrongly in this table.</summary>
    public IReadOnlyList<Erratum> ErrataOf(Table table) => ErrataOf(ReadNote(PathOf(table)));

    /// <summary>What marks a symbol as this table's, in TeX.</summary>
    internal Formulas.Text SubscriptOf(Table table) =>
        ReadNote(PathOf(table))["subscript"]?.Symbol ?? new Formulas.Text("табл", "tab");

    private static string Identifier(string name) => name.Replace('-', '_');

    private List<Erratum> ErrataOf(YamlValue note) =>
        [
            .. (note["printed_in"]?.Items ?? []).SelectMany(printing =>
                errata.Value.Where(erratum => $"{erratum.Manual}/{erratum.Table}" == printing.Scalar)
            ),
        ];

    private YamlValue ReadNote(string tablePath)
    {
        var path = tablePath[..^"csv".Length] + "yaml";
        return YamlReader
            .Read(path, files.Read(path) ?? "")
            .Allow("title", "source", "printed_in", "across", "subscript");
    }

    private Table Load(string path)
    {
        var rows = ReadRows(path);
        if (rows.Count < 2)
        {
            throw new ContentException(new Place(path), "В таблице нет строк.", "The table has no rows.");
        }

        if (rows.FindIndex(row => row.Length != rows[0].Length) is > 0 and var ragged)
        {
            throw new ContentException(
                new Place(path, ragged + 1),
                "Число ячеек не такое, как в заголовке.",
                "The number of cells differs from the header's."
            );
        }

        var note = ReadNote(path);
        var misprinted = ErrataOf(note);
        var columns = rows[0]
            .Select(
                (header, at) => ReadColumn(path, header, [.. rows.Skip(1).Select(row => (row[0], row[at]))], misprinted)
            )
            .ToList();
        if (columns.CountBy(column => column.Name).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw new ContentException(
                new Place(path),
                $"Столбец «{repeated}» повторяется.",
                $"The column '{repeated}' is repeated."
            );
        }

        return new Table(Path.GetFileNameWithoutExtension(path), columns)
        {
            Title = note["title"]?.Symbol,
            Source = note["source"]?.Symbol,
            Across = note["across"]?.AsUnit() ?? Unit.One,
        };
    }

    private static Column ReadColumn(
        string path,
        string header,
        List<(string Key, string Cell)> cells,
        List<Erratum> errata
    )
    {
        var parts = header.TrimEnd(']').Split('[', 2, StringSplitOptions.TrimEntries);
        var unit = parts is [_, var code]
            ? Unit.FromCode(code)
                ?? throw new ContentException(
                    new Place(path),
                    $"Неизвестная единица «{code}».",
                    $"Unknown unit '{code}'."
                )
            : Unit.One;
        return new Column(parts[0], unit, [.. cells.Select(cell => cell.Cell)])
        {
            Misprints =
            [
                .. errata
                    .Where(erratum => erratum.Column == header && erratum.Right.Length > 0)
                    .Select(erratum => new Misprint(
                        erratum.Manual,
                        cells.FindIndex(cell => cell.Key == erratum.Row),
                        unit.ToSi(Column.ReadNumber(erratum.Printed))
                    ))
                    .Where(misprint => misprint.Row >= 0 && !double.IsNaN(misprint.Value)),
            ],
        };
    }

    private List<string[]> ReadRows(string path)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            TrimOptions = TrimOptions.Trim,
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader((files.Read(path) ?? "").TrimStart('\uFEFF')), settings);
        var rows = new List<string[]>();
        while (parser.Read() && parser.Record is { } record)
        {
            rows.Add(
                rows.Count <= MaxRows && record.Length <= MaxColumns
                    ? record
                    : throw new ContentException(
                        new Place(path, parser.RawRow),
                        $"В таблице может быть до {MaxRows} строк и до {MaxColumns} столбцов.",
                        $"A table may have at most {MaxRows} rows and {MaxColumns} columns."
                    )
            );
        }

        return rows;
    }
}

/// <summary>
/// A row of <c>errata.csv</c>. An empty <paramref name="Right"/> means that the printed value is kept.
/// </summary>
public sealed record Erratum(
    string Manual,
    string Table,
    string Row,
    string Column,
    string Printed,
    string Right,
    string Evidence
);
