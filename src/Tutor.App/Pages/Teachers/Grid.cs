using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Teachers;

/// <summary>The model of <c>_Grid</c>: students by tasks.</summary>
internal sealed record Grid(IReadOnlyList<Student> Students, IReadOnlyList<AssignmentStandings> Assignments)
{
    /// <summary>The group whose list it is, so that those who have left it are marked.</summary>
    public string? GroupId { get; init; }

    /// <summary>Five shades, the darkest for a full score.</summary>
    public static string Shade(double share) => $"shade-{Scales.Percent(share) / 25}";

    public static string Sign(SheetState state) =>
        state switch
        {
            SheetState.HandedIn => "●",
            SheetState.Returned => "↺",
            SheetState.Accepted => "✓",
            SheetState.Defended => "★",
            _ => "",
        };
}
