using Tutor.App.Work;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Rendering;

namespace Tutor.App.Pages.Teachers.Results;

internal sealed class CourseHomeModel(
    Courses courses,
    Enrolment enrolment,
    StandingsReader reader,
    CurrentContent content
) : CoursePage
{
    public List<Group> Groups { get; private set; } = [];

    public CourseOverview Overview { get; private set; } = null!;

    public override bool IsSimulated => Groups.Exists(group => group.IsSimulated);

    public Prose TitleOf(string skill) => Shown.Theory(content.Shipped.Files, skill)?.Title ?? Prose.OfWords(skill);

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Groups = [.. (await courses.GroupsAsync(Course.Id)).Where(group => Grant.Allows(Right.See, group.Id))];
        Overview = new(await reader.OfAsync(Groups, await enrolment.EverInAsync(Groups), Abandoned));
    }
}
