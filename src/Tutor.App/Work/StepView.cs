using Tutor.Classroom.Work;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Tables;
using Tutor.Rendering;
using Tutor.Rendering.Feedback;
using Tutor.Rendering.Tasks;
using static Tutor.App.Web.Words;

namespace Tutor.App.Work;

/// <summary>One row of a worksheet.</summary>
internal sealed class StepView(SheetView sheet, Step step)
{
    private const int MostSuggestions = 200;
    private const int ShortField = 16;

    public SheetView Sheet => sheet;

    public Step Step => step;

    public string Anchor => AnchorOf(step);

    public StepRecord Record => field ??= sheet.RecordOf(step);

    public bool IsAsked => step.IsAskedWhen(Work.Rules.AsksAllSteps);

    public bool IsEditable => sheet.IsEditable && !Work.IsLocked(step);

    public string Stored => Work.FieldOf(step);

    public string Current => Unsaved is null ? sheet.Drafts.GetValueOrDefault(step.Id, Stored) : Stored;

    /// <summary>
    /// What was typed and is kept out of the field, which is closed or has got another answer meanwhile.
    /// </summary>
    public string? Unsaved
    {
        get
        {
            if (!sheet.Drafts.TryGetValue(step.Id, out var typed) || typed == Stored)
            {
                return null;
            }

            var isOverAnother =
                sheet.DraftedOver.TryGetValue(step.Id, out var shown) && Work.HasOtherAnswer(step, shown);
            return !IsEditable || isOverAnother ? typed : null;
        }
    }

    /// <summary>Null where the answer is no number.</summary>
    public TypedLineView? TypedLine =>
        field ??= step.Variable.Sort.Kind == SortKind.Number ? new TypedLineView(step, Current) : null;

    /// <summary>Whether the field takes a line, and so the row's whole width.</summary>
    public bool IsWide =>
        TypedLine is not null && (step.Kind == StepKind.Expression || Current.Length > ShortField || NeedsWorking);

    public string? Placeholder => NeedsWorking ? T("подстановка = результат", "substitution = result") : null;

    public bool IsTouched =>
        Record.Typed is not null
        || Record.Hints > 0
        || Current.Length > 0
        || Remarks.Any()
        || Questions.Any()
        || Unsaved is not null
        || Record.Override is not null;

    public Badge? Badge =>
        Record.Typed is null ? null
        : Mark is { LacksWorking: true } ? new Badge("warn", "?", T("нужна подстановка", "working needed"))
        : sheet.ShowsMarks || Record.Verdict == Verdict.Unreadable ? Shown.BadgeOf(Record.Verdict, Record.IsStale)
        : new Badge("plain", "●", T("записано", "saved"));

    public Prose Feedback =>
        field ??=
            Mark is not { Typed: not null } mark ? Prose.Empty
            : !sheet.ShowsMarks && mark.Verdict != Verdict.Unreadable ? Echo(mark)
            : !Record.IsStale ? sheet.Coach.Feedback(mark with { InvitesWorking = mark.InvitesWorking && IsEditable })
            : new Prose(
                T(
                    "Выше изменилось значение, от которого зависит этот шаг. Пересчитайте его: "
                        + "это не ошибка, и баллы не снимаются.",
                    "A value that this step rests on has changed. Work it again: "
                        + "this is no mistake, and it costs nothing."
                )
            );

    /// <summary>A right answer's feedback is only its echo, which fits beside it.</summary>
    public bool IsBrief =>
        (
            !sheet.ShowsMarks
                ? Record.Verdict != Verdict.Unreadable
                : Record is { Verdict: Verdict.Correct, IsStale: false }
        ) && !Feedback.Markdown.Contains('\n', StringComparison.Ordinal);

    /// <summary>
    /// Whether the row can change while its step's record does not. It is told without wording the row.
    /// </summary>
    /// <param name="isBelowChange">Whether the record of a step above it has changed.</param>
    public bool RestsOnOthers(bool isBelowChange)
    {
        var isSettled = Record is { Verdict: Verdict.Correct or Verdict.Carried, IsStale: false };
        var isAtFault = !isSettled && Record is not { Verdict: Verdict.Blank, IsStale: false };

        // A check that fails, or has just ceased to, has earned nothing.
        var mayFail = step.IsRequired && (Record.Earned == 0 || Work.Graded.FailedChecks.Contains(step));
        var hasRemark = step.IsCompared || Mark is { MisprintedIn: not null } or { NeedsMoreDigits: true };
        var hintsMayMove = Record.Hints > 0 && (isBelowChange || !isSettled);
        var causeMayMove = Record.Verdict == Verdict.Carried && isBelowChange;
        return sheet.ShowsMarks ? isAtFault || mayFail || hasRemark || hintsMayMove || causeMayMove : Record.Hints > 0;
    }

    /// <summary>
    /// What is told beside the field: the author's note, a pick's terms, and how many digits to keep.
    /// </summary>
    public IEnumerable<Prose> Notes =>
        new[]
        {
            new Prose(step.Note?.In(PageLanguage) ?? ""),
            PickTerms.Of(step, PageLanguage),
            new Prose(sheet.Digits.For(step) ?? ""),
        }.Where(note => !note.IsEmpty);

    /// <summary>
    /// How a typed answer was read, to stand in place of the verdict's word; empty where the feedback has more to say.
    /// </summary>
    public Prose ReadAs =>
        !IsBrief || step.Options.Count > 0 ? Prose.Empty
        : step.Kind == StepKind.Pick && sheet.ShowsMarks && Mark?.Read is { } read
            ? new Prose($"{T("Допустимо", "Admissible")}: {Worded(read, 8).Markdown}.")
        : Feedback;

