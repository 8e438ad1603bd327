using Tutor.Formulas.Expressions;

namespace Tutor.Formulas.Writing;

/// <summary>A formula as a person wrote it: numbers with no units, and letters.</summary>
public abstract record Written
{
    private Written() { }

    /// <summary>The raised circle after a number, which turns it into radians.</summary>
    public static Function Degrees { get; } = Function.OfPure("°", angle => angle * Math.PI / 180);

    public static Function Percent { get; } = Function.OfPure("%", share => share / 100);

    public static Number Of(double value) => new(value, Numbers.Plain(value));

    public static Applied Apply(string function, Written first, Written? second = null) =>
        new(Function.Standard[function], first, second);

    /// <summary>NaN where it is undefined, or has a letter that <paramref name="valueOf"/> does not give.</summary>
    public double Evaluate(Func<Symbol, double>? valueOf = null) =>
        this switch
        {
            Number number => number.Value,
            Applied applied => applied.Function.Apply(
                applied.First.Evaluate(valueOf),
                applied.Second?.Evaluate(valueOf) ?? 0
            ),
            _ => valueOf?.Invoke((Symbol)this) ?? double.NaN,
        };

    /// <summary>Itself and all its parts, in the order of writing.</summary>
    public List<Written> Parts()
    {
        var parts = new List<Written>();
        Add(this);
        return parts;

        void Add(Written? part)
        {
            parts.AddRange(part is null ? [] : [part]);
            if (part is Applied applied)
            {
                Add(applied.First);
                Add(applied.Second);
            }
        }
    }

    /// <summary><paramref name="change"/> gives null for the parts that stay.</summary>
    public Written With(Func<Written, Written?> change) =>
        change(this)
        ?? (
            this is Applied applied
                ? new Applied(applied.Function, applied.First.With(change), applied.Second?.With(change))
                : this
        );

    public Written With(Written part, Written by) => With(one => ReferenceEquals(one, part) ? by : null);

    /// <param name="Value">Never negative when it is read: a minus is an operation.</param>
    /// <param name="Text">As it was typed.</param>
    public sealed record Number(double Value, string Text) : Written;

    /// <param name="Name">In plain text, such as <c>R_A</c>.</param>
    /// <param name="Variable">What it stands for; null where the letters were read only to be typeset.</param>
    public sealed record Symbol(string Name, Variable? Variable) : Written;

    public sealed record Applied(Function Function, Written First, Written? Second = null) : Written;
}
