using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Engine.Audit;

/// <summary>Checks that one variant is well posed, can be stored, and gives full marks to right solutions.</summary>
internal static class VariantAudit
{
    public static GradingOptions AllSteps { get; } = new() { AsksAllSteps = true };

    /// <summary>The first fault, or null. A seeded variant is well posed by the way it is drawn.</summary>
    public static ContentFault? Check(Variant variant, bool isNumbered) =>
        (isNumbered ? Posing.SolveAndJudge(variant.Sheet, variant.NewFrame(), isDrawn: false) : null)
        ?? CheckStoring(variant)
        ?? Schemes.StiffnessAudit.Check(variant)
        ?? CheckMarks(variant, SimulatedStudent.Exact, new Text("эталонный ответ", "the reference answer"))
        ?? CheckMarks(
            variant,
            new SimulatedStudent(),
            new Text("при округлении шагов до трёх цифр ответ", "with steps rounded to three digits, the answer")
        );

    /// <summary>Tries wrong solutions of a sound variant, which costs a few gradings.</summary>
    public static List<ContentFault> CheckStrictness(Variant variant)
    {
        var exact = Grader.Grade(variant, SimulatedStudent.Exact.Solve(variant), AllSteps with { NamesSlips = false });
        return [.. OffValueAudit.Check(exact), .. new SmallPickAudit(exact).Check(), .. BypassAudit.Check(exact)];
    }

    private static ContentFault? CheckStoring(Variant variant)
    {
        var (sheet, before) = (variant.Sheet, variant.NewFrame());
        try
        {
            var after = Variant.FromGiven(sheet, variant.Given).NewFrame();
            return
                sheet.Givens.FirstOrDefault(given =>
                    !IsSame(before.Values[given.Variable.Slot], after.Values[given.Variable.Slot])
                )
                    is { } changed
                ? new ContentFault(
                    changed.Place,
                    new Text(
                        $"{changed.Id}: сохранённый вариант читается с другим значением.",
                        $"{changed.Id}: the stored variant reads back with another value."
                    )
                )
                : null;
        }
        catch (BadInputException problem)
        {
            return new ContentFault(
                new Place(sheet.Task.VariantsPath),
                new Text(
                    $"Сохранённый вариант не читается. {problem.Reason.Ru}",
                    $"The stored variant does not read back. {problem.Reason.En}"
                )
            );
        }

        static bool IsSame(double a, double b) => a.Equals(b) || Formulas.Expressions.Function.AreEqual(a, b);
    }

    private static string InRussian(Verdict verdict) =>
        verdict switch
        {
            Verdict.Carried => "верен только ход",
            Verdict.Unreadable => "не прочитан",
            Verdict.Unused => "шаг не нужен",
            _ => "неверен",
        };

    private static ContentFault? CheckMarks(Variant variant, SimulatedStudent student, Text whose)
    {
        var graded = Grader.Grade(variant, student.Solve(variant), AllSteps);
        if (graded.Marks.Any(mark => mark.IsDrifted))
        {
            // One who is told to look again keeps the digits that the sheet advises, and finds the true zeros.
            var exact = graded.Reference.Frame;
            var advised = student with
            {
                MoreDigits = Precision.DigitsFor(variant),
                Slip = (step, value) => exact.Values[step.Variable.Slot] == 0 ? 0 : value,
            };
            graded = Grader.Grade(variant, advised.Solve(variant), AllSteps);
        }

        if (graded.Marks.FirstOrDefault(mark => mark.Verdict != Verdict.Correct) is not { Step: var step } failed)
        {
            return null;
        }

        var verdict = failed.Verdict.ToString().ToLowerInvariant();
        var reason = failed.Problem?.Reason ?? failed.Slip?.BrokenRule?.Message ?? Text.Empty;
        return new ContentFault(
            step.Place,
            failed.Typed is null
                ? new Text($"{step.Id}: {whose.Ru} не определён.", $"{step.Id}: {whose.En} is undefined.")
                : new Text(
                    $"{step.Id}: {whose.Ru} «{failed.Typed}» не засчитан ({InRussian(failed.Verdict)}). {reason.Ru}".TrimEnd(),
                    $"{step.Id}: {whose.En} '{failed.Typed}' is marked {verdict}. {reason.En}".TrimEnd()
                )
        );
    }
}
