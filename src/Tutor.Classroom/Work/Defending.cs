using Tutor.Formulas;

namespace Tutor.Classroom.Work;

/// <summary>The quiz by which an accepted sheet is defended. Every method may be repeated without harm.</summary>
public sealed class Defending(SheetStore sheets)
{
    public async Task<Defence> OpenAsync(Worksheet work) => new(work, await sheets.HistoryAsync(work.Sheet));

    public Task StartAsync(string sheetId) => AppendAsync(sheetId, defence => defence.Open is not null ? null
            : defence.CanStart ? new SheetEvent(EventKind.DrewQuiz) { Questions = defence.Draw() }
            : throw new BadInputException("Начать защиту сейчас нельзя.", "The defence cannot be started now."));

    /// <summary>
    /// Grades the quiz with this <see cref="Quiz.Number"/>. A pass marks the sheet as defended in the same commit.
    /// </summary>
    public Task AnswerAsync(string sheetId, int number, IReadOnlyList<int?> chosen) => AppendAsync(sheetId, defence =>
        {
            if (defence.Answered.Any(answered => answered.Number == number))
            {
                return null;
            }

            var quiz =
                defence.Open is { } open && open.Number == number
                    ? open
                    : throw new BadInputException(
                        "Эти вопросы сейчас не открыты.",
                        "These questions are not open now."
                    );
            List<int> places =
            [
                .. quiz.Questions.Select(
                    (question, at) =>
                        chosen.ElementAtOrDefault(at) is { } place && place >= 0 && place < question.Choices.Count
                            ? place
                            : throw new BadInputException(
                                $"Выберите ответ на вопрос {at + 1}.",
                                $"Choose an answer to question {at + 1}."
                            )
                ),
            ];
            return new SheetEvent(EventKind.AnsweredQuiz)
            {
                Chosen = places,
                State = (quiz with { Chosen = places }).IsPassed ? SheetState.Defended : null,
            };
        });

    /// <summary>Gives one more try to a student who has none left.</summary>
    public Task GrantAsync(string sheetId, Actor by) =>
        AppendAsync(sheetId, defence => defence.CanGrant ? new SheetEvent(EventKind.GrantedQuiz) { By = by } : null);

    /// <summary>
    /// The history is read outside the commit, so the decision is made again if the sheet has moved on since.
    /// </summary>
    private async Task AppendAsync(string sheetId, Func<Defence, SheetEvent?> decide)
    {
        var isCurrent = false;
        while (!isCurrent)
        {
            var defence = await OpenAsync(await sheets.OpenAsync(await sheets.GetAsync(sheetId)));
            await sheets.AppendAsync(sheetId, null, work =>
                (isCurrent = work.Sheet.Revision == defence.Work.Sheet.Revision) ? decide(defence) : null
            );
        }
    }
}
