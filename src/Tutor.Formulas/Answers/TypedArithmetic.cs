using System.Globalization;
using System.Text.RegularExpressions;
using Parlot.Fluent;
using static Parlot.Fluent.Parsers;

namespace Tutor.Formulas.Answers;

/// <summary>
/// The part of an answer before its unit, after <see cref="TypedSigns"/>: one number, or arithmetic on numbers.
/// </summary>
internal static partial class TypedArithmetic
{
    public const int ArithmeticDigits = 12;
    private static readonly Parser<double> Grammar = BuildGrammar();

    public static Reading Read(string text)
    {
        if (CheckBrackets(text) is { } brackets)
        {
            return brackets;
        }

        if (LostPower().IsMatch(text))
        {
            return Retype.LostPower;
        }

        var plain = Literal().Replace(text, literal => WithPlainMark(literal.Value) ?? "?");
        if (plain.Contains('?', StringComparison.Ordinal) || AdjacentNumbers().IsMatch(plain))
        {
            return AdjacentNumbers().IsMatch(text) ? Retype.SeveralValues : Retype.DecimalMarks;
        }

        plain = plain.Replace(" ", "");
        if (FindAmbiguity(plain) is { } ambiguity)
        {
            return ambiguity;
        }

        if (!Grammar.TryParse(ImpliedTimes().Replace(plain, "*"), out var value))
        {
            return Retype.BadArithmetic;
        }

        return double.IsFinite(value) ? new Reading.Number(value, CountDigits(plain)) : Retype.NoValue;
    }

    /// <summary>The significant digits of a decimal written with a point.</summary>
    public static int DigitsIn(ReadOnlySpan<char> mantissa)
    {
        var digits = (mantissa.Contains('.') ? mantissa : mantissa.TrimEnd('0')).TrimStart("-0.");
        return Math.Clamp(digits.Length - digits.Count('.'), 1, ArithmeticDigits);
    }

    private static Reading.Unreadable? FindAmbiguity(string plain) =>
        plain switch
        {
            [.., '^'] or [.., '^', '-' or '+'] => Retype.MissingExponent,
            _ when TwoSigns().IsMatch(plain) => Retype.NotOneValue,
            _ when UnclearProduct().IsMatch(plain) => Retype.HiddenProduct,
            _ => null,
        };

    public static Reading.Unreadable? CheckBrackets(string text)
    {
        var depth = 0;
        foreach (var sign in text)
        {
            depth += sign switch
            {
                '(' => 1,
                ')' => -1,
                _ => 0,
            };
            if (depth is < 0 or > AnswerReader.MaxDepth)
            {
                return depth < 0 ? Retype.Brackets : Retype.TooDeep;
            }
        }

        return depth == 0 ? null : Retype.Brackets;
    }

    /// <summary>The literal with a decimal point and no group marks; null where the marks fit no convention.</summary>
    private static string? WithPlainMark(string literal)
    {
        var match = Ungrouped().Match(literal) is { Success: true } ungrouped ? ungrouped : Grouped().Match(literal);
        return match.Success
            ? $"0{DigitsOf(match.Groups["whole"].Value)}{(match.Groups["part"].Success ? "." : "")}{DigitsOf(match.Groups["part"].Value)}"
            : null;
    }

    private static string DigitsOf(string text) => string.Concat(text.Where(char.IsAsciiDigit));

    private static int CountDigits(string plain) =>
        OneNumber().Match(plain) is { Success: true } match ? DigitsIn(match.Groups[1].ValueSpan) : ArithmeticDigits;

