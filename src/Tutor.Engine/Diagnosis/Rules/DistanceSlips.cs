using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>Slips in geometry: a load's arm, the origin of a distance, a figure's centroid.</summary>
internal static class DistanceSlips
{
    private const int MaxOrigins = 12;
    private static readonly Dimension Moment = Dimension.Force * Dimension.Length;

    // A triangle's coefficients, and those that are taken for them: of the rectangle, of its other side or axis.
    private static readonly (double Own, double[] Others)[] Triangle =
    [
        (1.0 / 3, [1.0 / 2, 2.0 / 3]),
        (2.0 / 3, [1.0 / 2, 1.0 / 3]),
        (1.0 / 36, [1.0 / 12]),
        (1.0 / 48, [1.0 / 12, 1.0 / 36]),
    ];

    public static void Suggest(Working working)
    {
        foreach (var (part, parent) in working.Parts)
        {
            if (part is Term.Applied { Function.Name: "*", Second: { } arm } product && IsLength(arm))
            {
                OfSpreadLoad(working, product.First, arm);
            }

            if (part.Dimension == Moment && ArithmeticSlips.IsSum(parent) && Unsigned(part) is Term.Known couple)
            {
                OfCouple(working, couple);
            }

            OfTriangle(working, part, parent);
        }

        if (IsLength(working.Root))
        {
            OfOrigin(working);
            OfCentroid(working);
        }
    }

    private static bool IsLength(Term term) => term.Dimension == Dimension.Length;

    private static Term Unsigned(Term term) =>
        term is Term.Applied { Function.Name: "neg" } signed ? signed.First : term;

    /// <summary>The resultant q·c with an arm that is counted within the load alone.</summary>
    private static void OfSpreadLoad(Working working, Term resultant, Term arm)
    {
        if (resultant.Dimension != Dimension.Force || resultant is not Term.Applied { Function.Name: "*" or "/" })
        {
            return;
        }

        var length = PartsOf(resultant).Find(one => IsLength(one.Term)).Term;
        foreach (var (share, weight) in length is null ? [] : ((double, double)[])[(0.5, 7), (1, 1.5)])
        {
            var own = share * Math.Abs(length!.Value) * Math.Sign(arm.Value);
            working.Sets(arm, own, weight, SlipKind.ArmWithoutOffset, LoadIn(resultant));
        }
    }

    /// <summary>A couple is given an arm: the distance to where it acts, or else any length of the formula.</summary>
    private static void OfCouple(Working working, Term.Known couple)
    {
        if (couple.Variable is not { } variable || working.Sheet.LineOf(variable) is Step)
        {
            return;
        }

        var lengths = working.Parts.Select(part => part.Term).Where(term => IsLength(term) && term is not Term.Literal);
        var origins = working
            .Parts.Select(part => part.Term)
            .OfType<Term.Applied>()
            .Where(gap => IsLength(gap) && gap.Function.Name == "-")
            .Select(gap => gap.Second!.Value)
            .Append(0);
        var places = Lengths(working).Where(place => place.Id.EndsWith("_M", StringComparison.Ordinal)).ToList();
        var arms = (
            places.Count > 0
                ? places.SelectMany(place => origins.Select(origin => working.Frame.Values[place.Slot] - origin))
                : lengths.Select(length => length.Value)
        )
            .Select(Math.Abs)
            .Distinct()
            .ToList();
        foreach (var arm in arms.Where(arm => arm > 0))
        {
            working.Sets(couple, couple.Value * arm, 7 / Math.Sqrt(arms.Count), SlipKind.CoupleWithArm, couple.Symbol);
        }
    }

    private static void OfTriangle(Working working, Term part, Term.Applied? parent)
    {
        if (part is not (Term.Literal or Term.Known { Row: not null }) || !ArithmeticSlips.IsProduct(parent))
        {
            return;
        }

        var divides = parent!.Function.Name == "/" && ReferenceEquals(parent.Second, part);
        var hasLength = working.Root.Dimension.LengthPower > 0 || working.Symbols.Exists(IsLength);
        var coefficient = divides ? 1 / part.Value : part.Value;

        // A bare 3 below the line is in too many formulas for a triangle to be its likeliest source.
        var isThird = part is Term.Literal { Value: 3 };
        var isShape = hasLength && (isThird ? IsLength(parent) : working.Root.Dimension.ForcePower == 0);
        foreach (var (_, others) in Triangle.Where(one => isShape && Math.Abs((coefficient / one.Own) - 1) < 1e-3))
        {
            foreach (var other in others)
            {
                working.Sets(part, divides ? 1 / other : other, 8, SlipKind.OtherFigure);
            }
        }
    }

    /// <summary>A coordinate that is counted from another of the task's points.</summary>
    private static void OfOrigin(Working working)
    {
        if (working.Line.Id is not [var axis and ('x' or 'y' or 'z'), ..])
        {
            return;
        }

        var origins = Lengths(working)
            .Where(point => point.Id[0] == axis)
            .Select(point => working.Frame.Values[point.Slot])
            .Where(place => place != 0)
            .Distinct()
            .TakeLast(MaxOrigins)
            .ToList();
        foreach (var origin in origins)
        {
            working.Gives(working.Root.Value + origin, 4 / Math.Sqrt(origins.Count), SlipKind.OtherEnd);
            working.Gives(working.Root.Value - origin, 1.5 / Math.Sqrt(origins.Count), SlipKind.OtherEnd);
        }
    }

    /// <summary>
    /// A share of a length that lies between its thirds, and is worked out from other lengths, is a centroid.
    /// </summary>
    private static void OfCentroid(Working working)
    {
        if (working.Root is not Term.Applied { Function.Name: "/", Second: Term.Applied } || working.Symbols.Count < 3)
        {
            return;
        }

        foreach (
            var depth in working.Symbols.Where(one =>
                IsLength(one) && working.Root.Value / one.Value is > 0.33 and < 0.67
            )
        )
        {
            working.Gives(depth.Value / 2, 6, SlipKind.CentroidAtMiddle);
        }
    }

    private static IEnumerable<Variable> Lengths(Working working) =>
        working
            .Sheet.Givens.Select(given => given.Variable)
            .Concat(working.Sheet.Lines.Take(working.Line.Index).Select(line => line.Variable))
            .Where(variable => variable.Sort is { Kind: SortKind.Number } sort && sort.Dimension == Dimension.Length)
            .Where(variable => double.IsFinite(working.Frame.Values[variable.Slot]));
}
