using System.Diagnostics.CodeAnalysis;
using BitFaster.Caching.Lru;

namespace Tutor.Rendering;

/// <summary>
/// Keeps the values that were used lately, within a bound on memory. The library counts entries, so those of each range
/// of sizes are counted apart.
/// </summary>
/// <param name="shelves">From the smallest size up. A value that is too large for the last is not kept.</param>
public sealed class SizedCache<TKey, TValue>(params (int Largest, int Count)[] shelves)
    where TKey : notnull
{
    private readonly FastConcurrentLru<TKey, TValue>[] kept =
    [
        .. shelves.Select(shelf => new FastConcurrentLru<TKey, TValue>(shelf.Count)),
    ];

    public bool TryGet(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        foreach (var shelf in kept)
        {
            if (shelf.TryGet(key, out value))
            {
                return true;
            }
        }

        value = default;
        return false;
    }

    public void Keep(TKey key, TValue value, int size)
    {
        var fitting = Array.FindIndex(shelves, shelf => size <= shelf.Largest);
        for (var at = 0; at < kept.Length; at++)
        {
            if (at == fitting)
            {
                kept[at].AddOrUpdate(key, value);
            }
            else
            {
                kept[at].TryRemove(key);
            }
        }
    }

    public void Forget(TKey key) => Array.ForEach(kept, shelf => shelf.TryRemove(key));
}
