namespace Tutor.Engine.Diagnosis;

/// <summary>Slips between a whole and its parts, and between one part and another.</summary>
internal sealed partial record SlipKind
{
    public static SlipKind PartCount { get; } =
        new(
            "part-count",
            new(
                "Похоже, перепутаны целое и половина или одна часть и две. Проверьте, что именно здесь нужно.",
                "A whole and a half, or one part and two, seem to be mixed up. Check which is needed here."
            ),
            new(
                "Похоже, в слагаемом с {A} перепутаны целое и половина или одна часть и две.",
                "In the term with {A}, a whole and a half, or one part and two, seem to be mixed up."
            )
        );

    public static SlipKind LeftOut { get; } =
        new(
            "term-dropped",
            new("Похоже, одна из величин не учтена.", "One of the values seems to be left out."),
            new("Похоже, не учтена величина {A}.", "{A} seems to be left out.")
        );

    public static SlipKind LengthLeftOut { get; } =
        new(
            "term-dropped",
            new(
                "Похоже, в одном из расстояний потеряно слагаемое. Проверьте, откуда и докуда оно отсчитано.",
                "A distance seems to lack a term. Check where it is measured from and to."
            ),
            new(
                "Похоже, в одном из расстояний потеряно слагаемое с {A}. Проверьте, откуда и докуда оно отсчитано.",
                "A distance seems to lack its term with {A}. Check where it is measured from and to."
            )
        );

    public static SlipKind StrayFactor { get; } =
        new(
            "factor-added",
            new("Похоже, введён лишний коэффициент.", "There seems to be a factor too many."),
            new(
                "Похоже, множитель или делитель {A} здесь лишний.",
                "The factor or divisor {A} does not seem to belong here."
            )
        );

    public static SlipKind AddedDirectly { get; } =
        new(
            "root-misplaced",
            new(
                "Похоже, величины сложены или вычтены напрямую, а нужно работать с их квадратами под общим корнем.",
                "Values seem to be added or subtracted directly, where their squares go under one root."
            )
        );

    public static SlipKind AddedForChosen { get; } =
        new(
            "min-max",
            new(
                "Похоже, значения сложены, а нужно выбрать из них определяющее.",
                "Values seem to be added, where the one that governs is to be chosen."
            )
        );

    public static SlipKind OfOneProfile { get; } =
        new(
            "other-value",
            new(
                "Похоже, взята табличная характеристика профиля, а нужна вычисленная величина.",
                "A profile's tabulated property seems to be taken where a computed value is needed."
            ),
            new(
                "Похоже, вместо {A} взята табличная характеристика одного профиля.",
                "The tabulated property of a single profile seems to be taken for {A}."
            )
        );

    public static SlipKind OtherForPiece { get; } =
        new(
            "other-value",
            new(
                "Похоже, вместо одной из частей формулы подставлена другая величина.",
                "Another value seems to stand for a part of the formula."
            ),
            new(
                "Похоже, вместо выражения с {A} подставлена величина {B}.",
                "{B} seems to be put in for the expression with {A}."
            )
        );

    public static SlipKind OtherDistance { get; } =
        new(
            "other-value",
            new("Похоже, взято не то расстояние.", "The wrong distance seems to be taken."),
            new(
                "Похоже, вместо половины {A} взято расстояние {B}.",
                "The distance {B} seems to be taken for half of {A}."
            )
        );

    public static SlipKind RunningLength { get; } =
        new(
            "other-value",
            new(
                "Похоже, вместо длины участка взято расстояние от конца стержня.",
                "A distance from the bar's end seems to be taken for a segment's own length."
            )
        );

    public static SlipKind OtherProfile { get; } =
        new(
            "other-value",
            new("Похоже, значение взято для другого профиля.", "A value seems to be that of another profile."),
            new("Похоже, значение {A} взято для другого профиля.", "{A} seems to be that of another profile.")
        );

    public static SlipKind ProfileTurned { get; } =
        new(
            "other-value",
            new(
                "Похоже, перепутаны оси профиля. Посмотрите, как он повёрнут в сечении.",
                "The profile's axes seem to be mixed up. See how it is turned in the section."
            )
        );

    public static SlipKind NamedColumn { get; } =
        new(
            "table-column",
            new(
                "Похоже, значение взято из другого столбца таблицы.",
                "A value seems to come from another column of the table."
            ),
            new("Похоже, вместо {A} из таблицы взята величина {B}.", "{B} seems to be read from the table for {A}.")
        );

    public static SlipKind OtherMember { get; } =
        new(
            "other-value",
            new(
                "Похоже, взяты величины другого участка, элемента или сечения.",
                "The values of another segment, member or section seem to be taken."
            )
        );

    public static SlipKind Sibling { get; } =
        new(
            "other-value",
            new(
                "Похоже, расчёт выполнен для другой оси, точки или части. Перечитайте, что требуется в этом шаге.",
                "The calculation seems to be for another axis, point or part. Read again what this step asks for."
            )
        );
}
