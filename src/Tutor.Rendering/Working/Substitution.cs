using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Rendering.Working;

/// <summary>
/// A formula with its numbers put in, in such units and to so many digits that a calculator gives the result.
/// </summary>
internal sealed class Substitution
{
    public const int Digits = 4;
    private const int MostDigits = 9;
    private const double Closeness = 6e-4;
    private readonly Term term;
    private readonly Sheet sheet;
    private readonly Language language;
    private readonly UnitSystem? system;
    private readonly int digits = Digits;
    private readonly bool cancels;

    /// <param name="term">The formula.</param>
    /// <param name="unit">The unit that its result is wanted in.</param>
    /// <param name="sheet">Tells givens, which are never rounded, from steps.</param>
    /// <param name="language">Sets the decimal sign.</param>
    public Substitution(Term term, Unit unit, Sheet sheet, Language language)
    {
        (this.term, this.sheet, this.language) = (term, sheet, language);
        var inDegrees = unit.Code == "deg" && term.IsAngle();
        system = UnitSystem.For(term, UnitSystem.WrittenFactor(unit));
        var isDirect =
            inDegrees
            || UnitSystem.Agree(system?.FactorOf(term.Dimension) ?? UnitSystem.WrittenFactor(unit), unit.Factor);
        Unit =
            isDirect ? unit
            : unit.IsAngle ? Unit.Of("rad")
            : system?.UnitOf(term.Dimension) ?? Unit.Of("1/s");

        // An angle per length comes out in radians, which a bare 1/m would not say.
        Unit = !isDirect && unit.Parts is [{ Atom.IsAngle: true }, _] ? Unit.Of($"rad*{Unit.Code}") : Unit;

        // A small difference of large numbers needs more of their digits. A true zero is shown as it comes out on
        // paper.
        while (digits < MostDigits && term.Value != 0 && !IsClose())
        {
            digits++;
        }

        // What no number of digits reproduces is a zero with rounding noise.
        cancels = term.Value == 0 || (double.IsFinite(term.Value) && !IsClose());
        digits = cancels ? Digits : digits;
        Tex = new TermWriter(language, this).Write(term, inDegrees).Tex;
    }

    public string Tex { get; }

    /// <summary>The unit that the arithmetic gives.</summary>
    public Unit Unit { get; }

    /// <summary>Whether the printed numbers leave a remainder where the exact ones cancel.</summary>
    public bool LeavesRemainder => cancels && Evaluate(term) != 0;

    /// <summary>The units that numbers were converted to, such as «кН, см»; empty where none was converted.</summary>
    public string ConvertedTo
    {
        get
        {
            var numbers = term.All()
                .Where(part => part.IsNumber() && part.Value != 0 && part.Dimension != Dimension.None)
                .ToList();
            return
                system is null
                || numbers.All(number =>
                    number.OwnUnit() is { } own && UnitSystem.Agree(FactorOf(number), UnitSystem.WrittenFactor(own))
                )
                ? ""
                : string.Join(
                    ", ",
                    (
                        (Unit?[])
                            [
                                numbers.Any(number => number.Dimension.ForcePower != 0) ? system.Force : null,
                                numbers.Any(number => number.Dimension.LengthPower != 0) ? system.Length : null,
                            ]
                    )
                        .OfType<Unit>()
                        .Select(unit => unit.Show(language))
                );
        }
    }

    public Piece Write(Term number, bool inDegrees)
    {
        if (!double.IsFinite(number.Value))
        {
            return new("?", Bond.Atom);
        }

        var numeral = NumeralOf(number);
        var plain = Piece.Signed(numeral.ToTex(language), numeral.Power == 0 ? Bond.Atom : Bond.Product);
        return number.OwnUnit()?.Code switch
        {
            "deg" when inDegrees => plain with { Tex = plain.Tex + "°" },
            "deg" => new($@"\frac{{{plain.AtLeast(Bond.Product)}\cdot \pi}}{{180}}", Bond.Fraction),
            "rpm" => new($@"\frac{{\pi\cdot {plain.AtLeast(Bond.Product)}}}{{30}}", Bond.Fraction),
            _ => plain,
        };
    }

    private bool IsClose() => Math.Abs((Evaluate(term) / term.Value) - 1) <= Closeness;

    /// <summary>The SI value of one of the printed number.</summary>
    private double FactorOf(Term number) =>
        number.OwnUnit() is { } own && (system is null || own.Code is "deg" or "rpm")
            ? own.Factor
            : system?.FactorOf(number.Dimension) ?? 1;

    private Numeral NumeralOf(Term number)
    {
        var isStated = number is Term.Known known
            ? known.Variable is null || sheet.LineOf(known.Variable) is null
            : number is Term.Literal;
        var value = number.Value / FactorOf(number);
        var kept = isStated && Function.AreEqual(Numbers.Round(value, 7), value) ? MostDigits : digits;

        // A long converted number keeps the figures that the reader has seen, with a power of ten beside them.
        return
            number.OwnUnit() is { } own
            && Math.Log10(own.Factor / FactorOf(number)) is var shift
            && Math.Abs(shift - Math.Round(shift)) < 1e-9
            && Math.Abs(value) is (> 0 and < 0.01) or >= 1e5
            && Numeral.Of(own.FromSi(number.Value), kept) is var seen
            ? seen with
            {
                Power = seen.Power + (int)Math.Round(shift),
            }
            : Numeral.Of(value, kept);
    }

    /// <summary>The value, in SI, that the printed numbers give.</summary>
    private double Evaluate(Term part) =>
        part switch
        {
            Term.Applied applied => applied.Function.Apply(
                Evaluate(applied.First),
                applied.Second is { } second ? Evaluate(second) : 0
            ),
            Term.Interpolated table => Evaluate(table.Arithmetic),
            Term.Literal { Value: Math.PI } => Math.PI,
            _ => part.IsNumber() && double.IsFinite(part.Value) ? NumeralOf(part).Value * FactorOf(part) : part.Value,
        };
}
