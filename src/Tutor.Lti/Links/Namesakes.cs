using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;

namespace Tutor.Lti.Links;

/// <summary>
/// Finds the same work in the groups of a course, by its title. A group may have a title twice, as for a homework and a
/// test on one task; then the second goes with the second.
/// </summary>
public static class Namesakes
{
    public static async Task<ILookup<(string Title, int Repeat), Assignment>> OfAsync(IStore store, string courseId) =>
        (await new Courses(store).AssignmentsAsync(courseId))
            .GroupBy(assignment => (assignment.Title, assignment.GroupId))
            .SelectMany(twins => twins.Index())
            .ToLookup(one => (one.Item.Title, one.Index), one => one.Item);
}
