using Tutor.Formulas.Units;

namespace Tutor.Formulas.Answers;

/// <summary>Why an answer could not be read, and how to type it instead.</summary>
internal static class Retype
{
    public static Reading.Unreadable Empty { get; } =
        Say("Введите число, например 12,5.", "Type a number, such as 12.5.");

    public static Reading.Unreadable TooLong { get; } =
        Say(
            $"Ответ длиннее {AnswerReader.MaxLength} знаков. Введите только результат.",
            $"The answer is longer than {AnswerReader.MaxLength} characters. Type just the result."
        );

    public static Reading.Unreadable TooDeep { get; } =
        Say(
            $"Больше {AnswerReader.MaxDepth} уровней скобок. Вычислите выражение и введите результат.",
            $"Brackets nest more than {AnswerReader.MaxDepth} deep. Work the expression out and type the result."
        );

    public static Reading.Unreadable NoNumber { get; } =
        Say(
            "Ответ должен начинаться с числа. Вместо буквенных обозначений подставьте значения, например 12·4^2/8.",
            "The answer must start with a number. Put values in place of symbols, such as 12*4^2/8."
        );

    public static Reading.Unreadable SeveralValues { get; } =
        Say(
            "Похоже, здесь несколько чисел. Введите одно, без пробела после запятой; "
                + "смешанную дробь запишите как 2+3/4.",
            "This looks like several numbers. Type one, with no space after the decimal mark; "
                + "write a mixed number as 2+3/4."
        );

    public static Reading.Unreadable NotOneValue { get; } =
        Say(
            "Нужно одно значение с одним знаком, без ±, неравенств и интервалов.",
            "Type one value with one sign: no ±, inequality or range."
        );

    public static Reading.Unreadable Equation { get; } =
        Say("После знака равенства нужен результат.", "A result must follow the equals sign.");

    public static Reading.Unreadable OneOfTwo { get; } =
        Say("Оставьте что-то одно: выражение или его результат.", "Keep one of the two: the expression or its result.");

    public static Reading.Unreadable DecimalMarks { get; } =
        Say(
            "Лишняя запятая или точка. Оставьте один десятичный знак с цифрами после него, например 1250,5.",
            "There is a stray comma or point. Keep one decimal mark with digits after it, such as 1250.5."
        );

    public static Reading.Unreadable LostPower { get; } =
        Say(
            "Похоже, потерялся показатель степени. Пишите 2,1·10^5 или 4e-3; "
                + "если это не степень, введите результат вычисления.",
            "A power seems to be lost. Write 2.1*10^5 or 4e-3; "
                + "if no power was meant, type the result of the calculation."
        );

    public static Reading.Unreadable MissingExponent { get; } =
        Say(
            "После «e» или «^» нужен показатель степени, например 3,5e4 или 6·10^3.",
            "An exponent must follow “e” or “^”, such as 3.5e4 or 6*10^3."
        );

    public static Reading.Unreadable HiddenProduct { get; } =
        Say(
            "Неясен порядок действий. Поставьте знак умножения и скобки, например 1/(2·pi).",
            "The order of operations is unclear. Add a times sign and brackets, such as 1/(2*pi)."
        );

    public static Reading.Unreadable Brackets { get; } =
        Say(
            "Скобки не парные. Проверьте, что каждая закрыта.",
            "The brackets do not pair up. Check that each one is closed."
        );

    public static Reading.Unreadable BadArithmetic { get; } =
        Say(
            "Выражение не читается. Между числами допустимы + − * / ^, скобки, sqrt и pi.",
            "The expression cannot be read. Use numbers with + − * / ^, brackets, sqrt and pi."
        );

    public static Reading.Unreadable BadExpression { get; } =
        Say("Выражение не читается.", "The expression cannot be read.");

    public static Reading.Unreadable BareAngle { get; } =
        Say(
            "Неясно, в градусах угол или в радианах. Пишите sin 30° или sin(pi/6).",
            "The angle may be in degrees or in radians. Write sin 30° or sin(pi/6)."
        );

    public static Reading.Unreadable NoValue { get; } =
        Say(
            "Нет конечного значения: проверьте деление на ноль, знак под корнем и показатель степени.",
            "There is no finite value: check for division by zero, the sign under a root, and the exponent."
        );

    public static Reading.Unreadable LetterAmongDigits { get; } =
        Say(
            "Среди цифр стоит буква, похожая на цифру. Наберите число заново.",
            "A letter that looks like a digit stands among the digits. Type the number again."
        );

    public static Reading.Unreadable BadAngle { get; } =
        Say(
            "Угол пишите как 12,5° или 12°30′15″: минут и секунд меньше 60, дробная только последняя часть.",
            "Write an angle as 12.5° or 12°30′15″: minutes and seconds below 60, a fraction only in the last part."
        );

    public static Reading.Unreadable UnitInside { get; } =
        Say(
            "Введите одно значение, а единицу измерения укажите один раз, в самом конце.",
            "Type one value, and give its unit once, at the very end."
        );

    public static Reading.Unreadable Milli { get; } =
        Say(
            "Строчная «м» означает «милли». Если имелось в виду «мега», пишите прописную: МПа, МН.",
            "A small “m” means milli. If you meant mega, use a capital: MPa, MN."
        );

    public static Reading.Unreadable AmbiguousUnit { get; } =
        Say(
            "Единица читается двояко. Разделите её части знаком умножения: кгс·м или кг·см.",
            "The unit can be read in two ways. Put a times sign between its parts: kgf*m or kg*cm."
        );

    public static Reading.Unreadable UnknownUnit(Unit field) =>
        field.Parts.Count == 0
            ? Say(
                "После числа стоит непонятный текст. Введите только число.",
                "The text after the number is not understood. Type just the number."
            )
            : Say(
                "Единица не распознана; проверьте раскладку. "
                    + $"Можно ввести только число, оно будет прочитано в {field.Show(Language.Ru)}.",
                "The unit is not recognised; check the keyboard layout. "
                    + $"A number alone is read in {field.Show(Language.En)}."
            );

    public static Reading.Unreadable WrongDimension(Unit field) =>
        new(
            field.Parts.Count == 0
                ? new Text(
                    "Эта величина безразмерная: введите число без единицы.",
                    "This quantity has no dimension: type a number with no unit."
                )
                : new Text(
                    $"Единица не той размерности: эта величина измеряется в {field.Show(Language.Ru)}.",
                    $"The unit is of the wrong kind: this quantity is measured in {field.Show(Language.En)}."
                ),
            IsWrongDimension: true
        );

    private static Reading.Unreadable Say(string ru, string en) => new(new Text(ru, en));
}
