using System.Globalization;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using static Tutor.App.Web.Words;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>An assignment's terms one by one, to compare two forms by.</summary>
internal static class TermWords
{
    public static IEnumerable<(string Name, string Stored, string Typed)> Differences(
        SettingsForm stored,
        SettingsForm typed
    ) =>
        Of(stored)
            .Zip(Of(typed), (one, other) => (one.Name, Stored: one.Value ?? "—", Typed: other.Value ?? "—"))
            .Where(term => term.Stored != term.Typed);

    public static string Of(Reveal solution) =>
        solution switch
        {
            Reveal.WhenFinished => T("Решившим, остальным — после конца приёма", "Once solved, or after closing"),
            Reveal.WhenClosed => T("После конца приёма", "After closing"),
            Reveal.Always => T("По запросу, без баллов", "On request, for no credit"),
            _ => T("Никогда", "Never"),
        };

    /// <summary>A date-and-time field as other pages show a time.</summary>
    public static string? Time(string? field) =>
        DateTime.TryParseExact(
            field,
            "yyyy-MM-dd'T'HH:mm",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var time
        )
            ? time.ToString("dd.MM.yyyy HH:mm", CultureInfo.InvariantCulture)
            : field;

    private static (string Name, string? Value)[] Of(SettingsForm form) =>
        [
            (T("Название", "Title"), form.Title),
            (T("Контрольная", "A test"), Of(form.Feedback == FeedbackTime.AfterClosing)),
            (T("Открывается", "Opens"), Time(form.Opens)),
            (T("Срок сдачи", "Deadline"), Time(form.Due)),
            (T("Конец приёма", "Closing"), Time(form.Closes)),
            (T("Штраф за опоздание, %", "Late penalty, %"), form.LatePenalty),
            (T("За каждый начатый день", "For each day begun"), Of(form.LatePenaltyIsDaily)),
            (T("Спрашивать все шаги", "All steps are asked"), Of(form.AsksAllSteps)),
            (T("Подстановка обязательна", "Working required"), Of(form.RequiresWorking)),
            (T("Рукописная часть обязательна", "Handwritten work required"), Of(form.RequiresFiles)),
            (T("Оценивает преподаватель", "Marked by the teacher"), PartForm.Words(form.Parts)),
            (T("Допуск, %", "Tolerance, %"), form.Tolerance),
            (T("Попыток на шаг", "Attempts at a step"), form.Attempts),
            (T("Цена ошибки, % шага", "Cost of a miss, % of the step"), form.RetryCost),
            (T("Давать подсказки", "Offer hints"), Of(form.OffersHints)),
            (T("Цена подсказки, % шага", "Cost of a hint, % of the step"), form.HintCost),
            (T("Решение открывается", "The solution opens"), Of(form.Solution)),
            (T("Защита тестом", "Defence by a quiz"), Of(form.OffersQuiz)),
            (T("Шкала оценок", "Marking scale"), T(form.Scale.Name())),
        ];

    private static string Of(bool isSet) => isSet ? T("да", "yes") : T("нет", "no");
}
