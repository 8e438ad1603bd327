using Tutor.Formulas.Expressions;
using Tutor.Formulas.Syntax;

namespace Tutor.Formulas.Binding;

/// <summary>Binds what runs over many values: sums and extremes, searches of a table, and roots.</summary>
internal sealed class OverBinder(Binder binder)
{
    private const int MaxTerms = 200;

    public Expr Bind(CallNode call) =>
        Fold(
            call.Name,
            call.Offset,
            [
                .. call.Arguments.SelectMany(argument =>
                    IndexBinder.IsAll(argument)
                        ? new IndexBinder(binder).Members((IndexNode)argument)
                        : [(Constant.Of(true), binder.Bind(argument))]
                ),
            ]
        );

    public Expr Bind(OverNode over) =>
        Typing.Capped(
            over switch
            {
                { Name: "root", End: { } end, Filter: null } => BindRoot(over, end),
                { Name: "sum" or "min" or "max" or "any" or "all" or "count", End: { } end } => Fold(
                    over.Name,
                    over.Offset,
                    Unroll(over, end)
                ),
                { Name: "min" or "max" or "argmin" or "argmax" or "first" or "any", End: null } => BindRowSearch(over),
                _ => throw new FormulaException(
                    over.Offset,
                    "По диапазону a..b работают sum, min, max, any, all, count и root; "
                        + "по таблице — min, max, argmin, argmax, first и any.",
                    "Over a range a..b use sum, min, max, any, all, count or root; "
                        + "over a table, min, max, argmin, argmax, first or any."
                ),
            },
            over.Offset
        );

    private static Expr Fold(string name, int offset, List<(Expr Condition, Expr Value)> terms)
    {
        var (function, neutral) = name switch
        {
            "min" => (Function.Min, double.PositiveInfinity),
            "max" => (Function.Max, double.NegativeInfinity),
            "any" => (Function.Or, 0),
            "all" => (Function.And, 1),
            _ => (Function.Add, 0),
        };
        if (terms.Count == 0)
        {
            return double.IsFinite(neutral)
                ? new Constant(neutral, name is "any" or "all" ? Sort.Truth : Sort.Pure)
                : throw new FormulaException(offset, "Диапазон пуст.", "The range is empty.");
        }

        return terms
            .Select(term =>
                (
                    term.Condition,
                    Value: name == "count"
                        ? Typing.Choose(
                            Typing.Expect(term.Value, Sort.Truth, offset),
                            Constant.Of(1),
                            Constant.Of(0),
                            offset
                        )
                        : term.Value
                )
            )
            .Select(term => Typing.Choose(term.Condition, term.Value, new Constant(neutral, term.Value.Sort), offset))
            .Aggregate((a, b) => Typing.Apply(function, offset, a, b));
    }

    private List<(Expr Condition, Expr Value)> Unroll(OverNode over, Node end)
    {
        if (
            Typing.ConstantValue(binder.Bind(over.Source, Sort.Pure)) is not { } first
            || Typing.ConstantValue(binder.Bind(end, Sort.Pure)) is not { } last
            || !(last - first < MaxTerms)
        )
        {
            throw new FormulaException(
                over.Offset,
                $"Границы диапазона постоянны, в нём до {MaxTerms} членов; переменную границу задайте через if.",
                $"A range has constant ends and at most {MaxTerms} terms; put a varying end into its 'if'."
            );
        }

        var terms = new List<(Expr, Expr)>();
        for (var count = 0; count <= last - first; count++)
        {
            var inner = binder.With(over.Variable, Constant.Of(first + count));
            var condition = over.Filter is null ? Constant.Of(true) : inner.Bind(over.Filter, Sort.Truth);
            if (Typing.ConstantValue(condition) != 0)
            {
                terms.Add((condition, inner.Bind(over.Body)));
            }
        }

        return terms;
    }

    private RootSearch BindRoot(OverNode over, Node endNode)
    {
        var (start, end) = (
            Typing.ExpectKind(binder.Bind(over.Source), SortKind.Number, over.Offset),
            binder.Bind(endNode)
        );
        var unknown = new Variable(
            over.Variable,
            binder.Scope.Library.NewSlot(),
            Typing.Common(start, end, endNode.Offset)
        );
        var body = binder.With(over.Variable, new Reference(unknown)).Bind(over.Body);
        return new RootSearch(unknown, Typing.ExpectKind(body, SortKind.Number, over.Body.Offset), start, end);
    }

    private RowSearch BindRowSearch(OverNode over)
    {
        var table = Typing.ExpectKind(binder.Bind(over.Source), SortKind.Table, over.Source.Offset);
        var row = new Variable(over.Variable, binder.Scope.Library.NewSlot(), table.Sort with { Kind = SortKind.Row });
        var inner = binder.With(over.Variable, new Reference(row));
        var filter = over.Filter is null ? Constant.Of(true) : inner.Bind(over.Filter, Sort.Truth);
        var score = over.Name switch
        {
            "first" => inner.Bind(over.Body, row.Sort),
            "any" => inner.Bind(over.Body, Sort.Truth),
            _ => Typing.ExpectKind(inner.Bind(over.Body), SortKind.Number, over.Body.Offset),
        };
        if (over.Name == "any")
        {
            (score, filter) = (Typing.Choose(filter, score, Constant.Of(false), over.Offset), Constant.Of(true));
        }

        return new RowSearch(
            binder.Vocabulary,
            row,
            table,
            score,
            filter,
            over.Name is "max" or "argmax" or "any",
            over.Name is "argmin" or "argmax"
        );
    }
}
