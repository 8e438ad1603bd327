using System.Globalization;
using System.Xml.Linq;

namespace Tutor.Classroom.Files;

/// <summary>A DOCX as one table: a row for each row of its tables, and for each line of text around them.</summary>
internal static class WordDocument
{
    public static TextTable Read(XElement document, TableRows rows)
    {
        var number = 0;
        List<string> above = [];
        foreach (var block in document.Nearest("p", "tr"))
        {
            if (block.Name.LocalName == "tr")
            {
                above = CellsOf(block, above);
                rows.Add(++number, above);
                continue;
            }

            foreach (var line in TextOf(block).Split('\n'))
            {
                rows.Add(++number, line.Split('\t', StringSplitOptions.RemoveEmptyEntries));
            }
        }

        return new TextTable(rows.Take());
    }

    private static List<string> CellsOf(XElement row, List<string> above)
    {
        var cells = new List<string>();
        foreach (var cell in row.Nearest("tc").TakeWhile(_ => cells.Count <= FileLimits.MaxColumns))
        {
            var continuesAbove = cell.Nearest("vMerge").Any(merge => merge.AttributeNamed("val") != "restart");
            var span = int.Parse(
                cell.Nearest("gridSpan").FirstOrDefault()?.AttributeNamed("val") ?? "1",
                CultureInfo.InvariantCulture
            );
            cells.Add(
                continuesAbove
                    ? above.ElementAtOrDefault(cells.Count) ?? ""
                    : string.Join(' ', cell.Nearest("p").Select(TextOf))
            );
            cells.AddRange(Enumerable.Repeat("", Math.Clamp(span, 1, FileLimits.MaxColumns) - 1));
        }

        return cells;
    }

    // What a tracked change deletes is kept in other elements than "t", and so is left out.
    private static string TextOf(XElement paragraph) =>
        string.Concat(
            paragraph
                .Nearest("r")
                .Elements()
                .Select(piece =>
                    piece.Name.LocalName switch
                    {
                        "t" => piece.Value,
                        "tab" => "\t",
                        "br" or "cr" => "\n",
                        "noBreakHyphen" => "-",
                        _ => "",
                    }
                )
        );
}
