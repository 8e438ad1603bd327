using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Diagnosis.Lines;

/// <summary>A number that a step's formula takes.</summary>
/// <param name="Term">A known value, or a constant of the formula.</param>
/// <param name="Depth">0 in the formula itself, 1 in the formula of one of its values, and so on.</param>
/// <param name="Uses">How many times that formula has it.</param>
internal sealed record Input(Term Term, int Depth, int Uses)
{
    public Text? Symbol => (Term as Term.Known)?.Symbol;

    /// <summary>Of a given, a step or a helper; for a table's cell, such as <c>beam.Wx</c>.</summary>
    public string? Id =>
        Term switch
        {
            Term.Known { Variable: { } variable } => variable.Id,
            { Cell: { Row: Reference row, Column.Sort.Options: [var column] } } => $"{row.Variable.Id}.{column}",
            { Cell.Column.Sort.Options: [var column] } => column,
            _ => null,
        };

    /// <summary>Its size as a bare number, in each unit that it may be put in with.</summary>
    public IEnumerable<double> Sizes =>
        Figures.UnitSizes(Term.Dimension, UnitSystem.UnitOf(Term)).Select(unit => Math.Abs(Term.Value) / unit);

    public bool IsWrittenAs(Written.Number number) =>
        Sizes.Any(size => Figures.Gap(number.Value, size) <= StepInputs.Rounding);
}

/// <summary>What a substitution for a step may be made of, by the student's own values.</summary>
internal sealed class StepInputs
{
    private const int MaxDepth = 3;
    private const int MaxFormulas = 24;

    // A number that is put in may be rounded once more.
    public const double Rounding = 0.005;

    private readonly List<Term> parts = [];

    public StepInputs(OwnRun run, Step step)
    {
        var (sheet, frame) = (run.Variant.Sheet, run.Own.Copy());
        var ways = step.Alternatives.Prepend(step.Formula).Select(Build).ToList();

        // A step that only repeats another is worked by that one's formula.
        var repeated = ways[0] is Term.Known { Variable: { } same } ? sheet.LineOf(same) : null;
        Ways = repeated is Helper or Step { Kind: StepKind.Quantity } ? [.. ways, Build(repeated.Formula)] : ways;
        var (queue, seen) = (new Queue<(Term, int)>(Ways.Select(way => (way, 0))), new HashSet<Line>());
        while (queue.TryDequeue(out var next))
        {
            var (formula, depth) = next;
            var own = PartsOf(formula).Where(part => double.IsFinite(part.Value) && part.Value != 0).ToList();
            parts.AddRange(own);
            All.AddRange(
                own.Where(part => part is Term.Known or Term.Literal or Term.Found or Term.Interpolated)
                    .GroupBy(part => ((part as Term.Known)?.Symbol, Math.Abs(part.Value)))
                    .Select(same => new Input(same.First(), depth, same.Count()))
            );
            foreach (var known in own.OfType<Term.Known>().Where(_ => depth < MaxDepth && seen.Count < MaxFormulas))
            {
                if (
                    known.Variable is { } variable
                    && sheet.LineOf(variable) is (Helper or Step { Kind: StepKind.Quantity }) and var line
                    && seen.Add(line)
                )
                {
                    queue.Enqueue((Build(line.Formula), depth + 1));
                }
            }
        }

        Term Build(Expr formula) => new TermBuilder(sheet, frame).Build(formula);
    }

    /// <summary>The step's formula and its other right ways.</summary>
    public IReadOnlyList<Term> Ways { get; }

    /// <summary>Nearest first.</summary>
    public List<Input> All { get; } = [];

    /// <summary>A formula's parts but its exponents, with an interpolation spelt out.</summary>
    public static IEnumerable<Term> PartsOf(Term term) =>
        (
            term switch
            {
                Term.Applied { Function.Name: not "^", Second: { } second } applied => PartsOf(applied.First)
                    .Concat(PartsOf(second)),
                Term.Applied applied => PartsOf(applied.First),
                Term.Interpolated table => PartsOf(table.Arithmetic),
                _ => [],
            }
        ).Prepend(term);

    /// <summary>Whether a typed number has the figures of a value, in its own unit or in SI.</summary>
    public static bool Spells(Written.Number number, Term value) =>
        Spells(number, value.Value) || Spells(number, value.Value / (UnitSystem.UnitOf(value)?.Factor ?? 1));

    public static bool Spells(Written.Number number, double value) =>
        Figures.GapOfFigures(number.Value, Math.Abs(value)) <= Rounding;

    /// <summary>
    /// Whether a number is neither an input, nor a part of the formula worked out, nor a unit factor.
    /// </summary>
    public bool IsForeign(Written.Number number) =>
        !Figures.IsTen(number.Value) && !parts.Exists(part => Spells(number, part));

    /// <summary>The parts that a number may stand for, where it may be rounded to two digits.</summary>
    public IEnumerable<Term> PartsLike(Written.Number number) =>
        parts.Where(part =>
            Spells(number, part)
            || (part is Term.Applied && Spells(number, 1 / part.Value))
            || Figures.GapOfFigures(number.Value, Numbers.Round(Math.Abs(part.Value), 2)) < 1e-9
        );
}
