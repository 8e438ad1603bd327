namespace Tutor.Engine.Diagnosis;

/// <summary>The slips in one term of an equation, an expression or a substitution.</summary>
internal sealed partial record SlipKind
{
    public const string WrongArmId = "wrong-arm";

    public static SlipKind CoupleWithArm { get; } =
        new(
            "couple-with-arm",
            new(
                "Похоже, момент пары умножен на плечо. Пара входит в уравнение без плеча.",
                "A couple seems to be multiplied by an arm. A couple enters an equation with none."
            ),
            new(
                "Похоже, момент {A} умножен на плечо. Пара входит в уравнение без плеча.",
                "The couple {A} seems to be multiplied by an arm. A couple enters an equation with none."
            )
        );

    public static SlipKind WrongArm { get; } =
        new(
            WrongArmId,
            new("Похоже, у одной из нагрузок неверное плечо.", "One of the loads seems to have the wrong arm."),
            new("Похоже, в слагаемом с {A} неверное плечо.", "The term with {A} seems to have the wrong arm.")
        );

    public static SlipKind TermAdded { get; } =
        new(
            "term-added",
            new("Похоже, есть лишнее слагаемое.", "There seems to be a term too many."),
            new("Похоже, слагаемое с {A} лишнее.", "The term with {A} does not seem to belong here.")
        );

    public static SlipKind Coefficient { get; } =
        new(
            "coefficient",
            new(
                "Неверно только одно слагаемое. Проверьте свободный член.",
                "Only one term is wrong. Check the constant one."
            ),
            new("Неверен только коэффициент при {A}.", "Only the coefficient of {A} is wrong.")
        );
}
