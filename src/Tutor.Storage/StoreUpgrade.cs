using System.Text.Json;
using Tutor.Classroom.Store;
using Tutor.Storage.Transfer;

namespace Tutor.Storage;

/// <summary>
/// Brings stored documents up to what this program expects: runs the migrations that they have not had, then gives them
/// the keys that they lack. How far it has got is a document, committed with each page of work, so an upgrade that is
/// killed goes on where it stopped, and a backup knows what it needs.
/// </summary>
public sealed class StoreUpgrade(IReadOnlyList<IDocumentSet> sets, IReadOnlyList<Migration> migrations)
{
    private const int PageDocuments = 200;
    private const string StateId = "upgrades";
    private static readonly DocumentSet<State> States = new("format", _ => StateId);

    private readonly List<Migration> indexes = [.. sets.Where(set => set.KeyNames.Count > 0).Select(Index)];

    /// <summary>Runs before the first change to a store that holds anything.</summary>
    public Func<IStore, Task>? BackUp { get; init; }

    public async Task<bool> IsDueAsync(IStore store)
    {
        await Refill.RefuseUnfinishedAsync(store);
        return (await store.GetAsync(States, StateId))?.Value is not { Step: null } state
            || state.Format < StoreFormat.Version
            || migrations.Any(migration => !state.Migrations.Contains(migration.Name))
            || !state.Indexes.ToHashSet().SetEquals(indexes.Select(index => index.Name));
    }

    /// <summary>The caller must be the store's only user.</summary>
    public async Task RunAsync(IStore store)
    {
        if (!await IsDueAsync(store))
        {
            return;
        }

        var read = await store.GetAsync(States, StateId);
        var state = read?.Value ?? new State(Format: 1, [], []);
        if (state.Step is null && BackUp is not null && await HoldsAnythingAsync(store))
        {
            await BackUp(store);
        }

        foreach (var migration in migrations.ExceptBy(state.Migrations, migration => migration.Name))
        {
            // It may change what keys are made from.
            state = state with { Indexes = [] };
            await ApplyAsync(migration);
            state = state with { Migrations = [.. state.Migrations, migration.Name] };
        }

        foreach (var index in indexes.ExceptBy(state.Indexes, index => index.Name))
        {
            await ApplyAsync(index);
            state = state with { Indexes = [.. state.Indexes, index.Name] };
        }

        state = new State(StoreFormat.Version, state.Migrations, [.. indexes.Select(index => index.Name)]);
        await CommitAsync(new Changes());

        async Task ApplyAsync(Migration step)
        {
            state = state.Step == step.Name ? state : state with { Step = step.Name, AfterId = "" };
            while (await store.ScanAsync(step.Collection, state.AfterId, PageDocuments) is [.., var last] page)
            {
                state = state with { AfterId = last.Id };
                if (ChangesOf(step, page) is { Items.Count: > 0 } changes)
                {
                    await CommitAsync(changes);
                }
            }
        }

        async Task CommitAsync(Changes changes)
        {
            await Refill.CommitAsync(store, changes.Put(States, read, state));
            read = new(state, (read?.Version ?? 0) + 1);
        }
    }

    /// <summary>Its name lists the keys, so declaring another makes it a step that no store has had.</summary>
    private static Migration Index(IDocumentSet set) =>
        new(
            $"{set.Name} by {string.Join(", ", set.KeyNames.Order(StringComparer.Ordinal))}",
            set.Name,
            (document, changes) =>
            {
                var keys = set.KeysOf(document);
                if (!keys.ToHashSet().SetEquals(document.Keys))
                {
                    changes.Replace(document with { Keys = keys });
                }
            }
        );

    private static Changes ChangesOf(Migration step, IReadOnlyList<Document> page)
    {
        var changes = new Changes();
        foreach (var document in page)
        {
            try
            {
                step.Apply(document, changes);
            }
            catch (Exception failure) when (failure is JsonException or ArgumentException)
            {
                var cause = $"{document.Collection}/{document.Id} ({step.Name}): {failure.Message}";
                throw new StoreUnavailableException(
                    new($"Обновление данных остановилось на записи {cause}", $"The data's upgrade stopped at {cause}"),
                    failure
                );
            }
        }

        return changes;
    }

    private async Task<bool> HoldsAnythingAsync(IStore store) =>
        await sets.ToAsyncEnumerable().AnyAsync(async (set, _) => (await store.ScanAsync(set.Name, "", 1)).Count > 0);

    /// <param name="Step">The one under way, which has dealt with the ids up to <paramref name="AfterId"/>.</param>
    private sealed record State(
        int Format,
        IReadOnlyList<string> Migrations,
        IReadOnlyList<string> Indexes,
        string? Step = null,
        string AfterId = ""
    );
}
