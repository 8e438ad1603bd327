using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Sheets;

/// <summary>One computed value of a sheet.</summary>
public abstract class Line
{
    // Boxed, so that threads which share a sheet never see half of it.
    private object? isDecision;

    public required Variable Variable { get; init; }

    /// <summary>For a pick, the default that the reference solution takes.</summary>
    public required Expr Formula { get; init; }

    public required Place Place { get; init; }

    /// <summary>Its position in <see cref="Sheet.Lines"/>.</summary>
    public int Index { get; internal set; }

    public string Id => Variable.Id;

    /// <summary>False where every solution reaches the line, whatever the answers.</summary>
    public bool IsConditional => Gate is not null;

    internal Gate? Gate { get; init; }

    /// <summary>
    /// Whether its value goes by jumps, as a pick, a choice or a count does, so that a later step follows the student's
    /// own value of it whatever the rounding before.
    /// </summary>
    internal bool IsDecision => (bool)(isDecision ??= GoesByJumps);

    private protected virtual bool GoesByJumps =>
        Variable.Sort.Kind is not (SortKind.Number or SortKind.Truth)
        || Formula
            is Operation { Function.Name: "round_up" or "round_down" or "round_to" or "ceil" or "floor" or "round" };

    public override string ToString() => Id;

    internal bool IsOpen(Frame frame) => Gate is null || frame.Values[Gate.Variable.Slot] == 1;
}

/// <summary>A <c>let</c>: a value that formulas and figures use, and nobody is asked for.</summary>
public sealed class Helper : Line;

/// <summary>The condition on which the lines behind it are reached.</summary>
internal sealed class Gate : Line
{
    /// <summary>The pass that it opens. Its formula is then "must go on"; a student may go on regardless.</summary>
    public Pass? Opens { get; init; }

    /// <summary>
    /// True for the gate after a repeat's last pass, which opens only when the loop has failed to settle.
    /// </summary>
    public bool IsOverrun { get; init; }

    private protected override bool GoesByJumps => true;
}

/// <summary>A part of the manual's plan.</summary>
public sealed class Section(Text title)
{
    public Text Title => title;

    /// <summary>Markdown shown above its steps.</summary>
    public Text? Note { get; init; }

    /// <summary>A figure of the task, to be drawn beside its steps from the student's own values.</summary>
    public string? Figure { get; init; }
}

/// <summary>One pass of a repeat, or one item of a for-each.</summary>
public sealed class Pass(int number, Text? title)
{
    private readonly List<Step> steps = [];

    public int Number => number;

    public Text? Title => title;

    public IReadOnlyList<Step> Steps => steps;

    /// <summary>The pass that a student may add after this one; null in a for-each and at a repeat's cap.</summary>
    public Pass? Next { get; internal set; }

    /// <summary>The id of its first step.</summary>
    public string Id => steps.Count > 0 ? steps[0].Id : "";

    internal void Add(Step step) => steps.Add(step);
}
