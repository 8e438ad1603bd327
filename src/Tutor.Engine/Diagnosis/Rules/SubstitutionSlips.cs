using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>
/// The right formula with a wrong value in it: another of the same dimension, a radius for a diameter, a distance from
/// the other end.
/// </summary>
internal static class SubstitutionSlips
{
    // The share of all weight that one symbol's unrelated rivals have between them.
    private const double Strangers = 3;
    private const int MaxCloseRelatives = 6;

    private static readonly string[] OtherLengths = ["thickness", "depth", "distance", "dimension"];

    /// <param name="working">The formula.</param>
    /// <param name="isWritten">
    /// Whether a step has been typed in. Only then can its value be named without giving it away.
    /// </param>
    public static void Suggest(Working working, Func<Step, bool> isWritten)
    {
        var known = working.ShownAbove.FindAll(variable => variable.Unit is not null);
        SiblingSlips.Suggest(working, known);
        ProfileSlips.Suggest(working, known);
        CountSlips.Suggest(working, known);
        PieceSlips.Suggest(working, known);
        foreach (var (at, symbol) in working.Symbols.Index())
        {
            OfSymbol(working, symbol, known, isWritten);
            OfNamesakes(working, symbol, known);
            foreach (var other in working.Symbols.Skip(at + 1).Where(other => other.Dimension == symbol.Dimension))
            {
                var weight =
                    Stem(symbol.Variable).SequenceEqual(Stem(other.Variable)) ? 2
                    : symbol.Dimension == Dimension.None ? 0.3
                    : 1;
                working.Changes(
                    part =>
                        Is(part, symbol) ? other
                        : Is(part, other) ? symbol
                        : null,
                    weight,
                    SlipKind.Swapped,
                    symbol.Symbol,
                    other.Symbol
                );
            }
        }

        OfDistances(working);
        OfCopies(working, known, isWritten);
    }

    /// <summary>
    /// An earlier value given as the answer: one with the same letter, or one of the same place, as N is of Q.
    /// </summary>
    private static void OfCopies(Working working, List<Variable> known, Func<Step, bool> isWritten)
    {
        var own = working.Line.Variable;
        foreach (var other in known.Where(other => other.Unit?.Code == working.Unit.Code))
        {
            var isRelative = Stem(other).SequenceEqual(Stem(own));
            if (
                (isRelative || AreOfOnePlace(other, own))
                && (working.Sheet.LineOf(other) is not Step step || isWritten(step))
            )
            {
                working.Gives(working.Frame.Values[other.Slot], isRelative ? 1.5 : 0.7, SlipKind.Copied, other.Symbol);
            }
        }
    }

    /// <summary>Whether two names have one index, as the forces in one member do.</summary>
    public static bool AreOfOnePlace(Variable one, Variable other) =>
        one.Id.IndexOf('[', StringComparison.Ordinal) is > 0 and var at
        && other.Id.AsSpan().EndsWith(one.Id.AsSpan(at));

    /// <summary>Another value in every place where a symbol stands.</summary>
    public static void Put(Working working, Term.Known symbol, double value, double weight, SlipKind kind)
    {
        var number = Number(value, symbol.Dimension);
        working.Changes(part => Is(part, symbol) ? number : null, weight, kind, symbol.Symbol);
    }

    public static IEnumerable<Term> UsesOf(Working working, Term.Known symbol) =>
        working.Parts.Select(part => part.Term).Where(part => Is(part, symbol));

    /// <summary>Whether two names have one subscript, as a flange's force and its moment do.</summary>
    public static bool AreOfOnePart(Variable one, Variable? other) =>
        other is not null && Subscript(one) is ['_', ..] && Subscript(one).SequenceEqual(Subscript(other));

    private static ReadOnlySpan<char> Subscript(Variable variable) => variable.Id.AsSpan(Stem(variable).Length);

    private static bool Is(Term part, Term.Known symbol) =>
        part is Term.Known known && known.Variable == symbol.Variable;

    /// <summary>The letter of a name: <c>I</c> in <c>I_x[2]</c>.</summary>
    public static ReadOnlySpan<char> Stem(Variable? variable) => variable?.Stem;

    private static ReadOnlySpan<char> Before(ReadOnlySpan<char> id, string ends) =>
        id.IndexOfAny(ends) is >= 0 and var end ? id[..end] : id;

