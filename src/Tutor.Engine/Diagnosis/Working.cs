using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Diagnosis;

/// <summary>
/// One formula as a student would work it. Rules change a part of it, and each change becomes a <see cref="Suspect"/>.
/// </summary>
internal sealed class Working
{
    // Only the parts nearest the top are changed, which bounds the time for a long formula.
    private const int MaxParts = 120;
    private readonly List<Suspect> suspects;
    private readonly double weight;
    private readonly List<(UnitSystem System, double ToSi, double Weight)> systems = [];

    public Working(Sheet sheet, Frame frame, Line line, Expr formula, List<Suspect> suspects, double weight)
    {
        (Sheet, Frame, Line, this.suspects, this.weight) = (sheet, frame, line, suspects, weight);
        Root = new TermBuilder(sheet, frame).Build(formula);
        Parts = PartsOf(Root);
        foreach (var (term, _) in Parts)
        {
            if (term is Term.Known { Variable: { } variable } known && !Symbols.Exists(one => one.Variable == variable))
            {
                Symbols.Add(known);
            }
        }

        FindSystems();
    }

    public Sheet Sheet { get; }

    public Frame Frame { get; }

    public Line Line { get; }

    public Term Root { get; }

    public List<(Term Term, Term.Applied? Parent)> Parts { get; }

    /// <summary>The givens and steps that the formula names, each once.</summary>
    public List<Term.Known> Symbols { get; } = [];

    /// <summary>The givens, and the steps and named helpers above the line, that have a value.</summary>
    public List<Variable> ShownAbove => field ??= FindShownAbove();

    public Unit Unit => Line.Variable.Unit ?? Unit.One;

    /// <summary>The parts of a formula, nearest the top first, each with the operation that it stands in.</summary>
    public static List<(Term Term, Term.Applied? Parent)> PartsOf(Term root)
    {
        List<(Term Term, Term.Applied? Parent)> parts = [(root, null)];
        for (var at = 0; at < parts.Count && parts.Count < MaxParts; at++)
        {
            if (parts[at].Term is Term.Applied applied)
            {
                parts.Add((applied.First, applied));
                if (applied.Second is { } second)
                {
                    parts.Add((second, applied));
                }
            }
            else if (parts[at].Term is Term.Interpolated { Keys: [var key, ..] } && key.Dimension == Dimension.None)
            {
                parts.Add((key, null));
            }
        }

        return parts;
    }

    public static Term.Literal Number(double value, Dimension dimension = default) => new(value, dimension, Unit.One);

    /// <summary>A part put together anew. Only its shape is used, so it has no value of its own.</summary>
    public static Term.Applied Apply(string function, Term first, Term? second = null) =>
        new(double.NaN, default, Function.Standard[function], first, second);

    /// <summary>The first symbol in a part, by which a message points at it.</summary>
    public static Text? SymbolIn(Term? term) =>
        term switch
        {
            Term.Known known => known.Symbol,
            Term.Applied applied => SymbolIn(applied.First) ?? SymbolIn(applied.Second),
            _ => null,
        };

    /// <summary>The symbol that a term is known by: its load, or else its first.</summary>
    public static Text? LoadIn(Term term) =>
        PartsOf(term)
            .Select(part => part.Term)
            .OfType<Term.Known>()
            .FirstOrDefault(known => known.Dimension.ForcePower > 0)
            ?.Symbol
        ?? SymbolIn(term);

    public static bool IsPowerOfTen(double ratio) =>
        ratio > 0 && Math.Log10(ratio) is var order && Math.Abs(order - Math.Round(order)) < 1e-7;

    /// <summary>A slip that gives this result outright.</summary>
    public void Gives(double value, double likelihood, SlipKind kind, Text? a = null, Text? b = null)
    {
        if (double.IsFinite(value) && !Function.AreEqual(value, Root.Value))
        {
            suspects.Add(new Suspect(value, weight * likelihood, kind, a, b));
        }
    }

    /// <summary>A slip that gives one part another value.</summary>
    public void Sets(Term part, double value, double likelihood, SlipKind kind, Text? a = null) =>
        Replaces(part, Number(value, part.Dimension), likelihood, kind, a);

