using Tutor.Formulas;

namespace Tutor.Classroom;

public enum CautionKind
{
    LatePenalty,
    SmallMark,
    KeysSeen,
    Loss,
    EarlyDate,
    Unmarked,
}

/// <summary>A consequence that an actor must have seen before it happens.</summary>
/// <param name="Detail">
/// Differs whenever the consequence does, so that a confirmation covers only what was shown.
/// </param>
public sealed record Caution(CautionKind Kind, string Detail, Text Words)
{
    /// <summary>What a command lists to confirm it.</summary>
    public string Code => $"{Kind}-{Detail}";
}

/// <summary>Nothing was applied: the command must be sent again with the codes of these cautions.</summary>
public sealed class UnconfirmedException(IReadOnlyList<Caution> cautions)
    : BadInputException(
        string.Join(' ', cautions.Select(caution => caution.Words.Ru)),
        string.Join(' ', cautions.Select(caution => caution.Words.En))
    )
{
    public IReadOnlyList<Caution> Cautions => cautions;

    internal static void ThrowUnless(IReadOnlyCollection<string> confirmed, IReadOnlyList<Caution> cautions)
    {
        if (cautions.Any(caution => !confirmed.Contains(caution.Code)))
        {
            throw new UnconfirmedException(cautions);
        }
    }
}
