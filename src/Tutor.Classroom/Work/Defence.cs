using Tutor.Rendering.Defence;

namespace Tutor.Classroom.Work;

/// <summary>One quiz as it was put to the student, so that later edits of the questions do not change it.</summary>
/// <param name="Number">Of the event that drew it.</param>
/// <param name="Chosen">The place of each answer among its question's choices; null until the quiz is answered.</param>
public sealed record Quiz(int Number, DateTimeOffset At, IReadOnlyList<Question> Questions, IReadOnlyList<int>? Chosen)
{
    public int Right =>
        Questions.Zip(Chosen ?? []).Count(answer => answer.First.Choices[answer.Second].WhyWrong is null);

    public bool IsPassed => Right >= Defence.PassMark(Questions.Count);
}

/// <summary>Where a sheet's defence stands, as its history tells.</summary>
public sealed class Defence
{
    public const int QuizLength = 5;
    public const int Tries = 2;

    private readonly List<Quiz> quizzes = [];
    private readonly QuestionPool? pool;

    internal Defence(Worksheet work, IEnumerable<SheetEvent> history)
    {
        Work = work;
        pool = work.Rules.OffersQuiz && work.Sheet.AssignmentId is not null ? new QuestionPool(work.Graded) : null;
        foreach (var entry in history)
        {
            if (entry is { Kind: EventKind.DrewQuiz, Questions: { } questions })
            {
                quizzes.Add(new Quiz(entry.Number, entry.At, questions, null));
                TriesLeft--;
            }
            else if (entry.Kind == EventKind.AnsweredQuiz)
            {
                quizzes[^1] = quizzes[^1] with { At = entry.At, Chosen = entry.Chosen };

                // Or a student whose defence the teacher has undone could simply pass again.
                TriesLeft = entry.State == SheetState.Defended ? 0 : TriesLeft;
            }
            else if (entry.Kind == EventKind.GrantedQuiz)
            {
                TriesLeft++;
            }
        }

        // A quiz that has been put keeps its length, whatever has become of the questions since.
        var unanswered = quizzes.Find(quiz => quiz.Chosen is null);
        Length = pool is null ? 0 : unanswered?.Questions.Count ?? pool.LengthFor(QuizLength);
    }

    public Worksheet Work { get; }

    /// <summary>Zero where the defence is oral.</summary>
    public int Length { get; }

    public int TriesLeft { get; } = Tries;

    public IEnumerable<Quiz> Answered => quizzes.Where(quiz => quiz.Chosen is not null);

    /// <summary>The quiz that can be answered now. A page must not tell its choices apart.</summary>
    public Quiz? Open => IsDue && quizzes is [.., { Chosen: null } last] ? last : null;

    public bool CanStart => IsDue && Open is null && TriesLeft > 0;

    public bool CanGrant => IsDue && Open is null && TriesLeft == 0;

    private bool IsDue => Length > 0 && Work.Sheet.State == SheetState.Accepted;

    /// <summary>Four fifths, rounded up.</summary>
    public static int PassMark(int questions) => ((4 * questions) + 4) / 5;

    /// <summary>The questions that this student has met least often, with their choices shuffled.</summary>
    internal IReadOnlyList<Question> Draw() =>
        pool?.Draw(Length, [.. quizzes.SelectMany(quiz => quiz.Questions)], Random.Shared) ?? [];
}
