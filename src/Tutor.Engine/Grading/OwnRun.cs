using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>
/// Walks a sheet twice in step: with the student's answers, and with exact values. It tracks which values rest on a
/// wrong step.
/// </summary>
internal sealed class OwnRun(Variant variant, string?[] typed, GradingOptions options, IReadOnlySet<Step> notCarried)
{
    private readonly Sheet sheet = variant.Sheet;
    private readonly double[] computed = new double[typed.Length];
    private readonly Entry?[] entries = new Entry?[typed.Length];
    private readonly Line[]?[] inputs = new Line[]?[typed.Length];
    private readonly Step[]?[] causes = new Step[]?[typed.Length];
    private readonly List<int> reads = [];

    public Variant Variant => variant;

    public GradingOptions Options => options;

    public Frame Own { get; } = variant.NewFrame();

    public Frame Reference { get; } = variant.NewFrame();

    public List<Mark> Marks { get; } = [];

    /// <summary>What a line's formula gave in the own run, before any answer took its place.</summary>
    public double ComputedOf(Line line) => line.IsOpen(Own) ? computed[line.Index] : double.NaN;

    public Entry EntryOf(Step step) => entries[step.Index] ?? default;

    public bool IsAnswered(Step step) => entries[step.Index] is { Problem: null };

    public bool HasStarted(Pass pass) =>
        pass.Steps.Any(step => typed[step.Index] is not null) || options.OpenedPasses.Contains(pass.Id);

    /// <summary>
    /// Returns the wrong step whose value leaves a later formula undefined, if there is one; the run is then void.
    /// </summary>
    public Step? Execute()
    {
        foreach (var line in sheet.Lines)
        {
            if (!line.IsOpen(Own))
            {
                PassBy(line);
            }
            else if (Compute(line) is { } culprit)
            {
                return culprit;
            }
            else if (line is Step step)
            {
                Marks.Add(
                    typed[step.Index] is { } text ? Judge(step, text) : Unanswered(step, new Mark(step, Verdict.Blank))
                );
            }
            else
            {
                Settle(line);
            }
        }

        return null;
    }

    /// <summary>
    /// The wrong steps that a formula rests on in the own run, beside those that let the line be reached.
    /// </summary>
    public Step[] CausesOf(Line line, Expr formula)
    {
        Watch(() => formula.Evaluate(Own));
        return Gather(InputsRead(line));
    }

