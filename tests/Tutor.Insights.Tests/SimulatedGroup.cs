using System.Collections.Concurrent;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;

namespace Tutor.Insights.Tests;

/// <summary>Groups of 30 on the shipped tasks.</summary>
internal static class SimulatedGroup
{
    public const int Size = 30;
    private const int Pool = 60;
    private static readonly ConcurrentDictionary<(string, int), Variant> Variants = [];

    public static ContentLibrary Library { get; } = new(new FolderContent(Repository.Root));

    /// <summary>Set TUTOR_FULL_TRIALS to repeat the measurements of docs/insights.md, on every task.</summary>
    public static bool IsFull { get; } = Environment.GetEnvironmentVariable("TUTOR_FULL_TRIALS") is not null;

    public static IEnumerable<Sheet> Tasks =>
        (
            IsFull
                ? Library.TaskIds
                : (IEnumerable<string>)
                    [
                        "column-eccentric",
                        "shaft-bending-torsion",
                        "column-battened",
                        "beam-bending",
                        "base-slab",
                        "elastic-moment",
                    ]
        ).Select(Library.Load);

    /// <summary>
    /// Rows of the task's table where it has enough, which are the likeliest to share data; otherwise drawn variants.
    /// </summary>
    public static List<Variant> Deal(Sheet task, Random random)
    {
        var isNumbered = task.Task.Numbered >= Size;
        return
        [
            .. Enumerable
                .Range(1, isNumbered ? Math.Min(Pool, task.Task.Numbered) : Pool)
                .OrderBy(_ => random.Next())
                .Take(Size)
                .Select(number =>
                    Variants.GetOrAdd((task.Task.Id, number), _ =>
                        isNumbered ? Variant.FromNumber(task, number) : Variant.FromSeed(task, $"group {number}")
                    )
                ),
        ];
    }

    public static SimulatedStudent Careful(Random random) =>
        new() { Digits = random.Next(3, 5), TypesKeyStepsOnly = random.Next(3) > 0 };

    /// <summary>
    /// A factor between 1 / <paramref name="spread"/> and <paramref name="spread"/>, even in its logarithm.
    /// </summary>
    public static double Factor(Random random, double spread) => Math.Pow(spread, (2 * random.NextDouble()) - 1);
}
