using Tutor.Classroom.Assignments;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;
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

    /// <summary>
    /// A group may be given, under the same title, work that those who moved into it have already begun. Their sheets
    /// count as if they had moved after it was issued. Returns the students with the changes that it has listed.
    /// </summary>
    internal static async Task<List<Student>> ToNewAsync(
        IStore store,
        Assignment issued,
        IReadOnlyList<Student> students,
        Changes changes
    )
    {
        var movers = await store.GetManyAsync(
            Student.Set,
            students.Where(student => student.Brought is not null).Select(student => student.Id)
        );
        if (movers.Count == 0)
        {
            return [.. students];
        }

        var sheets = (
            await store.FindAnyAsync(StudentSheet.Set, StudentSheet.ByOwner, movers.Select(mover => mover.Value.Id))
        )
            .Select(found => found.Value)
            .Where(sheet => sheet.HasMark())
            .ToList();
        var namesakes = (await store.GetManyAsync(Assignment.Set, sheets.Select(sheet => sheet.AssignmentId)))
            .Where(found => found.Value.Title == issued.Title)
            .Select(found => found.Value.Id)
            .ToHashSet<string?>();
        var begun = sheets.Where(sheet => namesakes.Contains(sheet.AssignmentId)).ToLookup(sheet => sheet.Owner);
        var earlier = await store.FindAsync(Assignment.Set, Assignment.ByGroup, issued.GroupId);
        var changed = new Dictionary<string, Student>();
        foreach (var mover in movers.Where(mover => begun.Contains(mover.Value.Id)))
        {
            var (student, id) = (mover.Value, mover.Value.Id);
            var counted = student
                .Brought!.Where(one => earlier.Any(assignment => assignment.Value.Id == one.AssignmentId))
                .Select(one => one.SheetId);
            changed[id] = student with
            {
                Brought = For(student, [.. begun[id].ExceptBy(counted, sheet => sheet.Id)], [issued]),
            };
            changes.Update(Student.Set, mover, changed[id]);
        }

        return [.. students.Select(student => changed.GetValueOrDefault(student.Id, student))];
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
