using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>A question to the teacher. It costs nothing, and a closed sheet takes it too.</summary>
/// <param name="StepId">Null for the whole sheet.</param>
public sealed record Ask(string? StepId, string Text) : StudentCommand
{
    private protected override void Act(SheetChange change, Worksheet work)
    {
        RequireAssigned(work);
        var (text, earlier) = (Text.ReplaceLineEndings("\n").Trim(), work.Progress.Questions);
        if (earlier.Any(question => question.IsOpen && question.Text == text && question.StepId == StepId))
        {
            return;
        }

        if (text.Length is 0 or > StudentQuestion.Length)
        {
            throw new BadInputException(
                $"Напишите вопрос, не длиннее {StudentQuestion.Length} знаков.",
                $"Write a question of up to {StudentQuestion.Length} characters."
            );
        }

        if (earlier.Count >= StudentQuestion.MostOnSheet)
        {
            throw new BadInputException(
                $"На одном листе можно задать до {StudentQuestion.MostOnSheet} вопросов.",
                $"A sheet takes up to {StudentQuestion.MostOnSheet} questions."
            );
        }

        if (StepId is not null && !(work.Task.FindStep(StepId) is { } step && work.Shows(step)))
        {
            throw new BadInputException(
                "Такого шага на листе нет. Выберите другой.",
                "The sheet has no such step. Choose another."
            );
        }

        change.Add(new SheetEvent(EventKind.Asked) { StepId = StepId, Text = text });
    }
}

/// <summary>A teacher's reply, within a <see cref="Review"/>.</summary>
/// <param name="Question">Its <see cref="StudentQuestion.Number"/>.</param>
public sealed record NewReply(int Question, string Text)
{
    internal void AddTo(SheetChange change)
    {
        var text = Text.ReplaceLineEndings("\n").Trim();
        var replies = change.Work.Progress.Questions.FirstOrDefault(asked => asked.Number == Question)?.Replies
            ?? throw new BadInputException("Такого вопроса на листе нет.", "The sheet has no such question.");
        if (text.Length == 0 || replies.Any(reply => reply.Text == text))
        {
            return;
        }

        if (text.Length > Marking.RemarkLength || replies.Count >= StudentQuestion.MostReplies)
        {
            throw new BadInputException(
                $"На вопрос можно дать до {StudentQuestion.MostReplies} ответов, каждый до "
                    + $"{Marking.RemarkLength} знаков.",
                $"A question takes up to {StudentQuestion.MostReplies} replies of up to {Marking.RemarkLength} "
                    + "characters."
            );
        }

        change.Add(new SheetEvent(EventKind.Replied) { RepliesTo = Question, Text = text });
    }
}
