using System.Globalization;
using System.Xml.Linq;

namespace Tutor.Classroom.Files;

/// <summary>
/// LibreOffice's files: each visible sheet of an ODS, or the tables and lines of an ODT as one table.
/// </summary>
internal static class OpenDocument
{
    public static List<TextTable> Read(XElement content, TableRows rows)
    {
        if (content.Nearest("body").First().Elements().First() is var body && body.Name.LocalName != "spreadsheet")
        {
            AddRows(body, rows);
            return [new TextTable(rows.Take())];
        }

        var hiddenStyles = content
            .Nearest("table-properties")
            .Where(properties => properties.AttributeNamed("display") == "false")
            .Select(properties => properties.Parent?.AttributeNamed("name"))
            .ToHashSet();
        var sheets = new List<TextTable>();
        foreach (var sheet in body.Nearest("table"))
        {
            if (!hiddenStyles.Contains(sheet.AttributeNamed("style-name")))
            {
                AddRows(sheet, rows);
                sheets.Add(rows.TakeSheet(sheet.AttributeNamed("name")));
            }
        }

        return sheets;
    }

    private static void AddRows(XElement parent, TableRows rows)
    {
        var number = 0;
        var mergedDown = new Dictionary<int, (string Text, long LastRow)>();
        foreach (var block in parent.Nearest("table-row", "p", "h"))
        {
            var cells =
                block.Name.LocalName == "table-row"
                    ? CellsOf(block, number + 1, mergedDown)
                    : [.. TextOf(block).Split('\t', StringSplitOptions.RemoveEmptyEntries)];
            var repeats = Math.Min(Count(block, "number-rows-repeated"), rows.MaxRows + 1);
            for (var repeat = 1; repeat <= repeats && !cells.TrueForAll(string.IsNullOrWhiteSpace); repeat++)
            {
                rows.Add(number + repeat, cells);
            }

            number = Math.Min(number + repeats, rows.MaxRows + 1);
        }
    }

    private static List<string> CellsOf(
        XElement row,
        int number,
        Dictionary<int, (string Text, long LastRow)> mergedDown
    )
    {
        var cells = new List<string>();
        var column = 0;
        foreach (var cell in row.Elements())
        {
            var isCovered = mergedDown.TryGetValue(column, out var merged) && number <= merged.LastRow;
            var text = isCovered ? merged.Text : Show(cell);
            if (Count(cell, "number-rows-spanned") is > 1 and var span && Count(cell, "number-columns-spanned") == 1)
            {
                mergedDown[column] = (text, (long)number + span - 1);
            }

            var repeats = Math.Min(Count(cell, "number-columns-repeated"), FileLimits.MaxColumns + 1);
            if (text.Trim().Length > 0 && cells.Count <= FileLimits.MaxColumns)
            {
                cells.AddRange(Enumerable.Repeat("", column - cells.Count));
                cells.AddRange(Enumerable.Repeat(text, repeats));
            }

            column = Math.Min(column + repeats, FileLimits.MaxColumns);
        }

        return cells;
    }

    private static int Count(XElement element, string attribute) =>
        Math.Max(1, int.Parse(element.AttributeNamed(attribute) ?? "1", CultureInfo.InvariantCulture));

    // As in a workbook: a number keeps all its digits and its leading zeros, and a date cannot pass for a number.
    private static string Show(XElement cell)
    {
        var paragraphs = cell.Nearest("p", "annotation").Where(part => part.Name.LocalName == "p");
        var shown = string.Join(' ', paragraphs.Select(TextOf));
        var type = cell.AttributeNamed("value-type");
        var isNumber = double.TryParse(cell.AttributeNamed("value"), CultureInfo.InvariantCulture, out var number);
        var isPadded = shown.StartsWith('0') && double.IsInteger(number) && shown.AsSpan().IndexOfAny(".,") < 0;
        return type switch
        {
            "float" or "currency" when isNumber && !isPadded => Workbook.Show(number, ""),
            "percentage" when isNumber => Workbook.Show(number, "0%"),
            "date"
                when DateTime.TryParse(cell.AttributeNamed("date-value"), CultureInfo.InvariantCulture, out var day) =>
                Workbook.Show(day),
            _ => shown,
        };
    }

    private static string TextOf(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { Name.LocalName: "s" or "line-break" } => " ",
            XElement { Name.LocalName: "tab" } => "\t",
            XElement { Name.LocalName: not ("annotation" or "note") } element => string.Concat(
                element.Nodes().Select(TextOf)
            ),
            _ => "",
        };
}
