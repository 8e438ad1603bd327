using Tutor.Classroom.Assignments;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.People;

/// <summary>A sheet from a former group that counts for the same task of an assignment of the new one.</summary>
public sealed record BroughtSheet(string AssignmentId, string TaskId, string SheetId)
{
    /// <summary>Adds to what the student brought on earlier moves.</summary>
    /// <param name="sheets">All of the student's.</param>
    /// <param name="assignments">Those of the group that they come to.</param>
    internal static List<BroughtSheet> For(
        Student student,
        IReadOnlyList<StudentSheet> sheets,
        IEnumerable<Assignment> assignments
    )
    {
        List<BroughtSheet> brought = [.. student.Brought ?? []];
        var ordered = assignments.OrderBy(assignment => assignment.IssuedAt).ToList();
        var used = ordered
            .SelectMany(assignment => brought.Where(one => one.AssignmentId == assignment.Id))
            .Select(one => one.SheetId)
            .ToHashSet();
        foreach (
            var (assignment, task) in ordered.SelectMany(
                assignment => assignment.Tasks,
                (assignment, task) => (assignment, task.TaskId)
            )
        )
        {
            var ofTask = sheets.Where(sheet => sheet.TaskId == task && sheet.AssignmentId is not null).ToList();
            var hasOne =
                student.BroughtFor(assignment.Id, task) is not null
                || ofTask.Exists(sheet => sheet.AssignmentId == assignment.Id);
            var standIn = ofTask
                .Where(sheet => !used.Contains(sheet.Id) && CanStandIn(sheet, assignment))
                .OrderByDescending(sheet => sheet.HasMark())
                .ThenBy(sheet => sheet.IssuedAt)
                .FirstOrDefault();
            if (!hasOne && standIn is not null)
            {
                used.Add(standIn.Id);
                brought.Add(new BroughtSheet(assignment.Id, task, standIn.Id));
            }
        }

        return brought;
    }

    // Homework done with hints is no test. An unbegun sheet that closes sooner would only cost its owner time.
    private static bool CanStandIn(StudentSheet sheet, Assignment assignment)
    {
        var closesSooner = sheet.Rules.ClosesAt < (assignment.Rules.ClosesAt ?? DateTimeOffset.MaxValue);
        return sheet.GroupId != assignment.GroupId
            && sheet.Rules.Feedback == assignment.Rules.Feedback
            && (sheet.HasMark() || !closesSooner);
    }
}
