using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Standings;

public enum NextMove
{
    Correct,
    HandIn,
    Continue,
    Begin,
    Defend,
}

public sealed record AgendaItem(NextMove Move, AssignedTask Task, StudentSheet Sheet)
{
    /// <summary>Null where no deadline presses.</summary>
    public DateTimeOffset? Due =>
        Move is NextMove.Correct or NextMove.Defend ? null : Sheet.Rules.DueAt ?? Sheet.Rules.ClosesAt;
}

/// <summary>What one student has been given, and what they should do next.</summary>
public sealed class Agenda
{
    /// <param name="all">Each with the student's row alone.</param>
    public Agenda(Student student, IReadOnlyList<AssignmentStandings> all, DateTimeOffset now)
    {
        all = [.. all.Where(standings => !(now < standings.Assignment.Rules.OpensAt))];
        var current = all.Where(standings => standings.Assignment.GroupId == student.GroupId)
            .SelectMany(SheetsOf)
            .ToList();
        Assignments =
        [
            .. all.Where(standings =>
                SheetsOf(standings)
                    .Any(sheet =>
                        standings.Assignment.GroupId == student.GroupId
                        || !IsReplaced(sheet) && !current.Contains(sheet)
                    )
            ),
        ];
        Next =
        [
            .. Assignments
                .SelectMany(standings => standings.Assignment.Tasks.Zip(standings.Rows[0].Sheets))
                .Select(pair =>
                    pair.Second is { } sheet && !IsReplaced(sheet) && MoveOn(sheet, now) is { } move
                        ? new AgendaItem(move, pair.First, sheet)
                        : null
                )
                .OfType<AgendaItem>()
                .DistinctBy(item => item.Sheet.Id)
                .OrderByDescending(item => item.Move == NextMove.Correct)
                .ThenBy(item => item.Due ?? DateTimeOffset.MaxValue)
                .ThenBy(item => item.Move),
        ];

        // A former group's sheet that was never begun, of a task that the present group has given too.
        bool IsReplaced(StudentSheet sheet) =>
            !sheet.HasMark() && !current.Contains(sheet) && current.Exists(other => other.TaskId == sheet.TaskId);
    }

    /// <summary>Without those of former groups that only repeat the present group's.</summary>
    public IReadOnlyList<AssignmentStandings> Assignments { get; }

    /// <summary>Returned sheets first, then by deadline.</summary>
    public IReadOnlyList<AgendaItem> Next { get; }

    private static IEnumerable<StudentSheet> SheetsOf(AssignmentStandings standings) =>
        standings.Rows[0].Sheets.OfType<StudentSheet>();

    private static NextMove? MoveOn(StudentSheet sheet, DateTimeOffset now) =>
        sheet.State switch
        {
            SheetState.Accepted => NextMove.Defend,
            _ when !sheet.TakesAnswers(now) => null,
            SheetState.Returned => NextMove.Correct,
            SheetState.Issued => NextMove.Begin,
            // In a running test, "solved" would give the marks away.
            _ when sheet.Progress.IsSolved && sheet.ShowsMarks(now) => NextMove.HandIn,
            _ => NextMove.Continue,
        };
}
