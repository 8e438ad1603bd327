using Tutor.Engine.Content.Yaml;

namespace Tutor.Engine.Content.Loading;

/// <summary>
/// Reads a rubric as it stood in one edition. An item with <c>since</c> was added in that edition, or with <c>was</c>,
/// had those keys before it. Seeds are drawn by the first edition, so amending a rubric does not move them.
/// </summary>
internal sealed class Edition(int number = Edition.Latest)
{
    public const int First = 1;
    private const int Latest = 20;

    private readonly SortedSet<int> amendments = [];

    /// <summary>The editions that the items read so far have amended, oldest first.</summary>
    public IEnumerable<int> Earlier => amendments.Prepend(First).SkipLast(1);

    /// <summary>The item without its marks of edition; null where this edition does not have it yet.</summary>
    public YamlValue? Read(YamlValue item)
    {
        if (!item.IsMap || item["since"] is not { } field)
        {
            return item;
        }

        var since = (int)field.Number(First + 1, Latest);
        amendments.Add(since);
        var present = new YamlValue(
            item.Place,
            map: [.. item.Entries.Where(entry => entry.Key is not ("since" or "was"))]
        );
        if (since <= number)
        {
            return present;
        }

        return item["was"] is { } was ? Read(present.With(was)) : null;
    }

    /// <summary>Whether an item was added by an amendment, and has not changed since.</summary>
    public static bool IsAdded(YamlValue item) => item.IsMap && item["since"] is not null && item["was"] is null;

    public IEnumerable<YamlValue> ItemsOf(YamlValue? list) => (list?.Items ?? []).Select(Read).OfType<YamlValue>();
}
