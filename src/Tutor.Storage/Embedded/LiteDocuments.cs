using System.Collections.Immutable;
using LiteDB;
using LiteDB.Engine;
using Tutor.Classroom.Store;

namespace Tutor.Storage.Embedded;

/// <summary>
/// One run of the LiteDB engine over two streams, which it does not close. Any thread may read; only one may write.
/// Documents are built by hand, since LiteDB's mapper races, and results are lists, since an open cursor blocks
/// checkpoints.
/// </summary>
internal sealed class LiteDocuments : IDisposable
{
    private readonly LiteEngine engine;
    private readonly LiteDatabase database;

    // LiteDB fails on reading a collection that is being created, so until that is over a reader finds it empty.
    private volatile ImmutableHashSet<string> created;

    public LiteDocuments(Stream data, Stream log)
    {
        var settings = new EngineSettings
        {
            DataStream = data,
            LogStream = log,
            Collation = new Collation("/Ordinal"),
        };
        engine = new LiteEngine(settings);
        database = new LiteDatabase(engine);
        try
        {
            StoreFormat.RefuseNewer(database.UserVersion);
            database.CheckpointSize = 0;
            created = [.. Collections()];
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>A file that has had no commit yet has no version.</summary>
    public int Format => database.UserVersion is > 0 and var version ? version : StoreFormat.Version;

    public List<string> Collections() =>
        [.. database.GetCollectionNames().Select(name => name.Replace('_', '-')).Order(StringComparer.Ordinal)];

    public Document? Read(string collection, string id) =>
        created.Contains(collection) && Named(collection).FindById(id) is { } found
            ? FromBson(collection, found)
            : null;

    public List<Document> Search(string collection, KeyRange range, int limit)
    {
        var (low, high) = StoreFormat.Bounds(range);
        return Select(collection, BsonExpression.Create("$.k[*] ANY BETWEEN @0 AND @1", low, high), limit);
    }

    public List<Document> ReadMany(string collection, IReadOnlyList<string> ids) =>
        Select(
            collection,
            BsonExpression.Create("$._id IN @0", new BsonArray(ids.Select(id => new BsonValue(id)))),
            int.MaxValue
        );

    /// <summary>Of the documents under one value of a key, those whose id follows the given one, in order.</summary>
    public List<DocumentVersion> Versions(string collection, KeyRange range, string afterId, int limit)
    {
        // No id has a character below the space, so this bound lies between the given id and the next.
        var (low, high) = StoreFormat.Bounds(range);
        return created.Contains(collection)
            ?
            [
                .. Named(collection)
                    .Query()
                    .Where(BsonExpression.Create("$.k[*] ANY BETWEEN @0 AND @1", $"{low}{afterId}\u0001", high))
                    .Select("{_id, v}")
                    .Limit(limit)
                    .ToEnumerable()
                    .Select(found => new DocumentVersion(found["_id"].AsString, found["v"].AsInt64)),
            ]
            : [];
    }

    public List<Document> Scan(string collection, string afterId, int limit) =>
        Select(collection, BsonExpression.Create("$._id > @0", afterId), limit);

    /// <summary>
    /// Writes several callers' changes in one transaction, and says for each whether its versions held.
    /// </summary>
    /// <param name="versions">Stored versions that need not be looked up. They follow the changes.</param>
    public bool[] Commit(IReadOnlyList<Changes> batch, Dictionary<(string, string), long> versions)
    {
        if (database.UserVersion != StoreFormat.Version)
        {
            database.UserVersion = StoreFormat.Version;
        }

        foreach (
            var collection in batch
                .SelectMany(changes => changes.Items)
                .Select(change => change.Collection)
                .Except(created)
        )
        {
            Named(collection).EnsureIndex("k", "$.k[*]");
            created = created.Add(collection);
        }

        database.BeginTrans();
        var applied = batch.Select(changes => TryApply(changes, versions)).ToArray();
        return database.Commit() ? applied : throw new InvalidOperationException("LiteDB lost the transaction.");
    }

    public void Checkpoint() => database.Checkpoint();

    public void Dispose()
    {
        database.Dispose();
        FailedTransactions.Forget(engine);
    }

    private static Document FromBson(string collection, BsonDocument found) =>
        new(
            collection,
            found["_id"].AsString,
            found["v"].AsInt64,
            found["b"].AsString,
            StoreFormat.KeysOf(found["k"].AsArray.Select(entry => entry.AsString))
        );

    private static BsonDocument ToBson(Document document) =>
        new()
        {
            ["_id"] = document.Id,
            ["v"] = document.Version,
            ["k"] = new BsonArray(StoreFormat.Entries(document).Select(entry => new BsonValue(entry))),
            ["b"] = document.Body,
        };

    // Every version is checked before anything is written: LiteDB cannot undo a part of a transaction.
    private bool TryApply(Changes changes, Dictionary<(string, string), long> versions)
    {
        if (changes.Items.Any(change => VersionOf(change) != change.ExpectedVersion))
        {
            return false;
        }

        foreach (var change in changes.Items)
        {
            var collection = Named(change.Collection);
            versions[(change.Collection, change.Id)] = change.Next?.Version ?? 0;
            if (change.Next is null)
            {
                collection.Delete(change.Id);
            }
            else if (change.ExpectedVersion == 0)
            {
                collection.Insert(ToBson(change.Next));
            }
            else
            {
                collection.Update(ToBson(change.Next));
            }
        }

        return true;

        long VersionOf(Change change) =>
            versions.TryGetValue((change.Collection, change.Id), out var known)
                ? known
                : Named(change.Collection).FindById(change.Id)?["v"].AsInt64 ?? 0;
    }

    private List<Document> Select(string collection, BsonExpression condition, int limit) =>
        created.Contains(collection)
            ? [.. Named(collection).Find(condition, limit: limit).Select(found => FromBson(collection, found))]
            : [];

    private ILiteCollection<BsonDocument> Named(string collection) =>
        database.GetCollection(collection.Replace('-', '_'));
}
