using System.Runtime.CompilerServices;
using Tutor.Formulas.Units;

namespace Tutor.Formulas.Expressions;

/// <summary>A formula whose names are resolved and whose dimensions agree.</summary>
public abstract class Expr(Sort sort, params IReadOnlyList<Expr> operands)
{
    public Sort Sort => sort;

    public IReadOnlyList<Expr> Operands => operands;

    /// <summary>The number of nodes, which is capped so that evaluation is.</summary>
    public int Size { get; } = SizeWith(operands);

    /// <summary>NaN where the value is undefined.</summary>
    public abstract double Evaluate(Frame frame);

    public bool Holds(Frame frame) => Evaluate(frame) == 1;

    public IEnumerable<Expr> SelfAndDescendants()
    {
        var parts = new List<Expr>(Size);
        AddTo(parts);
        return parts;
    }

    private static int SizeWith(IReadOnlyList<Expr> operands)
    {
        var size = 1;
        for (var at = 0; at < operands.Count; at++)
        {
            size += operands[at].Size;
        }

        return size;
    }

    private void AddTo(List<Expr> parts)
    {
        parts.Add(this);
        for (var at = 0; at < operands.Count; at++)
        {
            operands[at].AddTo(parts);
        }
    }
}

/// <param name="value">In SI.</param>
/// <param name="sort">Its kind.</param>
public sealed class Constant(double value, Sort sort) : Expr(sort)
{
    public static Constant Pi { get; } = new(Math.PI, Sort.Pure);

    public double Value => value;

    /// <summary>The unit that it was written in.</summary>
    public Unit Unit { get; init; } = Unit.One;

    public static Constant Of(bool truth) => new(truth ? 1 : 0, Sort.Truth);

    public static Constant Of(double number) => new(number, Sort.Pure);

    public override double Evaluate(Frame frame) => value;
}

public sealed class Reference(Variable variable) : Expr(variable.Sort)
{
    private readonly int slot = variable.Slot;

    public Variable Variable => variable;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double Evaluate(Frame frame)
    {
        frame.Reads?.Add(slot);
        return frame.Values[slot];
    }
}

/// <summary>Whether the run came to a step at all.</summary>
public sealed class Reached(Variable variable) : Expr(Sort.Truth)
{
    public override double Evaluate(Frame frame) => frame.Reached[variable.Slot] ? 1 : 0;
}

public sealed class Conditional(Expr condition, Expr then, Expr otherwise, Sort sort)
    : Expr(sort, condition, then, otherwise)
{
    public Expr Condition => condition;

    public Expr Then => then;

    public Expr Otherwise => otherwise;

    public override double Evaluate(Frame frame) =>
        condition.Evaluate(frame) switch
        {
            1 => then.Evaluate(frame),
            0 => otherwise.Evaluate(frame),
            _ => double.NaN,
        };
}

/// <summary>An operator or a function of one or two values.</summary>
public sealed class Operation(Function function, Sort sort, Expr first, Expr? second = null)
    : Expr(sort, second is null ? [first] : [first, second])
{
    public Function Function => function;

    public Expr First => first;

    public Expr? Second => second;

    public override double Evaluate(Frame frame)
    {
        var a = ValueOf(first, frame);
        var b = second is null ? 0 : ValueOf(second, frame);
        if (function.IsOrdering && frame.NotesTies && double.IsFinite(a - b) && !Function.AreEqual(a, b))
        {
            frame.NoteGap(a, b);
        }

        return function.Apply(a, b);
    }

    /// <summary>Half of all nodes are leaves, and a virtual call costs more than reading one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ValueOf(Expr operand, Frame frame) =>
        operand switch
        {
            Reference reference => reference.Evaluate(frame),
            Constant constant => constant.Value,
            _ => operand.Evaluate(frame),
        };
}

/// <summary>The option whose value is the largest or the smallest; on a tie, the first.</summary>
public sealed class Extreme(bool isLargest, IReadOnlyList<double> options, IReadOnlyList<Expr> values, Sort sort)
    : Expr(sort, values)
{
    public bool IsLargest => isLargest;

    public override double Evaluate(Frame frame)
    {
        var (winner, best, runnerUp) = (double.NaN, double.NegativeInfinity, double.NegativeInfinity);
        for (var at = 0; at < options.Count; at++)
        {
            var value = Operands[at].Evaluate(frame) * (isLargest ? 1 : -1);
            if (double.IsNaN(value))
            {
                return double.NaN;
            }

            (winner, best, runnerUp) =
                value > best && !Function.AreEqual(value, best)
                    ? (options[at], value, best)
                    : (winner, best, Math.Max(runnerUp, value));
        }

        if (double.IsFinite(runnerUp))
        {
            frame.NoteGap(best, runnerUp);
        }

        return winner;
    }
}
