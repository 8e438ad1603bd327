using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;

namespace Tutor.Classroom.Work;

/// <summary>
/// The passes of a loop that a student has added of their own will. Adding one costs nothing, and gains nothing until
/// it is worked.
/// </summary>
internal sealed class AddedPasses
{
    private readonly HashSet<Step> steps = [];
    private readonly int firstGap = int.MaxValue;

    public AddedPasses(Progress progress, GradedSheet graded)
    {
        if (progress.OpenedPasses.Count == 0)
        {
            return;
        }

        var passes = graded.Marks.Select(mark => mark.Step.Pass?.Next).OfType<Pass>().Distinct();
        steps = [.. passes.Where(pass => progress.OpenedPasses.Contains(pass.Id)).SelectMany(pass => pass.Steps)];
        var gap = graded.Marks.FirstOrDefault(mark => Holds(mark.Step) && graded.IsAsked(mark.Step) && !mark.IsJudged);
        firstGap = gap?.Step.Index ?? firstGap;
    }

    public bool Holds(Step step) => steps.Contains(step);

    /// <summary>
    /// Whether a step follows an added pass that is not worked yet, and so would be judged by a design that nobody
    /// chose.
    /// </summary>
    public bool HoldsUp(Step step) => step.Index > firstGap && !Holds(step);
}
