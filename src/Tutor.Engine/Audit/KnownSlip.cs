using System.Text.Json;
using Tutor.Formulas;

namespace Tutor.Engine.Audit;

/// <summary>A wrong answer put into a right solution, and the ids that would name it rightly.</summary>
/// <param name="Task">The task's id.</param>
/// <param name="Step">The step's id.</param>
/// <param name="Typed">The wrong answer.</param>
/// <param name="Names">Any one of these is right.</param>
/// <param name="Blank">Earlier steps that the student did not type in.</param>
public sealed record KnownSlip(
    string Task,
    string Step,
    string Typed,
    IReadOnlyList<string> Names,
    IReadOnlyList<string> Blank
)
{
    /// <summary>The variant whose exact solution it is put into. Without one, it is the task's book example.</summary>
    public string? Seed { get; init; }

    /// <summary>What the student did, in words.</summary>
    public string? Description { get; init; }

    /// <summary>Reads one JSON object a line.</summary>
    public static List<KnownSlip> ReadLines(IEnumerable<string> lines) =>
        [
            .. lines
                .Index()
                .Where(line => !string.IsNullOrWhiteSpace(line.Item))
                .Select(line =>
                    Read(line.Item)
                    ?? throw new BadInputException(
                        $"Строка {line.Index + 1}: нужен объект JSON с текстами task, step, typed и списком names.",
                        $"Line {line.Index + 1} must be a JSON object with the texts task, step, typed and the "
                            + "list names."
                    )
                ),
        ];

    private static KnownSlip? Read(string line)
    {
        try
        {
            return
                JsonSerializer.Deserialize<Row>(line, JsonSerializerOptions.Web)
                    is { Task: { } task, Step: { } step, Typed: { } typed, Names: { } names } row
                ? new KnownSlip(task, step, typed, names, row.Blank ?? []) { Seed = row.Seed, Description = row.Slip }
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private sealed record Row(
        string? Task,
        string? Seed,
        string? Step,
        string? Typed,
        string[]? Names,
        string[]? Blank,
        string? Slip
    );
}
