namespace Tutor.Formulas.Answers;

/// <summary>What a typed answer was understood to mean, or why it was not.</summary>
public abstract record Reading
{
    private Reading() { }

    /// <param name="Value">In the field's unit.</param>
    /// <param name="Digits">
    /// Significant digits typed, trailing zeros of a whole number not counted; 12 for arithmetic.
    /// </param>
    public sealed record Number(double Value, int Digits) : Reading;

    public sealed record Unreadable(Text Reason, bool IsWrongDimension = false) : Reading;
}
