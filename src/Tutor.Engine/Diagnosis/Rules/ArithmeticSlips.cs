using Tutor.Engine.Solving;
using Tutor.Formulas.Units;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>Slips in sums and products: something dropped, misplaced, or given the wrong sign.</summary>
internal static class ArithmeticSlips
{
    private const int MaxTerms = 30;

    // The coefficients of neighbouring formulas: moments of beams, moments of inertia and moduli of simple shapes,
    // and the ratios of strengths.
    private static readonly double[][] Families =
    [
        [2, 4, 8, 12],
        [3, 6, 12],
        [12, 36, 48],
        [16, 32, 64],
        [2, 3],
        [4, 6],
        [0.45, 0.58, 0.7, 0.85],
    ];

    public static void Suggest(Working working)
    {
        working.Gives(-working.Root.Value, working.Line is Sheets.Helper ? 1 : 10, SlipKind.Sign);
        foreach (var (part, parent) in working.Parts)
        {
            if (IsProduct(parent) && (!IsProduct(part) || IsDenominator(part, parent)))
            {
                OfFactor(working, part);
            }
            else if (
                IsProduct(parent)
                && part is Term.Applied { Function.Name: "/" }
                && part.Dimension == Dimension.None
            )
            {
                working.Sets(part, 1, 2, SlipKind.FactorDropped, SymbolIn(part));
            }

            switch (part)
            {
                case Term.Applied { Function.Name: "+" or "-", Second: { } second } sum:
                    OfSum(working, sum, second);
                    break;
                case Term.Applied { Function.Name: "*" or "/", Second: { } second } product:
                    OfProduct(working, product, second, isWhole: !IsProduct(parent));
                    break;
                case Term.Applied { Function.Name: "neg" } negative when parent is not null:
                    working.Replaces(part, negative.First, 3, SlipKind.PlusMinus, SymbolIn(part));
                    break;
                case Term.Applied { Function.Name: "abs", First.Value: < 0 } modulus:
                    working.Replaces(part, modulus.First, 4, SlipKind.Modulus);
                    break;
                case Term.Known { Value: < 0 } signed:
                    working.Sets(part, -signed.Value, 2, SlipKind.PlusMinus, signed.Symbol);
                    break;
            }
        }

        // The terms of a long sum lie too deep to be among the parts, and are still lost as easily.
        foreach (var sum in SumsOnTop(working.Root).Take(MaxTerms))
        {
            if (!working.Parts.Exists(part => ReferenceEquals(part.Term, sum)))
            {
                OfSum(working, sum, sum.Second!);
            }
        }
    }

    public static bool IsProduct(Term? term) => term is Term.Applied { Function.Name: "*" or "/" };

    public static bool IsSum(Term? term) => term is Term.Applied { Function.Name: "+" or "-" };

    private static IEnumerable<Term.Applied> SumsOnTop(Term term) =>
        term switch
        {
            Term.Applied { Function.Name: "+" or "-", Second: { } second } sum => SumsOnTop(sum.First)
                .Concat(SumsOnTop(second))
                .Prepend(sum),
            Term.Applied { Function.Name: "/" or "neg" } scaled => SumsOnTop(scaled.First),
            _ => [],
        };

    private static bool IsDenominator(Term part, Term.Applied? parent) =>
        parent?.Function.Name == "/" && ReferenceEquals(parent.Second, part);

    private static void OfFactor(Working working, Term factor)
    {
        // A bare coefficient is easier to lose than a quantity or a whole bracket.
        var isBare =
            factor.Dimension == Dimension.None && (factor is not Term.Applied || FunctionSlips.IsTrigonometric(factor));
        var symbol = SymbolIn(factor);
        working.Reshapes(
            factor,
            Number(1),
            factor is Term.Literal ? 4
                : isBare ? 6
                : 2.5,
            FunctionSlips.IsTrigonometric(factor) ? SlipKind.Inclination : SlipKind.FactorDropped,
            symbol
        );
        working.Reshapes(
            factor,
            Apply("/", Number(1), factor),
            factor is Term.Literal ? 0.8 : 2,
            SlipKind.FactorMisplaced,
            factor is Term.Known ? symbol : null
        );
        if (factor is Term.Literal { Value: var constant } && isBare)
        {
            // A coefficient that is remembered wrongly is wrong in every term that has it.
            var alike = working
                .Parts.Where(part => constant > 2 && part.Term is Term.Literal && part.Term.Value == constant)
                .Where(part => IsProduct(part.Parent))
                .Select(part => part.Term)
                .ToList();
            var isFirstOfSeveral = alike.Count > 1 && ReferenceEquals(alike[0], factor);
            foreach (
                var other in Families.Where(family => family.Contains(constant)).SelectMany(family => family).Distinct()
            )
            {
                var weight = constant is 2 or 3 ? 0.5 : 2;
                working.Sets(factor, other, weight, SlipKind.OtherConstant);
                if (isFirstOfSeveral)
                {
                    working.Changes(
                        part => alike.Exists(one => ReferenceEquals(one, part)) ? Number(other) : null,
                        1,
                        SlipKind.OtherConstant
                    );
                }
            }
        }
    }

    private static void OfSum(Working working, Term.Applied sum, Term second)
    {
        var isPlus = sum.Function.Name == "+";
        var isDistance = sum.Dimension == Dimension.Length && working.Root.Dimension != Dimension.Length;
        working.Replaces(sum, sum.First, 5, isDistance ? SlipKind.LengthLeftOut : SlipKind.TermDropped, LoadIn(second));
        working.Replaces(
            sum,
            Apply(isPlus ? "-" : "+", sum.First, second),
            isPlus ? 3 : 4,
            SlipKind.PlusMinus,
            LoadIn(second)
        );
        if (!IsSum(sum.First))
        {
            working.Replaces(
                sum,
                isPlus ? second : Apply("neg", second),
                isPlus ? 5 : 1,
                SlipKind.TermDropped,
                SymbolIn(sum.First)
            );
            working.Replaces(sum.First, Apply("neg", sum.First), 1.5, SlipKind.PlusMinus, SymbolIn(sum.First));
        }
    }

    private static void OfProduct(Working working, Term.Applied product, Term second, bool isWhole)
    {
        var name = product.Function.Name;
        if (name == "/" && second is not Term.Literal)
        {
            working.Reshapes(product, Apply("/", second, product.First), isWhole ? 5 : 3, SlipKind.Inverted);
        }

        if (name == "*" && second is Term.Applied { Function.Name: "+" or "-", Second: { } last } bracket)
        {
            working.Reshapes(
                product,
                Apply(bracket.Function.Name, Apply("*", product.First, bracket.First), last),
                1.5,
                SlipKind.Brackets
            );
        }

        if (product.First is Term.Applied { Function.Name: "+" or "-", Second: { } closing } opening)
        {
            working.Reshapes(
                product,
                Apply(opening.Function.Name, opening.First, Apply(name, closing, second)),
                1.5,
                SlipKind.Brackets
            );
        }
    }
}
