namespace Tutor.Formulas;

/// <summary>A fault in a formula, <paramref name="offset"/> characters from its start.</summary>
public sealed class FormulaException(int offset, string ru, string en) : BadInputException(ru, en)
{
    public int Offset { get; } = offset;

    /// <summary>True where the formula only uses a name whose own definition has been reported.</summary>
    public bool IsEcho { get; init; }
}
