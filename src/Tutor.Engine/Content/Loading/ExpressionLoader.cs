using Tutor.Engine.Algebra;
using Tutor.Engine.Content.Yaml;
using Tutor.Formulas;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Content.Loading;

/// <summary>Reads what an expression step has beside a quantity's keys: its variable and its letters.</summary>
internal sealed class ExpressionLoader
{
    // Where in its range the sheet holds a function's value: a place at which no usual one is zero.
    private const double HeldAt = 0.382;

    private readonly Scope scope;

    public ExpressionLoader(YamlValue item, Level level)
    {
        scope = new Scope(level.Scope);
        var letters = (item["in"]?.Items ?? []).Select(letter => ReadLetter(letter, level.Scope)).ToList();
        var argument = item["of"] is { } of ? ReadArgument(of, level) : null;
        Form =
            argument is not null || letters.Count > 0
                ? new ExpressionForm(item.Require("unit").AsUnit(), argument, letters)
                : throw item.Fault(
                    "Выражению нужна переменная (of) или буквы (in).",
                    "An expression needs a variable ('of') or letters ('in')."
                );
    }

    public ExpressionForm Form { get; }

    /// <summary>The step's variable as a function, whose symbol shows its argument: M(z).</summary>
    public Variable Declare(Variable plain, YamlValue formula) =>
        Form.Argument is { Variable: { Symbol: { } letter } argument } && plain.Symbol is { } symbol
            ? new Variable(plain.Id, plain.Slot, plain.Sort)
            {
                Unit = plain.Unit,
                Symbol = new Text($"{symbol.Ru}({letter.Ru})", $"{symbol.En}({letter.En})"),
                Curve = new Curve(symbol, argument, formula.AsValueOf(plain, scope)),
            }
            : plain;

    public Expr Read(YamlValue formula, Variable step)
    {
        var body = formula.AsValueOf(step, scope);
        if (Form.Argument is not { } argument)
        {
            return body;
        }

        var point = Sum(Share(1 - HeldAt, argument.From), Share(HeldAt, argument.To));
        return new ValueAt(step.Curve! with { Body = body }, point, step: null);

        Expr Share(double share, Expr end) =>
            new Operation(Function.Multiply, argument.Variable.Sort, Constant.Of(share), end);

        Expr Sum(Expr a, Expr b) => new Operation(Function.Add, argument.Variable.Sort, a, b);
    }

    private static Variable ReadLetter(YamlValue letter, Scope scope) =>
        letter.AsFormula(scope) is Reference { Variable: { Unit: not null, Symbol: not null, Curve: null } variable }
            ? variable
            : throw letter.Fault(
                "В in перечисляют числовые данные задачи.",
                "'in' lists givens of the task that are numbers."
            );

    private Argument ReadArgument(YamlValue of, Level level)
    {
        var name = Name.Parse(of.Allow("name", "symbol", "unit", "from", "to").Require("name").Scalar, of.Place);
        var unit = of.Require("unit").AsUnit();
        var variable = new Variable(name.Word, scope.Library.NewSlot(), Sort.Number(unit.Dimension))
        {
            Unit = unit,
            Symbol = level.Fill(of["symbol"]?.Symbol ?? name.DefaultSymbol()),
        };
        scope.TryDefine(name.Word, [], new Reference(variable));
        return new Argument(
            variable,
            name.Word,
            of.Require("from").AsValueOf(variable, level.Scope),
            of.Require("to").AsValueOf(variable, level.Scope)
        );
    }
}
