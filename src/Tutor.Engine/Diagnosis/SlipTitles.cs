using Tutor.Formulas;

namespace Tutor.Engine.Diagnosis;

/// <summary>Short names of the mistakes that no author has to write, for a teacher's tables.</summary>
public static class SlipTitles
{
    public static IReadOnlyDictionary<string, Text> ById { get; } =
        new Dictionary<string, Text>
        {
            ["sign"] = new("Знак", "Sign"),
            ["unit"] = new("Не переведены единицы", "Unit not converted"),
            ["mixed-units"] = new("Разные единицы в одной формуле", "Mixed units in one formula"),
            ["dimension"] = new("Единица не той размерности", "Unit of the wrong dimension"),
            ["degrees-radians"] = new("Градусы и радианы", "Degrees and radians"),
            ["sine-cosine"] = new("Синус и косинус", "Sine and cosine"),
            ["radius-diameter"] = new("Радиус и диаметр", "Radius and diameter"),
            ["factor-dropped"] = new("Потерян множитель", "Factor left out"),
            ["factor-misplaced"] = new("Умножение и деление", "Multiplied for divided"),
            ["other-constant"] = new("Коэффициент из другой формулы", "Another formula's coefficient"),
            ["part-count"] = new("Целое и половина", "A whole and a half"),
            ["term-dropped"] = new("Потеряно слагаемое", "Term left out"),
            ["comparison"] = new("Вывод из сравнения", "Conclusion from a comparison"),
            ["arithmetic"] = new("Ошибка в вычислении", "Arithmetic"),
            ["miscopied"] = new("Неверно переписано число", "A number miscopied"),
            ["factor-added"] = new("Лишний множитель", "A factor too many"),
            ["couple-with-arm"] = new("Пара умножена на плечо", "A couple times an arm"),
            ["term-added"] = new("Лишнее слагаемое", "A term too many"),
            ["wrong-arm"] = new("Неверное плечо", "Wrong arm"),
            ["coefficient"] = new("Коэффициент выражения", "A coefficient of an expression"),
            ["plus-minus"] = new("Знак слагаемого", "Sign of a term"),
            ["power"] = new("Не та степень", "Wrong power"),
            ["root-dropped"] = new("Не извлечён корень", "Root not taken"),
            ["root-misplaced"] = new("Корень не из того выражения", "Root of the wrong part"),
            ["brackets"] = new("Потеряны скобки", "Brackets lost"),
            ["min-max"] = new("Большее и меньшее", "Larger and smaller"),
            ["limit-ignored"] = new("Не учтено ограничение", "Limit missed"),
            ["inverted-ratio"] = new("Перевёрнута дробь", "Ratio upside down"),
            ["other-value"] = new("Подставлена другая величина", "Another value put in"),
            ["wrong-case"] = new("Формула другого случая", "Another case's formula"),
            ["table-row"] = new("Соседняя строка таблицы", "Neighbouring table row"),
            ["table-column"] = new("Другой столбец таблицы", "Another table column"),
            ["no-interpolation"] = new("Без интерполяции", "No interpolation"),
            ["interpolation-reversed"] = new("Интерполяция не от той строки", "Interpolation from the wrong row"),
            ["transposed-digits"] = new("Переставлены цифры", "Transposed digits"),
            ["coarse-rounding"] = new("Грубое округление", "Coarse rounding"),
            ["unsafe-rounding"] = new("Округление не в запас", "Rounding to the unsafe side"),
            ["not-rounded"] = new("Не округлено", "Not rounded"),
            [Slip.InadmissibleId] = new("Недопустимый выбор", "Inadmissible pick"),
        };
}
