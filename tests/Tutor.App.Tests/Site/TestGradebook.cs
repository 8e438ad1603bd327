using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Tutor.App.Tests;

/// <summary>A score as it was posted.</summary>
internal sealed record PostedScore(
    string UserId,
    string Timestamp,
    string ActivityProgress,
    string GradingProgress,
    double? ScoreGiven,
    double? ScoreMaximum
);

/// <summary>
/// The score service of LTI's Assignment and Grade Services 2.0, for a <see cref="TestPlatform"/> with one column. Each
/// way in which Moodle 4.5 is
/// stricter than the specification, or departs from it, is named where it is copied.
/// </summary>
internal sealed class TestGradebook(TimeProvider clock)
{
    private const string Scope = "https://purl.imsglobal.org/spec/lti-ags/scope/score";

    private readonly Lock gate = new();
    private readonly Dictionary<string, (double? Points, long Second)> column = [];

    /// <summary>The scores that were taken, in order.</summary>
    public List<PostedScore> Taken { get; } = [];

    public int Calls { get; private set; }

    public TimeSpan ClockLead { get; set; }

    /// <summary>Runs before a score is recorded. It may hold the score up, or answer in its place.</summary>
    public Func<PostedScore, Task<IResult?>>? Intercept { get; set; }

    /// <summary>Out of 100.</summary>
    public double? this[string userId] => column.GetValueOrDefault(userId).Points;

    public void Refuse(int status, string? userId = null) =>
        Intercept = score =>
            Task.FromResult(userId is null || userId == score.UserId ? Results.StatusCode(status) : null);

    public void Serve(TestPlatform platform) =>
        platform.Map("/courses/{course}/lineitems/{activity}/lineitem/scores", request =>
            platform.Allows(request, Scope) ? PostAsync(request) : Task.FromResult(Results.Unauthorized())
        );

    private async Task<IResult> PostAsync(HttpRequest request)
    {
        // Moodle's address of a column ends in a query, which must stay last.
        if (request.Method != HttpMethods.Post || request.QueryString.Value != "?type_id=1")
        {
            return Results.NotFound();
        }

        var score = await JsonSerializer.DeserializeAsync<PostedScore>(request.Body, JsonSerializerOptions.Web);
        var isTimed = DateTimeOffset.TryParseExact(
            score?.Timestamp,
            "yyyy-MM-dd'T'HH:mm:ss.fffK",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var stamped
        );
        var isWhole =
            score
            is {
                    UserId.Length: > 0,
                    ActivityProgress: "Initialized" or "Started" or "InProgress" or "Submitted" or "Completed",
                    GradingProgress: "FullyGraded" or "Pending" or "PendingManual" or "Failed" or "NotReady",
                }
                and ({ ScoreGiven: null } or { ScoreGiven: >= 0, ScoreMaximum: > 0 });
        if (request.ContentType != "application/vnd.ims.lis.v1.score+json" || !isTimed || !isWhole)
        {
            return Results.BadRequest();
        }

        lock (gate)
        {
            Calls++;
        }

        return (Intercept is { } intercept ? await intercept(score!) : null) ?? Record(score!, stamped);
    }

    private IResult Record(PostedScore score, DateTimeOffset stamped)
    {
        lock (gate)
        {
            // The specification compares two stamps, to the millisecond. Moodle compares whole seconds: the stamp's
            // with that in which, by its own clock, the last mark came.
            if (stamped.ToUnixTimeSeconds() <= column.GetValueOrDefault(score.UserId).Second)
            {
                return Results.Conflict();
            }

            // Moodle erases the mark where the specification lets it ignore one that is not final.
            var points = score.GradingProgress == "FullyGraded" ? 100 * score.ScoreGiven / score.ScoreMaximum : null;
            column[score.UserId] = (points, (clock.GetUtcNow() + ClockLead).ToUnixTimeSeconds());
            Taken.Add(score);
            return Results.Ok();
        }
    }
}
