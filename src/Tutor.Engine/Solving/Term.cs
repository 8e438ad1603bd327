using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Solving;

/// <summary>
/// A formula as a person writes it for one variant, with the value, in SI, of every part. It is what is typeset and
/// diagnosed.
/// </summary>
public abstract record Term(double Value, Dimension Dimension)
{
    /// <summary>The cases that were passed over in reaching this term.</summary>
    internal IReadOnlyList<Expr> OtherCases { get; init; } = [];

    /// <summary>The table cell that it is read from, if any.</summary>
    internal CellLookUp? Cell { get; init; }

    /// <summary>A number written in the formula. Pi is one, with <see cref="Math.PI"/> as its value.</summary>
    public sealed record Literal(double Value, Dimension Dimension, Unit Unit) : Term(Value, Dimension);

    /// <summary>
    /// A given, an earlier step or a table cell, which has a symbol in TeX. The unit is null where none is declared.
    /// </summary>
    public sealed record Known(double Value, Dimension Dimension, Text Symbol, Unit? Unit, Variable? Variable)
        : Term(Value, Dimension)
    {
        /// <summary>For a table cell, the row that it is read from.</summary>
        public Row? Row { get; init; }

        /// <summary>For the value of a student's own function, its step and the point that it is taken at.</summary>
        internal (Variable Step, Term Point)? Call { get; init; }
    }

    /// <summary>
    /// An option, a profile, or an earlier check, which is named in words. <paramref name="Label"/> says what it is.
    /// </summary>
    public sealed record Word(double Value, Text Name, Text? Label) : Term(Value, Dimension.None);

    /// <summary>An operator or a function; see <see cref="Function.Standard"/>.</summary>
    public sealed record Applied(double Value, Dimension Dimension, Function Function, Term First, Term? Second)
        : Term(Value, Dimension);

    /// <summary>
    /// A value interpolated in a table, where <paramref name="Arithmetic"/> spells the interpolation out between two
    /// rows.
    /// </summary>
    public sealed record Interpolated(
        double Value,
        Dimension Dimension,
        Table Table,
        IReadOnlyList<Term> Keys,
        Term Arithmetic
    ) : Term(Value, Dimension)
    {
        internal Interpolation? Source { get; init; }
    }

    /// <summary>The option with the largest or the smallest value.</summary>
    public sealed record Contest(double Value, bool IsLargest, IReadOnlyList<Term> Entries)
        : Term(Value, Dimension.None);

    /// <summary>
    /// A value that is found, not computed: by a search of a table, or as a root. The unit is null where none is known.
    /// </summary>
    public sealed record Found(double Value, Dimension Dimension, Table? Table, Unit? Unit) : Term(Value, Dimension);
}
