using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Working;

namespace Tutor.Rendering.Feedback;

/// <summary>
/// What the hints for one step can say, as Markdown. A formula that would be the bare answer is left out.
/// </summary>
internal sealed class HintFacts(GradedSheet graded, Step step, RenderOptions options)
{
    private Solution Own => graded.Own;

    private Language Language => options.Language;

    public IEnumerable<string> Rules() => step.Rules.Select(rule => rule.Message.In(Language)).Distinct();

    public IEnumerable<string> Tables() =>
        (
            step.Kind == StepKind.Pick
                ? step.Variable.Sort.Tables is [_]
                    ? step.Variable.Sort.Tables
                    : []
                : Own.WorkingOf(step)
                    .All()
                    .Select(part =>
                        part switch
                        {
                            Term.Interpolated table => table.Table,
                            Term.Known known => known.Row?.Table,
                            _ => (part as Term.Found)?.Table,
                        }
                    )
                    .OfType<Table>()
                    .Distinct()
        ).Select(table => StepWriter.TitleOf(table, Language));

    public List<string> Formulas()
    {
        var lines = new List<string>();
        if (step.Kind == StepKind.Choice)
        {
            lines.AddRange(Cases(step.Formula, term => new TermWriter(Language).Write(term).Tex));
        }
        else if (step.Kind is StepKind.Quantity or StepKind.Expression)
        {
            AddFormula(step, lines, []);
        }

        return lines;
    }

    /// <param name="unit">The unit that the arithmetic gives, where it is not the step's.</param>
    public List<string> Substituted(out string unit)
    {
        unit = "";
        if (step.Kind == StepKind.Expression)
        {
            return [StepWriter.Display(new StepWriter(Own, options).ExpressionChain(step, result: null))];
        }

        if (step.Kind != StepKind.Quantity)
        {
            return step.Kind == StepKind.Pick
                ? Bounds()
                : [.. Cases(step.Formula, term => new Substitution(term, Unit.One, Own.Sheet, Language).Tex)];
        }

        var term = Own.WorkingOf(step);
        if (term.IsNumber() || term is Term.Interpolated { Arithmetic: Term.Literal } || !IsShowable(term))
        {
            return [];
        }

        var numbers = new Substitution(term, step.Unit, Own.Sheet, Language);
        unit =
            numbers.Unit == step.Unit ? ""
            : numbers.Unit == Unit.One ? options.T("доли единицы", "a plain ratio")
            : numbers.Unit.Show(Language);
        return
        [
            StepWriter.Display(
                $"{step.Variable.Symbol?.In(Language)} = {new TermWriter(Language).Write(term).Tex} = "
                    + $"{numbers.Tex}{StepWriter.Note(numbers.ConvertedTo, options)}"
            ),
        ];
    }

    /// <summary>For a pick, the default that goes with the student's other answers.</summary>
    public Value? Value()
    {
        var earlier = graded
            .Marks.Where(mark => mark.Typed is not null && mark.Step.Index < step.Index)
            .ToDictionary(mark => mark.Step.Id, mark => mark.Typed!);
        return (step.Kind == StepKind.Pick ? Grader.Grade(Own.Variant, earlier, graded.Options).ExpectedOf(step) : null)
            ?? graded.ExpectedOf(step)
            ?? graded.Reference.ValueOf(step);
    }

    private static bool IsShowable(Term term) =>
        StepWriter.IsWritable(term) && term.All().Any(part => part is Term.Known or Term.Interpolated);

    private void AddFormula(Line line, List<string> lines, HashSet<Line> seen)
    {
        var term = Own.TermOf(line.Formula);
        if (!seen.Add(line) || term is Term.Known { Row: not null } || !IsShowable(term))
        {
            return;
        }

        lines.Add(
            StepWriter.Display($"{line.Variable.Symbol?.In(Language)} = {new TermWriter(Language).Write(term).Tex}")
        );

        // A value that the sheet never asks for needs its formula too.
        foreach (
            var used in term.All()
                .OfType<Term.Known>()
                .Select(known => known.Variable is { } variable ? Own.Sheet.LineOf(variable) : null)
        )
        {
            if (
                used is Helper
                || (used is Step { Kind: StepKind.Quantity } folded && !graded.IsAsked(folded) && line == step)
            )
            {
                AddFormula(used, lines, seen);
            }
        }
    }

    /// <summary>
    /// Every case of a choice, and not only the one that holds. Cases that the statement's options decide are settled.
    /// </summary>
    private IEnumerable<string> Cases(Expr formula, Func<Term, string> write)
    {
        if (formula is not Conditional cases)
        {
            var term = Own.TermOf(formula);
            return IsShowable(term) ? [StepWriter.Display(write(term))] : [];
        }

        var condition = Own.TermOf(cases.Condition);
        if (!IsShowable(condition) || cases.Then is not Constant)
        {
            return Cases(condition.Value == 1 ? cases.Then : cases.Otherwise, write);
        }

        var rest = cases.Otherwise is Constant { Value: not double.NaN }
            ? [$"{options.T("Иначе", "Otherwise")}: {Outcome(cases.Otherwise)}."]
            : Cases(cases.Otherwise, write);
        return rest.Prepend($"{options.T("Если", "If")} ${write(condition)}$: {Outcome(cases.Then)}.");
    }

    private string Outcome(Expr constant) =>
        ValueCommands.MarkdownOf(
            Engine.Sheets.Value.Of(
                ((Constant)constant).Value,
                step.Variable.Sort,
                null,
                step.Options,
                Own.Sheet.Vocabulary
            ),
            Language
        );

    /// <summary>The student's values that a pick's conditions name.</summary>
    private List<string> Bounds() =>
        [
            .. step
                .Rules.SelectMany(rule => Own.TermOf(rule.Condition).All())
                .OfType<Term.Known>()
                .Where(known =>
                    known.Variable is { } variable
                    && double.IsFinite(known.Value)
                    && (Own.Sheet.LineOf(variable)?.Index ?? -1) < step.Index
                )
                .Select(known =>
                    $"${known.Symbol.In(Language)} = "
                    + $"{Numeral.WithUnit(known.ShownUnit().FromSi(known.Value), known.ShownUnit(), Language, Substitution.Digits)}$"
                )
                .Distinct(),
        ];
}
