using Tutor.Engine.Diagnosis.Lines;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>
/// Settles what the way of typing leaves open, round the verdict that the run gives a text.
/// </summary>
internal readonly struct TypingJudge(OwnRun run, Step step)
{
    private readonly TypingRules rules = run.Options.TypingOf(step);

    public Mark Judge(string text)
    {
        var mark = JudgeValue(text);
        if (step.Variable.Sort.Kind != SortKind.Number || rules.HasFlag(TypingRules.ValueOnly))
        {
            return mark;
        }

        var isKnownWrong = mark.Verdict == Verdict.Wrong && !rules.HasFlag(TypingRules.VerdictHidden);
        if (isKnownWrong && IsUnsolvedEquation(text))
        {
            return Refused(
                text,
                new Text(
                    "Решите уравнение и запишите результат после точки с запятой: 6R − 112 = 0; R = 18,7.",
                    "Solve the equation, and write the result after a semicolon: 6R − 112 = 0; R = 18.7."
                )
            );
        }

        var mayGroup = mark.Verdict == Verdict.Wrong && rules.HasFlag(TypingRules.ThousandsComma);
        mark = mayGroup && AnswerReader.WithThousands(text) is { } grouped ? EitherReading(text, grouped) : mark;
        var needsWorking = mark.IsJudged && rules.HasFlag(TypingRules.WorkingRequired);
        return needsWorking && RequiredWorking.FaultOf(mark, run) is { } fault
            ? Refused(text, fault) with
            {
                LacksWorking = true,
            }
            : mark;
    }

    private Mark JudgeValue(string text) => run.JudgeValue(step, text, rules.HasFlag(TypingRules.ValueOnly));

    /// <summary>Any other equation is marked by its right side, or 2R = x would try values at no cost.</summary>
    private bool IsUnsolvedEquation(string text) =>
        Calculation.EndsOnEquation(text, run, step)
        && (
            run.EntryOf(step).Value == 0
            || (
                Calculation.In(text, run, step) is { } equation
                && Figures.GapOfFigures(equation.Value, run.ComputedOf(step)) <= StepJudge.ToleranceOf(run, step)
            )
        );

    private Mark EitherReading(string text, string grouped)
    {
        if (JudgeValue(grouped) is { Verdict: Verdict.Correct or Verdict.Carried } fitting)
        {
            return fitting with { Typed = text };
        }

        var isInDoubt = rules.HasFlag(TypingRules.AsksWhenInDoubt) && !run.Answers.Any(AnswerReader.HasDecimalComma);
        return isInDoubt
            ? Refused(
                text,
                new Text(
                    "Запятая здесь может отделять и дробную часть, и тысячи. Пишите 1.250 или 1250.",
                    "The comma here may be a decimal mark or part thousands. Write either 1.250 or 1250."
                )
            )
            : JudgeValue(text);
    }

    private Mark Refused(string text, Text reason) =>
        new(step, Verdict.Unreadable) { Typed = text, Problem = new Reading.Unreadable(reason) };
}
