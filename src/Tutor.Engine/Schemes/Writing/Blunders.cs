using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>The typical mistakes of a sum of forces or of moments. Each spoils one term, and names its load.</summary>
internal static class Blunders
{
    private static readonly Kind LeftOut = new("left-out", "не учтена.", "is left out.");

    private static readonly Kind WrongSign = new(
        "wrong-sign",
        "взята с обратным знаком. Сверьте её направление с правилом знаков.",
        "has the wrong sign. Check its direction against the sign rule."
    );

    private static readonly Kind WrongArm = new(
        "wrong-arm",
        "взята с неверным плечом. Отмеряйте его от той точки, относительно которой берёте моменты.",
        "has the wrong arm. Measure it from the point about which you take moments."
    );

    private static readonly Kind NoArm = new("no-arm", "не умножена на плечо.", "is not multiplied by its arm.");

    private static readonly Kind SineForCosine = new(
        "sine-for-cosine",
        "спроецирована неверно: перепутаны синус и косинус.",
        "is resolved wrongly: the sine and the cosine are swapped."
    );

    private static readonly Kind NotResolved = new(
        "not-resolved",
        "взята целиком, а нужна её проекция.",
        "is taken whole, where its component is needed."
    );

    private static readonly Kind CoupleTimesArm = new(
        "couple-times-arm",
        "умножена на плечо. Момент пары один и тот же относительно любой точки.",
        "is multiplied by an arm. A couple has the same moment about every point."
    );

    private static readonly Kind OffMiddle = new(
        "resultant-misplaced",
        "заменена силой не в том месте. Равнодействующая равномерной нагрузки приложена посередине.",
        "has its resultant in the wrong place. That of a uniform load acts at the middle."
    );

    private static readonly Kind OffThird = new(
        "resultant-misplaced",
        "заменена силой не в том месте. У треугольника равнодействующая отстоит на треть длины от высокого края.",
        "has its resultant in the wrong place. That of a triangle acts a third of the way from its high end."
    );

    private static readonly Kind NotHalved = new(
        "triangle-not-halved",
        "взята как равномерная. Площадь треугольника вдвое меньше.",
        "is taken as uniform. A triangle has half that area."
    );

    private static readonly Kind IntensityAsForce = new(
        "intensity-as-force",
        "не умножена на загруженную длину.",
        "is not multiplied by the loaded length."
    );

    /// <param name="balance">The right sum.</param>
    /// <param name="total">What it comes to before it is divided.</param>
    /// <param name="near">Where the section or the unknown is. The terms nearest to it get mistakes.</param>
    /// <param name="most">How many terms do.</param>
    /// <param name="wrongPivot">The point that arms may be measured from by mistake.</param>
    public static IEnumerable<Blunder> Of(Balance balance, Sym total, Spot near, int most, Spot? wrongPivot)
    {
        var spoilt =
            from term in balance.Terms.OrderBy(term => Distance(term.Pull.At, near)).Take(most)
            let right = Sym.Written(term.Parts)
            from slip in SlipsOf(term.Pull, balance.Measure, right, wrongPivot)
            let rest = balance.Terms.Count == 1 ? Sym.Zero : total - right
            select (slip.Kind, term.Pull.Source, Value: (rest + slip.Term) / balance.Divisor);
        return spoilt.Select(one => new Blunder(
            $"{one.Kind.Code}-{one.Source.Code}",
            one.Value,
            one.Source.Name.Then(" ", new Text(one.Kind.Ru, one.Kind.En))
        ));
    }

    private static double Distance(Spot one, Spot other) =>
        Math.Round(double.Hypot(one.X.Value - other.X.Value, one.Y.Value - other.Y.Value), 9);

    private static IEnumerable<(Kind Kind, Sym Term)> SlipsOf(Pull pull, Measure measure, Sym right, Spot? wrongPivot)
    {
        yield return (LeftOut, Sym.Zero);
        yield return (WrongSign, -right);
        if (pull.Way is not { } way)
        {
            var (run, rise) = ((pull.At.X - measure.Pivot!.X).AsLength(), (pull.At.Y - measure.Pivot.Y).AsLength());
            yield return (CoupleTimesArm, right * (run.IsZero ? rise : run).Unsigned / Sym.Metre);
            yield break;
        }

        if (way.IsOblique || measure.Along is { IsOblique: true })
        {
            var swapped = way.IsOblique
                ? Term(pull with { Way = way.Swapped, AlsoAt = null }, measure)
                : Term(pull, measure with { Along = measure.Along!.Swapped });
            yield return (SineForCosine, swapped);
            if (measure.Along is { } along)
            {
                yield return (NotResolved, pull.Size * (measure.Sign * Math.Sign(way.Dot(along).Value)));
            }
        }

        foreach (var slip in pull.Spread is { } spread ? OfSpread(pull, spread, measure, right) : [])
        {
            yield return slip;
        }

        if (measure.Pivot is not null && wrongPivot is not null)
        {
            // The sense in which the force turns is seen rightly; only the arm is another.
            var other = Term(pull, measure with { Pivot = wrongPivot });
            yield return (WrongArm, other * Math.Sign(other.Value * right.Value));
            if (!way.IsOblique)
            {
                yield return (NoArm, pull.Size * Sym.Metre * Math.Sign(pull.Size.Value * right.Value));
            }
        }
    }

    private static IEnumerable<(Kind Kind, Sym Term)> OfSpread(Pull pull, Spread spread, Measure measure, Sym right)
    {
        double[] shares = spread.IsTriangle ? [2.0 / 3, 0.5] : [0, 1];
        foreach (var share in measure.Pivot is null ? [] : shares)
        {
            var moved = pull with { At = spread.Near.Towards(spread.Far, share) };
            yield return (spread.IsTriangle ? OffThird : OffMiddle, Term(moved, measure));
        }

        yield return spread.IsTriangle
            ? (NotHalved, 2 * right)
            : (IntensityAsForce, Term(pull with { Size = spread.Intensity * Sym.Metre }, measure));
    }

    private static Sym Term(Pull pull, Measure measure) => Sym.Written(measure.Of(pull));

    /// <summary>The words follow the name of the load.</summary>
    private sealed record Kind(string Code, string Ru, string En);
}
