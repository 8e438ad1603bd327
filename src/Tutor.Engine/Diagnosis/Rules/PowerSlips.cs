using Tutor.Engine.Solving;
using Tutor.Formulas.Units;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>Powers and roots that are dropped, mistaken or laid over the wrong part.</summary>
internal static class PowerSlips
{
    public static void Suggest(Working working)
    {
        foreach (var (part, parent) in working.Parts)
        {
            if (
                part is Term.Applied { Function.Name: "^", Second: Term.Literal { Value: >= 2 and var exponent } } power
            )
            {
                OfPower(working, power, exponent);
            }
            else if (ArithmeticSlips.IsProduct(part) && !ArithmeticSlips.IsProduct(parent))
            {
                OfSides(working, [.. FactorsOf(part)]);
            }
            else if (part is Term.Applied { Function.Name: "^", Second.Value: > 0 and < 2 } fractional)
            {
                OfFractionalPower(working, fractional);
            }
            else if (part is Term.Applied { Function.Name: "sqrt" or "cbrt" } root)
            {
                OfRoot(working, root, parent);
            }
        }

        if (working.Parts.Count(part => IsSquare(part.Term)) > 1)
        {
            working.Reshapes(
                part => IsSquare(part) ? Apply("abs", ((Term.Applied)part).First) : null,
                3,
                SlipKind.Power
            );
        }

        // Terms of one pattern, such as the parallel-axis ones, are forgotten together.
        if (working.Parts.Count(part => IsSquaredSum(part.Term)) > 1)
        {
            working.Changes(part => IsSquaredSum(part) ? Number(0) : null, 4, SlipKind.TermDropped);
        }

        // An input that is a square, such as i², is put in as its root.
        foreach (
            var square in working.Symbols.Where(one =>
                one is { Value: > 0, Unit: not null } && one.Symbol.En.EndsWith("^2", StringComparison.Ordinal)
            )
        )
        {
            var root = square.Unit!.ToSi(Math.Sqrt(square.Unit.FromSi(square.Value)));
            working.Sets(square, root, 6, SlipKind.Power, square.Symbol);
        }

        // A step that is itself a square, such as i², is answered with its root.
        if (working.Line.Variable.Symbol?.En.EndsWith("^2", StringComparison.Ordinal) == true)
        {
            working.Gives(working.Unit.ToSi(Math.Sqrt(working.Unit.FromSi(working.Root.Value))), 4, SlipKind.Power);
        }
    }

    /// <summary>The factors of a product, each above the line (1) or below it (−1).</summary>
    public static IEnumerable<(Term Term, int Side)> FactorsOf(Term term, int side = 1) =>
        term is Term.Applied { Function.Name: "*" or "/", Second: { } second } product
            ? FactorsOf(product.First, side).Concat(FactorsOf(second, product.Function.Name == "/" ? -side : side))
            : [(term, side)];

    private static bool IsSquare(Term? term) =>
        term is Term.Applied { Function.Name: "^", Second: Term.Literal { Value: 2 } };

    private static bool IsSquaredSum(Term term) => IsSquare(term) && ArithmeticSlips.IsSum(((Term.Applied)term).First);

    private static void OfPower(Working working, Term.Applied power, double exponent)
    {
        var (raised, symbol) = (power.First, SymbolIn(power));
        working.Reshapes(
            power,
            exponent == 2 ? Apply("abs", raised) : raised,
            exponent == 2 ? 6 : 2,
            SlipKind.Power,
            symbol
        );
        working.Reshapes(power, Apply("^", raised, Number(exponent + 1)), 1.2, SlipKind.Power, symbol);
        working.Reshapes(power, Apply("*", raised, Number(exponent)), 0.6, SlipKind.Power, symbol);
        if (exponent > 2)
        {
            working.Reshapes(power, Apply("^", raised, Number(exponent - 1)), 4, SlipKind.Power, symbol);
        }

        // A coefficient inside the brackets is left unraised: μl² for (μl)².
        foreach (
            var (factor, _) in FactorsOf(raised)
                .Where(one =>
                    one.Term != raised
                    && one.Term is { Value: > 0 } and not Term.Applied
                    && one.Term.Dimension == default
                )
        )
        {
            working.Sets(factor, Math.Pow(factor.Value, 1 / exponent), 4, SlipKind.Power, SymbolIn(factor) ?? symbol);
        }

        if (raised is Term.Applied { Function.Name: "*" or "/" or "+" or "-", Second: { } second } inner)
        {
            var (name, first) = (inner.Function.Name, inner.First);
            var (firstRaised, secondRaised) = (
                Apply("^", first, Number(exponent)),
                Apply("^", second, Number(exponent))
            );
            var misplaced = name switch
            {
                "*" => Apply(name, first, secondRaised),
                "/" => Apply(name, firstRaised, second),
                _ => Apply(name, firstRaised, secondRaised),
            };
            working.Reshapes(power, misplaced, 1.5, SlipKind.Power, symbol);
        }
    }

