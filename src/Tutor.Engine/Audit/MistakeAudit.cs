using System.Collections.Concurrent;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Audit;

/// <summary>
/// Checks that each authored mistake is diagnosed as itself on some variant. A block's mistake may show in any task
/// that uses
/// the block, checked or not, so a run on one task agrees with a run on all.
/// </summary>
internal sealed class MistakeAudit(ContentLibrary content, CancellationToken cancellation)
{
    private const int GradingsPerTask = 12;
    private readonly ConcurrentDictionary<Place, bool> proved = [];
    private readonly ConcurrentDictionary<Place, ContentFault> unproved = [];

    /// <summary>Tries every mistake of a task. Several tasks may be tried at once.</summary>
    public void Try(Sheet sheet, IReadOnlyCollection<string> provedFiles)
    {
        foreach (
            var mistake in sheet
                .Steps.SelectMany(step => step.Mistakes)
                .Where(mistake => mistake.Place.File == sheet.Task.RubricPath)
        )
        {
            unproved.TryAdd(
                mistake.Place,
                Fault(mistake, "невозможна ни в одном варианте.", "cannot be made on any variant.")
            );
        }

        Search(sheet, place => !provedFiles.Contains(place.File));
    }

    public IEnumerable<ContentFault> Finish(IEnumerable<string> triedTasks)
    {
        foreach (var id in content.TaskIds.Except(triedTasks).TakeWhile(_ => Open().Any(IsOfBlock)))
        {
            try
            {
                Search(content.Load(id), unproved.ContainsKey);
            }
            catch (BadInputException)
            {
                // That task's faults are reported when it is checked.
            }
        }

        return Open();

        static bool IsOfBlock(ContentFault fault) =>
            fault.Place.File.StartsWith("rubrics/blocks/", StringComparison.Ordinal);
    }

    private static ContentFault Fault(Mistake mistake, string ru, string en, string? variant = null) =>
        new(mistake.Place, new Text($"Ошибка «{mistake.Id}» {ru}", $"The mistake '{mistake.Id}' {en}"), variant);

    private IEnumerable<ContentFault> Open() => unproved.Values.Where(fault => !proved.ContainsKey(fault.Place));

    private void Search(Sheet sheet, Func<Place, bool> isWanted)
    {
        if (sheet.Schemes is { } schemes)
        {
            // Written mistakes have no author to mend them, and two of them may well give one value in a variant.
            schemes
                .Sheets.ToList()
                .ForEach(one => Search(one, place => !Schemes.SchemeLoader.IsWritten(place) && isWanted(place)));
            return;
        }

        var open = sheet
            .Steps.SelectMany(step =>
                step.Mistakes.Where(mistake => isWanted(mistake.Place)).Select(mistake => (step, mistake))
            )
            .ToList();
        var gradings = new Dictionary<Mistake, int>();
        foreach (
            var audited in AuditedVariant.Seeds(sheet, ContentAudit.DefaultSeeds).Concat(AuditedVariant.Rows(sheet))
        )
        {
            cancellation.ThrowIfCancellationRequested();
            open.RemoveAll(one =>
                proved.ContainsKey(one.mistake.Place) || gradings.GetValueOrDefault(one.mistake) >= GradingsPerTask
            );
            if (open.Count == 0)
            {
                return;
            }

            var solution = Solution.Of(audited.Draw());
            var frame = solution.Frame.Copy();
            foreach (
                var (step, mistake) in open.Where(one =>
                    solution.Reaches(one.step) && !proved.ContainsKey(one.mistake.Place)
                )
            )
            {
                if (
                    mistake.When?.Holds(frame) != false
                    && Plant(solution, step, mistake, mistake.Formula.Evaluate(frame), audited)
                )
                {
                    gradings[mistake] = gradings.GetValueOrDefault(mistake) + 1;
                }
            }
        }
    }

    /// <summary>
    /// Grades the right solution up to the step with the mistake's value in it. True where that was marked wrong.
    /// </summary>
    private bool Plant(Solution solution, Step step, Mistake mistake, double value, AuditedVariant audited)
    {
        var (sheet, right) = (solution.Sheet, solution.Frame.Values);
        var written = step is { Kind: StepKind.Quantity, IsExact: false }
            ? step.Unit.ToSi(Numbers.Round(step.Unit.FromSi(value), 4))
            : value;
        Mark? mark = null;
        if (double.IsFinite(value) && !Function.AreEqual(value, right[step.Variable.Slot]))
        {
            var answers = solution
                .Steps.TakeWhile(earlier => earlier.Index <= step.Index)
                .ToDictionary(one => one.Id, one => Typed(one) ?? "");
            mark = Grader.Grade(solution.Variant, answers, VariantAudit.AllSteps).MarkOf(step);
        }

        if (mark is not { Verdict: Verdict.Wrong })
        {
            unproved.AddOrUpdate(mistake.Place, _ => Hidden(), (_, known) => known.Variant is null ? Hidden() : known);
            return false;
        }

        if (mark.MistakeId == mistake.Id)
        {
            proved[mistake.Place] = true;
        }
        else
        {
            unproved[mistake.Place] = Fault(
                mistake,
                $"ни разу не распознана: её принимают за «{mark.MistakeId}».",
                $"is never named: it is taken for '{mark.MistakeId}'.",
                Where()
            );
        }

        return true;

        string? Typed(Step one) =>
            one.Kind == StepKind.Expression
                ? new Algebra.ExpressionKey(sheet, one, solution.Frame)
                    .Collected(one == step ? mistake.Formula : one.Formula)
                    ?.Code
                : SimulatedStudent.Type(sheet, one, one == step ? written : right[one.Variable.Slot]);

        string Where() =>
            mistake.Place.File == sheet.Task.RubricPath ? audited.Arguments : $"{sheet.Task.Id} {audited.Arguments}";

        ContentFault Hidden() =>
            Fault(
                mistake,
                "во всех вариантах даёт верный ответ или не определена.",
                "gives the right answer, or none, on every variant.",
                Where()
            );
    }
}
