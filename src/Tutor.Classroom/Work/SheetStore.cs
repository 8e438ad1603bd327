using System.Security.Cryptography;
using System.Text.Json;
using Tutor.Classroom.Store;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.Classroom.Work;

/// <summary>Makes, reads and deletes sheets. It checks nobody's right to them: a page does that first.</summary>
public sealed class SheetStore(IStore store, TaskVersions versions, TimeProvider clock, double defaultTolerance)
{
    public const int MostEvents = 5000;
    private const int RememberedRequests = 6;
    private const int ExpiryBatch = 100;

    /// <summary>How long an anonymous sheet is kept after its last use, and how long if it was never used.</summary>
    public static readonly TimeSpan AnonymousLife = TimeSpan.FromDays(30),
        UnusedLife = TimeSpan.FromDays(2);

    /// <summary>
    /// A sheet that is not stored yet: add the assignment's keys and insert it into <see cref="StudentSheet.Set"/>.
    /// </summary>
    public StudentSheet New(string owner, TaskVersion version, Variant variant, SheetRules rules) =>
        new()
        {
            Id = Keys.NewId(),
            Owner = owner,
            TaskId = version.Task.Task.Id,
            Version = version.Id,
            Given = variant.Given,
            Rules = rules with { DefaultTolerance = defaultTolerance },
            IssuedAt = clock.GetUtcNow(),
        };

    /// <summary>Draws a variant from a seed that is kept nowhere.</summary>
    public async Task<StudentSheet> StartPracticeAsync(string owner, string taskId, bool isAnonymous)
    {
        var version = await versions.CurrentAsync(taskId);
        var sheet = New(
            owner,
            version,
            Variant.FromSeed(version.Task, RandomNumberGenerator.GetHexString(32)),
            SheetRules.Practice
        ) with
        {
            ExpiresAt = isAnonymous ? clock.GetUtcNow() + UnusedLife : null,
        };
        await store.InsertAsync(StudentSheet.Set, sheet);
        return sheet;
    }

    /// <exception cref="NotFoundException">There is no such sheet.</exception>
    public async Task<StudentSheet> GetAsync(string id) => (await ReadAsync(id)).Value;

    /// <param name="key">One of the keys of <see cref="StudentSheet"/>.</param>
    public async Task<IReadOnlyList<StudentSheet>> FindAsync(string key, string value) =>
        [.. (await store.FindAsync(StudentSheet.Set, key, value)).Select(found => found.Value)];

    public async Task<Worksheet> OpenAsync(StudentSheet sheet) =>
        new(
            sheet,
            Variant.FromGiven((await versions.GetAsync(sheet.Version)).Task, sheet.Given),
            await new NamedMistakes(store).ForAsync(sheet) is [_, ..] named
                ? sheet.Rules with
                {
                    CourseRules = named,
                }
                : sheet.Rules,
            clock.GetUtcNow()
        );

    public async Task<IReadOnlyList<SheetEvent>> HistoryAsync(StudentSheet sheet) =>
        [.. (await ReadHistoryAsync(sheet)).Select(found => found.Value)];

    /// <summary>Deletes a sheet with its history, if it is there.</summary>
    public Task DeleteAsync(string id) => DeleteAsync(id, _ => true);

