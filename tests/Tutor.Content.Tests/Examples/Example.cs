using System.Text.Json;
using Tutor.Engine.Variants;

namespace Tutor.Content.Tests.Examples;

/// <summary>
/// A solution printed in a manual, with the exact value of each step and the model-labelled verdict that it should get.
/// </summary>
internal sealed record Example(string Task, string Source, Dictionary<string, string> Given, List<Example.Line> Steps)
{
    private static readonly string Folder = Repository.PathOf("tests/Tutor.Content.Tests/Fixtures/examples");

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Folder, "*.json").Select(path => Path.GetFileNameWithoutExtension(path)).Order();

    public Variant Variant => Variant.FromGiven(Solved.Library.Load(Task), Given);

    public Dictionary<string, string> Printed =>
        Steps.Where(step => step.Printed is not null).ToDictionary(step => step.Id, step => step.Printed ?? "");

    public Dictionary<string, string> Exact => Steps.ToDictionary(step => step.Id, step => step.Exact.ToString());

    public static Example Read(string name) =>
        JsonSerializer.Deserialize<Example>(
            File.ReadAllText(Path.Combine(Folder, name + ".json")),
            JsonSerializerOptions.Web
        ) ?? throw new JsonException(name);

    internal sealed record Line(
        string Id,
        string Kind,
        string? Printed,
        JsonElement Exact,
        string? Unit,
        string Expect
    );
}
