using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Sheets;

/// <summary>The value of a given, a step or a helper, as people and programs outside the engine see it.</summary>
public abstract record Value
{
    private Value() { }

    /// <summary>
    /// The form for JSON and for storing, which reads back as the same value: <c>12 m</c>, <c>16a</c>, <c>yes</c>.
    /// </summary>
    public abstract string Code { get; }

    public abstract string Show(Language language, int digits = 4);

    /// <summary>Null where the value is undefined, or is a whole table.</summary>
    internal static Value? Of(
        double value,
        Sort sort,
        Unit? unit,
        IReadOnlyList<Option> options,
        Vocabulary vocabulary
    ) =>
        sort.Kind switch
        {
            _ when !double.IsFinite(value) => null,
            SortKind.Number => new Quantity(Numbers.Clean((unit ?? Unit.One).FromSi(value)), unit ?? Unit.One),
            SortKind.Truth => new Chosen(Option.YesNo[value == 1 ? 0 : 1]),
            SortKind.Option when vocabulary.OptionOf(value) is var code => new Chosen(OptionOf(code, value, options)),
            SortKind.Row => new TableRow(vocabulary.RowOf(value)),
            _ => null,
        };

    private static Option OptionOf(string code, double value, IReadOnlyList<Option> options) =>
        options.FirstOrDefault(option => option.Code == code) ?? new Option(code, new Text(code, code), value);

    /// <param name="Number">In <paramref name="Unit"/>; in SI for a helper that declares no unit.</param>
    /// <param name="Unit">Its unit.</param>
    public sealed record Quantity(double Number, Unit Unit) : Value
    {
        public override string Code =>
            Unit == Unit.One ? Numbers.Plain(Number) : $"{Numbers.Plain(Number)} {Unit.Code}";

        public override string Show(Language language, int digits = 4) =>
            Numbers.Show(Number, language, digits)
            + (Unit == Unit.One || Unit.Code == "deg" ? "" : "\u00A0")
            + Unit.Show(language);
    }

    /// <summary>A formula in a step's variable and letters, which gives the value in <paramref name="Unit"/>.</summary>
    public sealed record Expression(Written Formula, Unit Unit) : Value
    {
        public override string Code => Formula.Code();

        public override string Show(Language language, int digits = 4) => Formula.Show(language, digits);
    }

    public sealed record Chosen(Option Option) : Value
    {
        public override string Code => Option.Code;

        public override string Show(Language language, int digits = 4) => Option.Label.In(language);
    }

    public sealed record TableRow(Row Row) : Value
    {
        public override string Code => Row.Code;

        public override string Show(Language language, int digits = 4) => Row.Name.In(language);
    }
}