    /// <summary>Deletes the anonymous sheets whose time is up.</summary>
    public async Task DeleteExpiredAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        while (
            !cancellation.IsCancellationRequested
            && await store.FindAsync(StudentSheet.Set, Keys.Until(StudentSheet.ByExpiry, now), ExpiryBatch)
                is { Count: > 0 } expired
        )
        {
            await Task.WhenAll(expired.Select(found => DeleteAsync(found.Value.Id, sheet => sheet.ExpiresAt <= now)));
        }
    }

    /// <summary>
    /// Adds the event that <paramref name="decide"/> gives, if any, in one commit, and returns once it is on disk.
    /// </summary>
    /// <param name="request">
    /// With the sheet, whatever tells this request from others; null where repeating it changes nothing.
    /// </param>
    /// <param name="complete">Fills in the event from the sheet as it leaves it.</param>
    /// <param name="opened">The sheet as the caller has just read it, which serves for the first try.</param>
    internal Task<Worksheet> AppendAsync(
        string id,
        object? request,
        Func<Worksheet, SheetEvent?> decide,
        Func<Worksheet, SheetEvent, SheetEvent>? complete = null,
        Stored<Worksheet>? opened = null
    )
    {
        var fingerprint = request is null
            ? null
            : Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(request)).AsSpan(0, 6));
        return store.TransactAsync(async changes =>
        {
            var read = opened is null ? await ReadAsync(id) : new(opened.Value.Sheet, opened.Version);
            var before = opened?.Value ?? await OpenAsync(read.Value);
            opened = null;
            if (before.Sheet.Requests.Contains(fingerprint) || decide(before) is not { } decided)
            {
                return before;
            }

            var entry = Stamp(before, decided);
            var (progress, graded) = new Scoring(before.Variant, before.Rules).Apply(before.Progress, entry);
            var sheet = before.Sheet with
            {
                Progress = progress,
                Revision = entry.Number,
                Requests = fingerprint is null
                    ? before.Sheet.Requests
                    : [.. before.Sheet.Requests.TakeLast(RememberedRequests - 1), fingerprint],

                // Whole days, so that the index is rewritten once a day and not at every check.
                ExpiresAt = before.Sheet.ExpiresAt is null
                    ? null
                    : new DateTimeOffset(before.Now.UtcDateTime.Date.AddDays(1), TimeSpan.Zero) + AnonymousLife,
            };
            var after = new Worksheet(sheet, before.Variant, before.Rules, before.Now, graded);
            changes
                .Update(StudentSheet.Set, read, sheet)
                .Insert(SheetEvent.Set, complete?.Invoke(after, entry) ?? entry);
            return after;
        });
    }

    /// <summary>
    /// Stores the sheet that <paramref name="replay"/> makes of the present one, with a note of who asked.
    /// </summary>
    internal Task<StudentSheet> ReplaceAsync(string id, Actor by, Func<StudentSheet, Task<StudentSheet?>> replay) =>
        store.TransactAsync(async changes =>
        {
            var read = await ReadAsync(id);
            if (await replay(read.Value) is not { } replayed)
            {
                return read.Value;
            }

            var sheet = replayed with { Revision = read.Value.Revision + 1 };
            var entry = new SheetEvent(EventKind.Regraded)
            {
                SheetId = id,
                Number = sheet.Revision,
                At = clock.GetUtcNow(),
                By = by,
            };
            changes.Update(StudentSheet.Set, read, sheet).Insert(SheetEvent.Set, entry);
            return sheet;
        });

    private static SheetEvent Stamp(Worksheet before, SheetEvent entry) =>
        before.Sheet.Revision < MostEvents || entry.By is not null || entry.Kind == EventKind.Moved
            ? entry with
            {
                SheetId = before.Sheet.Id,
                Number = before.Sheet.Revision + 1,
                At = before.Now,
            }
            : throw new BadInputException(
                $"На одном листе возможно не более {MostEvents} действий.",
                $"A sheet takes at most {MostEvents} actions."
            );

    private async Task<Stored<StudentSheet>> ReadAsync(string id) =>
        await store.GetAsync(StudentSheet.Set, id) ?? throw new NotFoundException();

    private async Task<IEnumerable<Stored<SheetEvent>>> ReadHistoryAsync(StudentSheet sheet) =>
        sheet.Revision == 0
            ? []
            : (await store.ListAsync(SheetEvent.Set, sheet.Id, sheet.Revision)).Where(found =>
                found.Value.SheetId == sheet.Id
            );

    private Task DeleteAsync(string id, Func<StudentSheet, bool> isDue) =>
        store.TransactAsync(async changes =>
        {
            if (await store.GetAsync(StudentSheet.Set, id) is { } read && isDue(read.Value))
            {
                changes.Delete(StudentSheet.Set, read);
                foreach (var entry in await ReadHistoryAsync(read.Value))
                {
                    changes.Delete(SheetEvent.Set, entry);
                }
            }
        });
}