    /// <summary>The steps that the feedback sends the student back to.</summary>
    public IEnumerable<Step> Pointers =>
        !sheet.ShowsMarks || Record.IsStale || Mark is not { } mark
            ? []
            : (
                mark.Verdict == Verdict.Correct && Work.Graded.FailedChecks.Contains(step)
                    ? Revision.Of(Work.Graded, step).Picks
                    : mark
                        .Cause.Concat(mark.AssumedPicks)
                        .Where(earlier => earlier != step)
                        .OrderBy(earlier => earlier.Index)
                        .ToList()
            ).Where(Work.Shows);

    /// <summary>The pass that the student may add to mend the design that fails this check.</summary>
    public Pass? PassToAdd =>
        sheet.IsEditable
        && IsFailedCheck
        && Revision.Of(Work.Graded, step).NextPass is { } next
        && Work.Passes().Any(pass => Work.AddableAfter(pass) == next)
            ? next
            : null;

    public bool IsFailedCheck =>
        sheet.ShowsMarks && Record.Verdict == Verdict.Correct && Work.Graded.FailedChecks.Contains(step);

    public bool IsWrong => sheet.ShowsMarks && Record.IsWrong;

    public IEnumerable<Prose> Hints =>
        Enumerable
            .Range(1, sheet.IsReview || !Work.Graded.Own.Reaches(step) ? 0 : Record.Hints)
            .Select(rung => sheet.Coach.Hint(step, (HintLevel)rung));

    public int? NextRung =>
        sheet.IsEditable
        && Record.Hints < Work.TopRung(step)
        && !(sheet.ShowsMarks && Record.Verdict == Verdict.Correct)
            ? Record.Hints + 1
            : null;

    /// <summary>The value, for a teacher, and for the student once the sheet has closed.</summary>
    public Prose Key =>
        (sheet.IsReview || Work.ShowsValues)
        && Record.Verdict is not (Verdict.Correct or Verdict.Unused)
        && (Work.Graded.Reference.ValueOf(step) ?? Work.Graded.ExpectedOf(step)) is { } value
            ? Worded(value, 4)
            : Prose.Empty;

    public IEnumerable<StudentQuestion> Questions => Work.Progress.Questions.Where(asked => asked.StepId == step.Id);

    /// <summary>The link stands where a student is stuck; any other step can be chosen on its page.</summary>
    public bool OffersAsking =>
        sheet is { IsReview: false, Course: not null } && (IsWrong || (Record.Hints > 0 && Record.Typed is null));

    public IEnumerable<Remark> Remarks => Work.Progress.Remarks.Where(remark => remark.StepId == step.Id);

    /// <summary>The rows of a small table that a pick chooses from.</summary>
    public IEnumerable<string> Suggestions =>
        step.Variable.Sort is { Kind: SortKind.Row, Tables: var tables }
        && tables.Sum(table => table.RowCount) <= MostSuggestions
            ? tables
                .SelectMany(table => Enumerable.Range(0, table.RowCount).Select(row => NameOf(table, row)))
                .Distinct()
            : [];

    private Worksheet Work => sheet.Work;

    private bool NeedsWorking => IsEditable && Work.Rules.RequiresWorking && Work.Graded.TakesWorking(step);

    private Mark? Mark => Work.Graded.MarkOf(step);

    public static string AnchorOf(Step step) => $"step-{step.Index}";

    /// <summary>Steps of different passes share a label, so a link to one adds its symbol or its pass.</summary>
    public static Prose NameOf(Step step)
    {
        var symbol = Prose.OfTex(step.Variable.Symbol, PageLanguage).Markdown;
        var which = symbol.Length > 0 ? symbol : step.Pass?.Title?.In(PageLanguage);
        return new Prose(step.Label.In(PageLanguage) + (which is null ? "" : $", {which}"));
    }

    /// <summary>What the next rung is, and what it costs.</summary>
    public string Offer(int rung)
    {
        var name = (HintLevel)rung switch
        {
            HintLevel.Idea => T("Подсказка", "Hint"),
            HintLevel.Formula => T("Показать формулу", "Show the formula"),
            HintLevel.Substitution => T("Подставить мои числа", "Put my numbers in"),
            _ => T("Показать значение", "Show the value"),
        };
        return rung == Worksheet.ValueRung ? $"{name} ({T("шаг без баллов", "no credit for the step")})"
            : Work.Rules.HintCost > 0 ? $"{name} (−{Shown.Percent(Work.Rules.HintCost)})"
            : name;
    }

    /// <summary>An answer in words: a choice by its label.</summary>
    public string Spell(string typed) =>
        step.Options.FirstOrDefault(option => option.Code == typed) is { } chosen
            ? Prose.Of(chosen.Label, PageLanguage).Plain
        : typed.Length > 0 ? typed
        : "—";

    private static Prose Worded(Value value, int digits) => Prose.OfValue(value, PageLanguage, digits);

    /// <summary>Which reading of 34,860 was taken would tell whether it fits, so that is echoed as typed.</summary>
    private Prose Echo(Mark mark)
    {
        var hasTwoReadings =
            Record.Typing?.HasFlag(TypingRules.ThousandsComma) == true
            && AnswerReader.WithThousands(mark.Typed!) is not null;
        var saved = hasTwoReadings || mark.Read is null ? Prose.OfWords(mark.Typed!) : Worded(mark.Read, 8);
        return mark.Read is null ? Prose.Empty : new Prose($"{T("Записано", "Saved")}: {saved.Markdown}");
    }

    private static string NameOf(Table table, int row) =>
        T(new Row(table, row).Name) is var name && table.FindRow(name) == row ? name : table.Key.Cells[row];
}

/// <summary>The model of the <c>_Remarks</c> partial.</summary>
internal sealed record RemarkList(SheetView Sheet, IEnumerable<Remark> Remarks, MarkOverride? Override);
