using System.Text.RegularExpressions;
using Tutor.Formulas;
using Tutor.Rendering.Typesetting;

namespace Tutor.Classroom.Authoring.Paper;

/// <summary>A formula in the sheet language and in TeX. The bare forms are without its outer brackets.</summary>
internal sealed record Written(string Code, string Tex)
{
    public string BareCode { get; init; } = Code;

    public string BareTex { get; init; } = Tex;
}

/// <summary>
/// Reads a formula as it is written on paper. Factors that stand side by side bind tighter than a slash, so
/// <c>ql⁴/8EI</c> is one fraction.
/// </summary>
internal sealed partial class PaperFormula
{
    public const int MaxLength = 500;
    private const int MaxDepth = 12;
    private readonly PaperScanner text;
    private readonly SymbolBook book;
    private int depth;
    private bool isInBars;

    private PaperFormula(string typed, SymbolBook book) => (text, this.book) = (new PaperScanner(typed), book);

    /// <exception cref="BadInputException">It cannot be read, or has an unknown symbol.</exception>
    public static Written Read(string typed, SymbolBook book)
    {
        if (typed.Trim().Length is 0 or > MaxLength)
        {
            throw new BadInputException(
                $"Запишите формулу, до {MaxLength} знаков.",
                $"Write the formula, in at most {MaxLength} characters."
            );
        }

        var reader = new PaperFormula(typed, book);
        var formula = reader.Logic();
        return reader.text.Next == '\0' ? formula : throw reader.text.Unreadable;
    }

    /// <summary>Parts <c>τ = F/A</c> or <c>n ≥ F/N</c> into its symbol, empty if it has none, and the rest.</summary>
    public static (string Symbol, string Formula) Split(string typed) =>
        LeftSide().Match(typed) is { Success: true } left
        && left.Groups[1].Value is var symbol
        && (symbol.Length == 0 || PaperSymbol.Read(symbol) is not null)
            ? (symbol, typed[left.Length..])
            : ("", typed);

    private static Written Joined(Written left, string code, string tex, Written right) =>
        new($"{left.Code} {code} {right.Code}", $"{left.Tex} {tex} {right.Tex}");

    private Written Logic()
    {
        var left = Comparison();
        while (text.Take(Connective()) is { Success: true, Value: var word })
        {
            left = Joined(left, word is "и" or "and" ? "and" : "or", Tex.Words($" {word} "), Comparison());
        }

        return left;
    }

    /// <summary><c>a ≤ x ≤ b</c> is two conditions.</summary>
    private Written Comparison()
    {
        var left = Sum();
        var (links, tex) = (new List<(string Sign, string Code)>(), left.Tex);
        while (text.Take("<=", ">=", "!=", "<>", "==", "=", "<", ">") is { } typed)
        {
            var (right, sign) = (
                Sum(),
                typed switch
                {
                    "=" => "==",
                    "<>" => "!=",
                    _ => typed,
                }
            );
            links.Add((sign, $"{left.Code} {sign} {right.Code}"));
            tex += $" {sign switch { "<=" => "≤", ">=" => "≥", "!=" => "≠", "==" => "=", _ => sign }} {right.Tex}";
            left = right;
        }

        if (links.Count > 1 && links.Exists(link => link.Sign == "=="))
        {
            throw new BadInputException(
                "Величину запишите отдельным шагом, а здесь оставьте только сравнение.",
                "Write the value as a step of its own, and leave only the comparison here."
            );
        }

        return links.Count == 0 ? left : new Written(string.Join(" and ", links.Select(link => link.Code)), tex);
    }

    private Written Sum()
    {
        text.Take("+");
        var left = Signed(Product);
        while (text.Take("+", "-") is { } sign)
        {
            left = Joined(left, sign, sign, Product());
        }

        return left;
    }

    private Written Signed(Func<Written> read) =>
        text.Take("-") is not null && read() is var operand ? new($"-{operand.Code}", $"-{operand.Tex}") : read();

