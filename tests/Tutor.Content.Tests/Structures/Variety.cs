namespace Tutor.Content.Tests.Structures;

internal static class Variety
{
    /// <summary>
    /// A task's 100 seeded variants, among which each of the <paramref name="count"/> options of its scheme comes up
    /// often.
    /// </summary>
    public static List<Solved> Of(string task, string scheme, int count)
    {
        var variants = Solved.Seeds(task).ToList();
        Assert.Equal(count, variants.CountBy(variant => variant.Code(scheme)).Count(option => option.Value >= 10));
        return variants;
    }
}
