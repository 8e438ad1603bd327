using Tutor.Classroom.Work;

namespace Tutor.Classroom.Standings;

public static class SheetStates
{
    /// <summary>Whether there is anything to put a mark on.</summary>
    public static bool HasMark(this StudentSheet sheet) =>
        sheet.State != SheetState.Issued
        || sheet.Progress.Score > 0
        || sheet.Progress.Override is not null
        || sheet.Progress.PartMarks.Count > 0;

    /// <summary>A test's mark goes to no other system while its student can still answer.</summary>
    public static bool HoldsMarkBack(this Standing standing, DateTimeOffset now) =>
        standing.Sheets.Any(sheet => sheet?.Rules.Feedback == FeedbackTime.AfterClosing && !sheet.IsClosed(now));

    /// <summary>Whether it lacks a required file, or the mark of a teacher's part.</summary>
    public static bool LacksHandwork(this StudentSheet sheet, Engine.Sheets.Sheet task) =>
        (sheet.Rules.RequiresFiles && !sheet.Progress.HasPresentFiles)
        || (
            sheet.Progress.Override is null
            && TeacherParts.Of(task, sheet.Rules).Exists(part => sheet.Progress.MarkOfPart(part.Id) is null)
        );

    public static bool IsLate(this StudentSheet sheet) =>
        sheet.Progress.AnsweredAt > sheet.Rules.DueAt && !sheet.Progress.IsLatenessWaived;

    public static Formulas.Text Name(this SheetState state) =>
        state switch
        {
            SheetState.Issued => new("выдана", "issued"),
            SheetState.InProgress => new("в работе", "in progress"),
            SheetState.HandedIn => new("сдана", "handed in"),
            SheetState.Returned => new("возвращена с замечаниями", "returned with remarks"),
            SheetState.Accepted => new("принята", "accepted"),
            _ => new("защищена", "defended"),
        };

    /// <summary>Nothing is left for the student to do on it.</summary>
    public static bool IsDone(this StudentSheet sheet) =>
        sheet.State is SheetState.HandedIn or SheetState.Accepted or SheetState.Defended;
}
