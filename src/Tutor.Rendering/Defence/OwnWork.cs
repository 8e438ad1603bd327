using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Rendering.Defence;

/// <summary>A question derived from a student's sheet, with its right choice first.</summary>
/// <param name="Step">What it is about; a quiz asks about a step once.</param>
/// <param name="Kind">Questions of one kind have the same sort of answer.</param>
/// <param name="Question">The question.</param>
internal sealed record OwnQuestion(Step Step, string Kind, Question Question);

/// <summary>
/// The exact solution with a student's design. Questions name only the steps that the student has got right, so they
/// give no key away and build on no slip.
/// </summary>
internal sealed class OwnWork
{
    private readonly Solution exact;
    private readonly Dictionary<Step, Value?> right;

    public OwnWork(GradedSheet graded)
    {
        exact = graded.Reference;
        right = graded
            .Marks.Where(mark => mark.Verdict == Verdict.Correct && exact.Reaches(mark.Step))
            .ToDictionary(mark => mark.Step, mark => mark.Read);
        Quantities = [.. Sheet.Steps.Where(IsPlainQuantity)];
    }

    public Sheet Sheet => exact.Sheet;

    /// <summary>The right, non-zero numbers, in the sheet's order.</summary>
    public IReadOnlyList<Step> Quantities { get; }

    public IEnumerable<(Given Given, Value Value)> Data => exact.Variant.Data;

    /// <summary>In SI.</summary>
    public double this[Variable variable] => exact.Frame.Values[variable.Slot];

    public static Text Compose(Func<Language, string> words) => new(words(Language.Ru), words(Language.En));

    /// <summary>The label, with the pass where the label alone would fit several steps.</summary>
    public Text LabelOf(Step step) =>
        step.Pass?.Title is { } pass && Sheet.Steps.Any(other => other != step && other.Label == step.Label)
            ? Compose(language => $"{step.Label.In(language)} ({pass.In(language)})")
            : step.Label;

    /// <summary>The label and the symbol.</summary>
    public Text NameOf(Step step) => Name(LabelOf(step), step.Variable);

    /// <summary>The label, the symbol and the value as the student wrote it.</summary>
    public Text Quote(Step step) => Quote(LabelOf(step), step.Variable, right[step]!);

    public static Text Quote(Text label, Variable variable, Value value) =>
        Compose(language => $"{Name(label, variable).In(language)} = {value.Show(language)}");

    public bool IsRight(Step step) => right.ContainsKey(step);

    public Frame NewFrame() => exact.Frame.Copy();

    /// <summary>
    /// The solution for data that are multiplied by a factor, with the student's picks and passes kept. It is null if
    /// the task refuses those data, and undefined from where it takes another branch or runs off a table.
    /// </summary>
    public Frame? Rerun(IEnumerable<Given> scaled, double factor)
    {
        var frame = NewFrame();
        foreach (var given in scaled)
        {
            frame.Set(given.Variable, factor * this[given.Variable]);
        }

        if (!Sheet.Requirements.All(rule => rule.Condition.Holds(frame)))
        {
            return null;
        }

        var hasParted = false;
        foreach (var line in Sheet.Lines)
        {
            var isKept = line is Step { Kind: StepKind.Pick } or Gate { Opens: not null };
            hasParted |= line is Step && line.IsOpen(frame) != exact.Reaches(line);
            if (!hasParted && !isKept)
            {
                frame.RanOffTable = false;
                Calculator.Run(Sheet, line, frame);
            }

            if (hasParted || (!isKept && frame.RanOffTable))
            {
                frame.Skip(line.Variable);
            }
        }

        return hasParted || Sheet.SolvedRequirements.All(rule => rule.Condition.Holds(frame)) ? frame : null;
    }

    private static Text Name(Text label, Variable variable) =>
        Compose(language =>
            variable.Symbol?.In(language) is { Length: > 0 } symbol
                ? $"{label.In(language)}, ${symbol}$"
                : label.In(language)
        );

    /// <summary>What should be zero comes out as noise, whose ratios mean nothing.</summary>
    private bool IsPlainQuantity(Step step) =>
        step.Kind == StepKind.Quantity
        && right.GetValueOrDefault(step) is Value.Quantity written
        && step.Unit.FromSi(this[step.Variable]) is var value
        && Math.Abs(value) > 1e-9
        && Math.Abs((written.Number / value) - 1) < 0.05;
}
