using Tutor.Engine.Algebra;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Grading;

/// <summary>
/// Walks a sheet twice in step, with the student's answers and with exact values, and marks each step.
/// </summary>
internal sealed class OwnRun
{
    private readonly Sheet sheet;
    private readonly string?[] typed;
    private readonly IReadOnlySet<Step> notCarried;
    private readonly Lineage lineage;

    /// <param name="typed">The answers, by <see cref="Line.Index"/>.</param>
    /// <param name="notCarried">Steps whose wrong values an earlier run has found to break a later formula.</param>
    public OwnRun(Variant variant, string?[] typed, GradingOptions options, IReadOnlySet<Step> notCarried)
    {
        (Variant, Options, sheet, this.typed, this.notCarried) = (variant, options, variant.Sheet, typed, notCarried);
        (Own, Reference) = (variant.NewFrame(), variant.NewFrame());
        (lineage, Marks) = (new Lineage(sheet, Own), new List<Mark>(sheet.Steps.Count));
    }

    public Variant Variant { get; }

    public GradingOptions Options { get; }

    public Frame Own { get; }

    public Frame Reference { get; }

    public List<Mark> Marks { get; }

    public IEnumerable<string> Answers => typed.OfType<string>();

    /// <summary>What a line's formula gave before any answer took its place, as a formula's value.</summary>
    public double ComputedOf(Line line) => lineage[line].Computed ?? double.NaN;

    public Entry EntryOf(Step step) => lineage[step].Answer ?? default;

    public bool IsAnswered(Step step) => lineage[step].Answer is { Problem: null };

    public bool RestsOnSlip(Line line) => lineage[line].Causes.Length > 0;

    public bool HasStarted(Pass pass) =>
        pass.Steps.Any(step => typed[step.Index] is not null) || Options.OpenedPasses.Contains(pass.Id);

    /// <summary>
    /// Returns the wrong step whose value leaves a later formula undefined, if there is one; the run is then void.
    /// </summary>
    public Step? Execute()
    {
        foreach (var line in sheet.LinesInOrder)
        {
            if (!line.IsOpen(Own))
            {
                PassBy(line);
                continue;
            }

            // A pick that is made needs no default, and finding one can be a long search.
            var isPickMade = line is Step { Kind: StepKind.Pick } && typed[line.Index] is not null;
            if (!isPickMade && Compute(line) is { } culprit)
            {
                return culprit;
            }

            Settle(line);
        }

        return null;
    }

    /// <summary>
    /// The wrong steps that a formula rests on in the own run, beside those that let the line be reached.
    /// </summary>
    public Step[] CausesOf(Line line, Expr formula)
    {
        lineage.Watch();
        formula.Evaluate(Own);
        return lineage.CausesOf(lineage.InputsSeen(line));
    }

    /// <inheritdoc cref="Lineage.StepsUnder"/>
    public List<Step> StepsUnder(Line line, Func<Step, bool> stopsAt) => lineage.StepsUnder(line, stopsAt);

    public IEnumerable<Step> UnansweredUnder(Line line, Func<Step, bool> stopsAt) =>
        StepsUnder(line, step => IsAnswered(step) || stopsAt(step)).Where(step => !IsAnswered(step));

    /// <summary>
    /// Prepares to compute a step again in changed copies of the own frame, through the unanswered lines from
    /// <paramref name="first"/> on.
    /// </summary>
    public Replay ReplayOf(int first, Step step) => new(sheet.Dependencies.Between(first, step, IsComputed), step);

    private static double? Defined(double value) => double.IsFinite(value) ? value : null;

    private bool IsComputed(Line line) =>
        Own.Reached[line.Variable.Slot]
        && (line is Helper || (line is Step { Kind: not StepKind.Pick } step && !IsAnswered(step)));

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

    /// <summary>Computes a line in both runs. Where the own value is undefined, the exact one stands in.</summary>
    /// <returns>The wrong step that left it undefined, unless that one is carried all the same.</returns>
    private Step? Compute(Line line)
    {
        Calculator.Run(sheet, line, Reference);
        lineage.Watch();
        var value = Calculator.Compute(sheet, line, Own);
        var inputs = lineage.InputsSeen(line);
        ref var trace = ref lineage[line];
        (trace.Inputs, trace.Causes) = (inputs, lineage.CausesOf(inputs));

        var isBroken = line is not Helper && !double.IsFinite(value);
        trace.Computed = Defined(isBroken ? Reference.Values[line.Variable.Slot] : value);
        return isBroken && line is not (Step { Kind: StepKind.Pick } or Step { Scope: StepScope.LeftOut })
            ? Culprit.Among(trace.Causes, this)
            : null;
    }

