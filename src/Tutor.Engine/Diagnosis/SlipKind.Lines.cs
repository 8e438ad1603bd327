using Tutor.Formulas;

namespace Tutor.Engine.Diagnosis;

/// <summary>The slips that only a line of working shows.</summary>
internal sealed partial record SlipKind
{
    public static SlipKind Arithmetic { get; } =
        new(
            "arithmetic",
            new("Подстановка верна, а вычисление — нет.", "The substitution is right; the arithmetic is not.")
        );

    public static SlipKind StrayResult { get; } =
        new(
            "arithmetic",
            new(
                "Строка не даёт записанного после неё результата. Проверьте и числа, и вычисление.",
                "The line does not give the result written after it. Check both its numbers and the arithmetic."
            )
        );

    public static SlipKind Solving { get; } =
        new(
            "arithmetic",
            new("Уравнение составлено верно, а решено с ошибкой.", "The equation is right; the arithmetic is not.")
        );

    public static SlipKind UnitOfLine { get; } =
        new(
            "unit",
            new(
                "Цифры верны, а порядок числа — нет: проверьте перевод единиц.",
                "The figures are right, but not the power of ten: check the conversion of units."
            )
        );

    public static SlipKind Miscopied { get; } =
        Quoting("miscopied", "Вместо {B} вы подставили {A}.", "You put in {A} for {B}.");

    public static SlipKind ValueOfOther { get; } =
        new("other-value", Text.Empty, new("Это значение {A}.", "That is the value of {A}."));

    public static SlipKind NumberOfLine { get; } =
        Quoting(
            "miscopied",
            "Проверьте число {A}: остальное в подстановке верно.",
            "Check the number {A}: the rest of the substitution is right."
        );

    public static SlipKind ConstantOfLine { get; } =
        Quoting(
            "other-constant",
            "Коэффициент {A} неверен; остальное в подстановке верно.",
            "The coefficient {A} is wrong; the rest of the substitution is right."
        );

    public static SlipKind FactorAdded { get; } =
        Quoting(
            "factor-added",
            "Похоже, множитель или делитель {A} лишний.",
            "The factor or divisor {A} does not seem to belong here."
        );

    public static SlipKind SignOfTerm { get; } =
        Quoting(
            "plus-minus",
            "Похоже, слагаемое {A} взято не с тем знаком.",
            "The term {A} seems to have the wrong sign."
        );

    public static SlipKind ExtraTerm { get; } =
        Quoting("term-added", "Похоже, слагаемое {A} лишнее.", "The term {A} does not seem to belong here.");

    private static SlipKind Quoting(string id, string ru, string en) =>
        new(id, new("Проверьте числа в подстановке.", "Check the numbers that you put in."), new(ru, en))
        {
            Quotes = true,
        };
}
