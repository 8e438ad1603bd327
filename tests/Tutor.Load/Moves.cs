using System.Globalization;
using Tutor.Engine.Audit;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Load;

internal enum MoveKind
{
    /// <summary>The list of assignments.</summary>
    Home,
    Page,
    Redraw,
    Typeset,
    Hint,
    Check,
}

/// <summary>One request of a student's browser.</summary>
/// <param name="Text">What the step's field holds, or a hint's rung.</param>
internal sealed record Move(MoveKind Kind, string SheetId, Step? Step = null, string Text = "");

/// <summary>What a simulated student's browser asks for over one whole sheet.</summary>
internal static class Moves
{
    private const int SlipEvery = 5;
    private const int LineEvery = 4;
    private const int HintsEvery = 8;

    /// <summary>
    /// The key steps in order. Every fifth number is wrong at first, every fourth is typed as a line of working, and
    /// every eighth step takes two hints. A pause halfway through an answer, and one at its end, each redraw the
    /// section's figure and typeset a line.
    /// </summary>
    public static IEnumerable<Move> Over(string sheetId, Variant variant, int student)
    {
        yield return new(MoveKind.Home, sheetId);
        yield return new(MoveKind.Page, sheetId);
        var answers = new SimulatedStudent { Digits = 4, TypesKeyStepsOnly = true }.Solve(variant);
        foreach (var (at, (id, right)) in answers.Index())
        {
            var (step, turn) = (variant.Sheet.FindStep(id)!, at + student);
            if (turn % HintsEvery == 0)
            {
                yield return new(MoveKind.Hint, sheetId, step, "1");
                yield return new(MoveKind.Hint, sheetId, step, "2");
            }

            foreach (var move in Tries(step, right, turn).SelectMany(typed => Answer(sheetId, step, typed)))
            {
                yield return move;
            }
        }
    }

    private static IEnumerable<string> Tries(Step step, string right, int turn)
    {
        if (step.Kind != StepKind.Quantity)
        {
            return [right];
        }

        var value = double.Parse(right, CultureInfo.InvariantCulture);
        double[] values = turn % SlipEvery == 0 ? [Numbers.Round((value * 1.37) + 0.001, 4), value] : [value];
        return values.Select(one => turn % LineEvery == 0 ? $"{Typed(one * 4)}·2/8 = {Typed(one)}" : Typed(one));
    }

    private static string Typed(double value) => Numbers.Plain(Numbers.Clean(value)).Replace('.', ',');

    private static IEnumerable<Move> Answer(string sheetId, Step step, string typed)
    {
        var isLine = step.Kind == StepKind.Expression || typed.Contains('=', StringComparison.Ordinal);
        string[] pauses = step.Options.Count > 0 || typed.Length < 3 ? [typed] : [typed[..(typed.Length / 2)], typed];
        foreach (var text in pauses)
        {
            if (step.Section?.Figure is not null)
            {
                yield return new(MoveKind.Redraw, sheetId, step, text);
            }

            if (isLine)
            {
                yield return new(MoveKind.Typeset, sheetId, step, text);
            }
        }

        yield return new(MoveKind.Check, sheetId, step, typed);
    }
}
