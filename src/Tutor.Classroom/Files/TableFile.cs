using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using Tutor.Formulas;

namespace Tutor.Classroom.Files;

/// <summary>
/// The one reader of users' tables. The content decides the format, never the file's name. Cells stay text.
/// </summary>
public static partial class TableFile
{
    private const int SampleLines = 200;

    /// <summary>One table for text or a document; for a workbook, each visible sheet that holds anything.</summary>
    public static IReadOnlyList<TextTable> Read(
        byte[] bytes,
        int maxRows = FileLimits.MaxRows,
        int maxBytes = FileLimits.MaxBytes
    )
    {
        if (bytes.Length > maxBytes)
        {
            throw FileLimits.TooLarge(maxBytes);
        }

        return Workbook.Recognises(bytes)
            ? Workbook.Read(bytes, maxRows)
            : [Parse(TextFile.Decode(bytes), maxRows, maxBytes)];
    }

    /// <summary>Reads CSV, tab-separated or pasted text.</summary>
    public static TextTable Parse(string text, int maxRows = FileLimits.MaxRows, int maxBytes = FileLimits.MaxBytes)
    {
        if (text.Length > maxBytes)
        {
            throw FileLimits.TooLarge(maxBytes);
        }

        if (Markup().IsMatch(text))
        {
            throw new BadInputException(
                "Это веб-страница, XML или RTF, а не таблица. Откройте файл в Excel и сохраните как XLSX или CSV.",
                "This is a web page, XML or RTF, not a table. Open it in Excel and save it as XLSX or CSV."
            );
        }

        text = text.TrimStart('\uFEFF').ReplaceLineEndings("\n");
        var declared = SeparatorLine().Match(text);
        var delimiter = declared.Success ? declared.Groups[1].Value[0] : FindDelimiter(text);
        return new TextTable(Split(text[declared.Length..], delimiter, maxRows), Delimiter: delimiter);
    }

    // A comma also stands in numbers and names, so a tab or a semicolon wins even when it splits fewer lines.
    private static char FindDelimiter(string text)
    {
        var lines = Quoted()
            .Replace(text[..Math.Min(text.Length, 1 << 16)], "q")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Take(SampleLines)
            .ToList();
        var counts = "\t;,".Select(sign => (Sign: sign, Lines: lines.Count(line => Splits(line, sign)))).ToList();
        return counts.First(count => count.Lines * 2 >= counts.Max(other => other.Lines)).Sign;

        static bool Splits(string line, char sign) =>
            (sign == '\t' ? line.Trim() : line).Contains(sign, StringComparison.Ordinal);
    }

    private static List<TextRow> Split(string text, char delimiter, int maxRows)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        var rows = new TableRows(maxRows);
        while (parser.Read())
        {
            if (
                parser.RawRecord.TrimEnd().Contains('\n', StringComparison.Ordinal)
                && Quoted().Replace(parser.RawRecord, "").Contains('"')
            )
            {
                throw new BadInputException(
                    $"Строка {parser.Row}: кавычка открыта и не закрыта.",
                    $"Row {parser.Row}: a quotation mark is opened and not closed."
                );
            }

            rows.Add(parser.Row, Array.ConvertAll(parser.Record ?? [], WithoutFormula));
        }

        return rows.Take();
    }

    private static string WithoutFormula(string cell) =>
        cell.StartsWith('=') ? TextFormula().Replace(cell, "$1") : cell;

    [GeneratedRegex("""^"?sep=([^\n"\w ])"?[,;\t ]*\n""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("""(?<=^|[,;\t|\n]) ?"(?>[^"]+|"")*"(?= *(?:[,;\t|\n]|$))""")]
    private static partial Regex Quoted();

    // ="007" is how exporters make Excel keep leading zeros.
    [GeneratedRegex("""^="([^"]*)"$""")]
    private static partial Regex TextFormula();

    [GeneratedRegex(
        @"^\s*(?:<(?:\?xml|!doctype|html|table|meta)|\{\\rtf)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Markup();
}
