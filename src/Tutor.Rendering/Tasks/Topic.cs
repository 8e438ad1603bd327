using Tutor.Engine.Content;
using Tutor.Formulas;

namespace Tutor.Rendering.Tasks;

/// <summary>The title of a course or a topic, and its place in the catalogue.</summary>
public sealed record Topic(string Id, Text Title, double Order)
{
    private const double Last = 1e6;

    public static string PathOf(string id) => $"templates/topics/{id}.yaml";

    /// <summary>One that has no file is titled by its id and comes last.</summary>
    public static Topic Find(ContentLibrary content, string id)
    {
        var path = PathOf(id);
        if (!content.Files.Paths.Contains(path))
        {
            return new Topic(id, new Text(id, id), Last);
        }

        var file = content.ReadYaml(path, new Place(path)).Allow("title", "order");
        return new Topic(id, file.Require("title").Text, file["order"]?.Number(0, Last) ?? Last);
    }
}
