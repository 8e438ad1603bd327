using Tutor.Classroom.Access;
using Tutor.Classroom.Attachments;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <param name="StepId">Null for the whole sheet.</param>
public sealed record NewRemark(string? StepId, string Text)
{
    /// <summary>If its file has been removed meanwhile, the remark stands on the whole sheet.</summary>
    public Pin? Pin { get; init; }
}

/// <summary>All that a teacher has filled in on a sheet's page. Each act is recorded with who and when.</summary>
public sealed record Review : SheetCommand
{
    public IReadOnlyList<NewRemark> Remarks { get; init; } = [];

    public IReadOnlyList<OwnMark> Marks { get; init; } = [];

    public IReadOnlyList<NewPartMark> PartMarks { get; init; } = [];

    public IReadOnlyList<NewReply> Replies { get; init; } = [];

    /// <summary>Null leaves lateness as it is.</summary>
    public bool? WaivesLateness { get; init; }

    /// <summary>A returned sheet takes answers again, even after closing, with fresh attempts.</summary>
    public SheetState? MovesTo { get; init; }

    /// <summary>
    /// The codes of the cautions that the teacher has seen. Without <see cref="SheetCommand.Seen"/> none is raised.
    /// </summary>
    public IReadOnlyCollection<string> Confirmed { get; init; } = [];

    internal override Right Needs => Right.Mark;

    internal override object? Request =>
        Seen is null
            ? null
            : new
            {
                Seen,
                Remarks,
                Marks,
                PartMarks,
                Replies,
                WaivesLateness,
                MovesTo,
            };

    internal override void Decide(SheetChange change)
    {
        if (change.History.Any(entry => entry.Number > Seen && Matters(entry)))
        {
            throw new StaleViewException(
                new(
                    "Пока страница была открыта, работа изменилась, и ничего не сохранено. "
                        + "Введённое вами осталось в полях.",
                    "The sheet has changed while this page was open, and nothing was saved. "
                        + "What you typed is still in its fields."
                )
            );
        }

        if (WaivesLateness is { } waives && waives != change.Work.Progress.IsLatenessWaived)
        {
            change.Add(new SheetEvent(waives ? EventKind.WaivedLateness : EventKind.RestoredLateness));
        }

        foreach (var remark in Remarks)
        {
            AddRemark(change, remark);
        }

        foreach (var mark in Marks)
        {
            AddMark(change, mark);
        }

        foreach (var mark in PartMarks)
        {
            mark.AddTo(change);
        }

        foreach (var reply in Replies)
        {
            reply.AddTo(change);
        }

        Move(change);
        if (Seen is not null)
        {
            UnconfirmedException.ThrowUnless(Confirmed, ReviewCautions.Of(this, change));
        }
    }

    private static void AddRemark(SheetChange change, NewRemark remark)
    {
        var (text, earlier) = (remark.Text.Trim(), change.Work.Progress.Remarks);
        var pin =
            remark.Pin is { IsOnPage: true } place && change.Work.Progress.FindFile(place.FileId) is not null
                ? place
                : null;
        var isResent =
            earlier is [.., var last] && last.Text == text && last.StepId == remark.StepId && last.Pin == pin;
        if (text.Length == 0 || isResent)
        {
            return;
        }

        if (text.Length > Marking.RemarkLength || earlier.Count >= Marking.MostRemarks)
        {
            throw new BadInputException(
                $"На листе может быть до {Marking.MostRemarks} замечаний, каждое до {Marking.RemarkLength} знаков.",
                $"A sheet takes up to {Marking.MostRemarks} remarks of up to {Marking.RemarkLength} characters."
            );
        }

        change.Add(
            new SheetEvent(EventKind.Remarked)
            {
                StepId = Known(change, remark.StepId),
                Text = text,
                Pin = pin,
            }
        );
    }

    private static void AddMark(SheetChange change, OwnMark mark)
    {
        OwnMark.RequireInRange(mark.Credit);
        var stepId = Known(change, mark.StepId);
        if (change.Work.Progress.OverrideOf(stepId)?.Credit != mark.Credit)
        {
            change.Add(new SheetEvent(EventKind.Overrode) { StepId = stepId, Credit = mark.Credit });
        }
    }

    private static string? Known(SheetChange change, string? stepId) =>
        stepId is null ? null : Attempts.StepOf(change.Work, stepId).Id;

    private void Move(SheetChange change)
    {
        var present = change.Work.Sheet.State;
        if (MovesTo is not { } next || next == present)
        {
            return;
        }

        if (!Marking.MovesFrom(present).Contains(next))
        {
            throw new BadInputException(
                "Состояние работы уже изменилось. Обновите страницу.",
                "The sheet's state has changed meanwhile. Reload the page."
            );
        }

        change.Add(new SheetEvent(EventKind.Moved) { State = next });
    }

    /// <summary>A remark can stand whatever has happened; a mark on a step, unless that step has changed.</summary>
    private bool Matters(SheetEvent unseen)
    {
        var judgesWholeSheet =
            MovesTo is not null || WaivesLateness is not null || Marks.Any(mark => mark.StepId is null);
        return unseen.BearsOnMark
            && (
                judgesWholeSheet
                || Marks.Any(mark => unseen.Concerns(mark.StepId!))
                || PartMarks.Any(mark => unseen.ConcernsPart(mark.PartId))
            );
    }
}
