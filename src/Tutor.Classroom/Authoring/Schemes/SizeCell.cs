using System.Text.Json.Nodes;
using Tutor.Classroom.Authoring.Building;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Schemes;

/// <summary>A size as a scheme takes it: a number in its unit, plus a formula.</summary>
internal readonly record struct SizeSum(double Number, string Formula = "")
{
    public static SizeSum operator +(SizeSum one, SizeSum other) =>
        new(Numbers.Clean(one.Number + other.Number), Joined(one.Formula, other.Formula));

    public static SizeSum operator -(SizeSum one) => new(-one.Number, one.Formula == "" ? "" : $"-({one.Formula})");

    public JsonNode In(string unit) =>
        Formula == ""
            ? JsonValue.Create(Number + 0.0)
            : JsonValue.Create(Joined(Number == 0 ? "" : $"{Numbers.Plain(Number)} [{unit}]", Formula));

    private static string Joined(string one, string other) =>
        (one, other) switch
        {
            ("", _) or (_, "") => one + other,
            (_, ['-', .. var taken]) => $"{one} - {taken}",
            _ => $"{one} + {other}",
        };
}

/// <summary>Reads the sizes of one scheme: a number, a range or list, or a formula of the task's givens.</summary>
/// <param name="book">The task's symbols; null where only numbers are allowed.</param>
internal sealed class SizeCell(SymbolBook? book)
{
    /// <summary>The scheme's own givens, one for each range or list.</summary>
    public JsonObject Drawn { get; } = [];

    /// <summary>What stands inside <c>-(…)</c>, as a mirror image writes it; null for any other size.</summary>
    public static string? Negated(string typed) =>
        typed is ['-', '(', .. var inner, ')'] && IsBalanced(inner) ? inner : null;

    /// <param name="typed">The cell.</param>
    /// <param name="unit">That of a bare number.</param>
    /// <param name="letter">The symbol that a range gets, with a number.</param>
    public SizeSum Read(string typed, string unit, string letter)
    {
        if (PaperNumber.Read(typed) is { } number)
        {
            return new SizeSum(number);
        }

        if (book is null || typed.Length == 0)
        {
            throw new BadInputException("нужно число.", "a number is needed.");
        }

        if (Negated(typed) is { } inner)
        {
            return -Read(inner.Trim(), unit, letter);
        }

        if (TypedValues.Read(typed) is not { } values)
        {
            return new SizeSum(0, PaperFormula.Read(typed, book).Code);
        }

        var name = Enumerable
            .Range(1, int.MaxValue)
            .Select(count => $"{letter}_{count}")
            .First(id => !book.HasId(id) && !Drawn.ContainsKey(id));
        Drawn[name] = new JsonObject
        {
            ["unit"] = unit,
            ["one_of"] = new JsonArray([.. values.Select(value => JsonValue.Create(value))]),
            ["signed"] = values.Exists(value => value <= 0),
        };
        return new SizeSum(0, name);
    }

    private static bool IsBalanced(string text)
    {
        var depth = 0;
        return text.All(sign => (depth += (sign == '(' ? 1 : 0) - (sign == ')' ? 1 : 0)) >= 0);
    }
}
