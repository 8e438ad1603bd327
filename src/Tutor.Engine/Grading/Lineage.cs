using Tutor.Engine.Sheets;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>Records which lines each value of a run comes from, and so which wrong steps it rests on.</summary>
internal sealed class Lineage(Sheet sheet, Frame frame)
{
    private readonly Trace[] traces = new Trace[sheet.LinesInOrder.Length];
    private readonly List<int> reads = [];
    private readonly List<Line> found = [];

    // By line, the last pass that met it: a set that needs no clearing.
    private readonly int[] metIn = new int[sheet.LinesInOrder.Length];
    private int pass;

    public ref Trace this[Line line] => ref traces[line.Index];

    /// <summary>Starts to record what is read in the frame, until <see cref="InputsSeen"/>.</summary>
    public void Watch()
    {
        reads.Clear();
        frame.Reads = reads;
    }

    /// <summary>A line's gate, and the lines before it that have been read since <see cref="Watch"/>.</summary>
    public Line[] InputsSeen(Line line)
    {
        frame.Reads = null;
        pass++;
        found.Clear();
        if (line.Gate is { } gate)
        {
            Meet(gate);
        }

        foreach (var slot in reads)
        {
            if (sheet.LineAt(slot) is { } input && input.Index < line.Index)
            {
                Meet(input);
            }
        }

        return [.. found];
    }

    public Step[] CausesOf(Line[] inputs)
    {
        Step[] causes = [];
        foreach (var input in inputs)
        {
            var more = this[input].Causes;
            if (more.Length > 0 && more != causes)
            {
                causes = causes.Length == 0 ? more : Merged(causes, more);
            }
        }

        return causes;
    }

    /// <summary>
    /// The steps that a line's value comes from, nearest first, not looking behind those at which it stops.
    /// </summary>
    public List<Step> StepsUnder(Line line, Func<Step, bool> stopsAt)
    {
        // A finished run is read by many threads, so this keeps its own notes.
        var (steps, queue, isSeen) = (new List<Step>(), new Queue<Line>(), new bool[traces.Length]);
        for (var next = line; next is not null; queue.TryDequeue(out next))
        {
            foreach (var input in this[next].Inputs)
            {
                if (input is Gate || isSeen[input.Index])
                {
                    continue;
                }

                isSeen[input.Index] = true;
                if (input is Step step)
                {
                    steps.Add(step);
                }

                if (input is not Step reached || !stopsAt(reached))
                {
                    queue.Enqueue(input);
                }
            }
        }

        return steps;
    }

    private static Step[] Merged(Step[] one, Step[] other) =>
        one is [var only] && other is [var same] && only == same
            ? one
            : [.. one.Union(other).OrderBy(step => step.Index)];

    private void Meet(Line line)
    {
        if (metIn[line.Index] != pass)
        {
            metIn[line.Index] = pass;
            found.Add(line);
        }
    }
}
