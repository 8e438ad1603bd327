using System.Globalization;
using Parlot;
using Parlot.Fluent;
using Tutor.Formulas.Units;
using static Parlot.Fluent.Parsers;

namespace Tutor.Formulas.Syntax;

internal static class FormulaParser
{
    public const int MaxLength = 2000;
    public const int MaxDepth = 24;

    private static readonly HashSet<string> Keywords = ["and", "or", "not", "for", "in", "if"];

    // The sheet of a scheme writes it hundreds of times.
    private static readonly Unit? Metre = Unit.FromCode("m");
    private static readonly Parser<Node> Grammar = Build();

    public static Node Parse(string text)
    {
        CheckSize(text);
        var context = new ParseContext(new Scanner(text));
        var result = default(ParseResult<Node>);
        try
        {
            if (Grammar.Parse(context, ref result))
            {
                context.SkipWhiteSpace();
                if (context.Scanner.Cursor.Eof)
                {
                    return result.Value;
                }
            }

            throw Unexpected(text, context.Scanner.Cursor.Offset);
        }
        catch (ParseException problem)
        {
            throw Unexpected(text, problem.Position.Offset);
        }
    }

    private static FormulaException Unexpected(string text, int offset)
    {
        var rest = text[Math.Min(offset, text.Length)..].Trim();
        rest = rest.Length > 20 ? rest[..20] + "…" : rest;
        return rest.Length == 0
            ? new FormulaException(offset, "Формула не закончена.", "The formula is unfinished.")
            : new FormulaException(
                offset,
                $"Формула не читается с места «{rest}».",
                $"The formula cannot be read from '{rest}'."
            );
    }

    private static void CheckSize(string text)
    {
        if (text.Length > MaxLength)
        {
            throw new FormulaException(
                0,
                $"Формула длиннее {MaxLength} знаков.",
                $"The formula is longer than {MaxLength} characters."
            );
        }

        var depth = 0;
        for (var offset = 0; offset < text.Length; offset++)
        {
            depth += text[offset] switch
            {
                '(' or '[' => 1,
                ')' or ']' => -1,
                _ => 0,
            };
            if (depth > MaxDepth)
            {
                throw new FormulaException(
                    offset,
                    $"Больше {MaxDepth} уровней скобок.",
                    $"Brackets are nested over {MaxDepth} deep."
                );
            }
        }
    }

    private static Parser<Node> Build()
    {
        var formula = Deferred<Node>();
        var required = formula.ElseError("formula");
        var list = Separated(Terms.Char(','), required);
        var word = Terms
            .Pattern(c => char.IsLetterOrDigit(c) || c == '_')
            .When((_, span) => char.IsLetter(span.Span[0]));
        var name = word.Then(span => new NameNode(span.Offset, span.ToString()));
        var option = Terms
            .Char('\'')
            .SkipAnd(Literals.Pattern(c => c != '\''))
            .AndSkip(Literals.Char('\'').ElseError("quote"))
            .Then<Node>(span => new OptionNode(span.Offset, span.ToString()));

        var over = Keyword("for")
            .SkipAnd(name.ElseError("name"))
            .AndSkip(Keyword("in").ElseError("in"))
            .And(required)
            .And(Maybe(Terms.Text("..").SkipAnd(required)))
            .And(Maybe(Keyword("if").SkipAnd(required)));
        var call = Terms
            .Char('(')
            .SkipAnd(list)
            .And(ZeroOrMany(over, 1))
            .AndSkip(Terms.Char(')').ElseError(")"))
            .Then<Func<NameNode, Node>>(parts =>
                head =>
                    parts switch
                    {
                        (var arguments, []) => new CallNode(head.Offset, head.Name, arguments),
                        ([var body], [var (variable, source, end, filter)]) => new OverNode(
                            head.Offset,
                            head.Name,
                            body,
                            variable.Name,
                            source,
                            end,
                            filter
                        ),
                        _ => throw new FormulaException(
                            head.Offset,
                            "Перед for стоит одно выражение.",
                            "One expression stands before 'for'."
                        ),
                    }
            );
        var index = Terms
            .Char('[')
            .SkipAnd(list)
            .AndSkip(Terms.Char(']').ElseError("]"))
            .Then<Func<NameNode, Node>>(indices => head => new IndexNode(head.Offset, head.Name, indices));
        var named = name.And(Maybe(call.Or(index))).Then(parts => parts.Item2?.Invoke(parts.Item1) ?? parts.Item1);
        var bracketed = Terms.Char('(').SkipAnd(required).AndSkip(Terms.Char(')').ElseError(")"));
        var atom = OneOf(Number(word), option, named, bracketed)
            .And(ZeroOrMany(Literals.Char('.').SkipAnd(name)))
            .Then(parts =>
                parts.Item2.Aggregate(parts.Item1, (row, column) => new ColumnNode(column.Offset, row, column.Name))
            );

        // A minus binds looser than a power on its right, and may open an exponent: -a^2, 10^-3.
        var power = atom.And(
                Maybe(Terms.Char('^').SkipAnd(Prefixed(Terms.Text("-"), "neg", atom).ElseError("exponent")))
            )
            .Then(parts =>
                parts.Item2 is { } exponent ? new CallNode(exponent.Offset, "^", [parts.Item1, exponent]) : parts.Item1
            );
        var product = Chain(Prefixed(Terms.Text("-"), "neg", power), Terms.Text("*"), Terms.Text("/"));
        var sum = Chain(product, Terms.Text("+"), Terms.Text("-"));
        var comparison = Chain(
            sum,
            Terms.Text("<="),
            Terms.Text(">="),
            Terms.Text("=="),
            Terms.Text("!="),
            Terms.Text("<"),
            Terms.Text(">")
        );
        formula.Parser = Chain(Chain(Prefixed(Keyword("not"), "not", comparison), Keyword("and")), Keyword("or"));
        return formula;

        Parser<string> Keyword(string keyword) =>
            word.When((_, span) => span.Span.SequenceEqual(keyword)).Then(keyword);
    }

