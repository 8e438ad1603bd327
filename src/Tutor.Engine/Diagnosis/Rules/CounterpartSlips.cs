using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Formulas.Units;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>
/// A value that the student has rightly, put in as its counterpart: net for gross, normative for design, the other
/// slenderness. Counterparts are told by their names, as the norms write them: <c>A_net</c>, <c>R_yn</c>, <c>q_n</c>.
/// </summary>
internal static class CounterpartSlips
{
    private const string LoadFactor = "gamma_f";
    private const string Slenderness = "lambda";
    private const int MaxLaterRelatives = 3;

    private static readonly double[] LengthFactors = [0.5, 0.7, 1, 2];

    /// <summary>The values that may have been put in for one input of a step.</summary>
    /// <param name="step">The step's formula.</param>
    /// <param name="input">One of its symbols.</param>
    /// <param name="variables">The values that the student may have had at hand.</param>
    public static IEnumerable<Suspect> For(Working step, Term.Known input, List<Variable> variables)
    {
        var source = step.Sheet.LineOf(input.Variable!) is Step { Kind: StepKind.Quantity } line
            ? new TermBuilder(step.Sheet, step.Frame).Build(line.Formula)
            : null;
        return OfNames(step, input, variables)
            .Concat(OfLaterRelatives(step, input, variables))
            .Concat(OfStandardValues(step, input, variables))
            .Concat(OfSlenderness(step, input, source, variables))
            .Concat(OfColumns(input, source))
            .Concat(OfInnerFactors(step, input, source));
    }

    public static void Suggest(Working working)
    {
        OfLoadFactor(working);
        OfMeanShear(working);
    }

    /// <summary>The mean shear stress for the largest: the web's depth stands for I/S.</summary>
    private static void OfMeanShear(Working working)
    {
        var inertia = working.Symbols.Find(symbol => symbol is { Variable.Id: ['I', ..], Dimension.LengthPower: 4 });
        var moment = working.Symbols.Find(symbol => symbol is { Variable.Id: "S_x" or "S", Dimension.LengthPower: 3 });
        if (inertia is null || moment is null)
        {
            return;
        }

        var depth = working
            .Sheet.Givens.Select(given => given.Variable)
            .Concat(working.Sheet.Lines.Select(line => line.Variable))
            .FirstOrDefault(variable => variable.Id == "h_w");
        if (depth is not null)
        {
            var mean = inertia.Value / working.Frame.Values[depth.Slot];
            working.Sets(moment, mean, 7, SlipKind.MeanShear);
            working.Sets(moment, 1.5 * mean, 3, SlipKind.RectangleShear);
        }
    }

    /// <summary>A load that is taken with its factor where it has none, or the other way round.</summary>
    private static void OfLoadFactor(Working working)
    {
        var factor = working.Sheet.Givens.FirstOrDefault(given => given.Id == LoadFactor)?.Variable;
        if (factor is null || working.Symbols.Exists(symbol => symbol.Variable == factor))
        {
            return;
        }

        foreach (var load in working.Symbols.Where(symbol => symbol.Dimension is { ForcePower: 1, LengthPower: >= -1 }))
        {
            var isNormative = load.Variable!.Id.EndsWith('n');
            var other = Number(
                load.Value * Math.Pow(working.Frame.Values[factor.Slot], isNormative ? 1 : -1),
                load.Dimension
            );
            working.Changes(
                part => part is Term.Known known && known.Variable == load.Variable ? other : null,
                isNormative ? 4 : 1.5,
                SlipKind.NormativeDesign,
                load.Symbol
            );
        }
    }

    private static bool IsMarked(string name, string plain) =>
        name.StartsWith(plain, StringComparison.Ordinal) && name[plain.Length..] is "n" or "_n" or "_net";

    private static bool AreCounterparts(string one, string other) => IsMarked(one, other) || IsMarked(other, one);

    private static SlipKind KindFor(Term input) =>
        input.Dimension.ForcePower == 0 ? SlipKind.NetGross : SlipKind.NormativeDesign;

    private static IEnumerable<Suspect> OfNames(Working step, Term.Known input, List<Variable> variables) =>
        from other in variables
        where input.Dimension != Dimension.None && other.Sort.Dimension == input.Dimension
        where AreCounterparts(other.Id, input.Variable!.Id)
        select new Suspect(step.Frame.Values[other.Slot], 8, KindFor(input), input.Symbol);

