using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Tests.Templating;

public class SandboxTests
{
    private static readonly TemplateScope Scope = new(
        Language.Ru,
        new Dictionary<string, object?>
        {
            ["x"] = 2.5,
            ["name"] = "<b>*a*</b> $x$",
            ["mark"] = new Markup("*a*"),
        }
    )
    {
        ReadFile = path => path == "templates/parts/self.ru.md" ? "{{ include('self') }}" : null,
    };

    [Theory]
    [InlineData("{{ while true }}{{ end }}")]
    [InlineData("{{ for i in 1..9000 }}{{ for j in 1..9000 }}{{ end }}{{ end }}")]
    [InlineData("{{ func f; f; end; f }}")]
    [InlineData("{{ s = 'ab'; for i in 1..40; s = s + s; end }}")]
    [InlineData("{{ a = [1]; for i in 1..40; a = array.concat(a, a); end }}")]
    [InlineData("{{ a = []; a[2000000000] = 1 }}")]
    [InlineData("{{ string.pad_left('a', 2000000000) }}")]
    [InlineData("{{ include('self') }}")]
    [InlineData("{{ include('../strength/other') }}")]
    [InlineData("{{ include('absent') }}")]
    [InlineData("{{ mark.Source }}")]
    [InlineData("{{ name.GetType() }}")]
    [InlineData("{{ object.eval('1') }}")]
    [InlineData("{{ date.now }}")]
    [InlineData("{{ misspelt }}")]
    public void What_passes_a_limit_or_leaves_the_sandbox_is_a_fault_with_its_place(string source) =>
        Assert.Equal(1, Assert.Throws<TemplateException>(() => TemplateRunner.Render("t.md", source, Scope)).Line);

    [Fact]
    public void Deep_nesting_is_a_fault() =>
        Assert.Throws<TemplateException>(() =>
            TemplateRunner.Render("t.md", $"{{{{ {new string('(', 5000)}1{new string(')', 5000)} }}}}", Scope)
        );

    [Fact]
    public void A_string_stays_text_and_a_number_takes_the_languages_decimal_sign() =>
        Assert.Equal(
            "&lt;b&gt;*a*&lt;/b&gt; $x$ <em>a</em> 2,5",
            new Prose(TemplateRunner.Render("t.md", "{{ name }} {{ mark }} {{ x }}", Scope)).InlineHtml
        );

    [Theory]
    [InlineData("<script>1</script>", "&lt;script&gt;1&lt;/script&gt;")]
    [InlineData("[a](javascript:1)", "a")]
    [InlineData("![a](/icon.svg)", "a")]
    [InlineData("a$x $b", "a<math><mi>x</mi></math>b")]
    [InlineData("[a](/tables)", "<a href=\"/tables\">a</a>")]
    [InlineData(@"$\text{<i>}$", "<math><mtext>&lt;i&gt;</mtext></math>")]
    public void Markdown_puts_no_markup_of_its_own_in_a_page(string markdown, string html) =>
        Assert.Equal(html, new Prose(markdown).InlineHtml);
}
