using System.IO.Compression;
using System.Text.Json;
using Tutor.Classroom.Store;

namespace Tutor.Classroom.Jobs;

/// <summary>
/// What long work has worked out and will want again, perhaps on another instance: values in named heaps, compressed,
/// and kept for a while. Losing one costs only the time to work it out again.
/// </summary>
public sealed class Scraps(IStore store)
{
    private const string ByHeap = "heap";
    private const string ByGroup = "group";
    private const string ByExpiry = "expires";
    private const int PieceBytes = 48 << 10;
    private const int PiecesAtOnce = 8;

    private static readonly DocumentSet<Piece> Set = new(
        "scraps",
        piece => FormattableString.Invariant($"{piece.ValueId}-{piece.Number:D5}"),
        (ByHeap, piece => piece.Heap),
        (ByGroup, piece => piece.GroupId),
        (ByExpiry, piece => Keys.Of(piece.ExpiresAt))
    );

    /// <param name="groupId">The group whose students it tells of, so that it is erased with them.</param>
    public async Task AddAsync<T>(string heap, string groupId, DateTimeOffset expiresAt, T value)
    {
        using var packed = new MemoryStream();
        await using (var packing = new BrotliStream(packed, CompressionLevel.Fastest))
        {
            await JsonSerializer.SerializeAsync(packing, value, DocumentJson.Options);
        }

        var (id, pieces) = (Keys.NewId(), packed.ToArray().Chunk(PieceBytes).ToList());
        foreach (var some in pieces.Index().Chunk(PiecesAtOnce))
        {
            var changes = new Changes();
            foreach (var (number, bytes) in some)
            {
                changes.Insert(Set, new Piece(heap, groupId, expiresAt, id, number, pieces.Count, bytes));
            }

            await store.TryCommitAsync(changes);
        }
    }

    /// <summary>For a value that can be worked out again, so that a full disk stops no reading.</summary>
    public async Task TryAddAsync<T>(string heap, string groupId, DateTimeOffset expiresAt, T value)
    {
        try
        {
            await AddAsync(heap, groupId, expiresAt, value);
        }
        catch (StoreUnavailableException)
        {
            // The pieces that were written expire unread.
        }
    }

    /// <summary>The values that are there whole, the earliest first. Each is unpacked when it is reached.</summary>
    public async Task<IEnumerable<T>> ReadAsync<T>(string heap) =>
        (await store.FindAsync(Set, ByHeap, heap))
            .Select(found => found.Value)
            .GroupBy(piece => piece.ValueId)
            .Where(pieces => pieces.Count() == pieces.First().Count)
            .Select(Unpack<T>);

    public Task DeleteExpiredAsync(DateTimeOffset now) =>
        store.DeleteAllAsync(Set, Keys.Until(ByExpiry, now), PiecesAtOnce);

    internal Task DeleteAsync(string heap) => store.DeleteAllAsync(Set, new(ByHeap, heap, heap), PiecesAtOnce);

    internal Task DeleteOfGroupAsync(string groupId) =>
        store.DeleteAllAsync(Set, new(ByGroup, groupId, groupId), PiecesAtOnce);

    private static T Unpack<T>(IEnumerable<Piece> pieces)
    {
        using var packed = new MemoryStream();
        foreach (var piece in pieces)
        {
            packed.Write(piece.Bytes);
        }

        packed.Position = 0;
        using var unpacking = new BrotliStream(packed, CompressionMode.Decompress);
        return JsonSerializer.Deserialize<T>(unpacking, DocumentJson.Options)!;
    }

    private sealed record Piece(
        string Heap,
        string GroupId,
        DateTimeOffset ExpiresAt,
        string ValueId,
        int Number,
        int Count,
        byte[] Bytes
    );
}
