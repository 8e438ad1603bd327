namespace Tutor.Engine.Diagnosis;

/// <summary>Slips that the course has words of its own for.</summary>
internal sealed partial record SlipKind
{
    public static SlipKind ArmWithoutOffset { get; } =
        new(
            WrongArmId,
            new(
                "Похоже, плечо распределённой нагрузки взято без расстояния до её края.",
                "A distributed load's arm seems to lack the distance to the load's edge."
            ),
            new(
                "Похоже, плечо нагрузки {A} взято без расстояния до её края.",
                "The arm of {A} seems to lack the distance to the load's edge."
            )
        );

    public static SlipKind OtherFigure { get; } =
        new(
            "other-constant",
            new(
                "Похоже, коэффициент взят для другой фигуры или другой оси. Проверьте формулу для треугольника.",
                "A coefficient seems to be that of another figure or axis. Check the formula for a triangle."
            )
        );

    public static SlipKind CentroidAtMiddle { get; } =
        new(
            "other-constant",
            new(
                "Похоже, центр тяжести взят посередине, как у прямоугольника.",
                "The centroid seems to be put at the middle, as a rectangle's is."
            )
        );

    public static SlipKind SidesSwapped { get; } =
        new(
            "other-value",
            new(
                "Похоже, перепутаны стороны сечения: проверьте, какая из них в какой степени.",
                "The section's sides seem to have changed places: check which takes which power."
            )
        );

    public static SlipKind Inclination { get; } =
        new(
            "factor-dropped",
            new(
                "Похоже, не учтён наклон: потерян синус или косинус.",
                "The inclination seems to be missed: a sine or a cosine is left out."
            )
        );

    public static SlipKind NetGross { get; } =
        new(
            "other-value",
            new("Похоже, перепутаны сечения нетто и брутто.", "The net and the gross section seem to be mixed up."),
            new(
                "Похоже, перепутаны сечения нетто и брутто. Здесь нужна величина {A}.",
                "The net and the gross section seem to be mixed up. {A} is needed here."
            )
        );

    public static SlipKind NormativeDesign { get; } =
        new(
            "other-value",
            new(
                "Похоже, перепутаны нормативное и расчётное значения.",
                "A normative and a design value seem to be mixed up."
            ),
            new(
                "Похоже, перепутаны нормативное и расчётное значения. Здесь нужна величина {A}.",
                "A normative and a design value seem to be mixed up. {A} is needed here."
            )
        );

    public static SlipKind OtherSlenderness { get; } =
        new(
            "other-value",
            new(
                "Похоже, взята не та гибкость. Проверьте, какая из них здесь определяет расчёт.",
                "The wrong slenderness seems to be taken. Check which one governs here."
            )
        );

    public static SlipKind MeanShear { get; } =
        new(
            "wrong-case",
            new(
                "Похоже, взято среднее касательное напряжение в стенке, а нужно наибольшее.",
                "The web's mean shear stress seems to be taken where the largest is needed."
            )
        );

    public static SlipKind RectangleShear { get; } =
        new(
            "wrong-case",
            new(
                "Похоже, стенка взята как отдельный прямоугольник, а нужна формула Журавского для всего сечения.",
                "The web seems to be taken as a rectangle on its own, where the whole section's formula is needed."
            )
        );

    public static SlipKind Comparison { get; } =
        new(
            "comparison",
            new(
                "Ответ следует из сравнения уже известных величин. Сравните их ещё раз.",
                "The answer follows from comparing values that you have. Compare them again."
            ),
            new(
                "Ответ следует из сравнения {A} и {B}. Сравните их ещё раз.",
                "The answer follows from comparing {A} with {B}. Compare them again."
            )
        );

    public static SlipKind ComparisonWithLimit { get; } =
        Comparison with
        {
            Naming = new(
                "Ответ зависит от величины {A}. Сравните её с границей ещё раз.",
                "The answer depends on {A}. Compare it with its bound again."
            ),
        };
}
