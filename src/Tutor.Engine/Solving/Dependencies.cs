using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Solving;

/// <summary>What each line of a sheet can read, whatever the values, so that a replay can pass over the rest.</summary>
internal sealed class Dependencies(Sheet sheet)
{
    private readonly Reach?[] reaches = new Reach?[sheet.Lines.Count];

    /// <summary>
    /// Of the lines from <paramref name="first"/> up to a step that are to be computed again, those that can make a
    /// difference: to the step's value, or by running off a table.
    /// </summary>
    public Line[] Between(int first, Step step, Func<Line, bool> isComputed)
    {
        var isNeeded = new bool[sheet.SlotCount];
        var lines = new List<Line>();
        Need(step);
        for (var at = step.Index - 1; at >= first; at--)
        {
            var line = sheet.LinesInOrder[at];
            if (isComputed(line) && (isNeeded[line.Variable.Slot] || ReachOf(line).HasEffects))
            {
                lines.Add(line);
                Need(line);
            }
        }

        lines.Reverse();
        return [.. lines];

        void Need(Line line)
        {
            foreach (var slot in ReachOf(line).Slots)
            {
                isNeeded[slot] = true;
            }
        }
    }

    /// <summary>A search forgets what its trials ran into, but not what finding its table did.</summary>
    private static bool CanRunOffTable(Expr formula) =>
        formula switch
        {
            RowSearch => CanRunOffTable(formula.Operands[0]),
            RowLookUp { Operands: [_, { Sort.Kind: not SortKind.Option }] } => true,
            Interpolation or CellLookUp { Column.Sort.Kind: not SortKind.Option } => true,
            _ => formula.Operands.Any(CanRunOffTable),
        };

    private Reach ReachOf(Line line) => reaches[line.Index] ??= Find(line);

    private Reach Find(Line line)
    {
        var parts = line.Formula.SelfAndDescendants();

        // An expression that a student has typed in place of a function can read any value before it.
        var slots = parts.Any(part => part is ValueAt { Step: not null })
            ? Enumerable.Range(0, sheet.SlotCount)
            : parts.OfType<Reference>().Select(reference => reference.Variable.Slot).Distinct();
        var leavesPoint = parts.Any(part => part is ValueAt { Step: null });
        return new Reach([.. slots], leavesPoint || CanRunOffTable(line.Formula));
    }

    /// <param name="HasEffects">Whether it can run off a table, or leaves a function's point in the frame.</param>
    private sealed record Reach(int[] Slots, bool HasEffects);
}
