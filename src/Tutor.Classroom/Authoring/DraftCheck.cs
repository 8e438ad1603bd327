using Tutor.Classroom.Work;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Audit;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Working;

namespace Tutor.Classroom.Authoring;

/// <summary>
/// A draft to preview, and where <paramref name="Audits"/> is set, to check as <c>tutor check</c> does.
/// </summary>
/// <param name="Variant">The seed to show, or with <paramref name="IsNumbered"/> the table's row.</param>
public sealed record CheckRequest(
    string TaskId,
    IReadOnlyDictionary<string, string> Files,
    Language Language,
    bool Audits,
    int Variant,
    bool IsNumbered = false
);

/// <summary>The faults, and as much of one variant's HTML as could be made.</summary>
public sealed record CheckResult(IReadOnlyList<ContentFault> Faults)
{
    /// <summary>How many variants the audit tried.</summary>
    public int Variants { get; init; }

    /// <summary>The shipped blocks, tables and parts that the task stands on.</summary>
    public IReadOnlyList<string> SharedFiles { get; init; } = [];

    public string? Title { get; init; }

    public string? Problem { get; init; }

    public string? Solution { get; init; }

    /// <summary>A fault of the task as a whole, which is shown at the top of its rubric.</summary>
    public static CheckResult Refusal(string taskId, string ru, string en) =>
        new([new ContentFault(new Place(OwnFiles.RubricOf(taskId)), new Text(ru, en))]);
}

/// <summary>
/// Loads, audits and renders a draft. Nothing here bounds its time, so a server runs it in a process that it can stop.
/// </summary>
public static class DraftCheck
{
    /// <summary>
    /// The server loads a published task itself and keeps it, so loading has a tighter limit than the check.
    /// </summary>
    private const int LoadingMegabytes = 100;
    private const int MostHtml = 4_000_000;
    private const int MostFaults = 100;

    public static CheckResult Run(IContentFiles shipped, CheckRequest request)
    {
        var (id, faults) = (request.TaskId, new List<ContentFault>());
        var content = new ContentLibrary(new MemoryContent(request.Files, shipped));
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        if (!ContentAudit.Collect(faults, new Place(OwnFiles.RubricOf(id)), variant: null, () => content.Load(id)))
        {
            return new CheckResult(faults);
        }

        if (GC.GetAllocatedBytesForCurrentThread() - allocated > LoadingMegabytes << 20)
        {
            return CheckResult.Refusal(
                id,
                $"В развёрнутом виде задача слишком велика: её загрузка требует больше {LoadingMegabytes} МБ. "
                    + "Сократите циклы и суммы.",
                $"Written out, the task is too large: loading it takes over {LoadingMegabytes} MB. "
                    + "Shorten its loops and sums."
            );
        }

        var report = request.Audits
            ? FullAudit
                .Of(content, ContentAudit.DefaultSeeds, shipped.Paths.Except(request.Files.Keys).ToHashSet())
                .Run([id])
            : null;
        var preview = Preview(content.Load(id), request, faults);
        return preview with
        {
            Faults = [.. (report?.Faults is [_, ..] found ? found : faults).Take(MostFaults)],
            Variants = report?.Variants ?? 0,
        };
    }

    private static CheckResult Preview(Sheet sheet, CheckRequest request, List<ContentFault> faults)
    {
        var (result, variant) = (new CheckResult([]), new AuditedVariant(sheet, request.Variant, request.IsNumbered));
        FullAudit.Collect(faults, new Place(sheet.Task.RubricPath), variant.Arguments, () =>
        {
            result = result with
            {
                SharedFiles =
                [
                    .. TaskFiles
                        .Of(sheet.Content.Files, request.TaskId)
                        .Keys.Except(request.Files.Keys)
                        .Where(OwnFiles.IsSupporting),
                ],
            };
            var view = new TaskView(variant.Draw(), new RenderOptions(request.Language));
            result = result with { Title = Bounded(view.Title.InlineHtml), Problem = Bounded(TaskHtml.Problem(view)) };
            result = result with
            {
                Solution = Bounded(SolutionHtml.Write(WorkedSolution.Of(view, Solution.Of(view.Variant)))),
            };
        });
        return result;
    }

    private static string Bounded(string html) =>
        html.Length <= MostHtml
            ? html
            : throw new BadInputException(
                $"Страница с условием или решением длиннее {MostHtml} знаков.",
                $"The page of the statement or the solution is longer than {MostHtml} characters."
            );
}
