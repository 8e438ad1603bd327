using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>The lines that carry a changed value on to a step. See <see cref="OwnRun.ReplayOf"/>.</summary>
internal readonly struct Replay(Line[] lines, Step step)
{
    /// <summary>The step's value in a changed frame, whose lines are overwritten on the way.</summary>
    public double In(Frame frame)
    {
        foreach (var line in lines)
        {
            frame.Values[line.Variable.Slot] = line.Formula.Evaluate(frame);
        }

        return step.Formula.Evaluate(frame);
    }
}