    /// <summary>In bh³ the other side is raised, in this term alone.</summary>
    private static void OfSides(Working working, List<(Term Term, int Side)> factors)
    {
        var (raised, side) = factors.Find(one =>
            one.Term is Term.Applied { Function.Name: "^" } power && power.First.Dimension == Dimension.Length
        );
        var (plain, _) = factors.Find(one => one.Side == side && one.Term.Dimension == Dimension.Length);
        if (raised is Term.Applied { First: var along } && plain is not null && working.Root.Dimension.ForcePower == 0)
        {
            working.Changes(
                part =>
                    ReferenceEquals(part, along) ? plain
                    : ReferenceEquals(part, plain) ? along
                    : null,
                3.5,
                SlipKind.SidesSwapped
            );
        }
    }

    /// <summary>A root of a higher degree, or a power such as 1.5.</summary>
    private static void OfFractionalPower(Working working, Term.Applied power)
    {
        var (raised, isRoot) = (power.First, power.Second!.Value < 1);
        working.Reshapes(power, raised, 6, isRoot ? SlipKind.RootDropped : SlipKind.Power, SymbolIn(power));
        foreach (var other in isRoot ? [0.5, 1.0 / 3] : (double[])[0.5, 2])
        {
            var kind = isRoot ? SlipKind.OtherRoot : SlipKind.Power;
            working.Reshapes(power, Apply("^", raised, Number(other)), 5, kind, SymbolIn(power));
        }
    }

    private static void OfRoot(Working working, Term.Applied root, Term.Applied? parent)
    {
        var name = root.Function.Name;
        working.Reshapes(root, root.First, 7, SlipKind.RootDropped);
        working.Reshapes(
            root,
            Apply(name == "sqrt" ? "cbrt" : "sqrt", root.First),
            name == "sqrt" ? 0.3 : 5,
            SlipKind.OtherRoot
        );
        if (root.First is Term.Applied { Function.Name: "*" or "/" or "+" or "-", Second: { } second } under)
        {
            var operation = under.Function.Name;
            working.Reshapes(root, Apply(operation, Apply(name, under.First), second), 1.5, SlipKind.RootMisplaced);
            if (ArithmeticSlips.IsSum(under))
            {
                working.Reshapes(
                    root,
                    Apply(operation, Apply(name, under.First), Apply(name, second)),
                    IsSquare(under.First) && IsSquare(second) ? 7 : 3,
                    IsSquare(under.First) ? SlipKind.AddedDirectly : SlipKind.RootMisplaced
                );
            }

            // The factor of the second square is lost with the root: σ + τ for √(σ² + 3τ²).
            if (
                ArithmeticSlips.IsSum(under)
                && IsSquare(under.First)
                && second is Term.Applied { Function.Name: "*", Second: { } square }
                && IsSquare(square)
            )
            {
                var direct = Apply(operation, Apply(name, under.First), Apply(name, square));
                working.Replaces(root, direct, 5, SlipKind.AddedDirectly);
            }
        }

        if (parent is { Function.Name: "*" or "/", Second: { } other })
        {
            var whole = ReferenceEquals(other, root)
                ? Apply(parent.Function.Name, parent.First, root.First)
                : Apply(parent.Function.Name, root.First, other);
            working.Reshapes(parent, Apply(name, whole), 1.5, SlipKind.RootMisplaced);
        }
    }
}
