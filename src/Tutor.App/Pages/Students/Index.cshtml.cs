using Tutor.App.Insights;
using Tutor.App.Web;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Store;
using static Tutor.App.Web.Words;

namespace Tutor.App.Pages.Students;

internal sealed class IndexModel(StandingsReader reader, PracticeAdviser adviser, TimeProvider clock) : StudentPage
{
    public const int MostNext = 5;

    /// <summary>Those with work left come first, the nearest deadline on top.</summary>
    public IReadOnlyList<AssignmentStandings> Assignments { get; private set; } = [];

    public IReadOnlyList<AgendaItem> Next { get; private set; } = [];

    /// <summary>Those that this person has also opened from a learning platform.</summary>
    public List<(string StudentId, string Title)> OtherCourses { get; private set; } = [];

    public PracticeAdvice Advice { get; private set; } = null!;

    public DateTimeOffset Now { get; } = clock.GetUtcNow();

    public static string Advise(NextMove move) =>
        move switch
        {
            NextMove.Correct => T("Исправьте по замечаниям", "Correct after the remarks"),
            NextMove.HandIn => T("Решено, осталось сдать", "Solved; hand it in"),
            NextMove.Continue => T("Продолжите", "Carry on"),
            NextMove.Begin => T("Начните", "Begin"),
            _ => T("Принято, осталось защитить", "Accepted; defend it"),
        };

    public (string Tone, string Words)? Urgency(AssignmentStandings standings) =>
        Due(standings) switch
        {
            _ when standings.Rows[0].Sheets.All(sheet => sheet?.IsDone() != false) => null,
            _ when !HasWorkLeft(standings) => ("", T("приём закончен", "closed")),
            null => null,
            { } due => TimeLeft(due),
        };

    public (string Tone, string Words) TimeLeft(DateTimeOffset due) =>
        (due - Now) switch
        {
            { Ticks: < 0 } => ("bad", T("срок прошёл", "overdue")),
            { TotalHours: < 1 } left => ("warn", T($"осталось {left.Minutes} мин", $"{left.Minutes} min left")),
            { TotalDays: < 2 } left => (
                "warn",
                T($"осталось {(int)left.TotalHours} ч", $"{(int)left.TotalHours} h left")
            ),
            { Days: var days } => ("", T($"осталось {days} дн.", $"{days} days left")),
        };

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (HttpContext.Launched() is { } session)
        {
            OtherCourses = await session.OtherCoursesAsync(Service<IStore>(), Student.Id);
        }

        Advice = await adviser.ForAsync(Student.Id);
        var agenda = new Agenda(Student, await reader.OfAsync(Student), Now);
        Next = agenda.Next;
        Assignments =
        [
            .. agenda.Assignments.OrderBy(standings =>
                HasWorkLeft(standings) ? (0, Due(standings) ?? DateTimeOffset.MaxValue) : (1, default)
            ),
        ];
    }

    private bool HasWorkLeft(AssignmentStandings standings) =>
        standings.Rows[0].Sheets.Any(sheet => sheet?.TakesAnswers(Now) == true);

    private DateTimeOffset? Due(AssignmentStandings standings) =>
        standings.Assignment.RulesFor(Student.Id) is var rules ? rules.DueAt ?? rules.ClosesAt : null;
}
