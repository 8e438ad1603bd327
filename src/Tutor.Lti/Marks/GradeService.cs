using System.Globalization;
using System.Text.Json.Nodes;
using Tutor.Lti.Platforms;

namespace Tutor.Lti.Marks;

/// <summary>The score call of LTI's Assignment and Grade Services.</summary>
internal sealed class GradeService(PlatformClient client)
{
    private const string MediaType = "application/vnd.ims.lis.v1.score+json";

    /// <summary>Null where the platform has taken it.</summary>
    /// <param name="now">
    /// The time of sending, not of the change: Moodle compares it with the time at which the last mark reached it.
    /// </param>
    public async Task<Setback?> SendAsync(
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
            return reply.Body.AsSpan().TrimStart().StartsWith('<') ? Setback.WebPage : null;
        }
        catch (PlatformException failure)
        {
            return Setback.Of(failure);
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
}