    private static Parser<Node> Number(Parser<TextSpan> word)
    {
        var digits = Literals.Pattern(char.IsAsciiDigit);
        var exponent = Literals.AnyOf("eE", 1, 1).And(ZeroOrOne(Literals.AnyOf("+-", 1, 1))).And(digits);
        var number = SkipWhiteSpace(
            Capture(digits.And(ZeroOrOne(Literals.Char('.').And(digits))).And(ZeroOrOne(exponent)))
        );
        var simpleUnit = SkipWhiteSpace(
            Capture(
                word.When((_, span) => !Keywords.Contains(span.ToString()))
                    .And(ZeroOrOne(Literals.Char('^').And(digits)))
            )
        );
        var compoundUnit = Terms
            .Char('[')
            .SkipAnd(Terms.Pattern(c => c != ']'))
            .AndSkip(Terms.Char(']').ElseError("]"));
        var unit = OneOf(simpleUnit, compoundUnit, SkipWhiteSpace(Literals.AnyOf("%", 1, 1)))
            .Then(span =>
                (span.Span is "m" ? Metre : Unit.FromCode(span.ToString()))
                ?? throw new FormulaException(span.Offset, $"Неизвестная единица «{span}».", $"Unknown unit '{span}'.")
            );
        return number
            .And(Maybe(unit))
            .Then<Node>(parts => new NumberNode(
                parts.Item1.Offset,
                double.Parse(parts.Item1.Span, CultureInfo.InvariantCulture),
                parts.Item2 ?? Unit.One
            ));
    }

    private static Parser<T?> Maybe<T>(Parser<T> parser)
        where T : class => ZeroOrMany(parser, 1).Then(found => found.Count == 0 ? null : found[0]);

    private static Parser<Node> Prefixed(Parser<string> prefix, string function, Parser<Node> operand) =>
        Maybe(prefix)
            .And(operand)
            .Then(parts =>
                parts.Item1 is null ? parts.Item2 : new CallNode(parts.Item2.Offset, function, [parts.Item2])
            );

    private static Parser<Node> Chain(Parser<Node> operand, params Parser<string>[] operators) =>
        operand
            .And(ZeroOrMany(OneOf(operators).And(operand.ElseError("operand"))))
            .Then(parts =>
                parts.Item2.Aggregate(parts.Item1, (left, next) =>
                    new CallNode(next.Item2.Offset, next.Item1, [left, next.Item2])
                )
            );
}
