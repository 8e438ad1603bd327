using Tutor.Classroom.Access;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Commands;

/// <summary>What a student does on their own sheet.</summary>
public abstract record StudentCommand : SheetCommand
{
    internal override Right Needs => Right.Answer;

    internal sealed override void Decide(SheetChange change)
    {
        if (Seen < change.Work.Sheet.PosedAt)
        {
            throw new StaleViewException(
                new(
                    "Преподаватель изменил данные или шаги этой задачи, и ничего не записано. "
                        + "Сверьте ответы с новым условием и единицами и отправьте их ещё раз.",
                    "Your teacher has changed this task's data or steps, and nothing was saved. "
                        + "Compare your answers with the new statement and units, and send them again."
                )
            );
        }

        Act(change, change.Work);
    }

    private protected static void RequireOpen(Worksheet work)
    {
        if (work.Sheet.IsClosed(work.Now))
        {
            throw new BadInputException("Приём ответов закончен.", "The sheet is closed and takes no more answers.");
        }

        if (!work.TakesAnswers)
        {
            throw new BadInputException(
                "Работа сдана, и изменить её нельзя.",
                "The sheet has been handed in and cannot be changed."
            );
        }
    }

    private protected static void RequireAssigned(Worksheet work)
    {
        if (work.Sheet.AssignmentId is null)
        {
            throw new BadInputException(
                "Тренировочный лист преподаватель не видит.",
                "No teacher sees a practice sheet."
            );
        }
    }

    private protected abstract void Act(SheetChange change, Worksheet work);
}

/// <summary>Opens the ladder of hints up to this rung, which must be the next one.</summary>
public sealed record OpenHint(string StepId, int Rung) : StudentCommand
{
    private protected override void Act(SheetChange change, Worksheet work)
    {
        var step = Attempts.StepOf(work, StepId);
        var opened = work.RecordOf(step).Hints;
        if (Rung <= opened)
        {
            return;
        }

        if (Rung != opened + 1 || Rung > work.TopRung(step))
        {
            throw new BadInputException("Эта подсказка сейчас недоступна.", "This hint is not available now.");
        }

        change.Add(new SheetEvent(EventKind.Hinted) { StepId = StepId, Rung = Rung });
    }
}

public sealed record AddPass(string PassId) : StudentCommand
{
    private protected override void Act(SheetChange change, Worksheet work)
    {
        RequireOpen(work);
        if (work.Passes().Any(pass => work.AddableAfter(pass)?.Id == PassId))
        {
            change.Add(new SheetEvent(EventKind.OpenedPass) { StepId = PassId });
        }
    }
}

/// <summary>Takes back an added pass and withdraws its answers, which stay in the history.</summary>
public sealed record RemovePass(string PassId) : StudentCommand
{
    internal override bool ReadsHistory => Seen is not null;

    private protected override void Act(SheetChange change, Worksheet work)
    {
        RequireOpen(work);
        if (work.Passes().FirstOrDefault(pass => pass.Id == PassId && work.IsRemovable(pass)) is not { } added)
        {
            return;
        }

        var withdrawn = Attempts.Changed(work, added.Steps.ToDictionary(step => step.Id, _ => ""));
        var unseen = change.History.Where(entry => entry.Number > Seen).SelectMany(entry => entry.Attempts);
        if (unseen.IntersectBy(withdrawn.Select(attempt => attempt.StepId), attempt => attempt.StepId).Any())
        {
            throw new StaleViewException(
                new(
                    "В этом приближении появились ответы из другой вкладки, и оно не убрано. Теперь они показаны.",
                    "This pass has got answers in another tab, so it was not removed. They are shown now."
                )
            );
        }

        change.Add(new SheetEvent(EventKind.ClosedPass) { StepId = PassId, Attempts = withdrawn });
    }
}

/// <summary>Opens the worked solution where the rules let it be asked for. Later answers earn nothing.</summary>
public sealed record OpenSolution : StudentCommand
{
    private protected override void Act(SheetChange change, Worksheet work)
    {
        if (work.Sheet.ShowsSolution(work.Now))
        {
            return;
        }

        if (work.Rules.Solution != Reveal.Always)
        {
            throw new BadInputException("Решение пока закрыто.", "The solution is not open yet.");
        }

        change.Add(new SheetEvent(EventKind.SawSolution));
    }
}

/// <summary>Records that a page is about to show the student the keys of an assigned sheet.</summary>
public sealed record SeeKeys : StudentCommand
{
    internal override Right Needs => Right.See;

    private protected override void Act(SheetChange change, Worksheet work)
    {
        if (work.Sheet.AssignmentId is not null && work.Progress is { SawKeysAt: null, SawSolution: false })
        {
            change.Add(new SheetEvent(EventKind.SawKeys));
        }
    }
}

public sealed record HandIn : StudentCommand
{
    private protected override void Act(SheetChange change, Worksheet work)
    {
        if (work.Sheet.State == SheetState.HandedIn)
        {
            return;
        }

        RequireOpen(work);
        if (work.Sheet.AssignmentId is null)
        {
            throw new BadInputException("Тренировочный лист не сдают.", "A practice sheet is not handed in.");
        }

        if (Seen < work.Progress.ReturnedAtRevision)
        {
            throw new StaleViewException(
                new(
                    "Преподаватель вернул работу. Прочтите замечания, прежде чем сдавать её снова.",
                    "Your teacher has returned the sheet. Read the remarks before you hand it in again."
                )
            );
        }

        if (work.LacksFiles)
        {
            throw new BadInputException(
                "Работа не сдана: сначала приложите фотографии решения или PDF. Ответы записаны.",
                "The sheet is not handed in: first attach photos of your work, or a PDF. Your answers are saved."
            );
        }

        change.Add(new SheetEvent(EventKind.Moved) { State = SheetState.HandedIn });
    }
}
