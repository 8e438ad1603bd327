using Tutor.Formulas;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Marks;

/// <summary>How far a failure reaches: there is no use in trying the other marks within it.</summary>
public enum Reach
{
    Person,
    Activity,
    Platform,
}

/// <summary>Why a mark has not arrived.</summary>
/// <param name="Cause">For the teacher.</param>
/// <param name="Detail">What was called and what it answered, for an administrator.</param>
public sealed record Setback(Text Cause, Reach Reach, Text? Detail = null)
{
    internal static Setback Unregistered { get; } =
        new(new("Платформа не подключена.", "The platform is not connected."), Reach.Platform);

    internal static Setback WebPage { get; } =
        new(
            new(
                "Вместо сервиса оценок ответила веб-страница: возможно, прокси или страница входа.",
                "A web page answered in place of the grade service: perhaps a proxy or a sign-in page."
            ),
            Reach.Platform
        );

    /// <summary>The platform says that it has no such column.</summary>
    public bool IsGone { get; init; }

    internal static Setback Of(PlatformException failure) => Explain(failure) with { Detail = failure.Reason };

    private static Setback Explain(PlatformException failure) =>
        failure switch
        {
            { Status: null or 429 or > 500 } or { IsOfToken: true, Status: 500 } => new(
                new("Связаться с Moodle не удалось.", "Moodle could not be reached."),
                Reach.Platform
            ),
            { IsOfToken: true } or { Status: 401 or 403 } => new(
                new(
                    "Moodle не даёт доступа к оценкам: его администратору нужно проверить настройки инструмента.",
                    "Moodle gives no access to its gradebook: its administrator must check the tool's settings."
                ),
                failure.IsOfToken ? Reach.Platform : Reach.Activity
            ),
            { Status: 400 or 422 } => new(
                new(
                    "Возможно, этот человек не записан на курс в Moodle как студент.",
                    "This person may not be enrolled in the Moodle course as a student."
                ),
                Reach.Person
            ),
            { Status: 409 } => new(
                new(
                    "Moodle считает свою оценку более новой. Если это повторяется, часы серверов расходятся.",
                    "Moodle holds its own mark to be newer. If this goes on, the servers' clocks differ."
                ),
                Reach.Person
            ),
            { Status: 500 } => new(
                new(
                    "Возможно, оценка заблокирована в журнале Moodle.",
                    "The mark may be locked in Moodle's gradebook."
                ),
                Reach.Person
            ),
            { Status: 404 or 410 } => new(
                new(
                    "Возможно, элемент курса удалён из Moodle или больше не оценивается.",
                    "The activity may be deleted from Moodle, or no longer graded."
                ),
                Reach.Activity
            )
            {
                IsGone = true,
            },
            _ => new(new("Moodle не принял оценку.", "Moodle did not take the mark."), Reach.Activity),
        };
}
