using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Classroom.Work;

/// <summary>The parts that an assignment adds to each of its sheets. Two lists with equal parts are equal.</summary>
public sealed record TeacherParts(IReadOnlyList<TeacherPart> Items)
{
    public bool Equals(TeacherParts? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Count;

    /// <summary>An id for a new part. Marks follow it when the part is renamed, and no rubric can spell it.</summary>
    public static string NewId(string title, IEnumerable<string?> taken) =>
        $"_{Stamps.Of(new { title, taken }, bytes: 4)}";

    /// <summary>
    /// The task's parts and then the assignment's, scaled down where together they would weigh over 100 %.
    /// </summary>
    internal static List<TeacherPart> Of(Sheet task, SheetRules rules)
    {
        List<TeacherPart> parts = [.. rules.IsPractice ? [] : task.TeacherParts, .. rules.Parts?.Items ?? []];
        var total = Math.Max(1, parts.Sum(part => part.Share));
        return parts.ConvertAll(part => part with { Share = part.Share / total });
    }
}

/// <param name="Met">The criteria that were ticked, in the words that they had then.</param>
public sealed record PartMark(string PartId, MarkOverride Mark, IReadOnlyList<Text> Met);
