namespace Tutor.Formulas;

/// <summary>Input that cannot be used. The reason is written for the person who gave it.</summary>
public class BadInputException(Text reason) : Exception(reason.En)
{
    public BadInputException(string ru, string en)
        : this(new Text(ru, en)) { }

    public Text Reason { get; } = reason;
}
