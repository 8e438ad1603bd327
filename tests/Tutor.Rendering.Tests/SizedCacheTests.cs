namespace Tutor.Rendering.Tests;

public sealed class SizedCacheTests
{
    private readonly SizedCache<int, string> cache = new((10, 30), (100, 6));

    [Fact]
    public void A_value_in_use_outlasts_a_flood_of_others_and_the_counts_are_kept_to()
    {
        cache.Keep(0, "in use", size: 1);
        foreach (var key in Enumerable.Range(1, 1000))
        {
            cache.Keep(key, "passing", size: key % 2 == 0 ? 10 : 100);
            Assert.True(cache.TryGet(0, out _));
        }

        Assert.InRange(Enumerable.Range(0, 1001).Count(key => cache.TryGet(key, out _)), 2, 36);
    }

    [Theory]
    [InlineData(5, "later")]
    [InlineData(50, "later")]
    [InlineData(101, null)]
    public void A_value_that_is_replaced_is_never_given_again_whatever_the_new_size(int size, string? kept)
    {
        cache.Keep(1, "earlier", size: 1);
        cache.Keep(1, "later", size);

        Assert.Equal(kept, cache.TryGet(1, out var value) ? value : null);
    }
}
