using System.Globalization;
using System.Text.Json.Nodes;
using Tutor.Formulas;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Marks;

/// <summary>How far a failure reaches: there is no use in trying the other marks within it.</summary>
internal enum Reach
{
    Person,
    Activity,
    Platform,
}

internal sealed record Refusal(Text Reason, Reach Reach);

/// <summary>The score call of LTI's Assignment and Grade Services.</summary>
internal sealed class GradeService(PlatformClient client)
{
    private const string MediaType = "application/vnd.ims.lis.v1.score+json";

    /// <summary>Null where the platform has taken it.</summary>
    /// <param name="now">
    /// The time of sending, not of the change: Moodle compares it with the time at which the last mark reached it.
    /// </param>
    public async Task<Refusal?> SendAsync(
        Platform platform,
        Delivery delivery,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        try
        {
            var address = ScoresOf(delivery.LineItemUrl);
            var reply = await client.PostAsync(
                platform,
                Scopes.Score,
                address,
                MediaType,
                Score(delivery, now),
                cancellation
            );
            return reply.Body.AsSpan().TrimStart().StartsWith('<')
                ? new Refusal(
                    new(
                        "Вместо сервиса оценок ответила веб-страница. "
                            + "Возможно, перед Moodle стоит прокси или страница входа.",
                        "A web page answered in place of the grade service. "
                            + "A proxy or a sign-in page may stand before Moodle."
                    ),
                    Reach.Platform
                )
                : null;
        }
        catch (PlatformException failure)
        {
            var (advice, reach) = Explain(failure);
            return new Refusal(
                new($"{advice.Ru} {failure.Reason.Ru}".Trim(), $"{advice.En} {failure.Reason.En}".Trim()),
                reach
            );
        }
    }

    /// <summary>Moodle's address of a column ends in a query, and the path goes on before it.</summary>
    private static string ScoresOf(string lineItemUrl)
    {
        var end = lineItemUrl.IndexOfAny(['?', '#']) is >= 0 and var at ? at : lineItemUrl.Length;
        return $"{lineItemUrl[..end].TrimEnd('/')}/scores{lineItemUrl[end..]}";
    }

    private static string Score(Delivery delivery, DateTimeOffset now)
    {
        var score = new JsonObject
        {
            ["userId"] = delivery.UserId,
            ["timestamp"] = now.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture),
            ["activityProgress"] = "Initialized",
            ["gradingProgress"] = "NotReady",
        };
        if (delivery.Mark.Percent is { } percent)
        {
            score["scoreGiven"] = percent;
            score["scoreMaximum"] = 100;
            score["activityProgress"] = delivery.Mark.IsComplete ? "Completed" : "InProgress";

            // Even where a teacher has yet to look: Moodle erases a mark that is said to be anything less.
            score["gradingProgress"] = "FullyGraded";
        }

        return score.ToJsonString();
    }

    private static (Text Advice, Reach Reach) Explain(PlatformException failure) =>
        failure switch
        {
            { IsOfToken: true, Status: < 500 } => (
                new(
                    "Moodle не даёт доступа к оценкам: его администратору нужно проверить настройки инструмента.",
                    "Moodle gives no access to its gradebook: its administrator must check the tool's settings."
                ),
                Reach.Platform
            ),
            { IsOfToken: true } or { Status: null or 429 or > 500 } => (Text.Empty, Reach.Platform),
            { Status: 400 or 422 } => (
                new(
                    "Возможно, этот человек не записан на курс в Moodle как студент.",
                    "This person may not be enrolled in the Moodle course as a student."
                ),
                Reach.Person
            ),
            { Status: 409 } => (
                new(
                    "Moodle считает свою оценку более новой. Если это повторяется, часы серверов расходятся.",
                    "Moodle holds its own mark to be newer. If this goes on, the servers' clocks differ."
                ),
                Reach.Person
            ),
            { Status: 500 } => (
                new(
                    "Возможно, оценка заблокирована в журнале Moodle.",
                    "The mark may be locked in Moodle's gradebook."
                ),
                Reach.Person
            ),
            { Status: 404 or 410 } => (
                new(
                    "Возможно, элемент курса удалён из Moodle или больше не оценивается.",
                    "The activity may be deleted from Moodle, or no longer graded."
                ),
                Reach.Activity
            ),
            _ => (Text.Empty, Reach.Activity),
        };
}
