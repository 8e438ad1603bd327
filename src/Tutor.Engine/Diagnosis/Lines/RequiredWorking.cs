using Tutor.Engine.Algebra;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Diagnosis.Lines;

/// <summary>What counts as shown working, where an assignment asks for it.</summary>
internal static class RequiredWorking
{
    // How many of a formula's values a substitution must use.
    private const int LeastInputs = 2;

    private static readonly Text NoLine = new(
        "В этом задании нужна подстановка с результатом, например 12·4²/8 = 24.",
        "This assignment asks for the substitution with the result, such as 12·4²/8 = 24."
    );

    private static readonly Text OtherResult = new(
        "Подстановка не даёт записанного после неё результата.",
        "The substitution does not give the result written after it."
    );

    private static readonly Text OtherNumbers = new(
        "В подстановке должны стоять данные задачи и найденные вами величины.",
        "The substitution must be made of the task's data and the values that you have found."
    );

    /// <summary>False for a value that is copied, looked up, chosen among others, or zero.</summary>
    public static bool TakesArithmetic(OwnRun run, Step step) =>
        step.Kind == StepKind.Quantity
        && step.Alternatives.Prepend(step.Formula)
            .All(way => TakesArithmetic(new TermBuilder(run.Variant.Sheet, run.Own.Copy()).Build(way)));

    /// <summary>
    /// Why a judged answer cannot be taken; null where it can. One that is told to be wrong needs only some line, so
    /// that no answer
    /// tells its verdict at no cost.
    /// </summary>
    public static Text? FaultOf(Mark mark, OwnRun run)
    {
        if (!TakesArithmetic(run, mark.Step))
        {
            return null;
        }

        var isToldWrong =
            mark.Verdict == Verdict.Wrong && !run.Options.TypingOf(mark.Step).HasFlag(TypingRules.VerdictHidden);
        return Calculation.In(mark.Typed!, run, mark.Step) switch
        {
            null => NoLine,
            _ when isToldWrong => null,
            var line when !line.GivesResult && !IsWithinTolerance(line, run, mark.Step) => OtherResult,
            var line => UsesInputs(line, run, mark.Step) ? null : OtherNumbers,
        };
    }

    private static bool TakesArithmetic(Term term) =>
        term switch
        {
            { Value: 0 } => false,
            Term.Interpolated table => table.Arithmetic is Term.Applied,
            Term.Applied { Function.Name: "min" or "max" } => false,
            Term.Applied { Function.Name: "neg" or "abs" } signed => TakesArithmetic(signed.First),
            Term.Applied { Function.Name: "ceil" or "floor" or "round" or "round_up" or "round_down" or "round_to" } =>
                false,
            Term.Applied applied => !HasValueOfItsPart(applied) && KnownsIn(term).Any(),
            _ => false,
        };

    /// <summary>A sum with zeros or a product with ones is copied, not worked.</summary>
    private static bool HasValueOfItsPart(Term.Applied applied) =>
        KnownsIn(applied).Any(known => Figures.Gap(Math.Abs(known.Value), Math.Abs(applied.Value)) < 1e-9);

    private static IEnumerable<Term.Known> KnownsIn(Term term) => StepInputs.PartsOf(term).OfType<Term.Known>();

    private static bool IsWithinTolerance(Calculation line, OwnRun run, Step step) =>
        Figures.Gap(line.Value, run.EntryOf(step).Value) <= StepJudge.ToleranceOf(run, step);

    /// <summary>A number that is a worked-out part of the formula stands for all the values in that part.</summary>
    private static bool UsesInputs(Calculation line, OwnRun run, Step step)
    {
        var inputs = new StepInputs(run, step);
        var result = run.EntryOf(step).Value;
        var numbers = line.Operands.FindAll(number => !IsResult(number));
        var known = Symbols.KnownAt(run, step);
        var used = numbers
            .SelectMany(inputs.PartsLike)
            .SelectMany(KnownsIn)
            .Select(input => input.Symbol)
            .Concat(
                known.Where(other => numbers.Exists(number => IsValueOf(other, number))).Select(other => other.Symbol)
            )
            .Distinct()
            .Count();
        var needed = inputs.Ways.Min(way =>
            KnownsIn(way)
                .Where(input => input.Value != 0 && !Figures.IsTen(Math.Abs(input.Value)))
                .DistinctBy(input => input.Symbol)
                .Count()
        );
        var hasResultInside = numbers.Count < line.Operands.Count;
        return used >= Math.Min(needed, LeastInputs) && !(hasResultInside && CancelsOut(line, numbers));

        bool IsResult(Written.Number number) =>
            StepInputs.Spells(number, step.Unit.FromSi(result))
            && !inputs.All.Exists(input => StepInputs.Spells(number, input.Term));

        bool IsValueOf(Formulas.Expressions.Variable other, Written.Number number) =>
            !Figures.IsTen(number.Value)
            && Figures.Gap(number.Value, Math.Abs(other.Unit!.FromSi(run.Own.Values[other.Slot]))) < 1e-6;
    }

    /// <summary>As in 3840·120/120: the other numbers are there only for show.</summary>
    private static bool CancelsOut(Calculation line, List<Written.Number> others) =>
        line
            .Operands.Except(others)
            .Any(result => Figures.GapOfFigures(Math.Abs(line.Value / line.Scale), result.Value) < 1e-9);
}
