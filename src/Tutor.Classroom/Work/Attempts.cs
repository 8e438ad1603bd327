using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Rendering;
using Tutor.Rendering.Feedback;

namespace Tutor.Classroom.Work;

/// <summary>Makes the attempts of an event from typed answers.</summary>
internal static class Attempts
{
    public static Step StepOf(Worksheet work, string id) =>
        work.Task.FindStep(id)
        ?? throw new BadInputException($"В задаче нет шага «{id}».", $"The task has no step '{id}'.");

    public static List<Attempt> Changed(Worksheet work, IReadOnlyDictionary<string, string> answers) =>
        [
            .. answers
                .OrderBy(answer => StepOf(work, answer.Key).Index)
                .Select(answer => new Attempt(
                    answer.Key,
                    answer.Value.Length <= AnswerReader.MaxLength
                        ? answer.Value
                        : throw new BadInputException(
                            $"Ответ не может быть длиннее {AnswerReader.MaxLength} знаков.",
                            $"An answer has at most {AnswerReader.MaxLength} characters."
                        )
                ))
                .Where(attempt =>
                    TypedText.Clean(attempt.Typed) != TypedText.Clean(work.Progress.Find(attempt.StepId)?.Typed ?? "")
                ),
        ];

    /// <summary>
    /// The steps where an attempt would replace an answer other than the one that its author was shown.
    /// </summary>
    public static List<string> OverUnseen(
        Worksheet work,
        IEnumerable<Attempt> attempts,
        IReadOnlyDictionary<string, string> shown
    ) =>
        [
            .. attempts
                .Select(attempt => attempt.StepId)
                .Where(id => shown.TryGetValue(id, out var seen) && work.HasOtherAnswer(StepOf(work, id), seen)),
        ];

    public static SheetEvent Judged(Worksheet work, SheetEvent entry, RenderOptions options) =>
        entry with
        {
            Attempts =
            [
                .. entry.Attempts.Select(attempt =>
                    work.Graded.MarkOf(StepOf(work, attempt.StepId)) is { Typed: not null } mark
                        ? attempt with
                        {
                            Verdict = mark.Verdict,
                            Read = mark.Read is Value.Expression expression
                                ? $"{expression.Code} {expression.Unit.Code}"
                                : mark.Read?.Code,
                            Mistake = mark.MistakeId,
                            Feedback = new Coach(work.Graded, options)
                                .Feedback(mark with { InvitesWorking = false })
                                .Markdown,
                        }
                        : attempt
                ),
            ],
        };
}
