using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Audit;

/// <summary>
/// Finds a formula that works out again what an earlier step has asked for. A student goes on from their own value of
/// that step, so a slip in it would be paid for twice.
/// </summary>
internal static class BypassAudit
{
    public static IEnumerable<ContentFault> Check(GradedSheet exact)
    {
        var asked = new List<(Step Step, Term Working)>();
        foreach (var step in exact.Own.Steps.Where(step => step.Kind != StepKind.Pick))
        {
            var working = exact.Own.WorkingOf(step);
            var parts = PartsOf(working).ToList();
            var bypassed = asked
                .Where(earlier => earlier.Step.Place != step.Place)
                .Where(earlier =>
                    parts.Exists(part => Repeats(part, earlier.Working, isWhole: ReferenceEquals(part, working)))
                )
                .Select(earlier => earlier.Step)
                .FirstOrDefault(earlier => !Reads(exact, step, earlier));

            // A sum from one side of a cut holds the sums before it, and has the way from its neighbour as another.
            if (bypassed is not null && !Schemes.SchemeLoader.IsWritten(step.Place))
            {
                yield return new ContentFault(
                    step.Place,
                    new Text(
                        $"{step.Id}: формула заново вычисляет шаг {bypassed.Id}, и ошибка в нём не переносится. "
                            + $"Подставьте {bypassed.Id} или добавьте такой способ в also.",
                        $"{step.Id}: the formula works out the step {bypassed.Id} again, so a slip in it is not "
                            + $"carried. Use {bypassed.Id}, or add that way to 'also'."
                    )
                );
            }

            if (working is Term.Contest || (step.IsRounded && NamesIn(working).Distinct().Count() > 1))
            {
                asked.Add((step, working));
            }
        }
    }

    private static IEnumerable<Term.Applied> PartsOf(Term? term) =>
        term is Term.Applied applied ? PartsOf(applied.First).Concat(PartsOf(applied.Second)).Prepend(applied) : [];

    /// <summary>
    /// The least of the values that a choice compares repeats the choice. A step that repeats a quantity whole is a
    /// second result, and no use of the first.
    /// </summary>
    private static bool Repeats(Term.Applied part, Term earlier, bool isWhole) =>
        earlier is Term.Contest contest
            ? part.Function == (contest.IsLargest ? Function.Max : Function.Min)
                && NamesIn(part).ToHashSet().SetEquals(contest.Entries.SelectMany(NamesIn))
            : !isWhole && IsSame(part, earlier);

    private static bool IsSame(Term? a, Term? b) =>
        (a, b) switch
        {
            (null, null) => true,
            (Term.Applied x, Term.Applied y) => x.Function == y.Function
                && IsSame(x.First, y.First)
                && IsSame(x.Second, y.Second),
            (Term.Known x, Term.Known y) => x.Variable == y.Variable && x.Symbol == y.Symbol && x.Value == y.Value,
            (Term.Literal x, Term.Literal y) => x.Value == y.Value,
            _ => false,
        };

    private static IEnumerable<Text> NamesIn(Term? term) =>
        term switch
        {
            Term.Known known => [known.Symbol],
            Term.Applied applied => NamesIn(applied.First).Concat(NamesIn(applied.Second)),
            _ => [],
        };

    private static bool Reads(GradedSheet exact, Step step, Step earlier) =>
        step.Alternatives.Prepend(step.Formula).Any(way => Reads(exact.Own.Sheet, way, earlier, []));

    private static bool Reads(Sheet sheet, Expr formula, Step earlier, HashSet<Line> seen) =>
        formula
            .SelfAndDescendants()
            .OfType<Reference>()
            .Select(read => sheet.LineOf(read.Variable))
            .Any(line =>
                line == earlier || (line is Helper && seen.Add(line) && Reads(sheet, line.Formula, earlier, seen))
            );
}
