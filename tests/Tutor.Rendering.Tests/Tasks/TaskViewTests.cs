using System.Xml.Linq;
using Tutor.Engine.Content;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Tests.Tasks;

public class TaskViewTests
{
    [Fact]
    public void A_statement_prints_givens_options_lists_and_parts() =>
        Assert.Equal(
            "A beam with pinned ends and l = 7 m carries 14 kN, 26 kN, at 3.5 m.\n\nSagging moments are drawn up.",
            new TaskView(Demo.Beam, Demo.English with { MomentSide = MomentSide.Compression }).Statement().Plain
        );

    [Theory]
    [InlineData("One.\n{{ M }}", 2)]
    [InlineData("{{ show('sigma') }}", 1)]
    [InlineData("One.\n\nTwo $\\oops x$.", 3)]
    public void A_statement_that_names_a_step_or_has_bad_tex_is_a_fault_with_its_line(string source, int line) =>
        Assert.Equal(
            line,
            Assert
                .Throws<TemplateException>(() =>
                    Demo.View(Demo.With(("templates/demo/beam.en.md", source))).Statement()
                )
                .Line
        );

    [Fact]
    public void A_helper_that_rests_on_a_step_is_unknown_to_the_statement() =>
        Assert.Equal("?", Demo.View(Demo.With(("templates/demo/beam.en.md", "{{ twice }}"))).Statement().Plain);

    [Theory]
    [InlineData("", "")]
    [InlineData("M=0", "")]
    [InlineData("M=63", "126 63")]
    public void An_answer_figure_shows_only_what_is_typed(string answers, string labels)
    {
        var svg = XElement.Parse(Demo.View().AnswerFigure("moments", Demo.Graded(answers))!.Svg);

        var texts = svg.Descendants()
            .Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value)
            .Where(text => text != "0");
        Assert.Equal(labels, string.Join(' ', texts.Distinct().Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void A_conclusion_is_made_from_picks_and_checks_where_the_task_has_none() =>
        Assert.Equal(
            "- I-beam: 27\n- Stress: σ = 188.7 MPa\n- Is it strong enough? yes\n- Mass: G = 220.5 kg",
            Demo.View().Conclusion(Solution.Of(Demo.Beam)).Plain
        );

    [Fact]
    public void A_conclusion_tells_apart_the_checks_that_share_a_label()
    {
        const string Rubric = "rubrics/demo/beam.yaml";
        var rubric = File.ReadAllText(Repository.PathOf($"tests/Tutor.Rendering.Tests/Fixtures/{Rubric}"));
        const string Loads = """
              - for: n
                to: 2
                title: Груз <n> || Load <n>
                steps:
                  - {check: light, label: Лёгкий || It is light, required: true, formula: "F[n] <= 30 kN"}
            """;
        var variant = Demo.With((Rubric, rubric + Loads));

        Assert.EndsWith(
            "- Mass: G = 220.5 kg\n- Load 1. It is light: yes\n- Load 2. It is light: yes",
            Demo.View(variant).Conclusion(Solution.Of(variant)).Plain,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Skill_pages_and_topics_are_read()
    {
        var content = new ContentLibrary(
            new MemoryContent(
                new Dictionary<string, string> { ["templates/topics/t.yaml"] = "title: Тема || Topic\norder: 3" },
                Demo.Beam.Sheet.Content.Files
            )
        );
        var page = SkillPage.Find(content.Files, "bending", Language.En)!;

        Assert.Equal(
            ("Bending", "The stress is M/W.", "More theory."),
            (page.Title.Plain, page.Idea.Plain, page.Theory.Plain)
        );
        Assert.Equal(["bending"], SkillPage.List(content.Files));
        Assert.Equal(new Topic("t", new Text("Тема", "Topic"), 3), Topic.Find(content, "t"));
    }
}
