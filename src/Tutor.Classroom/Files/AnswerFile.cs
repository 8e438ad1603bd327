using System.Text.Json;
using System.Text.RegularExpressions;
using Tutor.Formulas;
using Tutor.Formulas.Answers;

namespace Tutor.Classroom.Files;

/// <summary>
/// A file of answers: a JSON object of step id to text, or a table of two columns. Blank answers are left out.
/// </summary>
public static partial class AnswerFile
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static IReadOnlyDictionary<string, string> Read(byte[] bytes)
    {
        if (
            bytes.Length <= FileLimits.MaxBytes
            && !Workbook.Recognises(bytes)
            && TextFile.Decode(bytes) is var text
            && text.TrimStart() is ['{' or '[' or '/', ..]
        )
        {
            return ParseJson(text);
        }

        var tables = TableFile
            .Read(bytes)
            .Where(table => table.Rows.Any(row => IsHeader(row) || IsAnswer(row)))
            .ToList();
        return tables switch
        {
            [var table] => FromTable(table),
            [] => throw new BadInputException(
                "В файле нет ответов. Нужен объект JSON или два столбца: шаг и ответ.",
                "The file holds no answers. It needs a JSON object, or two columns: step and answer."
            ),
            _ => throw new BadInputException(
                $"Ответы есть на нескольких листах: «{tables[0].Sheet}» и «{tables[1].Sheet}». Оставьте один.",
                $"Several sheets hold answers: “{tables[0].Sheet}” and “{tables[1].Sheet}”. Keep one."
            ),
        };
    }

    /// <summary>
    /// The same rules for answers that are part of a larger JSON document. A number is kept as it is written.
    /// </summary>
    public static IReadOnlyDictionary<string, string> FromJson(JsonElement answers)
    {
        if (answers.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException(
                """Ответы должны быть объектом JSON вида {"шаг": "ответ"}.""",
                """The answers must be a JSON object like {"step": "answer"}."""
            );
        }

        try
        {
            return Collect(
                answers.EnumerateObject().Select(answer => (TypedText.Clean(answer.Name), TextOf(answer), (int?)null))
            );
        }
        catch (InvalidOperationException)
        {
            throw new BadInputException(
                "В JSON есть неполная последовательность \\u.",
                "The JSON holds an incomplete \\u escape."
            );
        }
    }

    private static string TextOf(JsonProperty answer) =>
        answer.Value.ValueKind switch
        {
            JsonValueKind.String or JsonValueKind.Null => answer.Value.GetString() ?? "",
            JsonValueKind.Object or JsonValueKind.Array => throw new BadInputException(
                $"Ответ на шаг «{answer.Name}» должен быть текстом или числом.",
                $"The answer to step “{answer.Name}” must be text or a number."
            ),
            _ => answer.Value.GetRawText(),
        };

    private static IReadOnlyDictionary<string, string> ParseJson(string text)
    {
        try
        {
            using var json = JsonDocument.Parse(
                text,
                new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            return FromJson(json.RootElement);
        }
        catch (JsonException problem)
        {
            throw new BadInputException(
                $"Строка {problem.LineNumber + 1}: ошибка в JSON. Проверьте скобки и прямые кавычки; "
                    + "число с запятой берите в кавычки.",
                $"Line {problem.LineNumber + 1}: the JSON is malformed. Check brackets and straight quotes; "
                    + "quote a number that has a comma."
            );
        }
    }

    private static Dictionary<string, string> FromTable(TextTable table)
    {
        var header = table.Rows.FirstOrDefault(IsHeader);
        var first = header ?? table.Rows.First(IsAnswer);
        var filled = Enumerable.Range(0, first.Cells.Count).Where(column => first[column].Length > 0).ToList();
        var id = filled.FirstOrDefault(
            column => header is null ? StepId().IsMatch(first[column]) : IdTitle().IsMatch(first[column]),
            filled[0]
        );
        var answer = header is null
            ? id + 1
            : filled.FirstOrDefault(column => AnswerTitle().IsMatch(header[column]), id + 1);
        var unit = filled.FirstOrDefault(column => header is not null && UnitTitle().IsMatch(header[column]), -1);
        var width = header is null ? answer + 1 : filled[^1] + 1;
        return Collect(
            table
                .Rows.Where(row => row.Number >= first.Number && !IsHeader(row) && !IsRemark(row))
                .Select(row =>
                {
                    var isSplitNumber =
                        table.Delimiter == ','
                        && row[answer] is [.., >= '0' and <= '9']
                        && row[answer + 1] is [>= '0' and <= '9', ..];
                    if (isSplitNumber || row.Cells.Skip(width).Any(cell => cell.Length > 0))
                    {
                        throw new BadInputException(
                            $"Строка {row.Number} («{row[id]}»): лишняя ячейка. "
                                + "Если в ответе десятичная запятая, возьмите его в кавычки или разделите столбцы "
                                + "знаком «;».",
                            $"Row {row.Number} (“{row[id]}”): there is an extra cell. "
                                + "If the answer has a decimal comma, quote it or separate the columns with “;”."
                        );
                    }

                    return StepId().IsMatch(row[id])
                        ? (
                            row[id],
                            row[answer].Length == 0 || row[unit] is "" or "1" or "-"
                                ? row[answer]
                                : $"{row[answer]} {row[unit]}",
                            (int?)row.Number
                        )
                        : throw new BadInputException(
                            $"Строка {row.Number}: нужны две ячейки, обозначение шага и ответ.",
                            $"Row {row.Number}: two cells are needed, a step id and an answer."
                        );
                })
        );
    }

    private static Dictionary<string, string> Collect(IEnumerable<(string Id, string Text, int? Row)> answers)
    {
        var seen = new Dictionary<string, (string Text, int? Row)>();
        foreach (var (id, text, row) in answers.Where(answer => !string.IsNullOrWhiteSpace(answer.Text)))
        {
            if (!seen.TryAdd(id, (text, row)))
            {
                throw new BadInputException(
                    $"На шаг «{id}» дано два ответа{(row is null ? "" : $" (строки {seen[id].Row} и {row})")}. "
                        + "Оставьте один.",
                    $"Step “{id}” is answered twice{(row is null ? "" : $" (rows {seen[id].Row} and {row})")}. "
                        + "Keep one answer."
                );
            }
        }

        return seen.ToDictionary(answer => answer.Key, answer => answer.Value.Text);
    }

    private static bool IsHeader(TextRow row) =>
        row.Filled.Count() > 1
        && !row.Filled.Any(cell => cell.Any(char.IsAsciiDigit))
        && (row.Filled.Skip(1).Any(AnswerTitle().IsMatch) || row.Filled.Any(IdTitle().IsMatch));

    private static bool IsAnswer(TextRow row) =>
        row.Filled.SkipWhile(cell => cell.All(char.IsAsciiDigit)).ToList() is [var id, _, ..] && StepId().IsMatch(id);

    private static bool IsRemark(TextRow row) =>
        row.Filled.ToList() is [['#', ..], ..] || (row.Filled.ToList() is [var only] && !only.Any(char.IsAsciiDigit));

    [GeneratedRegex(@"^[\p{L}_][^\s:=;]*$")]
    private static partial Regex StepId();

    [GeneratedRegex("^(?:id|step|step[ _]?id|key|шаг|(?:id|код|ид) шага|идентификатор|обозначение|величина)$", AnyCase)]
    private static partial Regex IdTitle();

    [GeneratedRegex(
        "^(?:answers?|value|text|result|response|(?:мой |ваш )?ответы?(?: студента)?|значение|результат|текст)$",
        AnyCase
    )]
    private static partial Regex AnswerTitle();

    [GeneratedRegex(@"^(?:units?|ед\.?(?: ?изм\.?)?|единиц[аы](?: измерения)?|размерность)$", AnyCase)]
    private static partial Regex UnitTitle();
}
