using Tutor.Engine.Algebra;
using Tutor.Engine.Diagnosis.Rules;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Diagnosis.Lines;

/// <summary>Finds the number of a line that stands where an input of the step belongs.</summary>
internal sealed class Miscopies(OwnRun run, Step step, Calculation line, StepInputs inputs, Goal goal)
{
    // How near the mended line must come, by how many of two signs agree: the number has no business in the line, and
    // the input is missing from it. The fewer signs, the likelier a match is chance.
    private static readonly double[] Closeness = [0, 0.006, 0.02];

    // Bounds the search for two.
    private const int MaxForeign = 3;

    private readonly List<Written.Number> numbers = line.Operands;

    public Slip? FindOne()
    {
        var gapAsWritten = goal.GapOf(line.Value);
        var fitting =
            from swap in Swaps()
            let gap = goal.GapOf(swap.ApplyTo(line.Formula))
            where gap <= Closeness[swap.Signs] && gap < gapAsWritten / 3
            orderby (gap / Closeness[^1])
                + (0.3 * (swap.Input.Depth - swap.Signs))
                + (0.02 * swap.Distance)
                + (swap.IsInUsualUnit ? 0 : 0.4)
            select swap;
        return fitting.FirstOrDefault() is { } best ? Name(best) : null;
    }

    public Slip? FindTwo()
    {
        var swaps = Swaps()
            .Where(swap => swap is { Signs: 2, Input: { Depth: 0, Id: not null }, Distance: < 1, IsEverywhere: true })
            .ToList();
        var fitting =
            from first in swaps.DistinctBy(swap => swap.Wrote).Count() <= MaxForeign ? swaps : []
            from second in swaps.SkipWhile(swap => swap != first)
            where second.Wrote != first.Wrote && second.Input != first.Input
            where goal.GapOf(second.ApplyTo(first.ApplyTo(line.Formula))) <= Closeness[1]
            orderby first.Distance + second.Distance
            select Name(first).Adding(Name(second).Message);
        return fitting.FirstOrDefault();
    }

    private IEnumerable<Swap> Swaps()
    {
        var candidates = inputs
            .All.Where(input => input.Id is not null || input.Depth == 0)
            .Select(input => (input, IsMissing: numbers.Count(one => StepInputs.Spells(one, input.Term)) < input.Uses))
            .ToList();
        return from number in numbers
            let isForeign = inputs.IsForeign(number)
            let isRepeated = numbers.Count(other => other == number) > 1
            from candidate in candidates
            where isForeign || (candidate is { IsMissing: true, input.Depth: 0 } && IsSurplus(number))
            from size in SizesOf(candidate.input, number)
            where Figures.GapOfFigures(number.Value, size) > 1e-9
            from isEverywhere in (bool[])(isRepeated ? [true, false] : [true])
            select new Swap(number, candidate.input, size, isEverywhere)
            {
                Signs = (isForeign ? 1 : 0) + (candidate.IsMissing ? 1 : 0),
            };
    }

    /// <summary>Whether the line has a number more often than the formula has a use for it.</summary>
    private bool IsSurplus(Written.Number number)
    {
        var uses = inputs.Ways.Min(way =>
            StepInputs.PartsOf(way).Count(part => part is Term.Known or Term.Literal && StepInputs.Spells(number, part))
        );
        return numbers.Count(other => StepInputs.Spells(other, number.Value)) > uses;
    }

    /// <summary>
    /// Before a power of ten a quantity may have any order. A round ten is likelier a unit factor, so it is taken only
    /// for a value near it.
    /// </summary>
    private static IEnumerable<double> SizesOf(Input input, Written.Number number)
    {
        var size = input.Sizes.First();
        var isPure = input.Term.Dimension == Formulas.Units.Dimension.None && size is > 0.01 and < 1e4;
        var sizes = isPure
            ? input.Sizes
            : input.Sizes.Append(size * Figures.NearestTen(number.Value / size)).Distinct();
        return Figures.IsTen(number.Value) ? sizes.Where(one => one / number.Value is > 0.5 and < 2) : sizes;
    }

    private Slip Name(Swap swap)
    {
        var wrote = new Text(swap.Wrote.Text, swap.Wrote.Text);
        if (swap.Input is not { Id: { } id, Symbol: { } symbol })
        {
            var kind =
                swap.Input.Term is Term.Literal { Dimension: var dimension } && dimension == default
                    ? SlipKind.ConstantOfLine
                    : SlipKind.NumberOfLine;
            return kind.ToCertainSlip(wrote);
        }

        var slip = SlipKind.Miscopied.ToCertainSlip(wrote, symbol) with { Miscopy = new Miscopy(swap.Wrote.Text, id) };
        return SourceOf(swap) is { Symbol: { } other } && other != symbol
            ? slip.Adding(SlipKind.ValueOfOther.Say(other, null)) with
            {
                Id = SlipKind.OtherValue.Id,
            }
            : slip;
    }

    /// <summary>
    /// The quantity that the number belongs to. A task has many round numbers, so one of another dimension counts only
    /// where it is of the same part, or agrees in four digits.
    /// </summary>
    private Variable? SourceOf(Swap swap)
    {
        var (meant, number) = ((Term.Known)swap.Input.Term, swap.Wrote.Value);
        var inSi = number * Math.Abs(meant.Value) / swap.Size;
        var known = Symbols.KnownAt(run, step).FindAll(other => other != meant.Variable);
        return known.Find(other => other.Sort.Dimension == meant.Dimension && Figures.Gap(inSi, SizeOf(other)) < 1e-6)
            ?? known.Find(other =>
                (SubstitutionSlips.AreOfOnePart(other, meant.Variable) || Numbers.Round(number, 3) != number)
                && Figures.GapOfFigures(number, other.Unit!.FromSi(SizeOf(other))) < 1e-6
            );

        double SizeOf(Variable other) => Math.Abs(run.Own.Values[other.Slot]);
    }

    /// <summary>A number replaced by an input's <paramref name="Size"/>, in one place or wherever it stands.</summary>
    private sealed record Swap(Written.Number Wrote, Input Input, double Size, bool IsEverywhere)
    {
        public int Signs { get; init; }

        public bool IsInUsualUnit => Input.Sizes.Contains(Size);

        public double Distance => Math.Abs(Math.Log(Size / Wrote.Value));

        public Written ApplyTo(Written formula)
        {
            var places = Calculation
                .OperandsOf(formula)
                .Where(number => IsEverywhere ? number == Wrote : ReferenceEquals(number, Wrote))
                .ToHashSet<Written>(ReferenceEqualityComparer.Instance);
            return formula.With(part => places.Contains(part) ? new Written.Number(Size, "") : null);
        }
    }
}
