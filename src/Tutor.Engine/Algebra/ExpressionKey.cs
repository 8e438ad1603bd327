using System.Runtime.CompilerServices;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Writing;

namespace Tutor.Engine.Algebra;

/// <summary>Writes a step's expression as a student would, from the values of one run.</summary>
internal sealed class ExpressionKey(Sheet sheet, Step step, Frame run)
{
    private readonly ExpressionForm form = step.Form!;
    private readonly Frame frame = run.Copy();
    private readonly Dictionary<Variable, Written> expanded = [];

    private bool HasLetters => form.Letters.Count > 0;

    /// <summary>The formula with numbers for all but its variable and its letters.</summary>
    public Written Substituted(Expr way) => InStepUnit(Write(new TermBuilder(sheet, frame).Build(way)));

    /// <summary>The same of an answer to this step.</summary>
    public Written Substituted(TypedCurve answer) =>
        InStepUnit(
            Scaled(
                answer.Formula.With(part => part is Written.Symbol { Variable: { } letter } ? Write(letter) : null),
                answer.Scale / form.SizeOf(step.Variable)
            )
        );

    /// <summary>The same with like terms collected; null where it is undefined.</summary>
    public Value.Expression? Collected(Expr way) =>
        double.IsFinite(way.Evaluate(frame))
            ? new Value.Expression(Polynomial.Of(Substituted(way)).Write(asFractions: HasLetters), step.Unit)
            : null;

    public static Written Scaled(Written formula, double factor) =>
        Function.AreEqual(factor, 1) ? formula : Written.Apply("*", Written.Of(factor), formula);

    private static Written.Applied InDegrees(Term angle) =>
        new(Written.Degrees, Written.Of(Numbers.Clean(angle.Value * 180 / Math.PI)));

    private Written InStepUnit(Written formula) =>
        HasLetters ? formula : Scaled(formula, form.SizeOf(step.Variable) / step.Unit.Factor);

    private Written Write(Term term) =>
        term switch
        {
            Term.Applied applied => new Written.Applied(
                applied.Function,
                Write(applied.First),
                applied.Second is { } second ? Write(second) : null
            ),
            Term.Known { Unit.Code: "deg", Call: null } angle when !HasLetters && !form.IsFree(angle.Variable) =>
                InDegrees(angle),
            Term.Literal { Unit.Code: "deg" } angle => InDegrees(angle),
            Term.Known { Call: { } call } => Typed(call.Step, Write(call.Point)),
            Term.Known { Variable: { } variable } => Write(variable),
            Term.Literal { Value: Math.PI } => new Written.Number(Math.PI, "π"),
            _ => Written.Of(term.Value / form.SizeOf(term.Dimension)),
        };

    private Written Write(Variable variable)
    {
        var line = sheet.LineOf(variable);
        var hidesLetters =
            HasLetters && ExpressionForm.FollowsLetters(line) && RuntimeHelpers.TryEnsureSufficientExecutionStack();
        if (form.IsFree(variable))
        {
            return Spellings.SymbolOf(variable);
        }

        if (!hidesLetters)
        {
            return Written.Of(frame.Values[variable.Slot] / form.SizeOf(variable));
        }

        if (!expanded.TryGetValue(variable, out var formula))
        {
            var whole = frame.TypedCurveOf(variable) is null
                ? Write(new TermBuilder(sheet, frame).Build(line!.Formula))
                : Typed(variable, point: null);
            expanded[variable] = formula = Polynomial.Of(whole).Write(asFractions: true);
        }

        return formula;
    }

    /// <summary>The student's expression for an earlier step, in this step's units.</summary>
    private Written Typed(Variable earlier, Written? point)
    {
        var typed = frame.TypedCurveOf(earlier)!;
        var formula = typed.Formula.With(part =>
            part is Written.Symbol { Variable: { } letter }
                ? Scaled(
                    letter == earlier.Curve?.Argument ? point! : Write(letter),
                    form.SizeOf(letter) / typed.SizeOf(letter)
                )
                : null
        );
        return Scaled(formula, typed.Scale / form.SizeOf(earlier));
    }
}
