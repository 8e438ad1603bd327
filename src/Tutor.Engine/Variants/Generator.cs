using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Variants;

/// <summary>Makes variants from table rows and from seeds.</summary>
internal static class Generator
{
    private const int MaxSeedLength = 200;
    private const int MaxDraws = 4000;

    // Options are the scheme. They are kept while the numbers are redrawn, so that hard schemes come up as often as
    // easy ones.
    public const int DrawsPerScheme = 250;

    // Among this many well-posed draws, the one that hides the fewest typical mistakes is taken.
    private const int Rivals = 4;

    // The draw has a tolerance of its own, so that a change of grading moves no seed.
    private const double HidingShare = 0.03 * (1 + 1e-8);

    public static Variant Numbered(Sheet sheet, int number)
    {
        if (number < 1 || number > sheet.Task.Numbered)
        {
            throw sheet.Task.Numbered == 0
                ? new BadInputException(
                    "У этой задачи нет таблицы вариантов; задайте --seed.",
                    "This task has no variant table; give --seed."
                )
                : new BadInputException(
                    $"Номер варианта — от 1 до {sheet.Task.Numbered}.",
                    $"The variant's number runs from 1 to {sheet.Task.Numbered}."
                );
        }

        if (sheet.HasVariantTable)
        {
            return TableVariants.Numbered(sheet, number);
        }

        var frame = new Frame(sheet.SlotCount);
        return
            Draw(sheet, frame, DiceFor(sheet, $"number {number}"), 0, number, given => given.Numbered ?? given.Default)
                is { } fault
            ? throw new ContentException([fault])
            : new Variant(sheet, frame);
    }

    public static Variant Seeded(Sheet sheet, string seed)
    {
        if (seed.Length is 0 or > MaxSeedLength)
        {
            throw new BadInputException(
                $"Длина seed — от 1 до {MaxSeedLength} знаков.",
                $"A seed has 1 to {MaxSeedLength} characters."
            );
        }

        // Editions share their givens. A variant stays until an amendment leaves it with no solution.
        foreach (var earlier in sheet.EarlierEditions.Select(edition => edition.Value).OfType<Sheet>())
        {
            var kept = BestDraw(earlier, seed, []) is { } drawn ? new Variant(sheet, drawn.NewFrame()) : null;
            if (kept is not null && Posing.SolveAndJudge(sheet, kept.NewFrame(), isDrawn: false) is null)
            {
                return kept;
            }
        }

        var rejections = new List<ContentFault>();
        return BestDraw(sheet, seed, rejections) ?? throw NoVariant(rejections);
    }

    private static Variant? BestDraw(Sheet sheet, string seed, List<ContentFault> rejections)
    {
        var dice = DiceFor(sheet, seed);
        var frame = new Frame(sheet.SlotCount);
        var (best, fewest, found) = (default(Variant), int.MaxValue, 0);
        for (
            var draw = 0;
            draw < MaxDraws && found < Rivals && fewest > 0 && (best is null || draw % DrawsPerScheme != 0);
            draw++
        )
        {
            if (
                (
                    Draw(sheet, frame, dice, draw, number: null, _ => null)
                    ?? Posing.SolveAndJudge(sheet, frame, isDrawn: true)
                ) is
                { } fault
            )
            {
                rejections.Add(fault);
                continue;
            }

            found++;
            if (HiddenMistakes(sheet, frame) is var hidden && hidden < fewest)
            {
                (best, fewest) = (new Variant(sheet, frame), hidden);
            }
        }

        return best;
    }

    public static Dice[] DiceFor(Sheet sheet, string seed)
    {
        var dice = Dice.For(sheet.Task.Id).And(seed);
        return [.. sheet.Givens.Select(given => dice.And(given.Id))];
    }

    /// <param name="fixedOf">The value of a given that is not to be drawn.</param>
    public static ContentFault? Draw(
        Sheet sheet,
        Frame frame,
        Dice[] dice,
        int draw,
        int? number,
        Func<Given, Expr?> fixedOf
    )
    {
        for (var at = 0; at < dice.Length; at++)
        {
            var given = sheet.Givens[at];
            var count = given.Variable.Sort.Kind == SortKind.Option ? draw / DrawsPerScheme : draw;

            // A drawn variant takes each column from a row of its own, which mixes the table's realistic values anew.
            frame.Values[sheet.Number.Slot] = number ?? dice[at].Roll(count, Math.Max(sheet.LastNumber, 1)) + 1;
            if (given.When?.Holds(frame) == false)
            {
                frame.Skip(given.Variable);
                continue;
            }

            var value = given.Bounds?.Fixed
                ?? fixedOf(given)?.Evaluate(frame)
                ?? DrawValue(given, frame, dice[at], count);
            if (given.Bounds?.Admits(value) == false)
            {
                return Adapting.Bounds.Broken(given);
            }

            if (given.Variable.Unit is { } unit)
            {
                value = unit.ToSi(Numbers.Clean(unit.FromSi(value)));
            }

            if (
                !double.IsFinite(value)
                || (given.Variable.Unit is not null && value <= 0 && given is { IsSigned: false, IsHidden: false })
            )
            {
                return new ContentFault(
                    given.Place,
                    new Text(
                        $"«{given.Id}» не определено или не положительно (см. signed).",
                        $"'{given.Id}' is undefined or not positive (see 'signed')."
                    )
                );
            }

            frame.Set(given.Variable, value);
        }

        return Posing.FirstBroken(sheet.Requirements, frame);
    }

    private static double DrawValue(Given given, Frame frame, Dice dice, int count)
    {
        if (given.Bounds?.Among(given.Drawn, frame) is { } admitted)
        {
            return admitted.Count > 0 ? admitted[dice.Roll(count, admitted.Count)] : double.NaN;
        }

        if (given.Drawn is { } candidates)
        {
            return candidates.Count(frame) is > 0 and var sides
                ? candidates.At(frame, dice.Roll(count, sides))
                : double.NaN;
        }

        return (given.Numbered ?? given.Default)?.Evaluate(frame) ?? double.NaN;
    }

    private static int HiddenMistakes(Sheet sheet, Frame frame)
    {
        var hidden = 0;
        foreach (
            var step in sheet.Steps.Where(step => frame.Reached[step.Variable.Slot] && step.Kind == StepKind.Quantity)
        )
        {
            hidden += step.OriginalMistakes.Count(mistake =>
                mistake.When?.Holds(frame) != false
                && LooksRight(
                    step.Unit.FromSi(mistake.Formula.Evaluate(frame)),
                    step.Unit.FromSi(frame.Values[step.Variable.Slot])
                )
            );
        }

        return hidden;
    }

    private static bool LooksRight(double value, double key) =>
        Math.Abs(value - key) <= HidingShare * Math.Abs(key)
        || Function.AreEqual(value, Numbers.Round(key, 2))
        || Function.AreEqual(value, Numbers.Round(key * (1 - 1e-10), 2));

    private static ContentException NoVariant(List<ContentFault> rejections) =>
        new([
            .. rejections
                .GroupBy(fault => fault.Place)
                .OrderByDescending(same => same.Count())
                .Take(3)
                .Select(same =>
                    same.First() with
                    {
                        Message = new Text(
                            $"Нет годного варианта из {MaxDraws}; {same.Count()} отброшено здесь: "
                                + $"{same.First().Message.Ru}",
                            $"None of {MaxDraws} draws is well posed; {same.Count()} failed here: "
                                + $"{same.First().Message.En}"
                        ),
                    }
                ),
        ]);
}
