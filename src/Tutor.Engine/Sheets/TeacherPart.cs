using Tutor.Formulas;

namespace Tutor.Engine.Sheets;

/// <summary>A piece of the work that no rule can judge, such as a drawing.</summary>
/// <param name="Share">Of the sheet's mark, from 0 to 1. The steps share the rest.</param>
public sealed record TeacherPart(string Id, Text Title, double Share, IReadOnlyList<Text> Criteria)
{
    /// <summary>Of a task, and again of an assignment.</summary>
    public const int MostParts = 5;
    public const int MostCriteria = 10;

    public bool Equals(TeacherPart? other) =>
        other is not null
        && (Id, Title, Share) == (other.Id, other.Title, other.Share)
        && Criteria.SequenceEqual(other.Criteria);

    public override int GetHashCode() => HashCode.Combine(Id, Title, Share);

    /// <summary>Why these cannot be the parts of one task or assignment; null where they can.</summary>
    public static Text? FaultOf(IReadOnlyList<TeacherPart> parts) =>
        parts switch
        {
            { Count: > MostParts } => new(
                $"Частей, которые оценивает преподаватель, не больше {MostParts}.",
                $"At most {MostParts} parts are marked by the teacher."
            ),
            _ when parts.Any(part => part.Criteria.Count > MostCriteria) => new(
                $"У части не больше {MostCriteria} критериев.",
                $"A part has at most {MostCriteria} criteria."
            ),
            _ when parts.DistinctBy(part => part.Id).Count() < parts.Count => new(
                "У двух частей одно имя.",
                "Two parts have the same id."
            ),
            _ when !parts.All(part => part.Share > 0) || Numbers.Clean(parts.Sum(part => part.Share)) > 1 => new(
                "Вес каждой части больше нуля, а вместе они весят не больше 100 %.",
                "Each part weighs more than nothing, and together they weigh at most 100 %."
            ),
            _ => null,
        };
}
