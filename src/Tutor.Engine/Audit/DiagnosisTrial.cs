using System.Globalization;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Engine.Audit;

/// <summary>How many wrong values were tried, and how many of them got a name.</summary>
public readonly record struct NamedShare(int Tried, int Named)
{
    public double Share => Tried == 0 ? 0 : (double)Named / Tried;
}

/// <summary>Measures the diagnosis: on slips whose cause is known, and on wrong values that have none.</summary>
public static class DiagnosisTrial
{
    private const int Sides = 1_000_000;
    private const int ValuesPerVariant = 20;

    /// <summary>
    /// The mark that a slip gets; its verdict is <see cref="Verdict.Wrong"/> unless the slip is within the tolerance.
    /// </summary>
    public static Mark Try(ContentLibrary content, KnownSlip slip, bool usesAuthoredMistakes) =>
        GradeInExample(content, slip, new GradingOptions { UsesAuthoredMistakes = usesAuthoredMistakes }).Mark;

    internal static (GradedSheet Graded, Mark Mark) GradeInExample(
        ContentLibrary content,
        KnownSlip slip,
        GradingOptions options
    )
    {
        var (variant, right) = SolutionFor(content.Load(slip.Task), slip.Seed);
        var step = variant.Sheet.FindStep(slip.Step)
            ?? throw new BadInputException($"В задаче нет шага «{slip.Step}».", $"The task has no step '{slip.Step}'.");
        var answers = Before(step, variant.Sheet, right.Where(answer => !slip.Blank.Contains(answer.Key)), slip.Typed);
        var graded = Grader.Grade(variant, answers, options);
        return (graded, graded.MarkOf(step) ?? new Mark(step, Verdict.Unused));
    }

    /// <summary>The wrong answers among those that the book prints.</summary>
    public static IEnumerable<Mark> SlipsOfBook(Sheet sheet) =>
        BookExample.Find(sheet.Content, sheet.Task) is { } example
            ? Grader.Grade(example.VariantOf(sheet), example.Answers).Marks.Where(mark => mark.Verdict == Verdict.Wrong)
            : [];

    /// <summary>
    /// Multiplies one quantity of a rounded solution by a random factor, even in its logarithm, between 1 /
    /// <paramref name="spread"/>
    /// and <paramref name="spread"/>, and types three digits of it. Every other solution has only its key steps typed.
    /// </summary>
    public static NamedShare TryRandom(Sheet sheet, int count, double spread) =>
        TryChanged(
            sheet,
            count,
            (value, draw) =>
                (value * Math.Pow(spread, (2.0 * draw / Sides) - 1)).ToString("0.00e0", CultureInfo.InvariantCulture),
            isNamed: mark => mark.Slip is not null
        );

    /// <summary>The same with two neighbouring digits of the three swapped, which must be named as such.</summary>
    public static NamedShare TrySwaps(Sheet sheet, int count) =>
        TryChanged(sheet, count, Swapped, isNamed: mark => mark.MistakeId == Diagnosis.SlipKind.Transposed.Id);

    private static (Variant Variant, IReadOnlyDictionary<string, string> Answers) SolutionFor(Sheet sheet, string? seed)
    {
        if (seed is not null)
        {
            var drawn = Variant.FromSeed(sheet, seed);
            return (drawn, SimulatedStudent.Exact.Solve(drawn));
        }

        var example = BookExample.Find(sheet.Content, sheet.Task)
            ?? throw new BadInputException(
                $"У задачи «{sheet.Task.Id}» нет примера из книги.",
                $"The task '{sheet.Task.Id}' has no book example."
            );
        return (example.VariantOf(sheet), example.Answers);
    }

    /// <summary>A value that has fewer than three digits, or would start with a zero, stays right.</summary>
    private static string Swapped(double value, int draw)
    {
        var text = Math.Abs(value).ToString("0.00e0", CultureInfo.InvariantCulture).ToCharArray();
        var (one, other) = draw % 2 == 0 ? (0, 2) : (2, 3);
        if (text[2] != '0' && text[3] != '0')
        {
            (text[one], text[other]) = (text[other], text[one]);
        }

        return (value < 0 ? "-" : "") + new string(text);
    }

    private static NamedShare TryChanged(
        Sheet sheet,
        int count,
        Func<double, int, string> type,
        Func<Mark, bool> isNamed
    )
    {
        var (dice, tried, named) = (Dice.For(sheet.Task.Id), 0, 0);
        for (var first = 0; first < count; first += ValuesPerVariant)
        {
            var seed = first / ValuesPerVariant;
            var variant = Variant.FromSeed(sheet, seed.ToString(CultureInfo.InvariantCulture));
            var answers = new SimulatedStudent { TypesKeyStepsOnly = seed % 2 == 1 }.Solve(variant);
            var marks = Grader
                .Grade(variant, answers)
                .Marks.Where(mark => mark is { Step.Kind: StepKind.Quantity, Read: Value.Quantity { Number: not 0 } })
                .ToList();
            for (var at = first; at < Math.Min(count, first + ValuesPerVariant) && marks.Count > 0; at++)
            {
                var mark = marks[dice.Roll(2 * at, marks.Count)];
                var typed = type(((Value.Quantity)mark.Read!).Number, dice.Roll((2 * at) + 1, Sides));
                if (
                    Grader.Grade(variant, Before(mark.Step, sheet, answers, typed)).MarkOf(mark.Step) is
                    { Verdict: Verdict.Wrong } wrong
                )
                {
                    (tried, named) = (tried + 1, named + (isNamed(wrong) ? 1 : 0));
                }
            }
        }

        return new NamedShare(tried, named);
    }

    private static Dictionary<string, string> Before(
        Step step,
        Sheet sheet,
        IEnumerable<KeyValuePair<string, string>> answers,
        string typed
    ) => new(answers.Where(answer => sheet.FindStep(answer.Key)?.Index < step.Index)) { [step.Id] = typed };
}
