using Tutor.Formulas;

namespace Tutor.Engine.Diagnosis;

/// <summary>A slip that can be made in any formula. Ids are stable, and several kinds may share one.</summary>
/// <param name="Id">What is stored and counted.</param>
/// <param name="General">The words where no symbol can be named.</param>
/// <param name="Naming">The words that name the symbols <c>{A}</c> and, where they have it, <c>{B}</c>.</param>
internal sealed partial record SlipKind(string Id, Text General, Text? Naming = null)
{
    public static SlipKind Sign { get; } =
        new(
            "sign",
            new(
                "Похоже, ошибка в знаке. Проверьте правило знаков из условия.",
                "The sign looks wrong. Check the statement's rule of signs."
            )
        );

    public static SlipKind Modulus { get; } =
        new(
            "sign",
            new(
                "Похоже, величина взята со знаком там, где нужен её модуль.",
                "A value seems to be taken with its sign where its magnitude is needed."
            )
        );

    public static SlipKind Unit { get; } =
        new(
            "unit",
            new(
                "Похоже, не переведены единицы. Приведите все величины к одной системе, а ответ — к указанной единице.",
                "A unit seems to be left unconverted. Bring all values to one system, and the answer to the unit shown."
            )
        );

    public static SlipKind DecimalPoint { get; } =
        new(
            "unit",
            new("Похоже, сдвинута запятая или потерян порядок числа.", "The decimal point seems to have slipped.")
        );

    public static SlipKind MixedUnits { get; } =
        new(
            "mixed-units",
            new(
                "Похоже, в формулу подставлены величины в разных единицах.",
                "Values in different units seem to be put into one formula."
            ),
            new(
                "Похоже, величина {A} подставлена не в тех единицах, что остальные.",
                "{A} seems to be put in with a unit that does not fit the others."
            )
        );

    public static SlipKind Degrees { get; } =
        new(
            "degrees-radians",
            new(
                "Похоже, перепутаны градусы и радианы. Проверьте режим калькулятора.",
                "Degrees and radians seem to be mixed up. Check the calculator's mode."
            )
        );

    public static SlipKind SineCosine { get; } =
        new(
            "sine-cosine",
            new(
                "Похоже, взята не та тригонометрическая функция. Посмотрите, от какой оси отсчитан угол.",
                "The wrong trigonometric function seems to be used. See which axis the angle is measured from."
            )
        );

    public static SlipKind RadiusDiameter { get; } =
        new(
            "radius-diameter",
            new("Похоже, перепутаны радиус и диаметр.", "A radius and a diameter seem to be mixed up."),
            new(
                "Похоже, перепутаны радиус и диаметр. Проверьте, что подставлено вместо {A}.",
                "A radius and a diameter seem to be mixed up. Check what stands for {A}."
            )
        );

    public static SlipKind FactorDropped { get; } =
        new(
            "factor-dropped",
            new("Похоже, потерян множитель или делитель.", "A factor or a divisor seems to be left out."),
            new("Похоже, потерян множитель или делитель с {A}.", "The factor or divisor with {A} seems to be left out.")
        );

    public static SlipKind FactorMisplaced { get; } =
        new(
            "factor-misplaced",
            new("Похоже, перепутаны умножение и деление.", "A multiplication and a division seem to be mixed up."),
            new(
                "Похоже, {A} стоит не по ту сторону дробной черты.",
                "{A} seems to be on the wrong side of the fraction bar."
            )
        );

    public static SlipKind OtherConstant { get; } =
        new(
            "other-constant",
            new(
                "Похоже, числовой коэффициент взят из другой формулы.",
                "A numerical coefficient seems to come from another formula."
            )
        );

    public static SlipKind TermDropped { get; } =
        new(
            "term-dropped",
            new("Похоже, потеряно слагаемое.", "A term seems to be left out."),
            new("Похоже, потеряно слагаемое с {A}.", "The term with {A} seems to be left out.")
        );

    public static SlipKind PlusMinus { get; } =
        new(
            "plus-minus",
            new("Похоже, одно из слагаемых взято не с тем знаком.", "One of the terms seems to have the wrong sign."),
            new("Похоже, слагаемое с {A} взято не с тем знаком.", "The term with {A} seems to have the wrong sign.")
        );

    public static SlipKind Power { get; } =
        new(
            "power",
            new("Похоже, потеряна или перепутана степень.", "A power seems to be lost or mistaken."),
            new(
                "Похоже, потеряна или перепутана степень там, где стоит {A}.",
                "A power seems to be lost or mistaken where {A} stands."
            )
        );

    public static SlipKind OtherRoot { get; } =
        new("power", new("Похоже, извлечён корень не той степени.", "A root of the wrong degree seems to be taken."));

    public static SlipKind RootDropped { get; } =
        new("root-dropped", new("Похоже, не извлечён корень.", "A root seems not to be taken."));

    public static SlipKind RootMisplaced { get; } =
        new(
            "root-misplaced",
            new(
                "Похоже, корень извлечён не из того выражения. Проверьте, что стоит под ним.",
                "A root seems to be taken of the wrong part. Check what stands under it."
            )
        );

    public static SlipKind Brackets { get; } =
        new(
            "brackets",
            new(
                "Похоже, потеряны скобки: множитель или делитель отнесён только к одному слагаемому.",
                "Brackets seem to be lost: a factor or a divisor is applied to one term only."
            )
        );

    public static SlipKind MinMax { get; } =
        new(
            "min-max",
            new(
                "Похоже, из нескольких значений выбрано не то. Подумайте, что здесь определяет расчёт: "
                    + "большее или меньшее.",
                "The wrong one of several values seems to be taken. "
                    + "Think whether the larger or the smaller governs here."
            )
        );