    private static void OfSymbol(Working working, Term.Known symbol, List<Variable> known, Func<Step, bool> isWritten)
    {
        var rivals = known.FindAll(other =>
            other != symbol.Variable
            && other.Sort.Dimension == symbol.Dimension
            && other.Unit?.IsAngle == symbol.Unit?.IsAngle
        );
        var relatives = rivals.Count(other => other.Stem == symbol.Variable!.Stem);
        var earlier = (working.Sheet.LineOf(symbol.Variable!) as Step)?.Pass is null
            ? null
            : rivals.FindLast(other =>
                other.Slot < symbol.Variable!.Slot
                && Before(other.Id, "[").SequenceEqual(Before(symbol.Variable.Id, "["))
            );
        var uses = UsesOf(working, symbol).ToList();
        var isClose = uses.Count is 2 or 3 && relatives <= MaxCloseRelatives;
        foreach (var other in rivals)
        {
            var weight =
                other == earlier ? 4
                : Stem(other).SequenceEqual(Stem(symbol.Variable)) ? 4 / Math.Sqrt(relatives)
                : (symbol.Dimension == Dimension.None ? 0.3 : 1) * Math.Min(1, Strangers / (rivals.Count - relatives));
            weight *= working.Sheet.LineOf(other) is Step step && !isWritten(step) ? 0.6 : 1;
            var value = Number(working.Frame.Values[other.Slot], symbol.Dimension);
            working.Changes(
                part => Is(part, symbol) ? value : null,
                weight,
                other == earlier ? SlipKind.EarlierPass : SlipKind.OtherValue,
                symbol.Symbol,
                other.Symbol
            );

            // Of a few places where a symbol stands, one alone may get a close relative.
            foreach (var use in isClose && Stem(other).SequenceEqual(Stem(symbol.Variable)) ? uses : [])
            {
                working.Changes(
                    part => ReferenceEquals(part, use) ? value : null,
                    weight / (2 * uses.Count),
                    SlipKind.OtherValue,
                    symbol.Symbol,
                    other.Symbol
                );
            }
        }

        if (
            symbol.Dimension == Dimension.Length
            && Stem(symbol.Variable) is "d" or "D" or "r" or "R"
            && !IsOtherLength(working, symbol.Variable!)
        )
        {
            var mistaken = Number(symbol.Value * (Stem(symbol.Variable) is "d" or "D" ? 0.5 : 2), symbol.Dimension);
            var reversed = Number(symbol.Value * symbol.Value / mistaken.Value, symbol.Dimension);
            working.Changes(part => Is(part, symbol) ? mistaken : null, 7, SlipKind.RadiusDiameter, symbol.Symbol);
            working.Changes(part => Is(part, symbol) ? reversed : null, 7, SlipKind.RadiusDiameter, symbol.Symbol);
        }
    }

    /// <summary>A d may be a thickness or a distance too, and its label then says so.</summary>
    private static bool IsOtherLength(Working working, Variable length)
    {
        var label = (working.Sheet.LineOf(length) as Step)?.Label
            ?? working.Sheet.Givens.FirstOrDefault(given => given.Variable == length)?.Label;
        return label is not null
            && Array.Exists(OtherLengths, word => label.En.Contains(word, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>
    /// Another quantity of the same part, put in as a bare number: the flange's force <c>N_f</c> for its moment
    /// <c>M_f</c>.
    /// </summary>
    private static void OfNamesakes(Working working, Term.Known symbol, List<Variable> known)
    {
        if (
            symbol is not { Variable: { } own, Unit: { } unit }
            || symbol.Dimension == Dimension.None
            || Subscript(own) is not ['_', ..]
        )
        {
            return;
        }

        var namesakes = known.FindAll(other =>
            other.Sort.Dimension != symbol.Dimension
            && other.Sort.Dimension != Dimension.None
            && Subscript(other).SequenceEqual(Subscript(own))
        );
        foreach (var other in namesakes)
        {
            var value = Number(unit.ToSi(other.Unit!.FromSi(working.Frame.Values[other.Slot])), symbol.Dimension);
            working.Changes(
                part => Is(part, symbol) ? value : null,
                1.5 / Math.Sqrt(namesakes.Count),
                SlipKind.OtherValue,
                symbol.Symbol,
                other.Symbol
            );
        }
    }

    /// <summary>An arm x taken as l − x or the other way round, where l is the longest length in the formula.</summary>
    private static void OfDistances(Working working)
    {
        var span = working.Symbols.Where(symbol => symbol.Dimension == Dimension.Length).MaxBy(symbol => symbol.Value);
        var count = 0;
        foreach (
            var (part, _) in working.Parts.Where(one =>
                one.Parent?.Function.Name == "*" && Turned(one.Term) is not null
            )
        )
        {
            count++;
            working.Replaces(
                part,
                Turned(part)!,
                2,
                SlipKind.OtherEnd,
                SymbolIn(part is Term.Applied difference ? difference.Second : part)
            );
        }

        if (count > 1)
        {
            working.Changes(Turned, 3, SlipKind.OtherEnd);
        }

        Term? Turned(Term part) =>
            part switch
            {
                _ when part.Dimension != Dimension.Length || span is null => null,
                Term.Applied { Function.Name: "-", First: Term.Known, Second: Term.Known from } => from,
                Term.Known { Variable: { } variable }
                    when !Is(part, span) && Stem(span.Variable) is "l" or "L" && Stem(variable) is "x" or "z" or "a" =>
                    Apply("-", span, part),
                _ => null,
            };
    }
}
