using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Commands;

/// <summary>
/// Enters the answers of a paper, whatever the sheet's state, and so hands it in. They cost no attempts, and entering
/// one again replaces its credit.
/// </summary>
/// <param name="SubmittedAt">When the student handed the paper in, which decides lateness; null for now.</param>
public sealed record EnterPaper(
    IReadOnlyDictionary<string, string> Answers,
    DateTimeOffset? SubmittedAt,
    RenderOptions Options
) : SheetCommand
{
    /// <summary>A teacher's watch may run ahead of the server's.</summary>
    private static readonly TimeSpan Leeway = TimeSpan.FromMinutes(10);

    /// <summary>What the fields held when the page was sent, by step.</summary>
    public IReadOnlyDictionary<string, string> Shown { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether this goes on with the paper entered last, whose answers then all take the new time.</summary>
    public bool IsSamePaper { get; init; }

    /// <summary>
    /// The codes of the cautions that the teacher has seen. Without <see cref="SheetCommand.Seen"/> none is raised.
    /// </summary>
    public IReadOnlyCollection<string> Confirmed { get; init; } = [];

    /// <summary>False for the released <see cref="Marking.EnterAsync"/>, whose callers hand in by themselves.</summary>
    internal bool HandsIn { get; init; } = true;

    internal override Right Needs => Right.Mark;

    internal override void Decide(SheetChange change)
    {
        Enter(change);
        if (Seen is not null && change.Added.Count > 0)
        {
            UnconfirmedException.ThrowUnless(Confirmed, [.. Cautions(change.Before, change.Work)]);
        }
    }

    private IEnumerable<Caution> Cautions(Worksheet before, Worksheet after)
    {
        var (was, now) = (Scales.Percent(before.Progress.Score), Scales.Percent(after.Progress.Score));
        if (now < was)
        {
            yield return new(
                CautionKind.Loss,
                $"{was}-{now}",
                new(
                    $"Балл за работу снизится с {was}\u00A0% до {now}\u00A0%.",
                    $"The sheet's score would fall from {was}\u00A0% to {now}\u00A0%."
                )
            );
        }

        if (SubmittedAt < before.Sheet.IssuedAt - Leeway)
        {
            yield return new(
                CautionKind.EarlyDate,
                Stamps.Of(SubmittedAt),
                new(
                    "По этой дате работа сдана раньше, чем выдана. Проверьте день и год.",
                    "By this date the paper was handed in before it was issued. Check the day and the year."
                )
            );
        }
    }

    private void Enter(SheetChange change)
    {
        var work = change.Work;
        var changed = Attempts.Changed(work, Answers);
        var lastPaper = SheetHistory.LastPaperTime(change.History);
        var movesTime = IsSamePaper && lastPaper is not null && SubmittedAt is not null && lastPaper != SubmittedAt;
        RequireFreshView(change, changed, movesTime);
        if (SubmittedAt > work.Now + Leeway)
        {
            throw new BadInputException(
                "Время сдачи ещё не наступило. Проверьте дату и год.",
                "The hand-in time lies in the future. Check the date and the year."
            );
        }

        if (movesTime)
        {
            change.Add(new SheetEvent(EventKind.RedatedPaper) { SubmittedAt = SubmittedAt });
        }

        if (changed.Count == 0)
        {
            return;
        }

        change.Add(
            new SheetEvent(EventKind.EnteredFromPaper) { Attempts = changed, SubmittedAt = SubmittedAt },
            Options
        );
        var mendsReturnedPaper = work.Sheet.State == SheetState.Returned && IsSamePaper;
        if (
            HandsIn
            && !mendsReturnedPaper
            && work.Sheet.State is SheetState.Issued or SheetState.InProgress or SheetState.Returned
        )
        {
            change.Add(
                new SheetEvent(EventKind.Moved) { State = SheetState.HandedIn, SubmittedAt = SubmittedAt ?? work.Now }
            );
        }
    }

    private void RequireFreshView(SheetChange change, List<Attempt> changed, bool movesTime)
    {
        var unseen = Attempts.OverUnseen(change.Work, changed, Shown);
        var timeHasMoved =
            movesTime
            && change.History.Any(entry =>
                entry.Number > Seen && entry.Kind is EventKind.RedatedPaper or EventKind.EnteredFromPaper
            );
        if (unseen.Count > 0 || timeHasMoved || Seen < change.Work.Sheet.PosedAt)
        {
            throw new StaleViewException(
                new(
                    "Пока страница была открыта, работа изменилась, и ничего не записано. "
                        + "Сверьте введённое с тем, что записано теперь, и отправьте ещё раз.",
                    "The sheet has changed while this page was open, and nothing was entered. "
                        + "Compare what you typed with what it holds now, and send it again."
                )
            )
            {
                StepIds = unseen,
            };
        }
    }
}
