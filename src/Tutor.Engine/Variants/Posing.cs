using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Variants;

/// <summary>Decides whether data make a well-posed problem.</summary>
internal static class Posing
{
    private const double StopMargin = 0.02;

    /// <summary>
    /// Solves the sheet in the frame and returns the first flaw. Only a drawn variant, which can be drawn again,
    /// must also keep clear of ties and meet the task's own conditions.
    /// </summary>
    public static ContentFault? SolveAndJudge(Sheet sheet, Frame frame, bool isDrawn)
    {
        if (isDrawn && FirstBroken(sheet.WellPosedData, frame) is { } early)
        {
            return early;
        }

        foreach (var line in sheet.LinesInOrder)
        {
            (frame.ClosestTie, frame.RanOffTable) = (double.PositiveInfinity, false);
            Calculator.Run(sheet, line, frame);
            if (frame.Reached[line.Variable.Slot] && Flaw(line, frame, isDrawn) is { } flaw)
            {
                return new ContentFault(line.Place, flaw.Map(words => $"{line.Id}: {words}"));
            }
        }

        return FirstBroken(sheet.SolvedRequirements.Concat(isDrawn ? sheet.WellPosed : []), frame);
    }

    public static ContentFault? FirstBroken(IEnumerable<Rule> rules, Frame frame) =>
        rules.FirstOrDefault(rule => !rule.Condition.Holds(frame)) is { } broken
            ? new ContentFault(broken.Place, broken.Message)
            : null;

    private static Text? Flaw(Line line, Frame frame, bool isDrawn) =>
        (line, frame.Values[line.Variable.Slot]) switch
        {
            (not Helper, var value) when !double.IsFinite(value) => new Text(
                "значение не определено.",
                "the value is undefined."
            ),
            _ when frame.RanOffTable => new Text(
                "поиск выходит за край таблицы.",
                "a look-up runs off the table's end."
            ),
            (Gate { IsOverrun: true }, 1) => new Text("приближения не сходятся.", "the passes do not settle."),
            (Step { IsRequired: true }, 0) => new Text(
                "эталонное решение не проходит проверку.",
                "the reference design fails this check."
            ),
            _ when isDrawn && frame.ClosestTie < MarginOf(line) => new Text(
                "сравниваемые величины слишком близки.",
                "the compared values are too close."
            ),
            (Step { Kind: StepKind.Pick } pick, _) when Calculator.BrokenRule(pick, frame) is { } rule => new Text(
                $"выбор по умолчанию недопустим: {rule.Message.Ru}",
                $"the default pick is not admissible: {rule.Message.En}"
            ),
            _ => null,
        };

    private static double MarginOf(Line line) =>
        line switch
        {
            Step { Kind: StepKind.Choice } choice => choice.Margin,
            Gate { Opens: not null } => StopMargin,
            _ => 0,
        };
}