    private Written Product()
    {
        var left = Factors();
        while (text.Take("*", "/") is { } sign)
        {
            var right = Signed(Factors);
            left =
                sign == "*"
                    ? Joined(left, "*", @"\cdot", right)
                    : new Written(
                        $"{left.Code} / {(OneTerm().IsMatch(right.BareCode) ? right.BareCode : $"({right.BareCode})")}",
                        $@"\frac{{{left.BareTex}}}{{{right.BareTex}}}"
                    );
        }

        return left;
    }

    private Written Factors() => Factors(endsAtFunction: false);

    private Written Factors(bool endsAtFunction)
    {
        var left = Power();
        while (StartsFactor() && !(endsAtFunction && (text.Next == '(' || NextFunction() is not null)))
        {
            left = Joined(left, "*", @"\,", Power());
        }

        return left;
    }

    private bool StartsFactor() =>
        !Connective().IsMatch(text.Rest)
        && (
            char.IsLetter(text.Next) || text.Next is '(' or '[' or '√' or '∛' or '∆' || (text.Next == '|' && !isInBars)
        );

    private Written Power() => Raised(Atom(), Exponent());

    private Written? Exponent() => text.Take("^") is null ? null : Signed(() => Atom(mayHaveUnit: false));

    private static Written Raised(Written value, Written? power) =>
        power is null ? value : new($"{value.Code}^{power.Code}", $"{{{value.Tex}}}^{{{power.BareTex}}}");

    private Written Atom(bool mayHaveUnit = true)
    {
        if (++depth > MaxDepth)
        {
            throw new BadInputException(
                $"Больше {MaxDepth} уровней скобок.",
                $"Brackets are nested over {MaxDepth} deep."
            );
        }

        var atom = Number(mayHaveUnit) ?? Call() ?? Symbol() ?? Enclosed() ?? throw Unknown();
        depth--;
        return atom;
    }

    private Written? Number(bool mayHaveUnit)
    {
        if (text.Take(Digits()) is not { Success: true, Value: var digits })
        {
            return null;
        }

        var (code, word) = (digits.Replace(',', '.').Trim(), UnitWord().Match(text.Rest));
        var name = word.Groups["unit"].Value;
        var standsApart = digits.EndsWith(' ') || name is "°" or "%";
        var isSymbol = book.Spellings.Any(known => known.Key == PaperSymbol.KeyOf(name.Split('^', '/')[0]));
        if (!mayHaveUnit || !word.Success || !standsApart || isSymbol || PaperUnit.Read(name) is not { } unit)
        {
            return new Written(code, digits.Trim());
        }

        text.Skip(word.Length);
        return new Written($"{code} [{unit.Code}]", digits.Trim() + Tex.Words(name is "°" ? name : $" {name}"));
    }

    /// <summary>A name is a function only where an argument follows, so <c>ln</c> alone is l·n.</summary>
    private string? NextFunction()
    {
        var rest = text.Rest;
        return PaperFunctions.Names.FirstOrDefault(name =>
            rest.StartsWith(
                name,
                rest is [_, >= 'A' and <= 'Z' or >= 'А' and <= 'Я', ..] && name.Length > 2
                    ? StringComparison.OrdinalIgnoreCase
                    : StringComparison.Ordinal
            )
            && (PaperFunctions.MayBeBare(name) ? BareArgument() : Opening()).IsMatch(rest[name.Length..])
            && !(
                name == "ln"
                && book.Find("l") is not null
                && book.Find("n") is not null
                && !Opening().IsMatch(rest[2..])
            )
            && !book.Spellings.Any(known => text.LengthOf(known.Key) > name.Length)
        );
    }

    private Written? Call()
    {
        if (text.Take("√", "∛") is { } root)
        {
            return PaperFunctions.Apply(root == "√" ? "sqrt" : "cbrt", [Atom()]);
        }

        if (NextFunction() is not { } name)
        {
            return null;
        }

        text.Skip(name.Length);
        var power = Exponent();
        if (text.Take("(") is null)
        {
            return Raised(PaperFunctions.Apply(name, [Factors(endsAtFunction: true)]), power);
        }

        var arguments = new List<Written> { Logic() };
        while (text.Take(";", ",") is not null)
        {
            arguments.Add(Logic());
        }

        Close(")");
        return Raised(PaperFunctions.Apply(name, arguments), power);
    }

