using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering.Tasks;

namespace Tutor.Rendering.Tests;

/// <summary>
/// The small beam of Fixtures: M = (14 + 26) · 7 / 4 = 70 kN·m, W = 333.3 cm³, I-beam 27 with Wx = 371 cm³ and 31.5
/// kg/m.
/// </summary>
internal static class Demo
{
    public static RenderOptions English { get; } = new(Language.En);

    public static ContentLibrary Shipped { get; } = new(new FolderContent(Repository.Root));

    public static Variant Beam { get; } = With();

    public static Variant With(params (string Path, string Text)[] changes)
    {
        var files = changes.ToDictionary(change => change.Path, change => change.Text);
        files["variants/tables/i-beams.csv"] = File.ReadAllText(Repository.PathOf("variants/tables/i-beams.csv"));
        var content = new ContentLibrary(
            new MemoryContent(files, new FolderContent(Repository.PathOf("tests/Tutor.Rendering.Tests/Fixtures")))
        );
        return Variant.FromGiven(
            content.Load("beam"),
            new Dictionary<string, string>
            {
                ["ends"] = "simple",
                ["l"] = "7 m",
                ["F[1]"] = "14 kN",
                ["F[2]"] = "26 kN",
            }
        );
    }

    public static TaskView View(Variant? variant = null) => new(variant ?? Beam, English);

    /// <param name="answers">Pairs such as <c>M=70 beam=27</c>.</param>
    public static GradedSheet Graded(string answers) =>
        Grader.Grade(
            Beam,
            answers
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => pair.Split('='))
                .ToDictionary(pair => pair[0], pair => pair[1])
        );
}
