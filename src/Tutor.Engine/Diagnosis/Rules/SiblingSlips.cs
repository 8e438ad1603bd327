using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas.Expressions;
using static Tutor.Engine.Diagnosis.Working;

namespace Tutor.Engine.Diagnosis.Rules;

/// <summary>The right calculation made for another axis, side, member or section.</summary>
internal static class SiblingSlips
{
    private const int MaxLater = 4;

    /// <summary>Several inputs at once are taken from the sibling that their names point at.</summary>
    public static void Suggest(Working working, List<Variable> known)
    {
        OfTwins(working, known, id => Exchanged(id, 'x', 'y'), 3, SlipKind.OtherAxis);
        OfTwins(working, known, id => Exchanged(id, 'b', 'h'), 3, SlipKind.SidesSwapped);
        OfTwins(working, known, id => Exchanged(id, '1', '2'), 2, SlipKind.OtherMember);
        OfTwins(working, known, id => id.EndsWith('1') ? id[..^1].TrimEnd('_') : $"{id}1", 3, SlipKind.OtherMember);
        OfTwins(working, known, id => Shifted(id, -1), 1.5, SlipKind.OtherMember);
        OfTwins(working, known, id => Shifted(id, 1), 1, SlipKind.OtherMember);
        OfRunningLengths(working, known);
    }

    /// <summary>The length of a segment is taken together with all those on one side of it.</summary>
    private static void OfRunningLengths(Working working, List<Variable> known)
    {
        var segments = known.FindAll(one => one.Id is ['l', '[', ..]);
        foreach (var own in working.Symbols.Where(symbol => segments.Contains(symbol.Variable!)))
        {
            var at = segments.IndexOf(own.Variable!);
            foreach (var (side, weight) in ((List<Variable>, double)[])[(segments[..(at + 1)], 3), (segments[at..], 1)])
            {
                var length = side.Sum(segment => working.Frame.Values[segment.Slot]);
                SubstitutionSlips.Put(working, own, length, weight, SlipKind.RunningLength);
            }
        }
    }

    /// <summary>
    /// The answer is that of a later step with the same letter, which is not named: it is still to be found.
    /// </summary>
    public static void OfLaterSteps(Working working, List<Variable> others)
    {
        var own = working.Line.Variable;
        var later = others
            .Where(other =>
                working.Sheet.LineOf(other) is Step { Kind: StepKind.Quantity } step
                && step.Index > working.Line.Index
                && other.Unit?.Code == own.Unit?.Code
            )
            .Where(other =>
                SubstitutionSlips.Stem(other).SequenceEqual(SubstitutionSlips.Stem(own))
                || SubstitutionSlips.AreOfOnePlace(own, other)
            )
            .Take(MaxLater);
        foreach (var (at, other) in later.Index())
        {
            working.Gives(working.Frame.Values[other.Slot], 2.0 / (at + 1), SlipKind.Sibling);
        }
    }

    private static string Exchanged(string id, char one, char other) =>
        id.AsSpan().ContainsAny(one, other) ? id.Replace(one, '\0').Replace(other, one).Replace('\0', other) : id;

    private static string Shifted(string id, int by) =>
        id is [.., '[', var index, ']'] ? $"{id[..^2]}{(char)(index + by)}]" : id;

    private static void OfTwins(
        Working working,
        List<Variable> known,
        Func<string, string> twinOf,
        double weight,
        SlipKind kind
    )
    {
        var twins = new Dictionary<Variable, Term>();
        foreach (var symbol in working.Symbols)
        {
            if (
                twinOf(symbol.Variable!.Id) is var id
                && id != symbol.Variable.Id
                && known.Find(twin => twin.Id == id && twin.Sort.Dimension == symbol.Dimension) is { } found
            )
            {
                twins[symbol.Variable] = Number(working.Frame.Values[found.Slot], symbol.Dimension);
            }
        }

        if (twins.Count > 1)
        {
            working.Changes(
                part => part is Term.Known { Variable: { } variable } ? twins.GetValueOrDefault(variable) : null,
                weight,
                kind
            );
        }
    }
}
