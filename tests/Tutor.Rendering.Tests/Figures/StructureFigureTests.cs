using System.Text.Json;
using System.Xml.Linq;
using Tutor.Engine.Schemes;
using Tutor.Formulas;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Figures.Structures;

namespace Tutor.Rendering.Tests.Figures;

public class StructureFigureTests
{
    [Fact]
    public void No_labels_collide_in_random_schemes()
    {
        var figures = Enumerable
            .Range(0, 50)
            .Select(seed => Statement(new RandomSchemes(seed).Draw(), (Language)(seed % 2)))
            .ToList();
        if (Environment.GetEnvironmentVariable("FIGURES_OUT") is { } folder)
        {
            File.WriteAllLines(Path.Combine(folder, "schemes.html"), figures.Select(figure => figure.Svg));
        }

        Assert.Empty(figures.SelectMany(figure => figure.Overlaps));
    }

    [Fact]
    public void Every_size_of_a_scheme_can_be_read_off_its_figure()
    {
        var scheme = JsonElement.Parse(
            """
            {"points": {"A": [0, 0], "C": [1.5, 2], "B": [6, 2]}, "members": [["A", "C"], ["C", "B"]],
             "supports": {"A": "fixed"},
             "loads": [{"force": -20, "at": "C", "direction": 120}, {"couple": 10, "at": "B", "direction": "cw"},
                       {"distributed": [2, 6], "from": "C", "to": "B", "direction": "down"}]}
            """
        );

        Assert.Equal(
            ["1", "1,5 м", "10 кН·м", "2", "2 кН/м", "2 м", "20 кН", "4,5 м", "6 кН/м", "60°", "A", "B", "C"],
            Labels(Statement(scheme, Language.Ru))
        );
    }

    internal static List<string> Labels(Figure figure) =>
        [
            .. XElement
                .Parse(figure.Svg)
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => string.Concat(text.Value.Select(sign => char.IsWhiteSpace(sign) ? ' ' : sign)))
                .Order(StringComparer.Ordinal),
        ];

    private static Figure Statement(JsonElement scheme, Language language) =>
        new StructureFigures(new SchemeFigure(BareScheme.Read(scheme)), new RenderOptions(language)).Statement();
}
