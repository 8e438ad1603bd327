using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Commands;

/// <summary>Judges the answers that differ from the stored ones. An empty text withdraws an answer.</summary>
public sealed record GiveAnswers(IReadOnlyDictionary<string, string> Answers, RenderOptions Options) : StudentCommand
{
    /// <summary>
    /// What the fields held when the page was sent, by step. An answer replaces only what its author saw.
    /// </summary>
    public IReadOnlyDictionary<string, string> Shown { get; init; } = new Dictionary<string, string>();

    internal override object? Request => Seen is null ? null : new { seen = Seen, answers = Answers };

    private protected override void Act(SheetChange change, Worksheet work)
    {
        if (Attempts.Changed(work, Answers) is not { Count: > 0 } changed)
        {
            return;
        }

        RequireOpen(work);
        var admitted = Admit(work, changed);
        if (Seen < work.Sheet.Revision && Attempts.OverUnseen(work, admitted, Shown) is { Count: > 0 } unseen)
        {
            throw new StaleViewException(
                new(
                    "В другой вкладке уже записан другой ответ, поэтому ничего не изменено. "
                        + "Введённое здесь показано под шагом.",
                    "Another answer was saved in another tab, so nothing was changed. "
                        + "What you typed here is shown under its step."
                )
            )
            {
                StepIds = unseen,
            };
        }

        change.Add(new SheetEvent(EventKind.Answered) { Attempts = admitted }, Options);
    }

    /// <summary>Leaves out locked steps, and hidden ones, whose verdict would tell which branch is right.</summary>
    private List<Attempt> Admit(Worksheet work, List<Attempt> changed)
    {
        var unlocked = changed.FindAll(attempt => !work.IsLocked(Attempts.StepOf(work, attempt.StepId)));
        if (unlocked.Count == 0)
        {
            throw new BadInputException("Попытки на этом шаге исчерпаны.", "No attempts are left on this step.");
        }

        var after = new Lazy<GradedSheet>(() =>
            new Scoring(work.Variant, work.Rules)
                .Apply(
                    work.Progress,
                    AnswerTyping.Stamp(new(EventKind.Answered) { Attempts = unlocked }, work, Options.Language)
                )
                .Graded
        );
        var admitted = unlocked.FindAll(attempt => IsOpen(Attempts.StepOf(work, attempt.StepId)));
        return admitted.Count > 0
            ? admitted
            : throw new BadInputException(
                "Этот шаг сейчас не открыт. Обновите страницу.",
                "This step is not open now. Reload the page."
            );

        bool IsOpen(Step step) =>
            work.Shows(step)
            || (unlocked.Count > 1 && after.Value.Own.Reaches(step) && after.Value.Awaited(step).Count == 0);
    }
}
