using System.Xml.Linq;

namespace Tutor.Content.Tests;

public class LayoutTests
{
    private static readonly List<string> Order =
    [
        "Formulas",
        "Mechanics",
        "Engine",
        "Rendering",
        "Classroom",
        "Insights",
        "Storage",
        "Lti",
        "App",
    ];

    [Fact]
    public void A_project_refers_only_to_those_before_it()
    {
        var projects = Directory.GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories);

        Assert.Equal(Order.Count, projects.Length);
        Assert.All(projects, project =>
            Assert.All(XDocument.Load(project).Descendants("ProjectReference"), reference =>
                Assert.InRange(PlaceOf((string?)reference.Attribute("Include") ?? ""), 0, PlaceOf(project) - 1)
            )
        );
    }

    [Fact]
    public void No_source_file_names_a_task()
    {
        var sources = Directory
            .GetFiles(Repository.PathOf("src"), "*.cs*", SearchOption.AllDirectories)
            .Where(path =>
                Path.GetExtension(path) is ".cs" or ".cshtml"
                && !path.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj")
            );
        var code = string.Concat(sources.Select(File.ReadAllText));

        Assert.DoesNotContain(Solved.Library.TaskIds, id => code.Contains(id, StringComparison.Ordinal));
    }

    private static int PlaceOf(string project) =>
        Order.IndexOf(Path.GetFileNameWithoutExtension(project)["Tutor.".Length..]);
}
