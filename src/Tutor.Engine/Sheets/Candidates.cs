using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;

namespace Tutor.Engine.Sheets;

/// <summary>Values to draw a given from, or to try for a pick.</summary>
internal abstract record Candidates
{
    /// <summary>The formulas that give the values themselves.</summary>
    public IReadOnlyList<Expr> Formulas =>
        this switch
        {
            Listed listed => listed.Values,
            Rows rows => [rows.Value],
            _ => [],
        };

    public abstract int Count(Frame frame);

    public abstract double At(Frame frame, int index);

    public virtual IEnumerable<double> All(Frame frame) =>
        [.. Enumerable.Range(0, Count(frame)).Select(index => At(frame, index))];

    /// <summary>
    /// The multiples of a step from one end to the other, so that values are round wherever the ends fall.
    /// </summary>
    public sealed record Range(Expr From, Expr To, Expr Step) : Candidates
    {
        private const double Slack = 1e-9;
        private const int MaxCount = 100_000;

        public override int Count(Frame frame)
        {
            var step = Step.Evaluate(frame);
            var count = Math.Floor((To.Evaluate(frame) / step) + Slack) - First(frame, step) + 1;
            return count > 0 ? (int)Math.Min(count, MaxCount) : 0;
        }

        public override double At(Frame frame, int index)
        {
            var step = Step.Evaluate(frame);
            return (First(frame, step) + index) * step;
        }

        public override IEnumerable<double> All(Frame frame)
        {
            frame.Spend(From.Size + To.Size + Step.Size);
            var step = Step.Evaluate(frame);
            var first = First(frame, step);
            return Enumerable.Range(0, Count(frame)).Select(index => (first + index) * step);
        }

        private double First(Frame frame, double step) => Math.Ceiling((From.Evaluate(frame) / step) - Slack);
    }

    public sealed record Listed(IReadOnlyList<Expr> Values) : Candidates
    {
        public override int Count(Frame frame) => Values.Count;

        public override double At(Frame frame, int index) => Values[index].Evaluate(frame);
    }

    /// <summary>A value from each row of a table that passes a filter, in the table's order or by a score.</summary>
    public sealed record Rows(Vocabulary Vocabulary, Expr Table, Variable Row, Expr Value, Expr? Where, Expr? By)
        : Candidates
    {
        public override int Count(Frame frame) => All(frame).Count();

        public override double At(Frame frame, int index) => All(frame).ElementAt(index);

        public override IEnumerable<double> All(Frame frame)
        {
            if (Table.Evaluate(frame) is not (>= 0 and var tableValue))
            {
                return [];
            }

            var table = Vocabulary.TableOf(tableValue);
            var found = new List<(double Value, double Score)>();
            frame.Spend(table.RowCount * (Value.Size + (Where?.Size ?? 0) + (By?.Size ?? 0)));
            for (var index = 0; index < table.RowCount; index++)
            {
                frame.Values[Row.Slot] = Vocabulary.ValueOf(new Row(table, index));
                if (Where?.Holds(frame) != false)
                {
                    found.Add((Value.Evaluate(frame), Numbers.Clean(By?.Evaluate(frame) ?? 0)));
                }
            }

            return found.OrderBy(one => one.Score).Select(one => one.Value);
        }
    }
}
