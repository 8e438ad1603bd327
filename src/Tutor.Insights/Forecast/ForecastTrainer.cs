using Tutor.Classroom.Assignments;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;

namespace Tutor.Insights.Forecast;

/// <param name="Model">Null for too little data.</param>
/// <param name="Answers">The outcomes that it was trained on.</param>
public sealed record TrainedForecast(ForecastModel? Model, int Answers);

/// <summary>
/// Keeps the installation's model. It reads the summaries of the newest assigned sheets only, so its cost does not grow
/// with the attempts stored.
/// </summary>
public sealed class ForecastTrainer(IStore store, TimeProvider clock)
{
    public const int MostAnswers = 30_000;
    public const int MostSheets = 6_000;
    private const int MostAssignments = 500;
    private const int SheetsAtOnce = 100;

    private readonly Lock gate = new();
    private volatile Training? latest;
    private int turns;

    /// <summary>Null until the first training has ended.</summary>
    public TrainedForecast? Current => latest?.Result;

    /// <summary>Takes seconds: for the background only. With nothing new to learn from, it keeps the model.</summary>
    public async Task TrainAsync(CancellationToken cancellation)
    {
        var turn = Interlocked.Increment(ref turns);
        var log = await ReadLogAsync(cancellation);
        var result =
            latest is { } last && last.Log.SequenceEqual(log)
                ? last.Result
                : new TrainedForecast(ForecastModel.Train(log), log.Count);
        lock (gate)
        {
            // Of two trainings that overlap, the one begun later has seen more.
            latest = latest?.Turn > turn ? latest : new Training(turn, log, result);
        }
    }

    private async Task<List<Outcome>> ReadLogAsync(CancellationToken cancellation)
    {
        var (now, read, answers, taken) = (clock.GetUtcNow(), 0, 0, new List<StudentSheet>());
        foreach (
            var assignment in (await NewestAssignmentsAsync(cancellation)).TakeWhile(_ =>
                read < MostSheets && answers < MostAnswers
            )
        )
        {
            cancellation.ThrowIfCancellationRequested();
            var listed = await store.VersionsAsync(StudentSheet.Set, StudentSheet.ByAssignment, [assignment]);
            foreach (
                var page in listed.Take(MostSheets - read).Chunk(SheetsAtOnce).TakeWhile(_ => answers < MostAnswers)
            )
            {
                var found = await store.GetManyAsync(StudentSheet.Set, page.Select(one => one.Id), cancellation);
                read += found.Count;

                // Students see the model's output, so the marks of a running test stay out of it.
                foreach (
                    var sheet in found
                        .Select(stored => stored.Value)
                        .Where(sheet => sheet.ShowsMarks(now))
                        .TakeWhile(_ => answers < MostAnswers)
                )
                {
                    answers += SheetOutcomes.Of(sheet).Count();
                    taken.Add(sheet);
                }
            }
        }

        return [.. SheetOutcomes.Of(taken).TakeLast(MostAnswers)];
    }

    private async Task<List<string>> NewestAssignmentsAsync(CancellationToken cancellation)
    {
        var (newest, after) = (new List<(DateTimeOffset IssuedAt, string Id)>(), "");
        while (await store.ListAsync(Assignment.Set, after, MostAssignments) is [.., var last] page)
        {
            cancellation.ThrowIfCancellationRequested();
            newest =
            [
                .. newest
                    .Concat(page.Select(stored => (stored.Value.IssuedAt, stored.Value.Id)))
                    .OrderByDescending(one => one.IssuedAt)
                    .Take(MostAssignments),
            ];
            after = last.Value.Id;
        }

        return newest.ConvertAll(one => one.Id);
    }

    private sealed record Training(int Turn, List<Outcome> Log, TrainedForecast Result);
}
