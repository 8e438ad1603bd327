using Tutor.Classroom.Work;

namespace Tutor.Classroom.Standings;

public static class SheetStates
{
    /// <summary>Whether there is anything to put a mark on.</summary>
    public static bool HasMark(this StudentSheet sheet) =>
        sheet.State != SheetState.Issued || sheet.Progress.Score > 0 || sheet.Progress.Override is not null;

    public static bool IsLate(this StudentSheet sheet) => sheet.Progress.AnsweredAt > sheet.Rules.DueAt;

    /// <summary>Nothing is left for the student to do on it.</summary>
    public static bool IsDone(this StudentSheet sheet) =>
        sheet.State is SheetState.HandedIn or SheetState.Accepted or SheetState.Defended;
}
