using Tutor.Classroom.Assignments;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>The part of the issue form that gives the same work to more groups, each with dates of its own.</summary>
internal sealed class OtherGroups(Course course, IReadOnlyList<Group> groups, IFormCollection posted)
{
    public IReadOnlyList<Group> Groups => groups;

    public bool IsTicked(Group group) => posted["also"].Contains(group.Id);

    public string Typed(string date, Group group) => posted[$"{date}-{group.Id}"].ToString();

    /// <summary>Their ids follow from the first one's, so that a form sent twice issues once.</summary>
    public List<Assignment> Drafts(Assignment first) => [.. groups.Where(IsTicked).Select(group => For(group, first))];

    private Assignment For(Group group, Assignment first)
    {
        var due = course.ReadField(Typed("due", group)) ?? first.Rules.DueAt;
        var rules = first.Rules with
        {
            OpensAt = course.ReadField(Typed("opens", group)) ?? first.Rules.OpensAt,
            DueAt = due,
            ClosesAt = first.Rules.ClosesAt + (due - first.Rules.DueAt ?? TimeSpan.Zero),
        };
        return first with
        {
            Id = first.Id[..16] + Draft.StampOf(first.Id + group.Id),
            GroupId = group.Id,
            Rules = rules,
        };
    }
}
