using Tutor.Formulas.Expressions;
using Tutor.Formulas.Syntax;

namespace Tutor.Formulas.Binding;

/// <summary>Binds the functions that choose among cases. A case that is ruled out at loading is not bound.</summary>
internal sealed class CaseBinder(Binder binder)
{
    public Expr Bind(CallNode call) =>
        call switch
        {
            { Name: "if", Arguments.Count: >= 3 } when call.Arguments.Count % 2 == 1 => Cases(
                call.Arguments,
                0,
                node => binder.Bind(node, Sort.Truth),
                call
            ),
            { Name: "if" } => throw Binder.WrongCount(call, "if(condition, value, …, otherwise)"),
            { Name: "match", Arguments.Count: >= 3 } => Match(
                binder.Bind(call.Arguments[0]),
                [.. call.Arguments.Skip(1)],
                call
            ),
            { Name: "match" } => throw Binder.WrongCount(call, "match(x, 'a', value, 'b', value)"),
            { Name: "nth", Arguments.Count: >= 2 } => Match(
                binder.Bind(call.Arguments[0], Sort.Pure),
                [
                    .. call
                        .Arguments.Skip(1)
                        .SelectMany(
                            (value, at) => new[] { new NumberNode(value.Offset, at + 1, Units.Unit.One), value }
                        ),
                ],
                call
            ),
            { Name: "nth" } => throw Binder.WrongCount(call, "nth(j, first, second, …)"),
            _ => BindExtreme(call),
        };

    private Expr Match(Expr subject, IReadOnlyList<Node> cases, CallNode call) =>
        Cases(cases, 0, node => Typing.Apply(Function.Standard["=="], node.Offset, subject, binder.Bind(node)), call);

    private Expr Cases(IReadOnlyList<Node> nodes, int at, Func<Node, Expr> bindCondition, CallNode call)
    {
        if (at >= nodes.Count - 1)
        {
            return at < nodes.Count
                ? binder.Bind(nodes[at])
                : throw new FormulaException(call.Offset, "Ни один случай не подходит.", "No case applies.");
        }

        var condition = bindCondition(nodes[at]);
        var known = Typing.ConstantValue(condition);
        if (known == 0)
        {
            return Cases(nodes, at + 2, bindCondition, call);
        }

        var then = binder.Bind(nodes[at + 1]);
        return known == 1
            ? then
            : Typing.Choose(
                condition,
                then,
                at + 2 == nodes.Count ? Typing.Undefined(then.Sort) : Cases(nodes, at + 2, bindCondition, call),
                nodes[at + 1].Offset
            );
    }

    private Extreme BindExtreme(CallNode call)
    {
        var pairs = call.Arguments.Chunk(2).ToList();
        if (pairs.Count < 2 || pairs.Any(pair => pair is not [OptionNode, _]))
        {
            throw Binder.WrongCount(call, $"{call.Name}('a', value, 'b', value, …)");
        }

        var codes = pairs.Select(pair => ((OptionNode)pair[0]).Code).ToList();
        var values = pairs
            .Select(pair => Typing.ExpectKind(binder.Bind(pair[1]), SortKind.Number, pair[1].Offset))
            .ToList();
        values.ForEach(value => Typing.Common(values[0], value, call.Offset));
        return new Extreme(call.Name == "largest", [.. codes.Select(binder.Vocabulary.Add)], values, Sort.OneOf(codes));
    }
}
