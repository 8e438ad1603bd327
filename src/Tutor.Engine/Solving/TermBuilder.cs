using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Solving;

/// <summary>Reduces a formula to what a person would write for the values in a frame.</summary>
internal sealed class TermBuilder(Sheet sheet, Frame frame)
{
    // Helpers that use helpers can grow without bound when written out; past this they show as bare numbers.
    private const int MaxHelperNodes = 1500;
    private readonly Dictionary<Variable, Term> points = [];
    private int helperNodes;

    public Term Build(Expr formula) =>
        formula switch
        {
            Conditional cases => BuildCase(cases),
            Reference reference => points.GetValueOrDefault(reference.Variable) ?? BuildReference(reference.Variable),
            ValueAt call => BuildCall(call),
            Operation operation => BuildOperation(operation),
            Extreme extreme => new Term.Contest(
                extreme.Evaluate(frame),
                extreme.IsLargest,
                [.. extreme.Operands.Select(Build)]
            ),
            { Sort.Kind: not SortKind.Number } => BuildWord(formula.Evaluate(frame), formula.Sort, [], label: null),
            Constant constant => new Term.Literal(constant.Value, constant.Sort.Dimension, constant.Unit),
            CellLookUp cell => BuildCell(cell),
            Interpolation interpolation => BuildInterpolation(interpolation),
            _ => BuildFound(formula),
        };

    private static Term.Applied Apply(Function function, Dimension dimension, Term first, Term? second = null) =>
        new(function.Apply(first.Value, second?.Value ?? 0), dimension, function, first, second);

    private static bool Is(Term? term, double value) =>
        term is Term.Literal literal && literal.Value == value && (value == 0 || literal.Dimension == Dimension.None);

    private static Term Negated(Term term) =>
        term switch
        {
            Term.Applied { Function.Name: "neg" } negative => negative.First,
            Term.Literal literal => literal with { Value = 0 - literal.Value },
            _ => Apply(Function.Negate, term.Dimension, term),
        };

    /// <summary>Drops what nobody writes: terms that are ruled out, factors of one, and signs that are known.</summary>
    private static Term Simplify(Function function, Dimension dimension, Term a, Term? b) =>
        (function.Name, a, b) switch
        {
            ("sign", _, _) => new Term.Literal(function.Apply(a.Value, 0), dimension, Unit.One),
            ("neg", _, _) => Negated(a),
            ("+" or "-", _, _) when Is(b, 0) => a,
            ("+", _, not null) when Is(a, 0) => b,
            ("-", _, not null) when Is(a, 0) => Negated(b),
            ("+" or "-", _, Term.Applied { Function.Name: "neg" } negative) => Apply(
                function == Function.Add ? Function.Subtract : Function.Add,
                dimension,
                a,
                negative.First
            ),
            ("*", _, _) when Is(a, 0) || Is(b, 0) => new Term.Literal(0, dimension, Unit.One),
            ("/", _, _) when Is(a, 0) => new Term.Literal(0, dimension, Unit.One),
            ("*" or "/" or "^", _, _) when Is(b, 1) => a,
            ("*", _, not null) when Is(a, 1) => b,
            ("*", _, not null) when Is(a, -1) => Negated(b),
            ("*", _, _) when Is(b, -1) => Negated(a),
            ("*" or "/", Term.Applied { Function.Name: "neg" } negative, _) => Negated(
                Simplify(function, dimension, negative.First, b)
            ),
            ("*" or "/", _, Term.Applied { Function.Name: "neg" } negative) => Negated(
                Simplify(function, dimension, a, negative.First)
            ),
            ("min" or "max", _, Term.Literal { Value: double.PositiveInfinity or double.NegativeInfinity }) => a,
            ("min" or "max", Term.Literal { Value: double.PositiveInfinity or double.NegativeInfinity }, not null) => b,
            _ => Apply(function, dimension, a, b),
        };

    private Term BuildOperation(Operation operation) =>
        Simplify(
            operation.Function,
            operation.Sort.Dimension,
            Build(operation.Operands[0]),
            operation.Operands is [_, var second] ? Build(second) : null
        );

    private Term BuildCase(Conditional cases)
    {
        var (taken, other) = cases.Condition.Holds(frame)
            ? (cases.Then, cases.Otherwise)
            : (cases.Otherwise, cases.Then);
        var term = Build(taken);
        return term with { Dimension = cases.Sort.Dimension, OtherCases = [.. term.OtherCases, other] };
    }

