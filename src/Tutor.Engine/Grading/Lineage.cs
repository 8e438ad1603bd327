using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>Records which lines each value of a run comes from, and so which wrong steps it rests on.</summary>
internal sealed class Lineage(Sheet sheet, Frame frame)
{
    private readonly Trace?[] traces = new Trace?[sheet.Lines.Count];
    private readonly List<int> reads = [];

    public Trace this[Line line] => traces[line.Index] ??= new Trace();

    /// <summary>Evaluates something for a line, and tells which earlier lines were read on the way.</summary>
    public (double Value, Line[] Inputs) Watch(Line line, Func<double> evaluate)
    {
        reads.Clear();
        frame.Reads = reads;
        var value = evaluate();
        frame.Reads = null;

        var inputs = line.Gate is null ? new List<Line>() : [line.Gate];
        foreach (var slot in reads)
        {
            if (sheet.LineAt(slot) is { } input && input.Index < line.Index && !inputs.Contains(input))
            {
                inputs.Add(input);
            }
        }

        return (value, [.. inputs]);
    }

    public Step[] CausesOf(Line[] inputs) =>
        Array.Exists(inputs, input => this[input].Causes.Length > 0)
            ? [.. inputs.SelectMany(input => this[input].Causes).Distinct().OrderBy(step => step.Index)]
            : [];

    /// <summary>
    /// The steps that a line's value comes from, nearest first, not looking behind those at which it stops.
    /// </summary>
    public List<Step> StepsUnder(Line line, Func<Step, bool> stopsAt)
    {
        var (found, seen, queue) = (new List<Step>(), new HashSet<Line>(), new Queue<Line>([line]));
        while (queue.TryDequeue(out var next))
        {
            foreach (var input in this[next].Inputs.Where(input => input is not Gate && seen.Add(input)))
            {
                if (input is Step step)
                {
                    found.Add(step);
                }

                if (input is not Step reached || !stopsAt(reached))
                {
                    queue.Enqueue(input);
                }
            }
        }

        return found;
    }
}
