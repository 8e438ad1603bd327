using Tutor.App.Tests;
using Tutor.App.Tests.Operations;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Load;

/// <summary>The assignments that the simulated students work on.</summary>
internal static class Coursework
{
    public const string Shaft = "shaft-bending-torsion";
    public const string Beam = "beam-bending";
    public const string SteppedColumn = "column-stepped";

    /// <summary>Both courses: tasks with diagrams, with a scheme, with picks from tables, and the longest.</summary>
    public static string[] Mix { get; } =
    [Shaft, Beam, "frame-determinate", SteppedColumn, "column-three-tubes", "girder-welded"];

    /// <summary>Due in a day by the real clock, which is the server's.</summary>
    public static async Task<Homework> IssueAsync(School school, params string[] taskIds)
    {
        var issuing = school.Site.Get<Issuing>();
        var rules = new SheetRules { DueAt = DateTimeOffset.UtcNow.AddDays(1), LatePenalty = 0.2 };
        var draft = new Assignment(
            Keys.NewId(),
            school.Group.Id,
            "Homework",
            await issuing.CurrentTasksAsync(taskIds),
            rules
        );
        return new Homework(school, (await issuing.IssueAsync(draft with { Method = VariantMethod.Drawn })).Id);
    }

    public static async Task<List<(Solver Solver, Queue<Move> Moves)>> PlanAsync(
        IEnumerable<Solver> solvers,
        Homework homework
    ) => [.. await Task.WhenAll(solvers.Select(async solver => (solver, await solver.PlanAsync(homework))))];

    public static Task EnterAsync(IEnumerable<Solver> solvers, ServerProcess server, CancellationToken cancellation) =>
        Parallel.ForEachAsync(solvers, cancellation, async (solver, _) =>
            await solver.EnterAsync(server, cancellation)
        );

    /// <summary>
    /// A copy of the shipped content in which these tasks have a new version, so that they can be regraded.
    /// </summary>
    public static TempFolder Corrected(params string[] taskIds)
    {
        var copy = new TempFolder();
        foreach (
            var file in ((string[])["rubrics", "templates", "variants"]).SelectMany(folder =>
                Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, folder), "*", SearchOption.AllDirectories)
            )
        )
        {
            var path = Path.GetRelativePath(AppContext.BaseDirectory, file);
            Directory.CreateDirectory(Path.GetDirectoryName(copy.PathOf(path))!);
            File.Copy(file, copy.PathOf(path));
            if (
                path.StartsWith("rubrics", StringComparison.Ordinal)
                && taskIds.Contains(Path.GetFileNameWithoutExtension(path))
            )
            {
                File.AppendAllText(copy.PathOf(path), "\n# Corrected.\n");
            }
        }

        return copy;
    }

    /// <summary>How many acknowledged checks the sheets' histories lack.</summary>
    public static async Task<int> MissingChecksAsync(TestSite site, IEnumerable<Solver> solvers)
    {
        var (store, missing) = (site.Get<SheetStore>(), 0);
        foreach (var checks in solvers.SelectMany(solver => solver.Acknowledged).GroupBy(check => check.SheetId))
        {
            var stored = (await store.HistoryAsync(await store.GetAsync(checks.Key)))
                .SelectMany(entry => entry.Attempts, (_, attempt) => (attempt.StepId, attempt.Typed))
                .ToHashSet();
            missing += checks.Count(check => !stored.Contains((check.Step!.Id, check.Text)));
        }

        return missing;
    }
}