    /// <summary>
    /// The steps that a line's value comes from, nearest first, not looking behind those at which it stops.
    /// </summary>
    public List<Step> StepsUnder(Line line, Func<Step, bool> stopsAt)
    {
        var (found, seen, queue) = (new List<Step>(), new HashSet<Line>(), new Queue<Line>([line]));
        while (queue.TryDequeue(out var next))
        {
            foreach (var input in (inputs[next.Index] ?? []).Where(input => input is not Gate && seen.Add(input)))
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

    public IEnumerable<Step> UnansweredUnder(Line line, Func<Step, bool> stopsAt) =>
        StepsUnder(line, step => IsAnswered(step) || stopsAt(step)).Where(step => !IsAnswered(step));

    /// <summary>
    /// Computes a step again in a changed copy of the own frame, through the unanswered lines from
    /// <paramref name="first"/> on.
    /// </summary>
    public double Replay(Frame frame, int first, Step step)
    {
        for (var at = first; at < step.Index; at++)
        {
            var line = sheet.Lines[at];
            if (
                frame.Reached[line.Variable.Slot]
                && (line is Helper || (line is Step { Kind: not StepKind.Pick } earlier && !IsAnswered(earlier)))
            )
            {
                frame.Values[line.Variable.Slot] = line.Formula.Evaluate(frame);
            }
        }

        return step.Formula.Evaluate(frame);
    }

    /// <summary>
    /// A line that the own run does not reach. Its exact value may still be needed on the exact branch.
    /// </summary>
    private void PassBy(Line line)
    {
        Own.Skip(line.Variable);
        Calculator.Run(sheet, line, Reference);
        if (line is Step step && typed[step.Index] is { } text)
        {
            Marks.Add(new Mark(step, Verdict.Unused) { Typed = text });
        }
    }

    private Step? Compute(Line line)
    {
        // A pick that is made needs no default, and finding one can be a long search.
        if (line is Step { Kind: StepKind.Pick } && typed[line.Index] is not null)
        {
            (inputs[line.Index], computed[line.Index]) = ([], double.NaN);
            return null;
        }

        Calculator.Run(sheet, line, Reference);
        ComputeOwn(line);
        if (line is Helper || double.IsFinite(computed[line.Index]))
        {
            return null;
        }

        var culprit = line is Step { Kind: StepKind.Pick }
            ? null
            : causes[line.Index]?.Where(IsNoUnitSlip).MaxBy(Wrongness);
        computed[line.Index] = Reference.Values[line.Variable.Slot];
        return culprit;
    }

    private void ComputeOwn(Line line)
    {
        computed[line.Index] = Watch(() => Calculator.Compute(sheet, line, Own));
        causes[line.Index] = Gather(inputs[line.Index] = InputsRead(line));
    }

    private void Settle(Line line)
    {
        if (line is not Gate { Opens: { } pass })
        {
            Own.Set(line.Variable, computed[line.Index]);
            return;
        }

        // The number of passes is the student's own, in both runs, and is no slip.
        var goesOn = computed[line.Index] == 1 || HasStarted(pass) ? 1 : 0;
        Own.Set(line.Variable, goesOn);
        Reference.Values[line.Variable.Slot] = line.IsOpen(Reference) ? goesOn : 0;
        causes[line.Index] = line.Gate is { } outer ? causes[outer.Index] : null;
    }

    private Mark Unanswered(Step step, Mark mark)
    {
        Own.Set(step.Variable, computed[step.Index]);
        return mark;
    }

    private Mark Judge(Step step, string text)
    {
        var entry = Entry.Read(text, step.Variable, step.Options, TablesFor(step), sheet.Vocabulary);
        entries[step.Index] = entry;
        var mark = entry.Problem is null
            ? new StepJudge(this, step, entry.Value).Judge(causes[step.Index] ?? [])
            : new Mark(step, Verdict.Unreadable) { Problem = entry.Problem };
        if (step.Kind == StepKind.Pick)
        {
            Adopt(step, entry.Value, mark);
        }

        mark = mark with
        {
            Typed = text,
            Read = Value.Of(entry.Value, step.Variable.Sort, step.Variable.Unit, step.Options, sheet.Vocabulary),
        };
        var isConvenientZero = entry.Value == 0 && step.Variable.Sort.Kind == SortKind.Number;
        if (
            entry.Problem is not null
            || (mark.Verdict == Verdict.Wrong && (isConvenientZero || notCarried.Contains(step)))
        )
        {
            return Unanswered(step, mark);
        }

        Own.Set(step.Variable, entry.Value);
        causes[step.Index] = mark.Verdict switch
        {
            Verdict.Wrong => [.. causes[step.Index] ?? [], step],
            Verdict.Carried => [.. mark.Cause],

            // A value that lies nearer to the wrong chain than to the key still passes the slip on.
            _ => Distance(computed[step.Index]) < Distance(Reference.Values[step.Variable.Slot])
                ? causes[step.Index]
                : null,
        };
        return mark;

        double Distance(double key) => Math.Abs(entry.Value - key);
    }

    /// <summary>The exact run goes on from an admissible pick, and otherwise from the default.</summary>
    private void Adopt(Step pick, double value, Mark mark)
    {
        if (mark.Verdict is Verdict.Correct or Verdict.Carried)
        {
            Watch(() => pick.Rules.Sum(rule => rule.Condition.Evaluate(Own)));
            (inputs[pick.Index], computed[pick.Index]) = (InputsRead(pick), value);
            Reference.Values[pick.Variable.Slot] = pick.IsOpen(Reference) ? value : double.NaN;
            Reference.Reached[pick.Variable.Slot] = pick.IsOpen(Reference);
            return;
        }

        Calculator.Run(sheet, pick, Reference);
        ComputeOwn(pick);
        if (!double.IsFinite(computed[pick.Index]))
        {
            computed[pick.Index] = Reference.Values[pick.Variable.Slot];
        }
    }

    /// <summary>
    /// The table that this variant picks from comes first, since a channel and an I-beam can share a number.
    /// </summary>
    private IEnumerable<Formulas.Tables.Table> TablesFor(Step step) =>
        step.Rules is [{ Condition: RowOfTable rule }, ..] && rule.Table.Evaluate(Own) is >= 0 and var table
            ? step.Variable.Sort.Tables.Prepend(sheet.Vocabulary.TableOf(table))
            : step.Variable.Sort.Tables;

    private double Watch(Func<double> evaluate)
    {
        reads.Clear();
        Own.Reads = reads;
        var value = evaluate();
        Own.Reads = null;
        return value;
    }

    private Line[] InputsRead(Line line)
    {
        var found = line.Gate is null ? new List<Line>() : [line.Gate];
        foreach (var slot in reads)
        {
            if (sheet.LineAt(slot) is { } input && input.Index < line.Index && !found.Contains(input))
            {
                found.Add(input);
            }
        }

        return [.. found];
    }

    private Step[] Gather(Line[] lines) =>
        Array.Exists(lines, line => causes[line.Index] is { Length: > 0 })
            ? [.. lines.SelectMany(line => causes[line.Index] ?? []).Distinct().OrderBy(step => step.Index)]
            : [];

    private double Ratio(Step step) => EntryOf(step).Value / computed[step.Index];

    private bool IsNoUnitSlip(Step step) =>
        step.Kind != StepKind.Quantity
        || !(
            Math.Log10(Ratio(step)) is var power && Math.Round(power) != 0 && Math.Abs(power - Math.Round(power)) < 0.01
        );

    /// <summary>A wrong sign is the likeliest to break a formula, then the value that is furthest off.</summary>
    private double Wrongness(Step step) => Ratio(step) > 0 ? Math.Abs(Math.Log(Ratio(step))) : double.MaxValue;
}
