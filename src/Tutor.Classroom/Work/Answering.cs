using Tutor.Classroom.Store;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Work;

/// <summary>What a student does on their own sheet. Every method may be repeated without harm.</summary>
public sealed class Answering(SheetStore sheets)
{
    /// <summary>Judges the answers that differ from the stored ones. An empty text withdraws an answer.</summary>
    /// <param name="seen">
    /// The revision that the student's page showed. With the answers, it identifies a resent request.
    /// </param>
    /// <param name="opened">The sheet, where this request has read it already.</param>
    public Task<Worksheet> AnswerAsync(
        string sheetId,
        IReadOnlyDictionary<string, string> answers,
        RenderOptions options,
        int? seen = null,
        Stored<Worksheet>? opened = null
    ) =>
        sheets.AppendAsync(
            sheetId,
            seen is null ? null : new { seen, answers },
            work =>
                Attempts.Changed(work, answers) is { Count: > 0 } changed
                    ? new SheetEvent(EventKind.Answered) { Attempts = Admit(work, changed) }
                    : null,
            (work, entry) => Attempts.Judged(work, entry, options),
            opened
        );

    /// <summary>Opens the ladder up to this rung, which must be the next one.</summary>
    public Task<Worksheet> HintAsync(string sheetId, string stepId, int rung) =>
        sheets.AppendAsync(sheetId, null, work =>
        {
            var step = Attempts.StepOf(work, stepId);
            var opened = work.RecordOf(step).Hints;
            return rung <= opened ? null
                : rung == opened + 1 && rung <= work.TopRung(step)
                    ? new SheetEvent(EventKind.Hinted) { StepId = stepId, Rung = rung }
                : throw new BadInputException("Эта подсказка сейчас недоступна.", "This hint is not available now.");
        });

    public Task<Worksheet> OpenPassAsync(string sheetId, string passId) =>
        sheets.AppendAsync(sheetId, null, work =>
            RequireOpen(work).Passes().Any(pass => work.AddableAfter(pass)?.Id == passId)
                ? new SheetEvent(EventKind.OpenedPass) { StepId = passId }
                : null
        );

    /// <summary>Takes back an added pass and withdraws its answers, which stay in the history.</summary>
    public Task<Worksheet> ClosePassAsync(string sheetId, string passId) =>
        sheets.AppendAsync(sheetId, null, work =>
            RequireOpen(work).Passes().FirstOrDefault(pass => pass.Id == passId && work.IsRemovable(pass)) is { } added
                ? new SheetEvent(EventKind.ClosedPass)
                {
                    StepId = passId,
                    Attempts = Attempts.Changed(work, added.Steps.ToDictionary(step => step.Id, _ => "")),
                }
                : null
        );

    /// <summary>Opens the worked solution where the rules let it be asked for. Later answers earn nothing.</summary>
    public Task<Worksheet> OpenSolutionAsync(string sheetId) =>
        sheets.AppendAsync(sheetId, null, work => work.Sheet.ShowsSolution(work.Now) ? null
            : work.Rules.Solution == Reveal.Always ? new SheetEvent(EventKind.SawSolution)
            : throw new BadInputException("Решение пока закрыто.", "The solution is not open yet."));

    public Task<Worksheet> HandInAsync(string sheetId) => sheets.AppendAsync(sheetId, null, work => work.Sheet.State
            == SheetState.HandedIn
                ? null
            : RequireOpen(work).Sheet.AssignmentId is not null
                ? new SheetEvent(EventKind.Moved) { State = SheetState.HandedIn }
            : throw new BadInputException("Тренировочный лист не сдают.", "A practice sheet is not handed in."));

    private static Worksheet RequireOpen(Worksheet work) =>
        work.TakesAnswers ? work
        : work.Sheet.IsClosed(work.Now)
            ? throw new BadInputException("Приём ответов закончен.", "The sheet is closed and takes no more answers.")
        : throw new BadInputException(
            "Работа сдана, и изменить её нельзя.",
            "The sheet has been handed in and cannot be changed."
        );

    /// <summary>Leaves out locked steps, and hidden ones, whose verdict would tell which branch is right.</summary>
    private static List<Attempt> Admit(Worksheet work, List<Attempt> changed)
    {
        RequireOpen(work);
        var unlocked = changed.Where(attempt => !work.IsLocked(Attempts.StepOf(work, attempt.StepId))).ToList();
        var after = new Lazy<GradedSheet>(() =>
            new Scoring(work.Variant, work.Rules)
                .Apply(work.Progress, new(EventKind.Answered) { Attempts = unlocked })
                .Graded
        );
        var admitted = unlocked.Where(attempt => IsOpen(Attempts.StepOf(work, attempt.StepId))).ToList();
        return admitted.Count > 0 ? admitted
            : unlocked.Count == 0
                ? throw new BadInputException("Попытки на этом шаге исчерпаны.", "No attempts are left on this step.")
            : throw new BadInputException(
                "Этот шаг сейчас не открыт. Обновите страницу.",
                "This step is not open now. Reload the page."
            );

        bool IsOpen(Step step) =>
            work.Shows(step)
            || (unlocked.Count > 1 && after.Value.Own.Reaches(step) && after.Value.Awaited(step).Count == 0);
    }
}
