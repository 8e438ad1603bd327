using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>Gives a sheet another variant. What was done on the earlier one stays in its history.</summary>
internal sealed class Redealing(SheetStore sheets)
{
    /// <param name="number">A row of the table; null draws a variant that this student has not had.</param>
    public async Task<Dealt> ChooseAsync(Assignment assignment, StudentSheet sheet, int? number)
    {
        var student = (await sheets.Store.GetAsync(Student.Set, sheet.Owner) ?? throw new NotFoundException()).Value;
        var ofTask = (await sheets.FindAsync(StudentSheet.ByAssignment, assignment.Id)).Where(other =>
            other.TaskId == sheet.TaskId
        );
        var earlier = (await sheets.HistoryAsync(sheet))
            .Where(entry => entry.GivenBefore is not null)
            .Select(entry => sheet with { Given = entry.GivenBefore! });
        List<StudentSheet> own = [sheet, .. earlier];
        var dealer = new Dealer(
            assignment,
            await sheets.Versions.GetAsync(sheet.Version),
            [.. ofTask, .. own],
            await ServerSecret.OfAsync(sheets.Store)
        );
        return number is { } row
            ? new Dealt(dealer.Row(student, row), row)
            : dealer.Overdue(student, own)
                ?? new Dealt(
                    dealer.Another(student.Id, own)
                        ?? throw new BadInputException(
                            $"{student.Name}: другого варианта у этой задачи нет.",
                            $"{student.Name}: this task has no other variant."
                        )
                );
    }

    /// <summary>Lists the event, and returns the sheet for the caller to write.</summary>
    public StudentSheet Apply(Changes changes, StudentSheet sheet, Dealt dealt, Actor by)
    {
        var entry = new SheetEvent(EventKind.Redealt)
        {
            SheetId = sheet.Id,
            Number = sheet.Revision + 1,
            At = sheets.Now,
            By = by,
            GivenBefore = sheet.Given,
            ScoreBefore = sheet.HoldsWork ? sheet.Progress.Score : null,
        };
        changes.Insert(SheetEvent.Set, entry);
        return sheet with
        {
            Given = dealt.Variant.Given,
            Supports = SchemeLikeness.SupportsOf(dealt.Variant),
            Number = dealt.Number,
            Cipher = dealt.Cipher,
            Progress = new Scoring(dealt.Variant, sheet.Rules).Apply(sheet.Progress, entry).Progress,
            Revision = entry.Number,
            PosedAt = entry.Number,
        };
    }
}
