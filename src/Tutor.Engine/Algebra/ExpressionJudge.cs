using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Algebra;

/// <summary>Reads an expression, and gives its verdict by its values at several points.</summary>
internal sealed class ExpressionJudge(OwnRun run, Step step)
{
    private readonly ExpressionForm form = step.Form!;

    private Sheet Sheet => run.Variant.Sheet;

    public (Entry Entry, Mark Mark) Judge(string text)
    {
        var reading = ExpressionReader.Read(text, Letters(), step.Unit);
        if (reading.Formula is not { } formula)
        {
            return Refused(text, reading.Problem! with { Reason = WithAdvice(reading.Problem.Reason) });
        }

        var typed = new TypedCurve(formula, form.SizeOf, ScaleOf(formula, reading.Scale));
        var own = new Probes(Sheet, step, run.Own);
        var value = typed.Evaluate(run.Own);
        if (!own.Of(typed).Append(value).All(double.IsFinite))
        {
            return Refused(
                text,
                new Reading.Unreadable(
                    new Text(
                        "Выражение определено не везде: проверьте деление на ноль и знак под корнем.",
                        "The expression is not defined everywhere: "
                            + "check for division by zero and the sign under a root."
                    )
                )
            );
        }

        var mark = MarkOf(typed, own) with
        {
            Typed = text,
            Read = new Value.Expression(
                HasSymbols(formula) ? formula : ExpressionKey.Scaled(formula, reading.Scale ?? 1),
                step.Unit
            ),
        };
        return (new Entry(value, 0, null) { Curve = typed }, mark);
    }

    private (Entry, Mark) Refused(string text, Reading.Unreadable problem) =>
        (new Entry(double.NaN, 0, problem), new Mark(step, Verdict.Unreadable) { Typed = text, Problem = problem });

    private Mark MarkOf(TypedCurve typed, Probes own)
    {
        var ways = step.Alternatives.Prepend(step.Formula).ToList();
        var exact = step.IsOpen(run.Reference) ? new Probes(Sheet, step, run.Reference) : null;
        if (exact is not null && ways.Exists(way => Matches(typed, way, exact)))
        {
            return new Mark(step, Verdict.Correct);
        }

        var causes = ways.Where(way => Matches(typed, way, own))
            .Select(way => run.CausesOf(step, way))
            .MinBy(wrong => wrong.Length);
        return causes switch
        {
            null => new Mark(step, Verdict.Wrong),
            [] => new Mark(step, Verdict.Correct),
            _ => new Mark(step, Verdict.Carried) { Cause = causes },
        };
    }

    private bool Matches(TypedCurve typed, Expr way, Probes probes) =>
        Probes.AreWithin(probes.Of(typed), probes.Of(way), probes.BandOf(way, StepJudge.ToleranceOf(run, step)));

    /// <summary>Numbers alone give the step's unit, or the typed one; symbols give what their own units make.</summary>
    private double ScaleOf(Written formula, double? typedUnit) =>
        HasSymbols(formula) ? form.SizeOf(step.Variable) : step.Unit.Factor * (typedUnit ?? 1);

    private bool HasSymbols(Written formula) =>
        formula.Parts().Exists(part => part is Written.Symbol symbol && symbol.Variable != form.Argument?.Variable);

    private Spellings Letters()
    {
        var letters = new Spellings();
        var argument = form.Argument;
        letters.AddAll(argument is null ? [] : [argument.Variable]);
        letters.AddAll(form.Letters.Count > 0 ? form.Letters : Symbols.KnownAt(run, step));

        // Books call the abscissa of the second segment z, z₂ or x.
        if (argument is not null)
        {
            var number = step.Pass?.Number.ToString(System.Globalization.CultureInfo.InvariantCulture)
                ?? string.Concat(step.Id.Where(char.IsAsciiDigit));
            foreach (var name in argument.Name is "z" or "x" ? ["z", "x"] : new[] { argument.Name })
            {
                letters.Add(argument.Variable, name);
                letters.Add(argument.Variable, name + number);
            }
        }

        return letters;
    }

    private Text WithAdvice(Text reason)
    {
        var free = form.Letters.Prepend(form.Argument?.Variable).OfType<Variable>();
        var names = string.Join(", ", free.Select(letter => Spellings.SymbolOf(letter).Name));
        return form.Letters.Count > 0
            ? new Text(
                $"{reason.Ru} Выразите ответ через {names}.",
                $"{reason.En} Write the answer in terms of {names}."
            )
            : new Text(
                $"{reason.Ru} Кроме чисел, допустимы данные задачи, уже найденные величины и {names}.",
                $"{reason.En} Beside numbers, it may use the task's data, the values already found, and {names}."
            );
    }
}