    /// <summary>A slip that changes one part and keeps dimensions right.</summary>
    public void Replaces(Term part, Term by, double likelihood, SlipKind kind, Text? a = null) =>
        Changes(one => ReferenceEquals(one, part) ? by : null, likelihood, kind, a);

    /// <summary>
    /// A slip that keeps dimensions right. <paramref name="change"/> gives null for the parts that stay.
    /// </summary>
    public void Changes(Func<Term, Term?> change, double likelihood, SlipKind kind, Text? a = null, Text? b = null) =>
        Gives(Evaluate(Root, null, change), likelihood, kind, a, b);

    /// <summary>A slip in one part that may break dimensions.</summary>
    public void Reshapes(Term part, Term by, double likelihood, SlipKind kind, Text? a = null) =>
        Reshapes(one => ReferenceEquals(one, part) ? by : null, likelihood, kind, a);

    public void Reshapes(Func<Term, Term?> change, double likelihood, SlipKind kind, Text? a = null)
    {
        var first = suspects.Count;
        foreach (var (system, toSi, share) in systems)
        {
            var (value, isNew) = (Evaluate(Root, system, change) * toSi, true);
            for (var at = first; at < suspects.Count && isNew; at++)
            {
                isNew = !Function.AreEqual(suspects[at].Value, value);
            }

            if (isNew)
            {
                Gives(value, likelihood * share, kind, a);
            }
        }
    }

    /// <summary>The result with every number put in as the task gives it, and read in the step's unit.</summary>
    public double WithNoConversion() =>
        Unit.IsAngle ? Evaluate(Root, UnitSystem.Declared, null) : Unit.ToSi(Evaluate(Root, UnitSystem.Declared, null));

    private List<Variable> FindShownAbove()
    {
        var shown = new List<Variable>(Sheet.Givens.Count + Line.Index);
        shown.AddRange(Sheet.GivenVariables);
        foreach (var line in Sheet.LinesInOrder.AsSpan(0, Line.Index))
        {
            if (line is Step { Scope: not StepScope.LeftOut } or Helper { Variable.Symbol: not null })
            {
                shown.Add(line.Variable);
            }
        }

        shown.RemoveAll(variable => !double.IsFinite(Frame.Values[variable.Slot]));
        return shown;
    }

    private void FindSystems()
    {
        var isPlain = Parts.TrueForAll(part => part.Term.Dimension == Dimension.None);
        var correction = Root.Value / WithNoConversion();
        var toSi = Unit.IsAngle ? 1 : Unit.Factor;
        if (isPlain || IsPowerOfTen(correction))
        {
            systems.Add((UnitSystem.Declared, isPlain ? 1 : toSi * correction, 1));
        }

        if (isPlain)
        {
            return;
        }

        foreach (var (length, system) in UnitSystem.Customary)
        {
            if (Uses(length) || (length != "m" && Uses("MPa")))
            {
                systems.Add((system, system.SizeOf(Root.Dimension, null), system.Weight));
            }
        }

        systems.Add((UnitSystem.Si, 1, UnitSystem.Si.Weight));
        if (IsPowerOfTen(correction) && !Function.AreEqual(correction, 1))
        {
            systems.Add((UnitSystem.Declared, toSi, 0.3));
        }
    }

    /// <summary>Whether the result, or a value that is put in, is written with a unit of this name.</summary>
    private bool Uses(string atom) =>
        Unit.Has(atom) || Parts.Exists(part => UnitSystem.UnitOf(part.Term)?.Has(atom) == true);

    /// <summary>With no system, in SI.</summary>
    private double Evaluate(Term term, UnitSystem? system, Func<Term, Term?>? change)
    {
        if (change?.Invoke(term) is { } changed)
        {
            return Evaluate(changed, system, null);
        }

        if (term is Term.Applied applied)
        {
            return applied.Function.Apply(
                Evaluate(applied.First, system, change),
                applied.Second is { } second ? Evaluate(second, system, change) : 0
            );
        }

        var value =
            term is Term.Interpolated { Keys: [var key, ..] } table
            && key.Dimension == Dimension.None
            && Evaluate(key, system, change) is var at
            && !Function.AreEqual(at, key.Value)
            && table.Source?.Locate(Frame) is var (_, _, columns)
                ? Rules.TableSlips.Interpolate(table.Table, columns, at, Frame)
                : term.Value;
        return system is null ? value : value / system.SizeOf(term);
    }
}
