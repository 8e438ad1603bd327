using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>Deletes an assignment that no student has begun, with its sheets.</summary>
internal sealed class Withdrawal(SheetStore sheets)
{
    public Task RunAsync(string assignmentId, IReadOnlyCollection<string> confirmed) =>
        sheets.Store.TransactAsync(async changes =>
        {
            changes.Delete(
                Assignment.Set,
                await sheets.Store.GetAsync(Assignment.Set, assignmentId) ?? throw new NotFoundException()
            );
            var issued = await sheets.Store.FindAsync(StudentSheet.Set, StudentSheet.ByAssignment, assignmentId);
            if (issued.Any(sheet => sheet.Value.State != SheetState.Issued))
            {
                throw new BadInputException(
                    "По этому заданию уже есть работы, поэтому отозвать его нельзя. Можно закончить приём.",
                    "This assignment already holds work, so it cannot be withdrawn. It can be closed."
                );
            }

            UnconfirmedException.ThrowUnless(confirmed, Losses([.. issued.Select(sheet => sheet.Value)]));
            foreach (var sheet in issued)
            {
                changes.Delete(StudentSheet.Set, sheet);
                foreach (var entry in await sheets.ReadHistoryAsync(sheet.Value))
                {
                    changes.Delete(SheetEvent.Set, entry);
                }
            }
        });

    /// <summary>A sheet with a file is begun, so none is lost here; a question begins nothing.</summary>
    private static int RemarksOn(StudentSheet sheet) => sheet.Progress.Remarks.Count + sheet.Progress.Questions.Count;

    private static List<Caution> Losses(List<StudentSheet> issued)
    {
        var marked = issued.FindAll(sheet => sheet.HoldsWork || RemarksOn(sheet) > 0);
        if (marked.Count == 0)
        {
            return [];
        }

        var marks = marked.Sum(sheet =>
            sheet
                .Progress.Steps.Select(step => step.Override)
                .Append(sheet.Progress.Override)
                .Count(mark => mark is not null) + sheet.Progress.PartMarks.Count
        );
        var remarks = marked.Sum(RemarksOn);
        var words = new Text(
            $"Вместе с заданием навсегда пропадут оценки преподавателя ({marks}) и замечания ({remarks}). "
                + $"Таких работ: {marked.Count}.",
            $"The teacher's own marks ({marks}) and remarks ({remarks}) would be deleted with it for good. "
                + $"Sheets that have them: {marked.Count}."
        );
        return [new(CautionKind.Loss, Stamps.Of(marked.Select(sheet => new { sheet.Id, sheet.Revision })), words)];
    }
}