    /// <summary>A function that the student has typed is named; any other is written out at the point.</summary>
    private Term BuildCall(ValueAt call)
    {
        var (curve, point) = (call.Curve, Build(call.Point));
        if (call.Step is { } step && frame.TypedCurveOf(step) is not null)
        {
            var at = (point as Term.Known)?.Symbol ?? curve.Argument.Symbol ?? Text.Empty;
            var symbol = new Text($"{curve.Name.Ru}({at.Ru})", $"{curve.Name.En}({at.En})");
            return new Term.Known(call.Evaluate(frame), call.Sort.Dimension, symbol, step.Unit, null)
            {
                Call = (step, point),
            };
        }

        frame.Values[curve.Argument.Slot] = point.Value;
        if (call.Step is not null)
        {
            points[curve.Argument] = point;
        }

        return Build(curve.Body);
    }

    private Term BuildReference(Variable variable)
    {
        var (line, value) = (sheet.LineOf(variable), frame.Values[variable.Slot]);
        if (line is Helper && variable.Symbol is null && (helperNodes += line.Formula.Size) <= MaxHelperNodes)
        {
            return Build(line.Formula);
        }

        if (variable.Sort.Kind != SortKind.Number)
        {
            var given = sheet.Givens.FirstOrDefault(one => one.Variable == variable);
            return BuildWord(
                value,
                variable.Sort,
                (line as Step)?.Options ?? given?.Options ?? [],
                (line as Step)?.Label ?? given?.Label
            );
        }

        return variable.Symbol is { } symbol
            ? new Term.Known(value, variable.Sort.Dimension, symbol, variable.Unit, variable)
            : new Term.Found(value, variable.Sort.Dimension, null, variable.Unit);
    }

    private Term.Word BuildWord(double value, Sort sort, IReadOnlyList<Option> options, Text? label)
    {
        var word = Value.Of(value, sort, null, options, sheet.Vocabulary);
        return new Term.Word(
            value,
            word is null ? Text.Empty : new Text(word.Show(Language.Ru), word.Show(Language.En)),
            label
        );
    }

    private Term BuildCell(CellLookUp cell)
    {
        var value = cell.Evaluate(frame);
        if (double.IsNaN(value))
        {
            return BuildFound(cell);
        }

        var row = sheet.Vocabulary.RowOf(cell.Row.Evaluate(frame));
        var column = cell.Column is Constant { Sort.Options: [var name] } ? row.Table.FindColumn(name) : null;
        return column is null
            ? new Term.Found(value, cell.Sort.Dimension, row.Table, null) { Cell = cell }
            : new Term.Known(value, cell.Sort.Dimension, sheet.CellSymbols.Of(row.Table, column), column.Unit, null)
            {
                Row = row,
                Cell = cell,
            };
    }

    private Term BuildInterpolation(Interpolation interpolation)
    {
        if (interpolation.Locate(frame) is not var (table, rows, columns))
        {
            return BuildFound(interpolation);
        }

        var (dimension, key) = (interpolation.Sort.Dimension, Build(interpolation.Key));
        Term arithmetic =
            rows.Share == 0
                ? Cell(rows.Low)
                : Apply(
                    Function.Add,
                    dimension,
                    Cell(rows.Low),
                    Apply(
                        Function.Multiply,
                        dimension,
                        Apply(
                            Function.Divide,
                            dimension / key.Dimension,
                            Minus(Cell(rows.High), Cell(rows.Low)),
                            Minus(Key(rows.High), Key(rows.Low))
                        ),
                        Minus(key, Key(rows.Low))
                    )
                );
        Term[] keys = interpolation.Column.Sort.Kind == SortKind.Number ? [key, Build(interpolation.Column)] : [key];
        return new Term.Interpolated(arithmetic.Value, dimension, table, keys, arithmetic) { Source = interpolation };

        Term.Literal Cell(int row) => new(columns.Read(row, frame), dimension, columns.Low?.Unit ?? Unit.One);

        Term.Literal Key(int row) => new(table.Key[row], key.Dimension, table.Key.Unit);

        static Term.Applied Minus(Term a, Term b) => Apply(Function.Subtract, a.Dimension, a, b);
    }

    private Term.Found BuildFound(Expr formula) =>
        new(
            formula.Evaluate(frame),
            formula.Sort.Dimension,
            formula.Operands.SelectMany(operand => operand.Sort.Tables).FirstOrDefault(),
            null
        );
}
