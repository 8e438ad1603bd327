using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Rendering.Working;

/// <summary>Questions about a formula that its writers share.</summary>
internal static class Terms
{
    public static Term TermOf(this Solution run, Expr formula) =>
        new TermBuilder(run.Sheet, run.Frame.Copy()).Build(formula);

    /// <summary>The operands that a substitution shows.</summary>
    public static IReadOnlyList<Term> Parts(this Term term) =>
        term switch
        {
            Term.Applied { Second: { } second } applied => [applied.First, second],
            Term.Applied applied => [applied.First],
            Term.Interpolated table => [table.Arithmetic],
            Term.Contest contest => contest.Entries,
            _ => [],
        };

    public static IEnumerable<Term> All(this Term term) => term.Parts().SelectMany(All).Prepend(term);

    public static bool IsNumber(this Term term) => term is Term.Literal or Term.Known or Term.Found;

    /// <summary>
    /// The key of a row, which is written as its number: its symbol would be taken for the value that is looked up.
    /// </summary>
    public static bool IsTableKey(this Term.Known known) =>
        known is { Row.Table.Key: var key, Cell.Column.Sort.Options: [var column] } && column == key.Name;

    /// <summary>The unit that a number is written in; null where it has none of its own.</summary>
    public static Unit? OwnUnit(this Term term) =>
        term switch
        {
            Term.Literal literal => literal.Unit,
            Term.Known known => known.Unit,
            Term.Found found => found.Unit,
            _ => null,
        }
            is { } unit
        && unit.Dimension == term.Dimension
            ? unit
        : term.Dimension == Dimension.None ? Unit.One
        : null;

    /// <summary>The unit to show a value in: that of a like part of its formula, or else the customary one.</summary>
    public static Unit ShownUnit(this Term term) =>
        term.IsNumber() || term.Dimension != Dimension.None
            ? term.All()
                .Where(part => part.Dimension == term.Dimension)
                .Select(OwnUnit)
                .FirstOrDefault(unit => unit is not null)
                ?? UnitSystem.Customary(term.Dimension, term.Value)
        : term.All().Any(part => part.OwnUnit()?.Code == "deg") && term.IsAngle() ? Unit.Of("deg")
        : Unit.One;

    /// <summary>Whether a calculator that is set to degrees gives the value in degrees.</summary>
    public static bool IsAngle(this Term term) =>
        term switch
        {
            Term.Applied { Function.Name: "asin" or "acos" or "atan" or "atan2" } => true,
            Term.Applied { Function.Signature: Signature.Same } applied => applied
                .Parts()
                .All(part => part.IsAngle() || part.Value == 0),
            Term.Applied { Function.Name: "*", Second: { } second } product => product.First.IsAngle()
                != second.IsAngle(),
            Term.Applied { Function.Name: "/", Second: { } second } ratio => ratio.First.IsAngle() && !second.IsAngle(),
            _ => term.OwnUnit()?.Code == "deg",
        };
}
