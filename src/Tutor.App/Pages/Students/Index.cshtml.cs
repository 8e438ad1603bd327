using Tutor.App.Insights;
using Tutor.Classroom.Standings;
using static Tutor.App.Web.Words;

namespace Tutor.App.Pages.Students;

internal sealed class IndexModel(StandingsReader reader, PracticeAdviser adviser, TimeProvider clock) : StudentPage
{
    /// <summary>Those with work left come first, the nearest deadline on top.</summary>
    public IReadOnlyList<AssignmentStandings> Assignments { get; private set; } = [];

    public PracticeAdvice Advice { get; private set; } = null!;

    public DateTimeOffset Now { get; } = clock.GetUtcNow();

    public (string Tone, string Words)? Urgency(AssignmentStandings standings) =>
        (Due(standings) - Now) switch
        {
            _ when standings.Sheets.All(sheet => sheet.IsDone()) => null,
            _ when !HasWorkLeft(standings) => ("", T("приём закончен", "closed")),
            null => null,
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
        Advice = await adviser.ForAsync(Student.Id);
        Assignments =
        [
            .. (await reader.OfAsync(Student))
                .Where(standings => standings.Sheets.Count > 0)
                .OrderBy(standings =>
                    HasWorkLeft(standings) ? (0, Due(standings) ?? DateTimeOffset.MaxValue) : (1, default)
                ),
        ];
    }

    private bool HasWorkLeft(AssignmentStandings standings) => standings.Sheets.Any(sheet => sheet.TakesAnswers(Now));

    private DateTimeOffset? Due(AssignmentStandings standings) =>
        standings.Assignment.RulesFor(Student.Id) is var rules ? rules.DueAt ?? rules.ClosesAt : null;
}
