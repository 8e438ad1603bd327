using Tutor.Engine.Algebra;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Diagnosis.Lines;

/// <summary>The working in an answer: a substitution, or an equation in the step's own symbol.</summary>
internal sealed class Calculation
{
    // What rounding inside a calculation adds to that of its result.
    private const double Slack = 0.006;

    private readonly Variable? unknown;

    private Calculation(Written formula, Variable? unknown, Step step, Entry result)
    {
        (Formula, this.unknown) = (formula, unknown);
        var (bare, unit) = (Evaluate(formula), step.Unit);

        // Degrees and kilograms of force are no power of ten away from SI.
        Scale = ((double[])[unit.Factor, 1])
            .Select(size => size * Figures.NearestTen(result.Value / (bare * size)))
            .MinBy(scale => Math.Min(Figures.Gap(bare * scale, result.Value), 0.05));
        Value = bare * Scale;

        var typed = unit.FromSi(result.Value);
        var halfDigit = 0.5 * Math.Pow(10, Numbers.Order(typed) - Math.Max(result.Digits, 2) + 1);
        var band = typed == 0 ? Slack * LargestNumber : halfDigit + (Slack * Math.Abs(typed));
        GivesResult = Math.Abs(unit.FromSi(Value) - typed) <= band;
    }

    /// <summary>For an equation, its left side less its right one.</summary>
    public Written Formula { get; }

    public bool IsEquation => unknown is not null;

    /// <summary>One unit of the bare value in SI, going by the result that is written after it.</summary>
    public double Scale { get; }

    /// <summary>In SI.</summary>
    public double Value { get; }

    public bool GivesResult { get; }

    /// <summary>Its numbers but the exponents and the tens that they raise.</summary>
    public List<Written.Number> Operands => [.. OperandsOf(Formula)];

    private double LargestNumber => Operands.Select(number => number.Value).DefaultIfEmpty().Max();

    /// <summary>Null where the answer shows no working that can be read.</summary>
    public static Calculation? In(string typed, OwnRun run, Step step)
    {
        if (AnswerReader.IsPlainDecimal(typed) || TypedLine.Split(typed, step.Unit.IsAngle) is not { } line)
        {
            return null;
        }

        var equation = EquationIn(line, line.Statements, run, step);
        return
            (equation ?? line.Substitution) is { } formula
            && new Calculation(formula, equation is null ? null : step.Variable, step, run.EntryOf(step)) is var found
            && double.IsFinite(found.Value)
            ? found
            : null;
    }

    /// <summary>Whether an answer ends on an equation, whose right side would be taken for the result.</summary>
    public static bool EndsOnEquation(string typed, OwnRun run, Step step) =>
        typed.Contains('=', StringComparison.Ordinal)
        && TypedLine.Split(typed, step.Unit.IsAngle) is { } line
        && EquationIn(
            line,
            [
                [.. line.Statements[^1].TakeLast(2)],
            ],
            run,
            step
        )
            is not null;

    public static IEnumerable<Written.Number> OperandsOf(Written? part) =>
        part switch
        {
            Written.Number number when double.IsFinite(number.Value) && number.Value != 0 => [number],
            Written.Applied
            {
                Function.Name: "^",
                First: Written.Number { Value: 10 },
                Second: not Written.Number { Value: 2 }
            } => [],
            Written.Applied { Function.Name: "^" } power => OperandsOf(power.First),
            Written.Applied applied => OperandsOf(applied.First).Concat(OperandsOf(applied.Second)),
            _ => [],
        };

    /// <summary>What a changed copy of the formula gives, in SI.</summary>
    public double ValueOf(Written changed) => Evaluate(changed) * Scale;

    /// <summary>The equation with the fewest other letters, and with the student's values for those.</summary>
    private static Written? EquationIn(
        TypedLine line,
        IReadOnlyList<IReadOnlyList<string>> statements,
        OwnRun run,
        Step step
    )
    {
        if (statements.All(links => links.Count < 2))
        {
            return null;
        }

        var letters = new Spellings();
        letters.Add(step.Variable, line.Statements.Count > 1 ? line.Name ?? "" : "");
        letters.AddAll([step.Variable]);
        letters.AddAll(Symbols.KnownAt(run, step));

        // A strength condition is written in t, though the step calls its root t_req. But b is not b_f/t_f.
        var symbol = Spellings.SymbolOf(step.Variable).Name;
        letters.Add(step.Variable, symbol.Contains('/', StringComparison.Ordinal) ? "" : symbol.Split('_')[0]);
        var units = new ExpressionForm(step.Unit, null, []);
        return statements
            .SelectMany(links => TypedLine.Equations(links, letters))
            .Where(equation => IsOpenSide(equation.First) || IsOpenSide(equation.Second))
            .MinBy(equation => equation.Parts().Count(IsOtherLetter))
            ?.With(part =>
                IsOtherLetter(part) && ((Written.Symbol)part).Variable is { } known
                    ? Written.Of(run.Own.Values[known.Slot] / units.SizeOf(known))
                    : null
            );

        bool IsOtherLetter(Written part) => part is Written.Symbol symbol && symbol.Variable != step.Variable;

        // A side that is the symbol alone, or with its sign, only names the result.
        bool IsOpenSide(Written? side) =>
            side is Written.Applied { Second: not null } or Written.Applied { First: Written.Applied }
            && side.Parts().Exists(part => part is Written.Symbol && !IsOtherLetter(part));
    }

    private double Evaluate(Written formula)
    {
        if (unknown is null)
        {
            return formula.Evaluate();
        }

        var (atZero, atOne, atTwo) = (formula.Evaluate(_ => 0), formula.Evaluate(_ => 1), formula.Evaluate(_ => 2));
        var isLinear = Figures.Gap(atTwo - atOne, atOne - atZero) < 1e-6;
        return isLinear ? atZero / (atZero - atOne) : PositiveRoot(formula);
    }

    /// <summary>Of an equation such as 0,1·d³ = W, which changes its sign once.</summary>
    private static double PositiveRoot(Written formula)
    {
        var (low, high) = (1e-9, 1e12);
        var startsBelow = formula.Evaluate(_ => low) < 0;
        if (startsBelow == formula.Evaluate(_ => high) < 0)
        {
            return double.NaN;
        }

        while (high > low * (1 + 1e-6))
        {
            var middle = Math.Sqrt(low * high);
            (low, high) = formula.Evaluate(_ => middle) < 0 == startsBelow ? (middle, high) : (low, middle);
        }

        return low;
    }
}
