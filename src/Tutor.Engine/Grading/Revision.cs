using Tutor.Engine.Sheets;

namespace Tutor.Engine.Grading;

/// <summary>What a student can do about a check that their design fails.</summary>
/// <param name="Picks">The picks to revise, the latest first.</param>
/// <param name="NextPass">The pass that they may add in place of changing the last one.</param>
public sealed record Revision(IReadOnlyList<Step> Picks, Pass? NextPass)
{
    /// <summary>Looks no further back than the picks that the check rests on: trial values change nothing.</summary>
    public static Revision Of(GradedSheet graded, Step check)
    {
        List<Step> picks =
        [
            .. graded
                .Run.StepsUnder(check, stopsAt: step => step.Kind == StepKind.Pick)
                .Where(step => step.Kind == StepKind.Pick)
                .OrderByDescending(pick => pick.Index),
        ];
        var next = picks
            .Select(pick => pick.Pass?.Next)
            .FirstOrDefault(pass => pass is not null && !pass.Steps.Any(graded.Own.Reaches));
        return new Revision(picks, next);
    }
}
