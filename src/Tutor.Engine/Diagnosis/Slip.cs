using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Diagnosis;

/// <param name="Wrote">The number as it was typed.</param>
/// <param name="For">The id of the value that belongs there.</param>
public sealed record Miscopy(string Wrote, string For);

/// <summary>What a wrong answer did.</summary>
/// <param name="Id">A stable name: an authored mistake's id, or the kind of a derived one.</param>
/// <param name="Message">Markdown that points at the slip and never gives the value.</param>
/// <param name="IsDerived">Inferred from the formula, not foreseen by an author, and so worded as a likelihood.</param>
public sealed record Slip(string Id, Text Message, bool IsDerived)
{
    internal const string InadmissibleId = "inadmissible";

    /// <summary>For a pick, the condition that it breaks.</summary>
    public Rule? BrokenRule { get; init; }

    /// <summary>For a line of working, the number that stands in place of an input.</summary>
    public Miscopy? Miscopy { get; init; }

    /// <summary>How common a slip is that was only guessed at; see <see cref="Suspect.Weight"/>.</summary>
    internal double? Weight { get; init; }

    internal Slip Adding(Text words) =>
        this with
        {
            Message = new Text($"{Message.Ru} {words.Ru}", $"{Message.En} {words.En}"),
        };

    internal static Slip Authored(Mistake mistake) => new(mistake.Id, mistake.Message, IsDerived: false);

    internal static Slip Inadmissible(Rule rule) =>
        new(InadmissibleId, rule.Message, IsDerived: false) { BrokenRule = rule };
}
