using BitFaster.Caching.Lru;
using Tutor.Classroom.Store;

namespace Tutor.Classroom.Work;

/// <summary>
/// The sheets that teachers' pages have lately listed. The store is asked every time which sheets there are and at
/// which versions, so nothing is ever out of date, and only those that have changed are read.
/// </summary>
internal sealed class ListedSheets(IStore store)
{
    /// <summary>About 50 MB of worked sheets.</summary>
    private const int MostKept = 7000;

    // A strict LRU: the others admit nothing from a listing that is larger than their probation.
    private readonly ClassicLru<string, Stored<StudentSheet>> kept = new(MostKept);

    /// <summary>In order of id.</summary>
    public async Task<IReadOnlyList<Stored<StudentSheet>>> FindAsync(
        string key,
        IReadOnlyCollection<string> values,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        var listed = await store.VersionsAsync(StudentSheet.Set, key, values);
        var found = listed
            .Select(one => kept.TryGet(one.Id, out var known) && known.Version == one.Version ? known : null)
            .ToArray();
        var names = new HashSet<string>();
        foreach (var page in Enumerable.Range(0, found.Length).Where(at => found[at] is null).Chunk(BulkReads.Page))
        {
            var read = await store.GetManyAsync(StudentSheet.Set, page.Select(at => listed[at].Id), cancellation);
            var byId = read.ToDictionary(sheet => sheet.Value.Id);
            foreach (var at in page.Where(at => byId.ContainsKey(listed[at].Id)))
            {
                var (id, version) = listed[at];
                var sheet = found[at] = byId[id] with { Value = Sharing(byId[id].Value, names) };
                if (version is not null)
                {
                    kept.AddOrUpdate(id, sheet);
                }
            }

            // The embedded store reads without waiting, and students' requests may have queued for this thread.
            await Task.Yield();
        }

        return [.. found.OfType<Stored<StudentSheet>>()];
    }

    /// <summary>The same sheet, with one copy of each name that sheets have in common: a third of their size.</summary>
    private static StudentSheet Sharing(StudentSheet sheet, HashSet<string> names)
    {
        return sheet with
        {
            Given = sheet.Given.ToDictionary(given => Shared(given.Key), given => Shared(given.Value)),
            Progress = sheet.Progress with
            {
                Steps =
                [
                    .. sheet.Progress.Steps.Select(step =>
                        step with
                        {
                            Id = Shared(step.Id),
                            Skill = Shared(step.Skill),
                        }
                    ),
                ],
            },
        };

        string Shared(string name) => !names.Add(name) && names.TryGetValue(name, out var first) ? first : name;
    }
}