    private Written? Symbol()
    {
        var pi = new Meaning("pi", "π");
        var (length, meaning) = book
            .Spellings.Concat([new("π", pi), new("pi", pi), new(PaperSymbol.KeyOf("пи"), pi)])
            .Select(known => (Length: text.LengthOf(known.Key), known.Value))
            .MaxBy(found => found.Length);
        if (length == 0)
        {
            return null;
        }

        text.Skip(length);
        if (meaning.Table is { } table && text.Take(".") is not null)
        {
            var names = string.Join(", ", table.Columns.Skip(1).Select(column => column.Name));
            var column = table.Columns.MaxBy(one => text.LengthOf(PaperSymbol.KeyOf(one.Name)))!;
            var found = text.LengthOf(PaperSymbol.KeyOf(column.Name));
            text.Skip(found);
            meaning =
                found > 0
                    ? SymbolBook.CellOf(meaning, column)
                    : throw new BadInputException(
                        $"В таблице есть столбцы: {names}.",
                        $"The table's columns are: {names}."
                    );
        }

        return new Written(meaning.Code, meaning.Tex);
    }

    private Written? Enclosed()
    {
        if (text.Take(Quoted()) is { Success: true, Groups: var quoted })
        {
            return new Written($"'{quoted[1].Value}'", Tex.Words(quoted[1].Value));
        }

        if (Allowable().IsMatch(text.Rest) || text.Take("(", "[", "{", "|") is not { } opening)
        {
            return null;
        }

        var wasInBars = isInBars;
        isInBars = opening == "|";
        var inner = Logic();
        isInBars = wasInBars;
        Close(
            opening switch
            {
                "(" => ")",
                "[" => "]",
                "{" => "}",
                _ => "|",
            }
        );
        return opening == "|"
            ? PaperFunctions.Apply("abs", [inner])
            : inner with
            {
                Code = $"({inner.BareCode})",
                Tex = $@"\left({inner.BareTex}\right)",
            };
    }

    private void Close(string bracket) =>
        _ = text.Take(bracket)
            ?? throw (
                text.Next == '\0'
                    ? new BadInputException("Скобка не закрыта.", "A bracket is not closed.")
                    : text.Unreadable
            );

    private BadInputException Unknown() =>
        SymbolLike().Match(text.Rest) is { Success: true, Value: var symbol }
            ? new BadInputException(
                $"Обозначения «{symbol}» нет ни в данных, ни в шагах выше. Степень пишется так: d² или d^2.",
                $"Neither the givens nor the steps above have the symbol '{symbol}'. A power is written d² or d^2."
            )
            : text.Unreadable;

    [GeneratedRegex(@"\A\s*([^=≥<>≤!\s]{0,30})\s*(?:=|≥|>=)")]
    private static partial Regex LeftSide();

    [GeneratedRegex(@"\A(?:или|и|and|or)(?=[\s(])")]
    private static partial Regex Connective();

    [GeneratedRegex(@"\A[\w.]+(?:\^[0-9.]+)?\z")]
    private static partial Regex OneTerm();

    [GeneratedRegex(@"\A[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)? ?")]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"\A(?:(?<unit>[°%]|\p{L}+(?:\^[0-9] ?)?(?:/(?:м|см|мм|m|cm|mm)\b(?:\^[0-9])?)?)|\[(?<unit>[^\]]+)\])"
    )]
    private static partial Regex UnitWord();

    [GeneratedRegex(@"\A\s*\(")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\A\s*[\p{L}0-9(^]")]
    private static partial Regex BareArgument();

    [GeneratedRegex("""\A["«“]([^"»”']{1,40})["»”]""")]
    private static partial Regex Quoted();

    // A lone symbol in square brackets is an allowable value, never the value itself.
    [GeneratedRegex(@"\A\[\p{L}[\w{}]*\]")]
    private static partial Regex Allowable();

    [GeneratedRegex(@"\A(?:\[\p{L}[\w{}]*\]|\p{L})[\w'′]{0,20}")]
    private static partial Regex SymbolLike();
}
