using Tutor.Engine.Adapting;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering.Tasks;

namespace Tutor.Rendering.Audit;

/// <summary>
/// Tries one variant with each section left out, and with an overstress allowed, as a teacher may issue it.
/// </summary>
internal static class SectionAudit
{
    private const double CustomaryOverstress = 0.05;

    public static List<ContentFault> Check(Sheet sheet, CancellationToken cancellation)
    {
        var (faults, audited) = (new List<ContentFault>(), AuditedVariant.Seeds(sheet, 1).First());
        var variant = audited.Draw();
        foreach (var (adaptation, name) in Trials(variant.Sheet))
        {
            cancellation.ThrowIfCancellationRequested();
            FullAudit.Collect(faults, new Place(sheet.Task.RubricPath), $"{audited.Arguments} ({name})", () =>
                Try(Variant.FromGiven(sheet.Content.Adapted(adaptation).Load(sheet.Task.Id), variant.Given))
            );
        }

        return faults;
    }

    private static IEnumerable<(Adaptation, string Name)> Trials(Sheet sheet)
    {
        var sections = Adaptation.SectionsOf(sheet);
        foreach (var section in sections.Count > 1 ? sections : [])
        {
            yield return (new Adaptation { LeftOut = [Adaptation.KeyOf(section)] }, $"− {section.Title.En}");
        }

        if (sheet.TakesOverstress)
        {
            yield return (new Adaptation { Overstress = CustomaryOverstress }, "+5 %");
        }
    }

    private static void Try(Variant variant)
    {
        var graded = Grader.Grade(variant, (SimulatedStudent.Exact with { TypesKeyStepsOnly = true }).Solve(variant));
        if (!graded.IsSolved && graded.Marks.Any(graded.Counts))
        {
            throw new BadInputException(
                "В таком виде точное решение не засчитывается.",
                "Adapted so, the exact solution is not accepted."
            );
        }

        foreach (var language in Enum.GetValues<Language>())
        {
            var view = new TaskView(variant, new RenderOptions(language));
            _ = (view.Statement().Html, view.Conclusion(graded.Reference).Html);
        }
    }
}
