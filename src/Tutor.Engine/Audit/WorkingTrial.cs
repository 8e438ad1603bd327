using Tutor.Engine.Content;
using Tutor.Engine.Diagnosis.Lines;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Audit;

/// <summary>A line of working for a step of a task's book example, and what is known of it.</summary>
/// <param name="Task">The task's id.</param>
/// <param name="Step">The step's id.</param>
/// <param name="Line">As it would be typed.</param>
/// <param name="Label"><c>sound</c>, <c>unclear</c>, or the id of its slip.</param>
/// <param name="Wrote">For a replaced number, that number; otherwise empty.</param>
/// <param name="For">The id of the value that it stands for.</param>
public sealed record KnownLine(string Task, string Step, string Line, string Label, string Wrote, string For)
{
    public const string Sound = "sound";
    public const string Unclear = "unclear";

    /// <summary>
    /// A planted number may happen to be another value of the task, so either id tells a replaced number.
    /// </summary>
    public bool IsPinnedBy(Mark mark) =>
        Wrote.Length > 0 ? mark.Slip?.Miscopy == new Diagnosis.Miscopy(Wrote, For) : mark.MistakeId == Label;
}

/// <summary>
/// Measures the reading of working: on lines as books print them, and on slips planted in the sound ones.
/// </summary>
public static class WorkingTrial
{
    private const int Sides = 1000;

    /// <summary>The mark of a line that takes the place of its step's printed value.</summary>
    public static Mark Try(ContentLibrary content, KnownLine line, TypingRules rules = TypingRules.None) =>
        Grade(content, line, rules).Mark;

    /// <summary>
    /// For each number of a sound line that is plainly one input, the line with that number 8 to 50 % off and the
    /// result
    /// that follows; and the line with its result so far off.
    /// </summary>
    public static IEnumerable<KnownLine> Plant(ContentLibrary content, KnownLine sound)
    {
        var (graded, mark) = Grade(content, sound, TypingRules.None);
        if (
            mark is not { Step.Kind: StepKind.Quantity, Read: Value.Quantity { Number: not 0 and var result } }
            || TypedLine.Split(sound.Line)?.Substitution is not { } formula
        )
        {
            yield break;
        }

        var dice = Dice.For(sound.Task + sound.Step);
        var inputs = new StepInputs(graded.Run, mark.Step).All.FindAll(input => input.Depth == 0);
        yield return Planted(formula, result * Factor(0), "arithmetic");
        foreach (var (at, number) in Calculation.OperandsOf(formula).Index())
        {
            var meant = inputs.FindAll(input => input.Sizes.Any(size => Figures.Gap(number.Value, size) < 1e-9));
            if (meant is [{ Id: { } id }] && !Figures.IsTen(number.Value))
            {
                var wrote = Written.Of(Numbers.Round(number.Value * Factor(at + 1), 3));
                var changed = formula.With(number, wrote);
                var planted = Planted(changed, result * changed.Evaluate() / formula.Evaluate(), "miscopied");
                yield return planted with
                {
                    Wrote = wrote.Text,
                    For = id,
                };
            }
        }

        double Factor(int draw) =>
            Math.Pow(1.08 + (0.42 * dice.Roll(2 * draw, Sides) / Sides), dice.Roll((2 * draw) + 1, 2) == 0 ? 1 : -1);

        KnownLine Planted(Written numbers, double value, string label) =>
            sound with
            {
                Line = $"{numbers.Code()} = {Numbers.Plain(Numbers.Round(value, 3))}",
                Label = label,
            };
    }

    private static (GradedSheet Graded, Mark Mark) Grade(ContentLibrary content, KnownLine line, TypingRules rules)
    {
        var options = new GradingOptions { Typing = new Dictionary<string, TypingRules> { [line.Step] = rules } };
        return DiagnosisTrial.GradeInExample(content, new KnownSlip(line.Task, line.Step, line.Line, [], []), options);
    }
}
