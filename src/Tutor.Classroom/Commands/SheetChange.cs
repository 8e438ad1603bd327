using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Commands;

/// <summary>A sheet while a command adds events to it. Nothing is stored until the command has ended.</summary>
/// <param name="by">Null where the sheet's owner acts.</param>
internal sealed class SheetChange(Worksheet before, Actor? by, IReadOnlyList<SheetEvent> history, Changes writes)
{
    private readonly List<SheetEvent> added = [];

    public Worksheet Before { get; } = before;

    public Worksheet Work { get; private set; } = before;

    /// <summary>Empty unless the command <see cref="SheetCommand.ReadsHistory"/>.</summary>
    public IReadOnlyList<SheetEvent> History => history;

    public IReadOnlyList<SheetEvent> Added => added;

    /// <summary>For what must be stored in the same commit as the events.</summary>
    public Changes Writes => writes;

    /// <param name="judgedIn">For an event with answers, the language of the feedback that is kept with them.</param>
    public void Add(SheetEvent decided, RenderOptions? judgedIn = null)
    {
        var entry = Stamp(judgedIn is null ? decided : AnswerTyping.Stamp(decided, Work, judgedIn.Language));
        var scoring = new Scoring(Work.Variant, Work.Rules);
        var (progress, graded) = entry.RewritesPast
            ? (scoring.Replay([.. history, .. added, entry]), null)
            : scoring.After(Work.Progress, entry);
        var sheet = Work.Sheet with { Progress = progress, Revision = entry.Number };
        Work = new Worksheet(sheet, Work.Variant, Work.Rules, Work.Now, graded);
        added.Add(judgedIn is null ? entry : Attempts.Judged(Work, entry, judgedIn));
    }

    private SheetEvent Stamp(SheetEvent entry)
    {
        var isAlwaysTaken = by is not null || entry.Kind is EventKind.Moved or EventKind.SawKeys;
        if (Work.Sheet.Revision >= SheetStore.MostEvents && !isAlwaysTaken)
        {
            throw new BadInputException(
                $"На одном листе возможно не более {SheetStore.MostEvents} действий.",
                $"A sheet takes at most {SheetStore.MostEvents} actions."
            );
        }

        return entry with
        {
            SheetId = Work.Sheet.Id,
            Number = Work.Sheet.Revision + 1,
            At = Work.Now,
            By = by,
        };
    }
}
