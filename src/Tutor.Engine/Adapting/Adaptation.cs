using Tutor.Engine.Sheets;

namespace Tutor.Engine.Adapting;

/// <summary>
/// What a teacher makes of one given. Values are written as in a field, in the given's unit by default.
/// </summary>
public sealed record GivenLimit(string Id)
{
    public string? From { get; init; }

    public string? To { get; init; }

    /// <summary>The options that may be drawn, or the one value that is fixed; empty for any.</summary>
    public IReadOnlyList<string> OneOf { get; init; } = [];
}

/// <summary>
/// A task on a teacher's terms. It changes what is asked and drawn, and never a formula of the solution.
/// </summary>
public sealed record Adaptation
{
    public const double MostOverstress = 0.1;

    public static Adaptation None { get; } = new();

    /// <summary>The sections that are not asked, by <see cref="KeyOf"/>.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    public IReadOnlyList<GivenLimit> Limits { get; init; } = [];

    /// <summary>In a task of schemes, the numbers of those to deal; empty for all.</summary>
    public IReadOnlyList<int> Schemes { get; init; } = [];

    /// <summary>
    /// The share by which a stress may pass its limit, in a task that <see cref="Sheet.TakesOverstress"/>.
    /// </summary>
    public double Overstress { get; init; }

    public bool IsEmpty => LeftOut.Count == 0 && Limits.Count == 0 && Schemes.Count == 0 && Overstress == 0;

    public static string KeyOf(Section section) => section.Title.Ru;

    /// <summary>The sections of a task that ask something, in order. Those with one title count as one.</summary>
    public static IReadOnlyList<Section> SectionsOf(Sheet sheet) =>
        [
            .. sheet
                .Steps.Where(step => step.IsKey && step.Scope == StepScope.Asked)
                .Select(step => step.Section)
                .OfType<Section>()
                .DistinctBy(KeyOf),
        ];
}
