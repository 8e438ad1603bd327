using Tutor.Engine.Diagnosis.Lines;
using Tutor.Engine.Diagnosis.Rules;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Diagnosis;

/// <summary>Names the slip behind a wrong answer, or stays silent. See docs/diagnosis.md.</summary>
internal sealed class Diagnoser(OwnRun run, Step step)
{
    private const double AuthoredWeight = 20;
    private const double ReworkedWeight = 0.6;

    // How many skipped steps underneath are searched, and how much less a slip there weighs.
    private const int SkippedWithMistakes = 12;
    private const int SkippedWithRules = 4;
    private const int LaterSteps = 12;
    private const int InputsWithCounterparts = 12;
    private const int SuspectsOfSkipped = 40;
    private const double SkippedWeight = 0.5;

    // Room for them at once spares copying the list as it grows.
    private const int UsualSuspects = 200;

    // A slip that moves a value further than this would turn any choice, so it proves nothing.
    private const double Unnoticed = 0.3;

    private readonly Entry entry = run.EntryOf(step);
    private readonly Frame frame = run.Own.Copy();

    /// <summary>The working gives the result, so no digit of it was mistyped.</summary>
    private bool IsResultWorked { get; init; }

    private Sheet Sheet => run.Variant.Sheet;

    /// <param name="run">The student's run.</param>
    /// <param name="mark">A wrong answer in it.</param>
    public static Mark Explain(OwnRun run, Mark mark)
    {
        try
        {
            var step = mark.Step;
            var line = step.Kind == StepKind.Quantity ? Calculation.In(mark.Typed!, run, step) : null;
            var ofResult = new Diagnoser(run, step) { IsResultWorked = line?.GivesResult == true }.Diagnose(mark.Slip);
            var ofLine = line is null ? null : new LineDiagnoser(run, step, line).Find();
            var slip = Combined(ofLine, ofResult);
            return mark with
            {
                Slip = slip,
                InvitesWorking = slip is null && line is null && RequiredWorking.TakesArithmetic(run, step),
            };
        }
        catch (BadInputException)
        {
            // The search ran past the limit of work; the mark stands without a name.
            return mark;
        }
    }

    /// <summary>The line tells what was done, and a mistake that an author foresaw tells why it is wrong.</summary>
    private static Slip? Combined(Slip? ofLine, Slip? ofResult)
    {
        // The line of πd² seems only to lack a constant, and the result has a likelier reason for that.
        if (ofLine?.Weight < ofResult?.Weight)
        {
            return ofResult;
        }

        var isOfMethod =
            ofLine is not null && ofLine.Id != SlipKind.Arithmetic.Id && ofLine.Id != SlipKind.CoarseRounding.Id;
        return isOfMethod && ofResult is { IsDerived: false } ? ofLine!.Adding(ofResult.Message) : ofLine ?? ofResult;
    }

    private Slip? Diagnose(Slip? brokenRule)
    {
        if (brokenRule is not null)
        {
            frame.Set(step.Variable, entry.Value);
            return DecisionSlips.OfPick(step, brokenRule, frame);
        }

        if (step.Kind == StepKind.Expression)
        {
            return new ExpressionSlips(run, step).Find();
        }

        var authored = Authored(step).ToList();
        if (step.Kind == StepKind.Quantity)
        {
            return OfQuantity(authored);
        }

        return authored.FindIndex(suspect => Function.AreEqual(suspect.Value, entry.Value)) is >= 0 and var at
            ? authored[at].ToSlip()
            : OfChoice();
    }

    /// <summary>
    /// A choice has few answers, so a slip underneath is named only where it alone leads to this one.
    /// </summary>
    private Slip? OfChoice()
    {
        var underneath = new List<Suspect>();
        foreach (var skipped in run.UnansweredUnder(step, stopsAt: _ => true).Where(WasWorkedOnPaper))
        {
            var right = frame.Values[skipped.Variable.Slot];
            CarryOn(
                skipped,
                [.. Authored(skipped).Where(slip => Figures.Gap(slip.Value, right) < Unnoticed)],
                underneath
            );
        }

        var leading = underneath
            .Where(suspect => suspect.Value == entry.Value)
            .DistinctBy(suspect => suspect.Id)
            .ToList();
        var builder = new TermBuilder(Sheet, frame);
        return DecisionSlips.OfCheck(builder.Build(step.Formula))
            ?? (leading is [var only] ? only.ToSlip() : null)
            ?? (step.IfWrong is null ? DecisionSlips.OfGrounds(step.Formula, builder, frame) : null);
    }

    /// <summary>An optional step, all of whose asked inputs the student has typed.</summary>
    private bool WasWorkedOnPaper(Step skipped) =>
        !skipped.IsKey && !run.UnansweredUnder(skipped, stopsAt: _ => false).Any(under => under.IsKey);

    private Slip? OfQuantity(List<Suspect> suspects)
    {
        var skipped = run.UnansweredUnder(step, stopsAt: one => one.Kind == StepKind.Pick)
            .Where(one => one.Kind == StepKind.Quantity)
            .Take(SkippedWithMistakes)
            .ToList();
        var digits = step.IsExact ? (int?)null : entry.Digits;
        var lineup = new Lineup(entry.Value, digits, run.ComputedOf(step), step.Unit, hasSkipped: skipped.Count > 0);
        if (lineup.NameForeseen(suspects) is { } foreseen)
        {
            return foreseen;
        }

        if (run.Options.CourseRules.FirstOrDefault(rule => rule.Explains(run, step)) is { } taught)
        {
            return taught.ToSlip();
        }

        // A zero is what people type to move on.
        if (entry.Value == 0)
        {
            return null;
        }

        // A small difference of rounded values may be far from the key, so the sign gets the step's whole tolerance.
        if (new StepJudge(run, step, -entry.Value).Judge([]).Verdict != Verdict.Wrong)
        {
            return SlipKind.Sign.ToSlip();
        }

        Derive(step, suspects, skipped);
        return lineup.Name(suspects);
    }

