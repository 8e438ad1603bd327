using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Diagnosis;

/// <summary>What a wrong answer did.</summary>
/// <param name="Id">A stable name: an authored mistake's id, or the kind of a derived one.</param>
/// <param name="Message">Markdown that points at the slip and never gives the value.</param>
/// <param name="IsDerived">Inferred from the formula, not foreseen by an author, and so worded as a likelihood.</param>
public sealed record Slip(string Id, Text Message, bool IsDerived)
{
    internal const string InadmissibleId = "inadmissible";

    /// <summary>For a pick, the condition that it breaks.</summary>
    public Rule? BrokenRule { get; init; }

    internal static Slip Authored(Mistake mistake) => new(mistake.Id, mistake.Message, IsDerived: false);

    internal static Slip Inadmissible(Rule rule) =>
        new(InadmissibleId, rule.Message, IsDerived: false) { BrokenRule = rule };
}
