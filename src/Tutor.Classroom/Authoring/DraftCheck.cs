using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Building;
using Tutor.Classroom.Work;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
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
public sealed partial record CheckRequest(
    string TaskId,
    IReadOnlyDictionary<string, string> Files,
    Language Language,
    bool Audits,
    int Variant,
    bool IsNumbered = false
)
{
    /// <summary>Whether the files are first written from the builder's form.</summary>
    public bool Builds { get; init; }

    /// <summary>
    /// In place of <see cref="Variant"/>: as a fault names one, such as <c>--number 3</c>, or the bare cipher, row or
    /// seed, whichever the task goes by. Empty for the first.
    /// </summary>
    public string? Shown { get; init; }

    /// <summary>The index of the scheme to show, unless <see cref="Shown"/> names a variant.</summary>
    public int? Scheme { get; init; }

    /// <summary>One scheme is loaded alone, so that it can be shown while another has a fault.</summary>
    internal Sheet PartOf(Sheet task) =>
        (Scheme is { } at && string.IsNullOrWhiteSpace(Shown) ? task.Schemes?.Sheets.ElementAtOrDefault(at) : null)
        ?? task;

    internal AuditedVariant VariantOf(Sheet sheet)
    {
        if (Shown is null)
        {
            return new AuditedVariant(sheet, Variant, IsNumbered);
        }

        var named = Arguments().Match(Shown).Groups;
        var (kind, typed) = (named["kind"].Value, named["kind"].Success ? named["value"].Value : Shown.Trim());
        if (kind is "cipher" or "" && AuditedVariant.Ciphers(sheet).FirstOrDefault() is { } first)
        {
            return typed.Length == 0 ? first : first with { Cipher = Cipher.Parse(typed) };
        }

        var count = int.TryParse(typed, CultureInfo.InvariantCulture, out var number) ? number : 1;
        return kind != "seed" && sheet.Task.Numbered > 0
            ? new AuditedVariant(sheet, Math.Clamp(count, 1, sheet.Task.Numbered), IsNumbered: true)
            : new AuditedVariant(sheet, count, IsNumbered: false);
    }

    [GeneratedRegex("""--(?<kind>seed|number|cipher) (?:"(?<value>[^"]*)"|(?<value>\S+))""")]
    private static partial Regex Arguments();
}

public enum ShownBy
{
    Seed,
    Number,
    Cipher,
}

/// <summary>The faults, and as much of one variant's HTML as could be made.</summary>
public sealed record CheckResult(IReadOnlyList<ContentFault> Faults)
{
    /// <summary>How many variants the audit tried.</summary>
    public int Variants { get; init; }

    /// <summary>The shipped blocks, tables and parts that the task stands on.</summary>
    public IReadOnlyList<string> SharedFiles { get; init; } = [];

    /// <summary>Set where the request <see cref="CheckRequest.Builds"/>. It then holds the faults too.</summary>
    public BuildReport? Built { get; init; }

    public ShownBy ShownBy { get; init; }

    /// <summary>The seed, row or cipher of the variant that is shown.</summary>
    public string Shown { get; init; } = "";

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

    public static CheckResult Run(IContentFiles shipped, CheckRequest request) =>
        request.Builds ? new FormBuild(shipped, request).Run() : Check(shipped, request);

    internal static CheckResult Check(IContentFiles shipped, CheckRequest request)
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
        var preview = new CheckResult([]);
        ContentAudit.Collect(faults, new Place(OwnFiles.RubricOf(id)), variant: null, () =>
            preview = Preview(request.PartOf(content.Load(id)), request, faults)
        );
        faults = report?.Faults is [_, ..] found ? [.. found] : faults;
        if (request.Audits)
        {
            var tables = request.Files.Keys.Except(shipped.Paths);
            ContentAudit.Collect(faults, new Place(OwnFiles.RubricOf(id)), variant: null, () =>
                faults.AddRange(ColumnAudit.Check(content.Load(id), tables))
            );
        }

        return preview with
        {
            Faults = [.. faults.Take(MostFaults)],
            Variants = report?.Variants ?? 0,
        };
    }

    private static CheckResult Preview(Sheet sheet, CheckRequest request, List<ContentFault> faults)
    {
        var variant = request.VariantOf(sheet);
        var by = variant.IsNumbered ? ShownBy.Number : ShownBy.Seed;
        var result = new CheckResult([])
        {
            ShownBy = variant.Cipher is null ? by : ShownBy.Cipher,
            Shown = variant.Cipher?.ToString() ?? $"{variant.Count}",
        };
        FullAudit.Collect(faults, new Place(sheet.Task.RubricPath), variant.Arguments, () =>
        {
            result = result with
            {
                SharedFiles = request.Builds
                    ? []
                    :
                    [
                        .. TaskFiles
                            .Of(sheet.Content.Files, request.TaskId)
                            .Keys.Except(request.Files.Keys)
                            .Where(OwnFiles.IsSupporting),
                    ],
            };
            var view = new TaskView(variant.Draw(), new RenderOptions(request.Language));
            result = result with { Title = Bounded(view.Title.InlineHtml), Problem = Bounded(TaskHtml.Problem(view)) };
            var solution = Solution.Of(view.Variant);

            // Whoever draws a scheme looks at its diagrams first.
            var diagrams = view.Variant.Sheet.Scheme is null ? "" : TaskHtml.Figures(view.SolutionFigures(solution));
            result = result with
            {
                Solution = Bounded(diagrams + SolutionHtml.Write(WorkedSolution.Of(view, solution))),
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
