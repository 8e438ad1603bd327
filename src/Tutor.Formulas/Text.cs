namespace Tutor.Formulas;

public enum Language
{
    Ru,
    En,
}

/// <summary>Words for a person, which always come in both languages.</summary>
public sealed record Text(string Ru, string En)
{
    public static Text Empty { get; } = new("", "");

    public string In(Language language) => language == Language.Ru ? Ru : En;

    public Text Map(Func<string, string> change) => new(change(Ru), change(En));
}
