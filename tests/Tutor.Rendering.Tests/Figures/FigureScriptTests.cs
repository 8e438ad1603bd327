using System.Xml.Linq;
using Tutor.Formulas;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Tests.Figures;

public class FigureScriptTests
{
    [Theory]
    [InlineData("up", true)]
    [InlineData("down", false)]
    public void A_positive_ordinate_goes_to_the_side_that_is_asked(string side, bool isAbove)
    {
        var figure = Draw($"diagram([0, 1, 2], [5, -7], side: '{side}')");

        Assert.Equal(isAbove, Top("5") < Top("−7"));

        double Top(string label) =>
            double.Parse(
                Texts(figure).First(text => text.Value == label).Attribute("transform")!.Value.Split(' ', ')')[1],
                System.Globalization.CultureInfo.InvariantCulture
            );
    }

    [Fact]
    public void A_dimension_prints_its_length_with_a_decimal_comma() =>
        Assert.Equal(
            ["1,5", "2,5"],
            Texts(Draw("dimx([0, 1.5, 4], 0)")).Select(text => text.Value).Order(StringComparer.Ordinal)
        );

    [Fact]
    public void Labels_keep_apart_where_they_may_move_and_are_reported_where_they_may_not()
    {
        Assert.Empty(Draw("point(0, 0, 'A'); point(0, 0, 'B'); point(0, 0, 'C')").Overlaps);
        Assert.Single(Draw("text(0, 0, 'A'); text(0, 0, 'B')").Overlaps);
    }

    [Fact]
    public void What_needs_a_missing_number_is_left_out_and_counted()
    {
        var figure = Draw("point(0, 0, 'A'); point(missing + 1, 0, 'B')");

        Assert.Equal((1, "A"), (figure.Undrawn, Assert.Single(Texts(figure)).Value));
    }

    [Fact]
    public void A_label_stays_text_and_parts_of_one_can_be_joined() =>
        Assert.Equal("<b>&1", Assert.Single(Texts(Draw("text(0, 0, words('<b>') + words('&') + 1)"))).Value);

    [Theory]
    [InlineData("for i in 1..2000; line(0, 0, i, 1); end")]
    [InlineData("for i in 1..20; panel(); end")]
    [InlineData("support(0, 0, 'glued')")]
    [InlineData("line(0, 0, 1)")]
    [InlineData("line(0, 0, 1, 1, colour: 'red')")]
    public void A_faulty_call_names_its_line(string code) =>
        Assert.Equal(2, Assert.Throws<TemplateException>(() => Draw(code)).Line);

    private static IEnumerable<XElement> Texts(Figure figure) =>
        XElement.Parse(figure.Svg).Descendants().Where(element => element.Name.LocalName == "text");

    private static Figure Draw(string code) =>
        FigureScript.Draw(
            "f.sbn",
            $"if figure('f', 'р', 'f')\n{code}\nend",
            new TemplateScope(Language.Ru, new Dictionary<string, object?> { ["missing"] = double.NaN }),
            (_, _) => true
        )[0];
}