    private static Parser<double> BuildGrammar()
    {
        var sum = Deferred<double>();
        var signed = Deferred<double>();
        var atom = Deferred<double>();
        var digits = Literals
            .Pattern(sign => char.IsAsciiDigit(sign) || sign == '.')
            .Then(span => span.ToString() ?? "");
        var exponent = OneOf(Literals.Text("e-"), Literals.Text("e+"), Literals.Text("e"))
            .And(digits)
            .Then(pair => pair.Item1 + pair.Item2);
        var number = OneOf(digits.And(exponent).Then(pair => pair.Item1 + pair.Item2), digits).Then(ToNumber);
        atom.Parser = OneOf(
            number,
            Literals.Char('π').Then(_ => Math.PI),
            Literals.Char('√').SkipAnd(atom).Then(value => Math.Sqrt(value)),
            Between(Literals.Char('('), sum, Literals.Char(')'))
        );
        var power = atom.And(ZeroOrMany(Literals.Char('^').SkipAnd(signed)))
            .Then(pair => pair.Item2.Aggregate(pair.Item1, Raise));
        signed.Parser = OneOf(
            Literals.Char('-').SkipAnd(power).Then(value => -value),
            Literals.Char('+').SkipAnd(power),
            power
        );
        var product = Chain(signed, '*', '/');
        sum.Parser = Chain(product, '+', '-');
        return sum.Eof();

        static Parser<double> Chain(Parser<double> operand, char first, char second) =>
            operand
                .And(ZeroOrMany(OneOf(Literals.Char(first), Literals.Char(second)).And(operand)))
                .Then(pair => pair.Item2.Aggregate(pair.Item1, (left, next) => Apply(left, next.Item1, next.Item2)));
    }

    // Every overflow and underflow becomes NaN, so that a later operation cannot turn it back into a number.
    private static double ToNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && (double.IsNormal(value) || text.TakeWhile(sign => sign != 'e').All(sign => sign is '0' or '.'))
            ? value
            : double.NaN;

    private static double Raise(double value, double power) =>
        !double.IsNaN(value + power)
        && Math.Pow(value, power) is var raised
        && (value == 0 ? power > 0 : double.IsNormal(raised))
            ? raised
            : double.NaN;

    private static double Apply(double left, char operation, double right)
    {
        var result = operation switch
        {
            '+' => left + right,
            '-' => left - right,
            '*' => left * right,
            _ => left / right,
        };
        return double.IsFinite(result) ? result : double.NaN;
    }

    [GeneratedRegex("[0-9.,]+(?: [0-9.,]+)*")]
    private static partial Regex Literal();

    [GeneratedRegex("^(?<whole>[0-9]*)(?:[.,](?<part>[0-9]+|[0-9]{3}(?: [0-9]{3})+|(?:000 )+[0-9]{1,3}))?$")]
    private static partial Regex Ungrouped();

    [GeneratedRegex(
        @"^(?<whole>[1-9][0-9]{0,2}(?<gap>[ .,])[0-9]{3}(?:\k<gap>[0-9]{3})*)(?:(?!\k<gap>)[.,](?<part>[0-9]+(?:(?<=[.,][0-9]{3})(?: [0-9]{3})+)?))?$"
    )]
    private static partial Regex Grouped();

    [GeneratedRegex("[0-9)π][.,]? [.,]?[0-9]")]
    private static partial Regex AdjacentNumbers();

    // 2,1·105 and 4·10-3 are what is left of 10⁵ and 10⁻³ pasted as plain text; 2·10e5 is seldom meant as 2·10⁶.
    [GeneratedRegex(@"(?:\* ?10(?:[1-9]|1[0-2]|e[-+]?[0-9]+)|(?:\* ?|^-?)10(?: ?-|- )[1-9][0-9]?)(?![0-9.,^e]| [0-9])")]
    private static partial Regex LostPower();

    [GeneratedRegex(@"\+/?-|-/?\+")]
    private static partial Regex TwoSigns();

    // A product without its sign just after / ^ or √, or a lone number in brackets, as in the recurring decimal 0,1(6).
    [GeneratedRegex(
        @"(?:[/^]-?√?|√)(?:[0-9.e]+|π|\((?>[^()]|(?<open>\()|(?<-open>\)))*(?(open)(?!))\))[(π√]|[0-9]\([-+]?[0-9.]+\)"
    )]
    private static partial Regex UnclearProduct();

    [GeneratedRegex("(?<=[0-9)π])(?=[(π√])")]
    private static partial Regex ImpliedTimes();

    [GeneratedRegex(@"^\(?[-+]?([0-9.]+)\)?(?:e[-+]?[0-9]+|\*010\^\(?[-+]?[0-9]+\)?)?$")]
    private static partial Regex OneNumber();
}
