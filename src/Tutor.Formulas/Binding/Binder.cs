using Tutor.Formulas.Expressions;
using Tutor.Formulas.Syntax;

namespace Tutor.Formulas.Binding;

/// <summary>
/// Turns a parsed formula into an <see cref="Expr"/>: resolves its names and writes out its functions.
/// </summary>
internal sealed class Binder(Scope scope, Binder.Budget budget, int depth)
{
    private const int MaxCallDepth = 8;
    private const int MaxNodes = 50_000;

    public Binder(Scope scope)
        : this(scope, new Budget(), 0) { }

    public Scope Scope => scope;

    public Vocabulary Vocabulary => scope.Library.Vocabulary;

    public static FormulaException WrongCount(CallNode call, string usage) =>
        new(
            call.Offset,
            $"Неверное число аргументов; пишется так: {usage}.",
            $"Wrong number of arguments; write {usage}."
        );

    public static Expr Defined(Expr? value, int offset) =>
        value ?? throw new FormulaException(offset, "", "") { IsEcho = true };

    public Expr Bind(Node node)
    {
        if (
            ++budget.Nodes > MaxNodes
            || !System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack()
        )
        {
            throw new FormulaException(node.Offset, "Формула слишком велика.", "The formula is too large.");
        }

        return node switch
        {
            NumberNode number => new Constant(number.Unit.ToSi(number.Value), Sort.Number(number.Unit.Dimension))
            {
                Unit = number.Unit,
            },
            OptionNode option => Option(option.Code),
            NameNode name => BindName(name),
            IndexNode { Indices: [NameNode point] } named
                when scope.TryFindValue($"{named.Name}[{point.Name}]", out var atPoint) => Defined(
                atPoint,
                node.Offset
            ),
            IndexNode index => new IndexBinder(this).Bind(index),
            ColumnNode column => new TableBinder(this).Cell(Bind(column.Row), Option(column.Column), column.Offset),
            OverNode over => new OverBinder(this).Bind(over),
            CallNode call => Typing.Capped(BindCall(call), call.Offset),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };
    }

    public Expr Bind(Node node, Sort sort) => Typing.Expect(Bind(node), sort, node.Offset);

    public Binder With(string name, Expr value) => new(scope.With(name, value), budget, depth);

    private Constant Option(string code) => new(Vocabulary.Add(code), Sort.OneOf([code]));

    private Expr BindName(NameNode name)
    {
        if (scope.TryFindValue(name.Name, out var value))
        {
            return Defined(value, name.Offset);
        }

        return name.Name switch
        {
            "pi" => Constant.Pi,
            "yes" or "no" => Constant.Of(name.Name == "yes"),
            _ when scope.FindFamily(name.Name) is not null => throw new FormulaException(
                name.Offset,
                $"У «{name.Name}» несколько значений: укажите номер, [last] или [all].",
                $"'{name.Name}' has several values: give an index, [last] or [all]."
            ),
            _ when scope.Library.FindTable(name.Name) is { } table => new Constant(
                Vocabulary.Add(table),
                new Sort(SortKind.Table) { Tables = [table] }
            ),
            _ => throw Unknown(name.Name, name.Offset),
        };
    }

    public static FormulaException Unknown(string name, int offset) =>
        new(
            offset,
            $"Имя «{name}» не определено выше. Формула опирается только на то, что стоит перед ней, поэтому "
                + "циклы исключены.",
            $"The name '{name}' is not defined above. "
                + "A formula uses only what stands before it, which rules out cycles."
        );

    private Expr BindCall(CallNode call)
    {
        if (scope.FindMacro(call.Name) is { } macro)
        {
            return Expand(macro, call);
        }

        return call switch
        {
            { Name: "if" or "match" or "nth" or "largest" or "smallest" } => new CaseBinder(this).Bind(call),
            { Name: "row" or "row_below" or "row_above" or "cell" or "interpolate" } => new TableBinder(this).Bind(
                call
            ),
            { Name: "sum" or "min" or "max" or "any" or "all" or "count" } => new OverBinder(this).Bind(call),
            { Name: "and" or "or" } => BindLogic(call),
            { Name: "clamp", Arguments: [var value, var low, var high] } => Typing.Apply(
                Function.Min,
                call.Offset,
                Typing.Apply(Function.Max, call.Offset, Bind(value), Bind(low)),
                Bind(high)
            ),
            { Name: "between", Arguments: [var value, var low, var high] } => Bind(
                new CallNode(
                    call.Offset,
                    "and",
                    [new CallNode(call.Offset, "<=", [low, value]), new CallNode(call.Offset, "<=", [value, high])]
                )
            ),
            { Name: "clamp" or "between" } => throw WrongCount(call, $"{call.Name}(x, low, high)"),
            { Name: "at" } => BindValueAt(call),
            _ => BindFunction(call),
        };
    }

    private ValueAt BindValueAt(CallNode call) =>
        call.Arguments is [var function, var point]
        && Bind(function) is Reference { Variable: { Curve: { } curve } step }
            ? new ValueAt(curve, Bind(point, curve.Argument.Sort), step)
            : throw new FormulaException(
                call.Offset,
                "Пишите at(M, x), где M — шаг expression с переменной.",
                "Write at(M, x), where M is an expression step that has a variable."
            );

    private Expr BindFunction(CallNode call)
    {
        var function = scope.Library.FindFunction(call.Name)
            ?? throw new FormulaException(
                call.Offset,
                $"Неизвестная функция «{call.Name}».",
                $"Unknown function '{call.Name}'."
            );
        return call.Arguments.Count == function.Arity
            ? Typing.Apply(
                function,
                call.Offset,
                Bind(call.Arguments[0]),
                function.Arity == 2 ? Bind(call.Arguments[1]) : null
            )
            : throw WrongCount(call, function.Arity == 1 ? $"{call.Name}(x)" : $"{call.Name}(x, y)");
    }

    /// <summary>
    /// A side that cannot matter is not bound, so <c>k &gt; 1 and a[k - 1] &gt; 0</c> loads in the first pass too.
    /// </summary>
    private Expr BindLogic(CallNode call)
    {
        if (call.Arguments is not [var left, var right])
        {
            throw WrongCount(call, $"a {call.Name} b");
        }

        var first = Bind(left, Sort.Truth);
        return Typing.ConstantValue(first) is { } known
            ? known == (call.Name == "or" ? 1 : 0)
                ? first
                : Bind(right, Sort.Truth)
            : Typing.Apply(Function.Standard[call.Name], call.Offset, first, Bind(right, Sort.Truth));
    }

    private Expr Expand(Scope.Macro macro, CallNode call)
    {
        if (call.Arguments.Count != macro.Parameters.Count)
        {
            throw WrongCount(call, $"{call.Name}({string.Join(", ", macro.Parameters)})");
        }

        if (depth >= MaxCallDepth)
        {
            throw new FormulaException(
                call.Offset,
                "Функции вызывают друг друга по кругу.",
                "Functions call each other in a cycle."
            );
        }

        var inner = macro
            .Parameters.Zip(call.Arguments)
            .Aggregate(macro.Home, (home, pair) => home.With(pair.First, Bind(pair.Second)));
        try
        {
            return new Binder(inner, budget, depth + 1).Bind(macro.Body);
        }
        catch (FormulaException problem) when (!problem.IsEcho && depth == 0)
        {
            throw new FormulaException(
                call.Offset,
                $"В функции {call.Name}: {problem.Reason.Ru}",
                $"In the function {call.Name}: {problem.Reason.En}"
            );
        }
    }

    internal sealed class Budget
    {
        public int Nodes { get; set; }
    }
}
