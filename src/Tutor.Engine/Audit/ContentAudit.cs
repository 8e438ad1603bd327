using System.Collections.Concurrent;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Audit;

/// <param name="Tasks">How many tasks were checked.</param>
/// <param name="Variants">How many of their variants.</param>
/// <param name="Faults">In the order of files and lines; none where the content is sound.</param>
public sealed record AuditReport(int Tasks, int Variants, IReadOnlyList<ContentFault> Faults)
{
    /// <summary>What is implausible in the sound variants, in the order of tasks and variants.</summary>
    public IReadOnlyList<Oddity> Oddities { get; init; } = [];
}

/// <summary>
/// Finds what would go wrong for a student, by loading tasks, solving their variants and grading the solutions.
/// </summary>
public sealed class ContentAudit(ContentLibrary content)
{
    public const int DefaultSeeds = 200;

    // A task that fails this often has shown its faults, and a failed draw is slow.
    private const int MaxFailedVariants = 5;

    // Wrong solutions are tried on the first variant, and then on one in so many.
    private const int VariantsPerStrictOne = 25;

    public int Seeds { get; init; } = DefaultSeeds;

    /// <summary>Blocks whose typical mistakes have been proved in other tasks, and are not tried again.</summary>
    public IReadOnlyCollection<string> ProvedFiles { get; init; } = [];

    /// <summary>A further check of each task that solves.</summary>
    public Func<Sheet, IEnumerable<ContentFault>>? Also { get; init; }

    public AuditReport Run(IReadOnlyList<string> taskIds, CancellationToken cancellation = default)
    {
        var mistakes = new MistakeAudit(content, cancellation);
        var (faults, variants) = (new List<ContentFault>[taskIds.Count], new int[taskIds.Count]);
        var oddities = new List<Oddity>[taskIds.Count];

        // Tasks differ much in cost, so each worker takes one at a time.
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, taskIds.Count), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions
            {
                MaxDegreeOfParallelism = Environment.ProcessorCount,
                CancellationToken = cancellation,
            },
            at => variants[at] = CheckTask(taskIds[at], mistakes, faults[at] = [], oddities[at] = [], cancellation)
        );

        var all = taskIds
            .SelectMany((id, at) => faults[at].Select(fault => NamingTask(fault, id)))
            .Concat(mistakes.Finish(taskIds));
        return new AuditReport(
            taskIds.Count,
            variants.Sum(),
            [
                .. all.Distinct()
                    .OrderBy(fault => fault.Place.File, StringComparer.Ordinal)
                    .ThenBy(fault => fault.Place.Line),
            ]
        )
        {
            Oddities = [.. oddities.SelectMany(ofTask => ofTask)],
        };
    }

    /// <summary>Runs an action, and turns bad content that it meets into faults. False where it met any.</summary>
    public static bool Collect(ICollection<ContentFault> faults, Place place, string? variant, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (BadInputException problem)
        {
            foreach (var fault in (problem as ContentException)?.Faults ?? [new ContentFault(place, problem.Reason)])
            {
                if (variant is null || faults.All(known => known.Place != fault.Place))
                {
                    faults.Add(fault with { Variant = variant });
                }
            }

            return false;
        }
    }

    /// <summary>A fault in a shared file needs the task's id to be seen again.</summary>
    private static ContentFault NamingTask(ContentFault fault, string id) =>
        fault.Variant is null || Path.GetFileName(fault.Place.File).StartsWith($"{id}.", StringComparison.Ordinal)
            ? fault
            : fault with
            {
                Variant = $"{id} {fault.Variant}",
            };

    private int CheckTask(
        string id,
        MistakeAudit mistakes,
        List<ContentFault> faults,
        List<Oddity> oddities,
        CancellationToken cancellation
    )
    {
        if (!Collect(faults, new Place($"rubrics/{id}"), variant: null, () => _ = content.Load(id).Steps))
        {
            return 0;
        }

        var sheet = content.Load(id);
        var (rubric, count) = (new Place(sheet.Task.RubricPath), 0);
        foreach (
            var series in new[]
            {
                AuditedVariant.Rows(sheet),
                AuditedVariant.Ciphers(sheet),
                AuditedVariant.Seeds(sheet, Seeds),
            }
        )
        {
            var failed = 0;
            foreach (
                var audited in series.TakeWhile(one =>
                    one is { IsNumbered: true, Cipher: null } || failed < MaxFailedVariants
                )
            )
            {
                cancellation.ThrowIfCancellationRequested();
                count++;
                failed += Collect(faults, rubric, audited.Arguments, () => Check(audited)) ? 0 : 1;
            }
        }

        if (faults.Count == 0)
        {
            Collect(faults, rubric, variant: null, () => mistakes.Try(sheet, ProvedFiles));
            Collect(faults, new Place(BookExample.PathOf(sheet.Task)), variant: null, () =>
                DiagnosisTrial.SlipsOfBook(sheet)
            );
            Collect(faults, rubric, variant: null, () => faults.AddRange(Also?.Invoke(sheet) ?? []));
        }

        return count;

        void Check(AuditedVariant audited)
        {
            var variant = audited.Draw();
            if (VariantAudit.Check(variant, audited.IsNumbered) is { } fault)
            {
                throw new ContentException([fault]);
            }

            if (audited.Count % VariantsPerStrictOne == 1 && VariantAudit.CheckStrictness(variant) is [_, ..] lax)
            {
                throw new ContentException(lax);
            }

            oddities.AddRange(PlausibilityAudit.Check(variant, audited.Arguments));
        }
    }
}
