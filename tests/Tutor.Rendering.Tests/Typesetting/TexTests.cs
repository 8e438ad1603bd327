using System.Xml.Linq;
using Tutor.Formulas;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Tests.Typesetting;

public class TexTests
{
    [Theory]
    [InlineData(@"\frac{a+b}{2c}", "(a + b)/(2c)")]
    [InlineData(@"\sqrt[3]{x^2}", "∛(x²)")]
    [InlineData(@"\sigma_{\max} \le [\sigma]", "σ_max ≤ [σ]")]
    [InlineData(@"-0{,}5\cdot 10^{-3}", "−0,5·10⁻³")]
    [InlineData(@"\sin 30^\circ", "sin 30°")]
    public void Plain_text_reads_as_the_formula_is_set(string tex, string plain) =>
        Assert.Equal(plain, PlainMath.Write(Tex.Parse(tex)));

    [Theory]
    [InlineData("I_x^2", "<msubsup><mi>I</mi><mi>x</mi><mn>2</mn></msubsup>")]
    [InlineData("M_{кр}", "<msub><mi>M</mi><mtext>кр</mtext></msub>")]
    [InlineData(@"\frac{1,5}{\pi}", "<mfrac><mn>1,5</mn><mi>π</mi></mfrac>")]
    public void MathML_has_the_formulas_structure(string tex, string inner) =>
        Assert.Equal($"<math>{inner}</math>", MathMl.Write(Tex.Parse(tex)));

    [Theory]
    [InlineData(@"\frac{a}")]
    [InlineData("{a")]
    [InlineData("a}")]
    [InlineData("a_1_2")]
    [InlineData(@"\left(a")]
    [InlineData(@"\input{file}")]
    public void What_is_outside_the_subset_is_bad_input(string tex) =>
        Assert.Throws<BadInputException>(() => Tex.Parse(tex));

    [Fact]
    public void Punctuation_keeps_to_the_formula_before_it() =>
        Assert.Equal(
            "(<span class=\"unbroken\"><math><mi>a</mi></math>),</span> <math><mi>b</mi></math> too.",
            new Prose("($a$), $b$ too.").InlineHtml
        );

    [Fact]
    public void Nesting_is_limited() =>
        Assert.Throws<BadInputException>(() => Tex.Parse(new string('{', 5000) + new string('}', 5000)));

    [Fact]
    public void A_long_displayed_formula_is_cut_into_narrow_pieces_and_loses_nothing()
    {
        var sum = string.Join('+', Enumerable.Range(100, 30));
        var formula = Tex.Parse($@"x = \sqrt{{\frac{{{sum}}}{{2}}}} = 41.4");

        Assert.All(LineBreaks.Split(formula), piece => Assert.InRange(LineBreaks.Width(piece), 0, LineBreaks.Narrow));
        Assert.Equal($"x=[[{sum}]/2]1/2=41.4", XElement.Parse(MathMl.Write(formula, display: true)).Value);
    }
}
