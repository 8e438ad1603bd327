using Tutor.Formulas;

namespace Tutor.Classroom;

/// <summary>What the actor saw has moved in a way that matters, so nothing was applied.</summary>
public sealed class StaleViewException(Text reason) : BadInputException(reason)
{
    /// <summary>The steps that hold another answer than the actor saw.</summary>
    public IReadOnlyList<string> StepIds { get; init; } = [];
}
