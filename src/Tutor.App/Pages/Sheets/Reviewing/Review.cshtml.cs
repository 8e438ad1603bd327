using Microsoft.AspNetCore.Mvc;
using Tutor.App.Work;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Units;

namespace Tutor.App.Pages.Sheets.Reviewing;

internal sealed record MarkFields(string? StepId, MarkOverride? Override);

/// <summary>The teacher's view of a student's sheet.</summary>
internal sealed class ReviewModel(SheetStore sheets, Marking marking) : MarkingPage
{
    public SheetView View { get; private set; } = null!;

    /// <param name="percent">Empty for the computed mark.</param>
    /// <param name="state">Set by the buttons that also return or accept the sheet.</param>
    public async Task<IActionResult> OnPostMarkAsync(string? step, string? remark, string? percent, SheetState? state)
    {
        await marking.OverrideAsync(Work.Sheet.Id, By, step, Share(percent), remark);
        if (state is { } next)
        {
            await marking.MoveAsync(Work.Sheet.Id, By, next);
        }

        return step is not null && Work.Task.FindStep(step) is { } marked
            ? LocalRedirect($"{ReviewAddress}#{StepView.AnchorOf(marked)}")
            : Done(ReviewAddress, "Сохранено.", "Saved.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        View = new SheetView(Work, Options, Course) { History = await sheets.HistoryAsync(Work.Sheet) };
    }

    private static double? Share(string? percent) =>
        string.IsNullOrWhiteSpace(percent) ? null
        : AnswerReader.Read(percent.TrimEnd(' ', '%'), Unit.One) is Reading.Number number
            ? Numbers.Clean(number.Value / 100)
        : throw new BadInputException("Оценка — число от 0 до 100.", "A mark is a number from 0 to 100.");
}
