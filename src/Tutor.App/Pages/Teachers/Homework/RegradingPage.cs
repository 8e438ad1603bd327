using Tutor.Classroom.Assignments;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>A page that shows, with <c>_Regrades</c>, whose marks a change would move.</summary>
internal abstract class RegradingPage : AssignmentPage
{
    /// <summary>Null until a change is previewed.</summary>
    public IReadOnlyList<Regrade>? Regrades { get; private set; }

    public Dictionary<string, string> Names { get; private set; } = [];

    protected Regrading Regrading => Service<Regrading>();

    protected async Task<IReadOnlyList<Regrade>> PreviewAsync(Assignment changed)
    {
        Names = (await StudentsAsync()).ToDictionary(student => student.Id, student => student.Name);
        return Regrades = await Regrading.PreviewAsync(changed);
    }
}
