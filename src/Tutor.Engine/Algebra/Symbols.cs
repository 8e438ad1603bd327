using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Algebra;

internal static class Symbols
{
    /// <summary>
    /// The numbers that a student has by a step: their own answers, latest first, and the givens. Any other value is
    /// still to be found, so it is neither taken from them as a letter nor named to them.
    /// </summary>
    public static List<Variable> KnownAt(OwnRun run, Step step)
    {
        var sheet = run.Variant.Sheet;
        var answered = sheet.Steps.TakeWhile(earlier => earlier != step).Where(run.IsAnswered).Reverse();
        return
        [
            .. answered
                .Select(earlier => earlier.Variable)
                .Concat(sheet.Givens.Where(given => !given.IsHidden).Select(given => given.Variable))
                .Where(variable => variable is { Unit: not null, Curve: null })
                .Where(variable => double.IsFinite(run.Own.Values[variable.Slot])),
        ];
    }
}
