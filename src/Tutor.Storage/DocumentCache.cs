using Tutor.Classroom.Store;
using Tutor.Rendering;

namespace Tutor.Storage;

/// <summary>Documents that were used lately, and as null the ids that were found absent.</summary>
internal sealed class DocumentCache
{
    // By characters: people and groups; most sheets; the longest sheets. With the parsed sheets that is at most 70 MB,
    // and a third of it in practice. A chunk of a file is larger than any.
    private readonly SizedCache<(string Collection, string Id), Document?> kept = new(
        (1200, 6000),
        (10_000, 900),
        (40_000, 200)
    );

    public bool TryGet((string Collection, string Id) key, out Document? document) => kept.TryGet(key, out document);

    public void Keep((string Collection, string Id) key, Document? document) =>
        kept.Keep(key, document, document?.Body.Length ?? 0);

    public void Forget((string Collection, string Id) key) => kept.Forget(key);
}
