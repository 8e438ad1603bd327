using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Diagnosis;

public enum PatternKind
{
    /// <summary>The right value times a number.</summary>
    Ratio,

    /// <summary>The right value plus a number, in the step's unit.</summary>
    Offset,

    /// <summary>The right value times another value of the sheet, and times a number.</summary>
    Times,

    /// <summary>The right value over another value of the sheet, times a number.</summary>
    Over,

    /// <summary>The right value plus a multiple of another value of the same dimension.</summary>
    Plus,
}

/// <summary>
/// How wrong answers stand to the right one, whatever the variant. Values are taken in their own units.
/// </summary>
/// <param name="Kind">The form.</param>
/// <param name="Number">Its constant.</param>
/// <param name="Other">The id of the given or step that it names, if any.</param>
public sealed record Pattern(PatternKind Kind, double Number, string? Other = null)
{
    /// <summary>
    /// The constant that would make a wrong answer follow this form. <paramref name="other"/> is unused by the first
    /// two.
    /// </summary>
    public static double Fit(PatternKind kind, double typed, double right, double other) =>
        kind switch
        {
            PatternKind.Ratio => typed / right,
            PatternKind.Offset => typed - right,
            PatternKind.Times => typed / right / other,
            PatternKind.Over => typed / right * other,
            _ => (typed - right) / other,
        };

    /// <summary>How far a value typed with so many digits may lie from a pattern and still follow it.</summary>
    public static double Window(double typed, int digits) =>
        (0.5 * Math.Pow(10, Numbers.Order(typed) - Math.Clamp(digits, 2, 4) + 1)) + (0.003 * Math.Abs(typed));

    public double Apply(double right, double other) =>
        Kind switch
        {
            PatternKind.Ratio => right * Number,
            PatternKind.Offset => right + Number,
            PatternKind.Times => right * other * Number,
            PatternKind.Over => right / other * Number,
            _ => right + (Number * other),
        };
}

/// <summary>A mistake that a teacher has named for one course. It changes the feedback, never the mark.</summary>
/// <param name="Id">Stored as the mistake's id.</param>
/// <param name="StepId">The step that it is made on.</param>
/// <param name="Pattern">What it does to the answer.</param>
/// <param name="Message">Markdown.</param>
public sealed record CourseRule(string Id, string StepId, Pattern Pattern, Text Message)
{
    internal Slip ToSlip() => new(Id, Message, IsDerived: false);

    internal bool Explains(OwnRun run, Step step) => step.Id == StepId && WrongAnswer.Of(run, step).Follows(Pattern);
}
