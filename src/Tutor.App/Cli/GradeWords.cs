using Tutor.Engine.Grading;
using Tutor.Rendering;
using Tutor.Rendering.Feedback;

namespace Tutor.App.Cli;

/// <summary>What <c>tutor grade</c> says of the steps of one sheet, each on one line.</summary>
internal sealed class GradeWords(Invocation invocation, GradedSheet graded)
{
    private readonly Coach coach = new(graded, new RenderOptions(invocation.Language));

    public string BeyondLoop =>
        invocation.T("Шага с таким номером в решении нет.", "No solution has a step with this number.");

    public string Feedback(Mark mark) => coach.PlainFeedback(mark).Replace("\n\n", " ", StringComparison.Ordinal);
}
