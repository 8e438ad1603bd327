using System.Text.RegularExpressions;
using System.Xml.Linq;
using Tutor.Formulas;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Tests.Figures;

public partial class DocumentedFiguresTests
{
    [Theory]
    [InlineData(Language.Ru)]
    [InlineData(Language.En)]
    public void The_reference_examples_draw_whole_clear_and_self_contained(Language language)
    {
        var scope = new TemplateScope(language, new Dictionary<string, object?>());
        var figures = Example()
            .Matches(File.ReadAllText(Repository.PathOf("docs/figures.md")))
            .SelectMany(example => FigureScript.Draw("figures.md", example.Groups[1].Value, scope, (_, _) => true))
            .ToArray();

        Assert.Equal(8, figures.Length);
        Assert.All(figures, figure =>
        {
            Assert.Empty(figure.Overlaps);
            Assert.Equal(0, figure.Undrawn);
            var svg = XElement.Parse(figure.Svg);
            Assert.Equal("title", svg.Elements().First().Name.LocalName);
            Assert.DoesNotContain(svg.DescendantsAndSelf().Attributes(), attribute =>
                attribute.Name.LocalName is "style" or "id" or "href"
            );
            Assert.InRange((double)svg.Attribute("width")!, 100, 520);
        });
    }

    [GeneratedRegex("```sbn\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();
}