    private IEnumerable<Suspect> Authored(Step made) =>
        made
            .Mistakes.Where(mistake => run.Options.UsesAuthoredMistakes && mistake.When?.Holds(frame) != false)
            .Select(mistake => new Suspect(mistake.Formula.Evaluate(frame), AuthoredWeight, null) { Mistake = mistake })
            .Where(suspect => double.IsFinite(suspect.Value));

    /// <summary>
    /// An input that was answered rightly, and is then worked again with one of its typical mistakes.
    /// </summary>
    private IEnumerable<Suspect> Reworked(Term.Known input) =>
        from mistake in Sheet.LineOf(input.Variable!) is Step source && run.IsAnswered(source) ? Authored(source) : []
        where mistake.Value / input.Value is > 0.1 and < 10
        select mistake with
        {
            Weight = ReworkedWeight,
            A = input.Symbol,
        };

    private void Derive(Step wrong, List<Suspect> suspects, List<Step> skipped)
    {
        suspects.EnsureCapacity(UsualSuspects);
        var working = Search(wrong, wrong.Formula, suspects, 1);
        if (!IsResultWorked)
        {
            WritingSlips.Suggest(working, entry.Digits);
        }

        var others = ValuesApartFrom(wrong);
        SiblingSlips.OfLaterSteps(working, others);
        foreach (var input in working.Symbols.Take(InputsWithCounterparts))
        {
            PutIn(input.Variable!, CounterpartSlips.For(working, input, others), suspects);
            PutIn(input.Variable!, Reworked(input), suspects);
        }

        foreach (var other in wrong.Alternatives)
        {
            Search(wrong, other, suspects, 0.55);
        }

        // A named helper is worked on paper, as a skipped step is.
        var helpers = working.Symbols.Select(symbol => Sheet.LineOf(symbol.Variable!)).OfType<Helper>();
        foreach (var (at, line) in helpers.Concat<Line>(skipped).Index())
        {
            var found = line is Step earlier ? Authored(earlier).ToList() : [];
            if (at < SkippedWithRules)
            {
                Search(line, line.Formula, found, 1);
            }

            CarryOn(line, found, suspects);
        }
    }

    /// <summary>
    /// The givens, the earlier steps, and the next few that do not rest on this one: those that do would echo the
    /// answer.
    /// </summary>
    private List<Variable> ValuesApartFrom(Step wrong)
    {
        var reached = Sheet
            .Steps.Where(other => other.Variable.Unit is not null && frame.Reached[other.Variable.Slot])
            .ToList();
        var later = reached
            .Where(other => other.Index > wrong.Index)
            .Take(LaterSteps)
            .Where(other => !run.StepsUnder(other, stopsAt: under => under.Index <= wrong.Index).Contains(wrong));
        return
        [
            .. Sheet
                .Givens.Select(given => given.Variable)
                .Concat(reached.TakeWhile(other => other != wrong).Concat(later).Select(other => other.Variable))
                .Where(other => other.Unit is not null && double.IsFinite(frame.Values[other.Slot])),
        ];
    }

    private Working Search(Line line, Expr formula, List<Suspect> suspects, double weight)
    {
        var working = new Working(Sheet, frame, line, formula, suspects, weight);
        ArithmeticSlips.Suggest(working);
        PowerSlips.Suggest(working);
        FunctionSlips.Suggest(working);
        TableSlips.Suggest(working);
        SubstitutionSlips.Suggest(working, run.IsAnswered);
        DistanceSlips.Suggest(working);
        CounterpartSlips.Suggest(working);
        UnitSlips.Suggest(working);
        return working;
    }

    /// <summary>Works the step again with other values of one input, which may change its cases too.</summary>
    private void PutIn(Variable input, IEnumerable<Suspect> others, List<Suspect> suspects)
    {
        Replay? replay = null;
        foreach (var other in others)
        {
            if (Function.AreEqual(other.Value, frame.Values[input.Slot]))
            {
                continue;
            }

            var changed = frame.Copy();
            changed.Values[input.Slot] = other.Value;
            replay ??= run.ReplayOf(Sheet.LineOf(input)?.Index + 1 ?? 0, step);
            if (replay.Value.In(changed) is var value && double.IsFinite(value) && !changed.RanOffTable)
            {
                suspects.Add(other with { Value = value });
            }
        }
    }

    /// <summary>Follows slips in an earlier line through to this step.</summary>
    private void CarryOn(Line line, List<Suspect> found, List<Suspect> suspects)
    {
        var (changed, right) = (frame.Copy(), frame.Values[line.Variable.Slot]);
        var replay = run.ReplayOf(line.Index + 1, step);
        var likeliest = found
            .Where(suspect => Math.Abs(Math.Log10(Math.Abs(suspect.Value / right))) is not > 4.5)
            .OrderByDescending(suspect => suspect.Weight);
        foreach (var suspect in likeliest.Take(SuspectsOfSkipped))
        {
            (changed.Values[line.Variable.Slot], changed.RanOffTable) = (suspect.Value, false);
            if (replay.In(changed) is var value && double.IsFinite(value) && !changed.RanOffTable)
            {
                suspects.Add(
                    suspect with
                    {
                        Value = value,
                        Weight = suspect.Weight * SkippedWeight * (suspect.Mistake is null ? 1 : 0.7),
                        MadeIn = line as Step,
                    }
                );
            }
        }
    }
}
