using System.Text.Json;

namespace Tutor.Engine.Tests.Schemes;

/// <summary>A structure from a book or another program, with its values in kN and m.</summary>
internal sealed record PublishedCase(string Id, JsonElement Scheme, Dictionary<string, double> Expect)
{
    public static Dictionary<string, PublishedCase> All { get; } =
        File.ReadLines(Repository.PathOf("tests/Tutor.Engine.Tests/Fixtures/schemes.jsonl"))
            .Select(line => JsonSerializer.Deserialize<PublishedCase>(line, JsonSerializerOptions.Web)!)
            .ToDictionary(one => one.Id);

    public void AssertMatches(IReadOnlyDictionary<string, double> found) => Assert.All(Expect, value =>
        {
            var band = (1e-6 * Math.Abs(value.Value)) + (value.Key[0] is 'u' or 'v' ? 1e-9 : 1e-5);
            Assert.Equal(value.Value, found.GetValueOrDefault(value.Key), band);
        });
}
