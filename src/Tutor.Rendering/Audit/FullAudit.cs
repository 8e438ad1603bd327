using Tutor.Engine.Audit;
using Tutor.Engine.Content;

namespace Tutor.Rendering.Audit;

/// <summary>
/// Everything that <c>tutor check</c> checks: the engine's audit, and all that is shown to a student.
/// </summary>
public static class FullAudit
{
    public static AuditReport Run(
        ContentLibrary content,
        IReadOnlyList<string> taskIds,
        int seeds = ContentAudit.DefaultSeeds,
        CancellationToken cancellation = default
    ) => Of(content, seeds, provedFiles: [], cancellation).Run(taskIds, cancellation);

    /// <param name="provedFiles">See <see cref="ContentAudit.ProvedFiles"/>.</param>
    public static ContentAudit Of(
        ContentLibrary content,
        int seeds,
        IReadOnlyCollection<string> provedFiles,
        CancellationToken cancellation = default
    )
    {
        var words = new WordsAudit(content);
        return new ContentAudit(content)
        {
            Seeds = seeds,
            ProvedFiles = provedFiles,
            Also = sheet =>
                words.Check(sheet) is [_, ..] faults ? faults
                : ViewAudit.Check(sheet, cancellation) is [_, ..] shown ? shown
                : SectionAudit.Check(sheet, cancellation),
        };
    }

    /// <summary>As <see cref="ContentAudit.Collect"/>, keeping the place of a template's fault.</summary>
    public static void Collect(List<ContentFault> faults, Place place, string? variant, Action action) =>
        ContentAudit.Collect(faults, place, variant, () =>
        {
            try
            {
                action();
            }
            catch (Templating.TemplateException problem)
            {
                throw new ContentException([
                    new ContentFault(new Place(problem.File, problem.Line, problem.Column), problem.Fault),
                ]);
            }
        });
}
