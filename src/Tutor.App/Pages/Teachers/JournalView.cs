using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers;

/// <summary>The model of <c>_Journal</c>.</summary>
/// <param name="Names">Of groups and students, by id.</param>
internal sealed record JournalView(
    IReadOnlyList<Act> Acts,
    Func<DateTimeOffset, string> Time,
    IReadOnlyDictionary<string, string> Names
)
{
    public string Place(Act act) =>
        string.Join(
            " · ",
            new[]
            {
                Names.GetValueOrDefault(act.GroupId ?? ""),
                act.Subject,
                Names.GetValueOrDefault(act.StudentId ?? ""),
            }.OfType<string>()
        );
}