    public static SlipKind Limit { get; } =
        new(
            "limit-ignored",
            new(
                "Похоже, не учтено ограничение на одну из величин в формуле.",
                "A limit on one of the formula's values seems to be missed or misapplied."
            )
        );

    public static SlipKind Inverted { get; } =
        new(
            "inverted-ratio",
            new(
                "Похоже, дробь перевёрнута: числитель и знаменатель поменялись местами.",
                "A ratio seems to be upside down."
            )
        );

    public static SlipKind OtherValue { get; } =
        new(
            "other-value",
            new(
                "Похоже, подставлена другая величина той же размерности.",
                "Another value of the same dimension seems to be put in."
            ),
            new("Похоже, вместо {A} подставлена величина {B}.", "{B} seems to be put in for {A}.")
        );

    public static SlipKind EarlierPass { get; } =
        OtherValue with
        {
            Naming = new(
                "Похоже, вместо {A} подставлено значение {B} из предыдущего шага цикла.",
                "{B}, from the pass before, seems to be put in for {A}."
            ),
        };

    public static SlipKind Swapped { get; } =
        OtherValue with
        {
            Naming = new("Похоже, перепутаны местами {A} и {B}.", "{A} and {B} seem to have changed places."),
        };

    public static SlipKind Copied { get; } =
        OtherValue with
        {
            Naming = new("Похоже, сюда переписана величина {A}.", "This looks like the value of {A}."),
        };

    public static SlipKind OtherAxis { get; } =
        new(
            "other-value",
            new("Похоже, расчёт выполнен для другой оси.", "The calculation seems to be made for the other axis.")
        );

    public static SlipKind OtherEnd { get; } =
        new(
            "other-value",
            new(
                "Похоже, расстояние отсчитано не от той точки.",
                "A distance seems to be measured from the wrong point."
            ),
            new(
                "Похоже, расстояние с {A} отсчитано не от той точки.",
                "The distance with {A} seems to be measured from the wrong point."
            )
        );

    public static SlipKind WrongCase { get; } =
        new(
            "wrong-case",
            new(
                "Похоже, формула или значение взяты для другого случая. Проверьте, какой случай у вас.",
                "The formula or value seems to be for another case. Check which case is yours."
            )
        );

    public static SlipKind TableRow { get; } =
        new(
            "table-row",
            new(
                "Похоже, значение взято из соседней строки таблицы.",
                "A value seems to come from a neighbouring row of the table."
            ),
            new(
                "Похоже, значение {A} взято из соседней строки таблицы.",
                "{A} seems to come from a neighbouring row of the table."
            )
        );

    public static SlipKind TableColumn { get; } =
        new(
            "table-column",
            new(
                "Похоже, значение взято из другого столбца таблицы.",
                "A value seems to come from another column of the table."
            ),
            new(
                "Похоже, значение {A} взято из другого столбца таблицы.",
                "{A} seems to come from another column of the table."
            )
        );

    public static SlipKind NoInterpolation { get; } =
        new(
            "no-interpolation",
            new(
                "Похоже, табличное значение взято без интерполяции.",
                "A table's value seems to be taken with no interpolation."
            )
        );

    public static SlipKind InterpolationReversed { get; } =
        new(
            "interpolation-reversed",
            new(
                "Похоже, поправка при интерполяции отложена не от той строки таблицы.",
                "The interpolation seems to start from the wrong row of the table."
            )
        );

    public static SlipKind Transposed { get; } =
        new(
            "transposed-digits",
            new("Похоже, при переписывании переставлены цифры.", "Two digits seem to have changed places in copying.")
        );

    public static SlipKind CoarseRounding { get; } =
        new(
            "coarse-rounding",
            new(
                "Похоже, округление слишком грубое. Оставляйте три значащие цифры.",
                "The rounding seems too coarse. Keep three significant digits."
            ),
            new(
                "Похоже, величина {A} округлена слишком грубо. Оставляйте три значащие цифры.",
                "{A} seems to be rounded too coarsely. Keep three significant digits."
            )
        );

    public static SlipKind UnsafeRounding { get; } =
        new(
            "unsafe-rounding",
            new(
                "Похоже, значение округлено не в ту сторону, не в запас.",
                "The value seems to be rounded the wrong way, to the unsafe side."
            )
        );

    public static SlipKind NotRounded { get; } =
        new(
            "not-rounded",
            new(
                "Похоже, значение не округлено так, как требует расчёт.",
                "A value seems not to be rounded as the calculation demands."
            )
        );

    /// <summary>Whether <c>{A}</c> is a piece of the student's own line, and no symbol.</summary>
    private bool Quotes { get; init; }

    /// <summary>
    /// Symbols are in TeX. The general words stand where one is missing, or where both look the same.
    /// </summary>
    public Text Say(Text? a, Text? b) =>
        Naming is null || a is null || a == b || (b is null && Naming.En.Contains("{B}", StringComparison.Ordinal))
            ? General
            : new Text(Fill(Naming.Ru, a.Ru, b?.Ru), Fill(Naming.En, a.En, b?.En));

    public Slip ToSlip(Text? a = null, Text? b = null) => new(Id, Say(a, b), IsDerived: true);

    /// <summary>For a slip that the working shows, which is no guess.</summary>
    public Slip ToCertainSlip(Text? a = null, Text? b = null) => new(Id, Say(a, b), IsDerived: false);

    private string Fill(string words, string a, string? b) =>
        string.Join(
            Quotes ? a : $"${a}$",
            words.Split("{A}").Select(part => part.Replace("{B}", $"${b}$", StringComparison.Ordinal))
        );
}
