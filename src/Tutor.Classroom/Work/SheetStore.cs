using Tutor.Classroom.Attachments;
using Tutor.Classroom.Store;
using Tutor.Engine.Variants;

namespace Tutor.Classroom.Work;

/// <summary>Makes, reads and deletes sheets. People reach them through <see cref="Commands.SheetCommands"/>.</summary>
public sealed class SheetStore(IStore store, TaskVersions versions, TimeProvider clock, double defaultTolerance)
{
    public const int MostEvents = 5000;

    private const int ExpiryBatch = 100;

    /// <summary>How long an anonymous sheet is kept after its last use, and how long if it was never used.</summary>
    public static readonly TimeSpan AnonymousLife = TimeSpan.FromDays(30),
        UnusedLife = TimeSpan.FromDays(2);

    internal IStore Store => store;

    internal ListedSheets Listed { get; } = new(store);

    internal TaskVersions Versions => versions;

    internal DateTimeOffset Now => clock.GetUtcNow();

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
            Supports = SchemeLikeness.SupportsOf(variant),
            Rules = rules with { DefaultTolerance = defaultTolerance },
            IssuedAt = clock.GetUtcNow(),
        };

    /// <summary>Draws a variant that is not open for marks.</summary>
    public async Task<StudentSheet> StartPracticeAsync(string owner, string taskId, bool isAnonymous)
    {
        var version = await versions.CurrentAsync(taskId);
        var sheet = New(owner, version, await new Practice(this).DrawAsync(version.Task), SheetRules.Practice) with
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
        key is StudentSheet.ByGroup or StudentSheet.ByAssignment
            ? await ListAsync(key, [value], CancellationToken.None)
            : [.. (await store.FindAsync(StudentSheet.Set, key, value)).Select(found => found.Value)];

    /// <summary>The sheets under any of the values, for a list that is long or is asked for again and again.</summary>
    public async Task<IReadOnlyList<StudentSheet>> ListAsync(
        string key,
        IReadOnlyCollection<string> values,
        CancellationToken cancellation
    ) => [.. (await Listed.FindAsync(key, values, cancellation)).Select(found => found.Value)];

    public async Task<Worksheet> OpenAsync(StudentSheet sheet) =>
        new(
            sheet,
            await versions.RecentVariantAsync(sheet),
            await new NamedMistakes(store).ForAsync(sheet) is [_, ..] named
                ? sheet.Rules with
                {
                    CourseRules = named,
                }
                : sheet.Rules,
            clock.GetUtcNow()
        );

    /// <summary>As <see cref="OpenAsync"/>, reading nothing again that a sheet opened before has in common.</summary>
    public async Task<Worksheet> OpenAfterAsync(Worksheet? earlier, StudentSheet sheet) =>
        earlier is not null && (earlier.Sheet.GroupId, earlier.Sheet.TaskId) == (sheet.GroupId, sheet.TaskId)
            ? new(
                sheet,
                await VariantOfAsync(sheet),
                sheet.Rules with
                {
                    CourseRules = earlier.Rules.CourseRules,
                },
                clock.GetUtcNow()
            )
            : await OpenAsync(sheet);

    public async Task<Variant> VariantOfAsync(StudentSheet sheet) =>
        Variant.FromGiven((await versions.GetAsync(sheet.Version)).Task, sheet.Given);

    public async Task<IReadOnlyList<SheetEvent>> HistoryAsync(StudentSheet sheet) =>
        [.. (await ReadHistoryAsync(sheet)).Select(found => found.Value)];

    /// <summary>Deletes a sheet with its history and its files, if it is there.</summary>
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

    internal async Task<Stored<StudentSheet>> ReadAsync(string id) =>
        await store.GetAsync(StudentSheet.Set, id) ?? throw new NotFoundException();

    internal async Task<IEnumerable<Stored<SheetEvent>>> ReadHistoryAsync(StudentSheet sheet) =>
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
                FileChunk.Delete(changes, read.Value, read.Value.Progress.Files);
                foreach (var entry in await ReadHistoryAsync(read.Value))
                {
                    changes.Delete(SheetEvent.Set, entry);
                }
            }
        });
}
