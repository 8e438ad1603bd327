using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Units;

namespace Tutor.Engine.Sheets;

public enum StepKind
{
    Quantity,
    Choice,
    Pick,

    /// <summary>A function such as M(z), or a value in letters such as 3qa/2.</summary>
    Expression,
}

/// <summary>What a teacher's choice of sections makes of a step.</summary>
public enum StepScope
{
    Asked,

    /// <summary>Its section is left out, but an asked step stands on it. It is optional, unless it is a pick.</summary>
    Supporting,

    /// <summary>It is computed, and never shown or marked.</summary>
    LeftOut,
}

/// <summary>A value that a student writes down.</summary>
public sealed class Step : Line
{
    public required StepKind Kind { get; init; }

    public required Text Label { get; init; }

    public required string Skill { get; init; }

    public Unit Unit => Variable.Unit ?? Unit.One;

    public Section? Section { get; init; }

    /// <summary>The innermost pass that it stands in.</summary>
    public Pass? Pass { get; init; }

    public double Weight { get; init; } = 1;

    public bool IsKey
    {
        get => field && (Scope == StepScope.Asked || (Scope == StepScope.Supporting && Kind == StepKind.Pick));
        init;
    } = true;

    public StepScope Scope { get; internal set; }

    public bool IsAskedWhen(bool asksAllSteps) => IsKey || (asksAllSteps && Scope == StepScope.Asked);

    /// <summary>Markdown shown beside the input.</summary>
    public Text? Note { get; init; }

    /// <summary>Markdown that adds to the skill's idea in the first hint.</summary>
    public Text? Hint { get; init; }

    /// <summary>The rule that any wrong answer breaks, told where no particular slip is found.</summary>
    public Text? IfWrong { get; init; }

    /// <summary>For a choice, and for a pick among options.</summary>
    public IReadOnlyList<Option> Options { get; init; } = [];

    /// <summary>Other right ways to the value, which give another number after a slip or a rounding.</summary>
    public IReadOnlyList<Expr> Alternatives { get; init; } = [];

    /// <summary>What makes a pick admissible.</summary>
    public IReadOnlyList<Rule> Rules { get; internal set; } = [];

    public IReadOnlyList<Mistake> Mistakes { get; init; } = [];

    public double? Tolerance { get; init; }

    /// <summary>A count, which has no tolerance.</summary>
    public bool IsExact { get; init; }

    /// <summary>A final check: the design is solved only when it passes.</summary>
    public bool IsRequired { get; init; }

    /// <summary>A figure of merit, such as mass, shown beside the reference design's.</summary>
    public bool IsCompared { get; init; }

    /// <summary>Those of its mistakes that a draw heeds: all but the ones that amendments have added.</summary>
    internal IReadOnlyList<Mistake> OriginalMistakes { get; init; } = [];

    /// <summary>The least relative gap that a drawn variant leaves between the sides of this choice.</summary>
    internal double Margin { get; init; }

    /// <summary>Set for an expression.</summary>
    internal Algebra.ExpressionForm? Form { get; init; }

    internal PickSearch? Search { get; set; }

    /// <summary>The name of the diagram that it is an ordinate of, if any.</summary>
    internal string? Diagram { get; init; }

    /// <summary>A quantity that a student rounds as they see fit.</summary>
    internal bool IsRounded => !IsDecision;

    private protected override bool GoesByJumps =>
        Kind is StepKind.Choice or StepKind.Pick || IsExact || base.GoesByJumps;
}

public sealed record Option(string Code, Text Label, double Value)
{
    public static IReadOnlyList<Option> YesNo { get; } =
    [new("yes", new Text("да", "yes"), 1), new("no", new Text("нет", "no"), 0)];
}

/// <summary>A condition, and the Markdown that states it to a person.</summary>
public sealed record Rule(Expr Condition, Text Message, Place Place)
{
    /// <summary>Whether it only keeps a pick within reason, and so is no part of the worked solution.</summary>
    public bool IsLoose { get; init; }

    /// <summary>Refuses data that break one of the rules.</summary>
    internal static void Enforce(IReadOnlyList<Rule> rules, Frame frame)
    {
        if (rules.FirstOrDefault(rule => !rule.Condition.Holds(frame)) is { } broken)
        {
            throw new BadInputException(
                $"Данные нарушают условие: {broken.Message.Ru}",
                $"The data break a condition: {broken.Message.En}"
            );
        }
    }
}

/// <summary>A typical mistake: the wrong formula, where it can be made, and the Markdown that names it.</summary>
public sealed record Mistake(string Id, Expr Formula, Expr? When, Text Message, Place Place);

/// <summary>How the reference solution finds a pick that passes checks further down the sheet.</summary>
/// <param name="Candidates">Tried in order.</param>
/// <param name="Until">What must hold.</param>
/// <param name="Least">Where set, every candidate is tried, and the one that makes this least is taken.</param>
/// <param name="LastLine">The last line that those two formulas need.</param>
internal sealed record PickSearch(Candidates Candidates, Expr Until, Expr? Least, int LastLine);
