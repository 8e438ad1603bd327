using System.Text;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <summary>Checks a short text from a form, such as a name or a title.</summary>
public static class TypedLine
{
    public const int MaxLength = 200;

    public static string Required(string? typed, string ru, string en) =>
        Optional(typed, ru, en) ?? throw new BadInputException($"Заполните поле «{ru}».", $"Fill in the field “{en}”.");

    public static string? Optional(string? typed, string ru, string en)
    {
        var visible = string.Concat(
            (typed ?? "")
                .EnumerateRunes()
                .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString())
        );
        return string.Join(' ', visible.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) switch
        {
            "" => null,
            { Length: > MaxLength } => throw new BadInputException(
                $"В поле «{ru}» больше {MaxLength} знаков.",
                $"The field “{en}” has more than {MaxLength} characters."
            ),
            var line => line,
        };
    }
}
