using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Tutor.App.Tests;
using Tutor.Classroom.Store;
using Tutor.Lti.Links;
using Tutor.Lti.Platforms;

namespace Tutor.Load;

/// <summary>A learning platform's grade service on a loopback port, with a column for each assignment.</summary>
internal sealed class MockPlatform(WebApplication app) : IAsyncDisposable
{
    private readonly Dictionary<(int Column, string UserId), Score> scores = [];

    /// <summary>Runs as a score arrives, before it is recorded and answered.</summary>
    public Action? OnScore { get; set; }

    public double? this[int column, string userId]
    {
        get
        {
            lock (scores)
            {
                return scores.GetValueOrDefault((column, userId))?.ScoreGiven;
            }
        }
    }

    /// <summary>A student's id serves as the platform's id of that user.</summary>
    public static async Task<MockPlatform> StartAsync(School school, params Homework[] assignments)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore();
        var app = builder.Build();
        var mock = new MockPlatform(app);
        app.MapPost("/token", () => Results.Text("""{"access_token":"t","expires_in":3600}""", "application/json"));
        app.MapPost("/{column:int}/scores", mock.Take);
        await app.StartAsync();

        var (url, course) = (app.Urls.First(), school.Course.Id);
        var platform = new Platform("Load", url, "tutor", ["1"], url, $"{url}/token", url);
        var changes = new Changes().Insert(Platform.Set, platform);
        foreach (var (at, homework) in assignments.Index())
        {
            changes.Insert(
                ActivityLink.Set,
                new ActivityLink("context", homework.Id, course, platform.Id, "Homework")
                {
                    AssignmentIds = [homework.Id],
                    LineItemUrl = $"{url}/{at}",
                }
            );
        }

        foreach (var student in school.Students)
        {
            changes.Insert(PersonLink.Set, new("context", student.Id, course, student.Name) { StudentId = student.Id });
        }

        return await school.Site.Store.TryCommitAsync(changes)
            ? mock
            : throw new InvalidOperationException("A new id was taken.");
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    /// <summary>As a real one does, it refuses a score that is stamped no later than the one it holds.</summary>
    private IResult Take(int column, Score score)
    {
        lock (scores)
        {
            OnScore?.Invoke();
            if (score.Timestamp <= scores.GetValueOrDefault((column, score.UserId))?.Timestamp)
            {
                return Results.Conflict();
            }

            scores[(column, score.UserId)] = score;
            return Results.Ok();
        }
    }

    private sealed record Score(string UserId, DateTimeOffset Timestamp, double? ScoreGiven);
}
