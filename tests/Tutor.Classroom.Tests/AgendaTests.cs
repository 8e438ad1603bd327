using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests;

public class AgendaTests
{
    private static readonly DateTimeOffset Now = new(2026, 10, 1, 9, 0, 0, TimeSpan.Zero);
    private static readonly Student Student = new("s", "new", "Lee Ann", 1) { KeepsBlankRows = true };

    [Fact]
    public void ReturnedSheetsComeFirstThenTheNearestDeadline()
    {
        var test = new SheetRules { Feedback = FeedbackTime.AfterClosing, ClosesAt = Now.AddHours(1) };

        var agenda = AgendaOf(
            Sheet("accepted", SheetState.Accepted),
            Sheet("unbegun", SheetState.Issued, new() { DueAt = Now.AddDays(9) }),
            Sheet("solved", SheetState.InProgress, new() { DueAt = Now.AddDays(-1) }, isSolved: true),
            Sheet("test", SheetState.InProgress, test, isSolved: true),
            Sheet("closed", SheetState.InProgress, new() { ClosesAt = Now.AddDays(-1) }),
            Sheet("waiting", SheetState.HandedIn),
            Sheet("returned", SheetState.Returned)
        );

        Assert.Equal(
            ["returned Correct", "solved HandIn", "test Continue", "unbegun Begin", "accepted Defend"],
            agenda.Next.Select(item => $"{item.Task.TaskId} {item.Move}")
        );
    }

    [Fact]
    public void AFormerGroupsUnbegunSheetGivesWayToThePresentGroups()
    {
        var present = Sheet("beam", SheetState.Issued);

        var agenda = AgendaOf(present with { Id = "old", AssignmentId = "old", GroupId = "old" }, present);

        Assert.Equal(present, Assert.Single(agenda.Next).Sheet);
        Assert.Equal("new", Assert.Single(agenda.Assignments).Assignment.GroupId);
    }

    private static Agenda AgendaOf(params StudentSheet[] sheets) =>
        new(
            Student,
            [
                .. sheets.Select(sheet => new AssignmentStandings(
                    new Assignment(
                        sheet.AssignmentId!,
                        sheet.GroupId!,
                        "",
                        [new(sheet.TaskId, "", Text.Empty)],
                        sheet.Rules
                    ),
                    [Student],
                    sheets
                )),
            ],
            Now
        );

    private static StudentSheet Sheet(string task, SheetState state, SheetRules? rules = null, bool isSolved = false) =>
        new()
        {
            Id = task,
            Owner = Student.Id,
            AssignmentId = task,
            GroupId = Student.GroupId,
            TaskId = task,
            Version = "",
            Given = new Dictionary<string, string>(),
            Rules = rules ?? new SheetRules(),
            IssuedAt = Now,
            Progress = new Progress { State = state, IsSolved = isSolved },
        };
}
