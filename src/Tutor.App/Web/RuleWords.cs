using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using static Tutor.App.Web.Words;

namespace Tutor.App.Web;

/// <summary>An assignment's rules in a line, the same for the teacher and the student.</summary>
internal static class RuleWords
{
    public static string Kind(SheetRules rules) =>
        rules.Feedback == FeedbackTime.Instant ? T("Домашняя работа", "Homework") : T("Контрольная", "Test");

    public static string Deadline(SheetRules rules, Course course) =>
        (rules.DueAt ?? rules.ClosesAt) is { } due
            ? T($"Срок: {course.ShowWithZone(due)}", $"Due {course.ShowWithZone(due)}")
            : T("Без срока", "No deadline");

    /// <summary>Empty once it is open.</summary>
    public static string Opening(SheetRules rules, Course course, DateTimeOffset now) =>
        rules.OpensAt is { } opens && now < opens
            ? T($"Откроется студентам {course.Show(opens)}.", $"Opens to the students on {course.Show(opens)}.")
            : "";

    /// <summary>What happens after the deadline; empty where nothing does.</summary>
    public static string Afterwards(SheetRules rules, Course course)
    {
        if (rules.ClosesAt is { } early && early < rules.DueAt)
        {
            return T($"Приём закончен досрочно: {course.Show(early)}.", $"Closed early, on {course.Show(early)}.");
        }

        if (rules.ClosesAt is not null && (rules.DueAt ?? rules.ClosesAt) == rules.ClosesAt)
        {
            return T("После срока ответы не принимаются.", "No answers are taken after it.");
        }

        var penalty = rules.DueAt is null ? 0 : Scales.Percent(rules.LatePenalty);
        var late =
            penalty == 0 ? ""
            : rules.LatePenaltyIsDaily
                ? T(
                    $"Поздние ответы теряют {penalty}\u00A0% за каждый день.",
                    $"Late answers lose {penalty}\u00A0% a day."
                )
            : T($"Поздние ответы теряют {penalty}\u00A0%.", $"Late answers lose {penalty}\u00A0%.");
        return rules.ClosesAt is { } closing
            ? $"{late} {T($"Приём до {course.Show(closing)}.", $"Closes {course.Show(closing)}.")}".Trim()
            : late;
    }
}
