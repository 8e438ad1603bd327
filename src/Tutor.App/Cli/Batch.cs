using System.CommandLine;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tutor.Classroom.Files;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.App.Cli;

/// <summary>JSON Lines in, one result a line out. Lines are streamed, so a file may be of any length.</summary>
internal static class Batch
{
    public const int MaxLineLength = 1_000_000;

    public static Option<string> Option() =>
        new("--batch")
        {
            Description = "JSON Lines of task, number or seed or given, and answers; - for standard input.",
            HelpName = "FILE",
        };

    public static int Run(
        Invocation invocation,
        string path,
        Action<Variant, IReadOnlyDictionary<string, string>?> writeResult
    )
    {
        if (
            VariantOptions.AreUsed(invocation.Arguments)
            || invocation.Arguments.GetValue<string>("--answers") is not null
        )
        {
            throw new BadInputException(
                "С --batch задача, вариант и ответы задаются в строках файла.",
                "With --batch, the lines of the file name the task, the variant and the answers."
            );
        }

        var content = invocation.OpenContent();
        using var reader = new StreamReader(
            InputFile.Open(invocation, path),
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true
        );
        foreach (var (number, line) in Lines(reader).Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)))
        {
            try
            {
                var json = Parse(line);
                var variant = VariantOptions.Read(content, json);
                writeResult(variant, json.Field("answers") is { } answers ? AnswerFile.FromJson(answers) : null);
            }
            catch (BadInputException problem)
            {
                invocation.WriteJson(
                    new JsonObject { ["error"] = problem.Reason.In(invocation.Language), ["line"] = number + 1 }
                );
            }
        }

        return 0;
    }

    private static JsonElement Parse(string line) =>
        line switch
        {
            { Length: > MaxLineLength } => throw new BadInputException(
                $"Строка длиннее {MaxLineLength} знаков.",
                $"The line is over {MaxLineLength} characters."
            ),
            _ when line.Contains('\uFFFD', StringComparison.Ordinal) => throw new BadInputException(
                "Строка не в кодировке UTF-8.",
                "The line is not in UTF-8."
            ),
            _ => JsonInput.ParseObject(line.TrimStart('\uFEFF')),
        };

    /// <summary>Keeps only one character past the limit of an overlong line.</summary>
    private static IEnumerable<string> Lines(StreamReader reader)
    {
        var line = new StringBuilder();
        for (int previous = 0, next; (next = reader.Read()) >= 0; previous = next)
        {
            if (next == '\r' || (next == '\n' && previous != '\r'))
            {
                yield return line.ToString();
                line.Clear();
            }
            else if (next != '\n' && line.Length <= MaxLineLength)
            {
                line.Append((char)next);
            }
        }

        yield return line.ToString();
    }
}
