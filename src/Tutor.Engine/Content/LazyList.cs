using System.Collections;

namespace Tutor.Engine.Content;

/// <summary>A list that is made once, when it is first read.</summary>
internal sealed class LazyList<T>(Func<List<T>> make) : IReadOnlyList<T>
{
    private readonly Lazy<List<T>> items = new(make);

    public int Count => items.Value.Count;

    public T this[int index] => items.Value[index];

    public IEnumerator<T> GetEnumerator() => items.Value.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
