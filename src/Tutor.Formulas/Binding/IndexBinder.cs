using Tutor.Formulas.Expressions;
using Tutor.Formulas.Syntax;

namespace Tutor.Formulas.Binding;

/// <summary>Binds <c>a[2]</c>, <c>a[k - 1]</c>, <c>a[last]</c> and <c>a[all]</c>.</summary>
internal sealed class IndexBinder(Binder binder)
{
    public static bool IsAll(Node node) =>
        node is IndexNode index && index.Indices.Any(part => part is NameNode { Name: "all" });

    public Expr Bind(IndexNode node)
    {
        if (IsAll(node))
        {
            throw new FormulaException(
                node.Offset,
                "[all] стоит только в sum, min, max, any, all и count.",
                "[all] stands only in sum, min, max, any, all and count."
            );
        }

        if (Named(node) is { } member)
        {
            return Binder.Defined(member.Value, node.Offset);
        }

        // Later members win, which makes [last] the last one reached.
        var members = Members(node);
        return members.Aggregate<(Expr Condition, Expr Value), Expr>(
            Typing.Undefined(members[0].Value.Sort),
            (earlier, member) => Typing.Choose(member.Condition, member.Value, earlier, node.Offset)
        );
    }

    /// <summary>The usual case, of one index that is a plain number, needs no conditions.</summary>
    private Scope.Member? Named(IndexNode node) =>
        node.Indices is [NumberNode { Unit.Parts: [], Value: var number }]
            ? binder.Scope.FindFamily(node.Name, 1)?.Find(member => member.Indices is [var index] && index == number)
            : null;

    /// <summary>The members that the indices can mean, each with the condition on which they do.</summary>
    public List<(Expr Condition, Expr Value)> Members(IndexNode node)
    {
        var family = binder.Scope.FindFamily(node.Name, node.Indices.Count)
            ?? throw Binder.Unknown($"{node.Name}[…]", node.Offset);
        var indices = node
            .Indices.Select(part => part is NameNode { Name: "all" or "last" } ? null : binder.Bind(part, Sort.Pure))
            .ToList();
        var known = indices.Select(index => index is null ? null : Typing.ConstantValue(index)).ToList();
        var members = new List<(Expr, Expr)>();
        foreach (var member in family.Where(member => member.Indices.Count == indices.Count))
        {
            if (known.Where((index, at) => index is not null && index != member.Indices[at]).Any())
            {
                continue;
            }

            var value = Binder.Defined(member.Value, node.Offset);
            var conditions = indices.Select(
                (index, at) =>
                    index is not null
                        ? Typing.Apply(Function.Standard["=="], node.Offset, index, Constant.Of(member.Indices[at]))
                    : value is Reference reference ? new Reached(reference.Variable)
                    : Constant.Of(true)
            );
            members.Add((conditions.Aggregate((a, b) => Typing.Apply(Function.And, node.Offset, a, b)), value));
        }

        return members.Count > 0
            ? members
            : throw Binder.Unknown(
                $"{node.Name}[{string.Join(',', known.Select(index => index is { } number ? Numbers.Plain(number) : "…"))}]",
                node.Offset
            );
    }
}
