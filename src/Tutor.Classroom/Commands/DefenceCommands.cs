using Tutor.Classroom.Access;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>Draws the quiz by which an accepted sheet is defended.</summary>
public sealed record StartQuiz : StudentCommand
{
    internal override bool ReadsHistory => true;

    private protected override void Act(SheetChange change, Worksheet work)
    {
        var defence = new Defence(work, change.History);
        if (defence.Open is not null)
        {
            return;
        }

        if (!defence.CanStart)
        {
            throw new BadInputException("Начать защиту сейчас нельзя.", "The defence cannot be started now.");
        }

        change.Add(new SheetEvent(EventKind.DrewQuiz) { Questions = defence.Draw() });
    }
}

/// <summary>Grades the quiz with this <see cref="Quiz.Number"/>. A pass marks the sheet as defended.</summary>
public sealed record AnswerQuiz(int Number, IReadOnlyList<int?> Chosen) : StudentCommand
{
    internal override bool ReadsHistory => true;

    private protected override void Act(SheetChange change, Worksheet work)
    {
        var defence = new Defence(work, change.History);
        if (defence.Answered.Any(answered => answered.Number == Number))
        {
            return;
        }

        if (defence.Open is not { } quiz || quiz.Number != Number)
        {
            throw new BadInputException("Эти вопросы сейчас не открыты.", "These questions are not open now.");
        }

        var places = quiz.Questions.Select((question, at) => PlaceOf(at, question.Choices.Count)).ToList();
        var isPassed = (quiz with { Chosen = places }).IsPassed;
        change.Add(
            new SheetEvent(EventKind.AnsweredQuiz) { Chosen = places, State = isPassed ? SheetState.Defended : null }
        );
    }

    private int PlaceOf(int question, int choices) =>
        Chosen.ElementAtOrDefault(question) is { } place && place >= 0 && place < choices
            ? place
            : throw new BadInputException(
                $"Выберите ответ на вопрос {question + 1}.",
                $"Choose an answer to question {question + 1}."
            );
}

/// <summary>Gives one more try to a student who has none left.</summary>
public sealed record GrantQuiz : SheetCommand
{
    internal override Right Needs => Right.Mark;

    internal override void Decide(SheetChange change)
    {
        if (new Defence(change.Work, change.History).CanGrant)
        {
            change.Add(new SheetEvent(EventKind.GrantedQuiz));
        }
    }
}
