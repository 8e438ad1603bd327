using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Variants;

/// <summary>What a manual takes a student's data from: the record-book number and the name.</summary>
/// <param name="Number">Only its digits count.</param>
/// <param name="Name">Only its letters count.</param>
public sealed record Cipher(string Number, string Name)
{
    private const int MaxLength = 200;

    /// <summary>The words that hold a digit are the number, and the others are the name.</summary>
    public static Cipher Parse(string text)
    {
        if (text.Length > MaxLength)
        {
            throw new BadInputException(
                $"Шифр длиннее {MaxLength} знаков.",
                $"The cipher is longer than {MaxLength} characters."
            );
        }

        var words = text.Split([' ', '\t', ',', ';']).ToLookup(word => word.Any(char.IsAsciiDigit));
        return new Cipher(string.Join(' ', words[true]), string.Join(' ', words[false]).Trim());
    }

    public override string ToString() => $"{Number} {Name}".Trim();

    /// <param name="repeats">Whether a short number is written out again, and not filled with zeros.</param>
    internal char At(CipherPlace place, bool repeats)
    {
        if (place.IsLetter)
        {
            var letters = Name.Normalize().Where(char.IsLetter).ToArray();
            return letters.Length > 0
                ? char.ToUpperInvariant(letters[(place.Position - 1) % letters.Length])
                : throw new BadInputException(
                    "Данные выбираются по буквам фамилии, а её нет.",
                    "The data follow the letters of the name, and there is none."
                );
        }

        var digits = Number.Where(char.IsAsciiDigit).Reverse().ToArray();
        if (digits.Length == 0)
        {
            throw new BadInputException(
                "Данные выбираются по цифрам номера зачётной книжки, а его нет.",
                "The data follow the digits of the record-book number, and there is none."
            );
        }

        return place.Position <= digits.Length || repeats ? digits[(place.Position - 1) % digits.Length] : '0';
    }
}