    /// <summary>
    /// A value with the same letter that the sheet comes to later. It is still to be found, so it is not named.
    /// </summary>
    private static IEnumerable<Suspect> OfLaterRelatives(Working step, Term.Known input, List<Variable> variables) =>
        variables
            .Where(other =>
                step.Sheet.LineOf(other)?.Index > step.Line.Index && other.Sort.Dimension == input.Dimension
            )
            .Where(other =>
                input.Dimension != Dimension.None
                && SubstitutionSlips.Stem(other).SequenceEqual(SubstitutionSlips.Stem(input.Variable))
            )
            .Take(MaxLaterRelatives)
            .Select((other, at) => new Suspect(step.Frame.Values[other.Slot], 1.2 / (at + 1), SlipKind.OtherValue));

    /// <summary>The length factor of other end conditions, and a bolt's area without its thread.</summary>
    private static IEnumerable<Suspect> OfStandardValues(Working step, Term.Known input, List<Variable> variables) =>
        input.Variable!.Id switch
        {
            "mu" or "mu_x" or "mu_y" when LengthFactors.Contains(input.Value) => LengthFactors.Select(
                factor => new Suspect(factor, 2.5, SlipKind.WrongCase)
            ),
            "A_bn" when variables.Find(other => other.Id is "d_bolt" or "d_b") is { } bolt =>
            [
                new Suspect(
                    Math.PI * Math.Pow(step.Frame.Values[bolt.Slot], 2) / 4,
                    8,
                    SlipKind.NetGross,
                    input.Symbol
                ),
            ],
            _ => [],
        };

    /// <summary>The input is in proportion to the slenderness that it comes from, so another one scales it.</summary>
    private static IEnumerable<Suspect> OfSlenderness(
        Working step,
        Term.Known input,
        Term? source,
        List<Variable> variables
    )
    {
        if (!IsSlenderness(input.Variable) || IsSlenderness(step.Line.Variable))
        {
            return [];
        }

        var isReduced = input.Variable!.Id.Contains("bar", StringComparison.Ordinal);
        var plain =
            isReduced && source is not null
                ? PartsOf(source)
                    .Select(part => part.Term)
                    .OfType<Term.Known>()
                    .Where(known => IsSlenderness(known.Variable))
                    .MaxBy(known => known.Value)
                : input;
        var others = variables
            .Where(other => IsSlenderness(other) && other.Slot < step.Line.Variable.Slot && !IsOfPlateOrLimit(other.Id))
            .Select(other => step.Frame.Values[other.Slot])
            .Distinct()
            .ToList();
        return from other in plain is null ? [] : others
            select new Suspect(
                input.Value * other / plain!.Value,
                9 / Math.Sqrt(others.Count),
                SlipKind.OtherSlenderness
            );

        static bool IsSlenderness(Variable? variable) =>
            variable?.Id.StartsWith(Slenderness, StringComparison.Ordinal) == true;

        static bool IsOfPlateOrLimit(string id) => id.Split('_', '[').Any(part => part is "bar" or "lim" or "w" or "f");
    }

    /// <summary>The column beside the one that the input was read from.</summary>
    private static IEnumerable<Suspect> OfColumns(Term.Known input, Term? source)
    {
        if (source is not Term.Known { Row: Row row, Cell.Column.Sort.Options: [var name] })
        {
            return [];
        }

        return from column in row.Table.Columns.Skip(1)
            let isOtherAxis = TableSlips.IsTwin(column.Name, name)
            where column.IsNumeric && (isOtherAxis || AreCounterparts(column.Name, name))
            select new Suspect(
                column[row.Index],
                isOtherAxis ? 3 : 8,
                isOtherAxis ? SlipKind.TableColumn : KindFor(input),
                input.Symbol
            );
    }

    /// <summary>
    /// A squared input that is written out on paper, with one of its factors left outside the square.
    /// </summary>
    private static IEnumerable<Suspect> OfInnerFactors(Working step, Term.Known input, Term? source)
    {
        var isSquared = step.Parts.Exists(part =>
            part.Term is Term.Applied { Function.Name: "^", Second.Value: 2, First: Term.Known raised }
            && raised.Variable == input.Variable
        );
        return from factor in isSquared && source is not null ? PowerSlips.FactorsOf(source) : []
            where factor is { Term: Term.Known { Value: > 0 }, Side: 1 } && factor.Term.Dimension == Dimension.None
            from suspect in (Suspect[])
                [
                    new(source!.Value / Math.Sqrt(factor.Term.Value), 5, SlipKind.Power, SymbolIn(factor.Term)),
                    new(source.Value / factor.Term.Value, 3, SlipKind.FactorDropped, SymbolIn(factor.Term)),
                ]
            select suspect;
    }
}
