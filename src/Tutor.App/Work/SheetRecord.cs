using Tutor.Classroom.Work;
using Tutor.Rendering;
using static Tutor.App.Web.Words;

namespace Tutor.App.Work;

/// <summary>A sheet's events in words, for its teacher.</summary>
internal static class SheetRecord
{
    private const int MostAnswers = 6;

    /// <summary>Answers, hints and remarks stand under their steps instead.</summary>
    public static bool IsListed(SheetEvent entry) =>
        entry.Kind
            is not (
                EventKind.Answered
                or EventKind.Hinted
                or EventKind.OpenedPass
                or EventKind.ClosedPass
                or EventKind.Remarked
                or EventKind.DrewQuiz
                or EventKind.Asked
                or EventKind.Replied
            );

    public static bool IsNews(SheetEvent entry) => entry.BearsOnMark || entry.Kind == EventKind.SawKeys;

    public static string Describe(SheetEvent entry, Worksheet work, Func<DateTimeOffset, string> time) =>
        entry switch
        {
            { Kind: EventKind.AnsweredQuiz, State: null } => T(
                "тест защиты не зачтён",
                "the defence quiz was not passed"
            ),
            { Kind: EventKind.AnsweredQuiz } => T("тест защиты зачтён", "the defence quiz was passed"),
            { Kind: EventKind.GrantedQuiz } => T("дана ещё попытка защиты", "another try at the defence was given"),
            { State: { } state } => $"{T("работа", "the sheet is")} {Shown.Name(state)}",
            { Kind: EventKind.Overrode } => $"{MarkOf(entry.StepId, work)}: {Credit(entry.Credit)}",
            { Kind: EventKind.MarkedPart } => $"{MarkOfPart(entry.PartId, work)}: {Credit(entry.Credit)}",
            { Kind: EventKind.Attached } => $"{T("приложен файл", "a file was attached")}: {entry.File?.Name}",
            { Kind: EventKind.Detached } => $"{T("убран файл", "a file was removed")}: {entry.File?.Name}",
            { Kind: EventKind.EnteredFromPaper } =>
                $"{T("введены ответы с бумаги", "answers entered from paper")}: {entry.Attempts.Count}",
            { Attempts.Count: > 0 } => Answers(entry, work),
            { Kind: EventKind.RedatedPaper, SubmittedAt: { } at } =>
                $"{T("время сдачи исправлено на", "the hand-in time was corrected to")} {time(at)}",
            { Kind: EventKind.SawSolution } => T("открыто решение", "the solution was opened"),
            { Kind: EventKind.SawKeys } => T("показаны верные ответы", "the keys were shown"),
            { Kind: EventKind.WaivedLateness } => T("штраф за опоздание снят", "the late penalty was waived"),
            { Kind: EventKind.RestoredLateness } => T("штраф за опоздание возвращён", "the late penalty was restored"),
            { Kind: EventKind.Redealt } => T("выдан новый вариант", "a new variant was given") + Replaced(entry),
            _ => T(
                "пересчёт по новым условиям или новой версии задачи",
                "regraded under new terms or a new version of the task"
            ) + Replaced(entry),
        };

    private static string Name(string stepId, Worksheet work) =>
        work.Task.FindStep(stepId) is { } step ? Prose.Of(step.Label, PageLanguage).Plain : stepId;

    private static string MarkOf(string? stepId, Worksheet work) =>
        stepId is null
            ? T("оценка работы", "the mark of the sheet")
            : T($"оценка шага «{Name(stepId, work)}»", $"the mark of “{Name(stepId, work)}”");

    private static string MarkOfPart(string? partId, Worksheet work) =>
        work.Parts.FirstOrDefault(part => part.Id == partId)?.Title is { } title
            ? T($"оценка части «{title.Ru}»", $"the mark of “{title.En}”")
            : T("оценка убранной части", "the mark of a removed part");

    private static string Credit(double? credit) =>
        credit is { } given ? Shown.Percent(given) : T("снята", "withdrawn");

    private static string Answers(SheetEvent entry, Worksheet work)
    {
        var answers = entry
            .Attempts.Take(MostAnswers)
            .Select(attempt => $"{Name(attempt.StepId, work)} = {(attempt.Typed.Length > 0 ? attempt.Typed : "—")}");
        return string.Join("; ", answers) + (entry.Attempts.Count > MostAnswers ? "; …" : "");
    }

    private static string Replaced(SheetEvent entry)
    {
        var score = entry switch
        {
            { ScoreBefore: { } before, ScoreAfter: { } after } => $": {Shown.Percent(before)} → {Shown.Percent(after)}",
            { ScoreBefore: { } before } => $"; {T("прежний балл", "the score was")} {Shown.Percent(before)}",
            _ => "",
        };
        var data = entry.GivenBefore?.Select(given => $"{given.Key} = {given.Value}");
        return data is null ? score : $"{score}; {T("прежние данные", "the data were")}: {string.Join("; ", data)}";
    }
}
