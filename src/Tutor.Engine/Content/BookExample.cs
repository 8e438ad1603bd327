using System.Text.Json;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Engine.Content;

/// <summary>The data and the printed results, slips included, of a manual's worked example of a task.</summary>
public sealed record BookExample(
    string Source,
    IReadOnlyDictionary<string, string> Given,
    IReadOnlyDictionary<string, string> Answers
)
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string PathOf(TaskSummary task) => $"variants/{task.Course}/{task.Id}.example.json";

    /// <summary>Null where the task has none.</summary>
    public static BookExample? Find(ContentLibrary content, TaskSummary task)
    {
        var path = PathOf(task);
        try
        {
            return content.Files.Read(path) is { } json
                ? Complete(JsonSerializer.Deserialize<BookExample>(json, Strict))
                : null;
        }
        catch (JsonException problem)
        {
            throw new ContentException(
                new Place(path, (int)(problem.LineNumber ?? 0) + 1),
                "Нужен объект JSON с полями source, given и answers; значения — строки.",
                "A JSON object with source, given and answers is needed, its values strings."
            );
        }
    }

    public Variant VariantOf(Sheet sheet) => Variant.FromGiven(sheet, Given);

    private static BookExample Complete(BookExample? example) =>
        example is null || example.Given.Values.Concat(example.Answers.Values).Any(value => value is null)
            ? throw new JsonException()
            : example;
}
