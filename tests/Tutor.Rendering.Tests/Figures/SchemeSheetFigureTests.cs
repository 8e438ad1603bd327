using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Tutor.Engine.Grading;
using Tutor.Engine.Schemes;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Tasks;
using static Tutor.Rendering.Tests.Figures.StructureFigureTests;

namespace Tutor.Rendering.Tests.Figures;

public class SchemeSheetFigureTests
{
    private static readonly Variant Beam = BareScheme.VariantOf(
        Demo.Shipped,
        JsonElement.Parse(
            """
            {"points": {"A": [0, 0], "C": [2, 0], "B": [6, 0]}, "members": [["A", "C"], ["C", "B"]],
             "supports": {"A": "pin", "B": "roller"}, "loads": [{"force": 30, "at": "C", "direction": "down"}],
             "ask": ["free-body", "reactions", "diagrams"]}
            """
        )
    );

    [Fact]
    public void No_labels_collide_in_the_solutions_of_random_schemes()
    {
        var folder = Environment.GetEnvironmentVariable("FIGURES_OUT");
        var figures = Enumerable
            .Range(0, folder is null ? 10 : 50)
            .Select(seed => BareScheme.VariantOf(Demo.Shipped, new RandomSchemes(seed).Draw()))
            .SelectMany(variant => new TaskView(variant, new(Language.Ru)).SolutionFigures(Solution.Of(variant)))
            .ToList();
        if (folder is not null)
        {
            File.WriteAllLines(Path.Combine(folder, "diagrams.html"), figures.Select(figure => figure.Svg));
        }

        Assert.Contains(figures, figure => figure.Name == "M");
        Assert.Empty(figures.SelectMany(figure => figure.Overlaps));
    }

    [Fact]
    public void The_free_body_diagram_has_the_students_arrows_and_no_others()
    {
        var blank = Labels(Answer("free-body"));

        Assert.Single(Labels(Answer("free-body", ("arrow_y[A]", "down"))).Except(blank));
        Assert.Single(Labels(Answer("free-body", ("arrow_m[B]", "cw"))).Except(blank));
        Assert.DoesNotContain(blank, label => label.StartsWith('R'));
        Assert.NotEqual(Answer("free-body", ("arrow_y[A]", "up")).Svg, Answer("free-body", ("arrow_y[A]", "down")).Svg);
    }

    [Fact]
    public void A_diagram_shows_what_is_typed_and_never_the_key()
    {
        var labels = Labels(Answer("M", ("M_end[1]", "55")));

        Assert.Contains("55", labels);
        Assert.DoesNotContain("40", labels);
    }

    [Theory]
    [InlineData(MomentSide.Tension, true)]
    [InlineData(MomentSide.Compression, false)]
    public void A_sagging_moment_is_drawn_on_the_courses_side(MomentSide side, bool isBelow)
    {
        var view = new TaskView(Beam, Demo.English with { MomentSide = side });
        var panel = XElement
            .Parse(view.SolutionFigures(Solution.Of(Beam)).Single(one => one.Name == "M").Svg)
            .Elements()
            .Last();

        var place = panel.Elements().Single(element => element.Value == "40").Attribute("transform")!.Value;
        Assert.Equal(isBelow, double.Parse(place.Split(' ', ')')[1], CultureInfo.InvariantCulture) > 0);
    }

    [Fact]
    public void Givens_that_the_figure_shows_are_not_listed_again()
    {
        var shipped = Demo.View(Variant.FromSeed(Demo.Shipped.Load("beam-bending"), "1"));

        Assert.DoesNotContain("<table", TaskHtml.Problem(Demo.View(Beam)), StringComparison.Ordinal);
        Assert.Contains("F1 = 30 kN", Labels(Demo.View(Beam).StatementFigures()[0]));

        // The two allowable stresses, the rectangle's proportion and the criterion.
        Assert.Equal(4, TaskHtml.Problem(shipped).Split("<tr>").Length - 1);
    }

    private static Figure Answer(string name, params (string Step, string Typed)[] answers) =>
        Demo.View(Beam).AnswerFigure(name, Grader.Grade(Beam, answers.ToDictionary()))!;
}