    /// <summary>Gives a line the value that the own run goes on from.</summary>
    private void Settle(Line line)
    {
        switch (line)
        {
            case Gate { Opens: { } pass } gate:
                SettlePass(gate, pass);
                break;
            case Step step when typed[step.Index] is { } text:
                var mark = Judge(step, text);
                Marks.Add(mark);
                GoOnFrom(mark);
                break;
            case Step { Scope: not StepScope.LeftOut } step:
                Marks.Add(new Mark(step, Verdict.Blank));
                Own.Set(step.Variable, ComputedOf(step));
                break;
            default:
                Own.Set(line.Variable, ComputedOf(line));
                break;
        }
    }

    /// <summary>The number of passes is the student's own, in both runs, and is no slip.</summary>
    private void SettlePass(Gate gate, Pass pass)
    {
        var goesOn = ComputedOf(gate) == 1 || HasStarted(pass) ? 1 : 0;
        Own.Set(gate.Variable, goesOn);
        Reference.Values[gate.Variable.Slot] = gate.IsOpen(Reference) ? goesOn : 0;
        lineage[gate].Causes = gate.Gate is { } outer ? lineage[outer].Causes : [];
    }

    private Mark Judge(Step step, string text)
    {
        if (step.Kind == StepKind.Expression)
        {
            (lineage[step].Answer, var judged) = new ExpressionJudge(this, step).Judge(text);
            return judged;
        }

        var mark = new TypingJudge(this, step).Judge(text);
        lineage[step].Answer = mark.Problem is { } problem ? new Entry(double.NaN, 0, problem) : EntryOf(step);
        return mark;
    }

    /// <summary>Takes one reading of a text as the step's answer.</summary>
    public Mark JudgeValue(Step step, string text, bool isValueOnly)
    {
        var entry = KnownReadings.AreKeptFor(step, text)
            ? Variant.Readings.Of(step, text, isValueOnly)
            : Entry.Read(text, step.Variable, step.Options, TablesFor(step), sheet.Vocabulary, isValueOnly);
        lineage[step].Answer = entry;
        var mark = entry.Problem is null
            ? new StepJudge(this, step, entry.Value).Judge(lineage[step].Causes)
            : new Mark(step, Verdict.Unreadable) { Problem = entry.Problem };
        return mark with
        {
            Typed = text,
            Read = Value.Of(entry.Value, step.Variable.Sort, step.Variable.Unit, step.Options, sheet.Vocabulary),
        };
    }

    private void GoOnFrom(Mark mark)
    {
        var (step, value) = (mark.Step, EntryOf(mark.Step).Value);
        if (step.Kind == StepKind.Pick)
        {
            Adopt(mark, value);
        }

        var isConvenientZero = value == 0 && step.Variable.Sort.Kind == SortKind.Number;
        var isSetAside = mark.Verdict == Verdict.Wrong && (isConvenientZero || notCarried.Contains(step));
        if (isSetAside || !mark.IsJudged)
        {
            Own.Set(step.Variable, ComputedOf(step));
            return;
        }

        if (EntryOf(step).Curve is { } curve)
        {
            Own.Set(step.Variable, curve);
        }

        Own.Set(step.Variable, value);
        lineage[step].Causes = CausesPassedOn(mark, value);
    }

    private Step[] CausesPassedOn(Mark mark, double value)
    {
        var (step, inherited) = (mark.Step, lineage[mark.Step].Causes);
        var isNearerToWrongChain =
            Math.Abs(value - ComputedOf(step)) < Math.Abs(value - Reference.Values[step.Variable.Slot]);
        return mark.Verdict switch
        {
            Verdict.Wrong => [.. inherited, step],
            Verdict.Carried => [.. mark.Cause],
            _ => isNearerToWrongChain ? inherited : [],
        };
    }

    /// <summary>The exact run goes on from an admissible pick, and otherwise from the default.</summary>
    private void Adopt(Mark mark, double value)
    {
        var pick = mark.Step;
        if (mark.Verdict is not (Verdict.Correct or Verdict.Carried))
        {
            Compute(pick);
            return;
        }

        lineage.Watch();
        foreach (var rule in pick.Rules)
        {
            rule.Condition.Evaluate(Own);
        }

        lineage[pick].Inputs = lineage.InputsSeen(pick);
        lineage[pick].Computed = value;
        if (pick.IsOpen(Reference))
        {
            Reference.Set(pick.Variable, value);
        }
        else
        {
            Reference.Skip(pick.Variable);
        }
    }

    /// <summary>
    /// The table that this variant picks from comes first, since a channel and an I-beam can share a number.
    /// </summary>
    private IEnumerable<Formulas.Tables.Table> TablesFor(Step step) =>
        step.Kind == StepKind.Pick
        && step.Rules is [{ Condition: RowOfTable rule }, ..]
        && rule.Table.Evaluate(Own) is >= 0 and var table
            ? step.Variable.Sort.Tables.Prepend(sheet.Vocabulary.TableOf(table))
            : step.Variable.Sort.Tables;
}
