using System.Buffers;
using System.CommandLine;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.App.Cli;

/// <summary>One run of a command: its arguments, the options that apply throughout, and its output.</summary>
internal sealed class Invocation(ParseResult arguments, Terminal terminal)
{
    private static readonly JsonWriterOptions JsonStyle = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly ArrayBufferWriter<byte> jsonLine = new();

    public ParseResult Arguments => arguments;

    public Terminal Terminal => terminal;

    public bool WantsJson => arguments.GetValue<bool>("--json");

    public Language Language { get; } =
        (arguments.GetValue<string>("--lang") ?? CultureInfo.CurrentUICulture.TwoLetterISOLanguageName) == "ru"
            ? Language.Ru
            : Language.En;

    /// <summary>The folder that holds <c>variants</c>, <c>rubrics</c> and <c>templates</c>.</summary>
    public string ContentFolder =>
        Path.GetFullPath(arguments.GetValue<string>("--content") ?? AppContext.BaseDirectory);

    public static IEnumerable<Option> CommonOptions() =>
        [
            new Option<bool>("--json") { Description = "Print JSON instead of text for people.", Recursive = true },
            new Option<string>("--lang")
            {
                Description = "The language of messages.",
                Recursive = true,
            }.AcceptOnlyFromAmong("ru", "en"),
            new Option<string>("--content")
            {
                Description = "The folder with variants, rubrics and templates.",
                HelpName = "DIR",
                Recursive = true,
            },
        ];

    public string T(string ru, string en) => Language == Language.Ru ? ru : en;

    public void WriteLine(string line = "") => terminal.Out.WriteLine(line);

    /// <summary>Content's Markdown and TeX as text for a terminal.</summary>
    public string Plain(Text markdown) => Prose.Of(markdown, Language).Plain;

    public ContentLibrary OpenContent() => new(new FolderContent(ContentFolder));

    public void WriteTable(IReadOnlyList<string[]> rows)
    {
        var widths = rows.SelectMany(row => row.Index())
            .GroupBy(cell => cell.Index, (_, cells) => cells.Max(cell => cell.Item.Length))
            .ToList();
        foreach (var row in rows)
        {
            WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        }
    }

    public void WriteJson(JsonNode json) => WriteJson(writer => json.WriteTo(writer));

    /// <summary>Prints one line, or nothing where <paramref name="write"/> fails.</summary>
    public void WriteJson(Action<Utf8JsonWriter> write)
    {
        jsonLine.ResetWrittenCount();
        using (var writer = new Utf8JsonWriter(jsonLine, JsonStyle))
        {
            write(writer);
        }

        terminal.Out.WriteLine(Encoding.UTF8.GetString(jsonLine.WrittenSpan));
    }
}
