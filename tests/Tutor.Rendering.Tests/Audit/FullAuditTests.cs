using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering.Audit;

namespace Tutor.Rendering.Tests.Audit;

/// <summary>Each test breaks what a sound draft shows in one way, and expects that fault at its line.</summary>
public class FullAuditTests
{
    private const string Rubric = "rubrics/draft/tie.yaml";
    private const string Stem = "templates/draft/tie";

    private static readonly Dictionary<string, string> Draft = new()
    {
        ["variants/draft/tie.yaml"] =
            "given:\n  F: {label: Сила || Force, unit: kN, from: 20, to: 90, step: 1}\n  A: {label: "
            + "Площадь || Area, unit: cm^2, one_of: [4, 6]}",
        ["variants/draft/tie.example.json"] =
            """{"source": "a/1", "given": {"F": "40 kN", "A": "4 cm^2"}, "answers": {"sigma": "100"}}""",
        [Rubric] = """
            title: Затяжка || A tie
            topic: ties
            steps:
              - {section: Расчёт || Working, skill: ties, figure: stress}
              - quantity: sigma
                label: Напряжение $\sigma$ || Stress $\sigma$
                unit: MPa
                formula: F / A
                mistakes:
                  - {id: two-ties, formula: F / (2 * A), message: Затяжка одна. || There is one tie.}
            """,
        ["templates/topics/ties.yaml"] = "title: Затяжки || Ties",
        ["templates/skills/ties.ru.md"] = "# Затяжки\n\nСила делится на площадь.",
        ["templates/skills/ties.en.md"] = "# Ties\n\nForce goes over area.",
        [$"{Stem}.ru.md"] = "Затяжка несёт {{ show('F') }}.",
        [$"{Stem}.en.md"] = "A tie\ncarries {{ show('F') }}.",
        [$"{Stem}.figures.sbn"] = "if answer_figure('stress', 'Схема', 'Scheme')\n  beam(0, 1); label(0, 0, 'A')\nend",
    };

    [Fact]
    public void A_sound_draft_passes() => Assert.Empty(Audit(Draft));

    [Theory]
    [InlineData(Rubric, @"Stress $\sigma$", @"Stress $\sigmaa$", Rubric, 5, "sigmaa")]
    [InlineData(Rubric, "There is one tie.", @"There is $\one$ tie.", Rubric, 10, "one")]
    [InlineData(Rubric, "There is one tie.", "Затяжка одна.", Rubric, 10, "Russian word")]
    [InlineData(Rubric, "unit: MPa", "unit: MPa\n    symbol: \\frac{a", Rubric, 5, "")]
    [InlineData(Rubric, "unit: MPa", "unit: MPa\n    symbol: F", Rubric, 5, "one symbol")]
    [InlineData(Rubric, "unit: MPa", "unit: MPa\n    symbol: S_<j>", Rubric, 5, "prints as")]
    [InlineData(Rubric, "skill: ties", "skill: rods", Rubric, 5, "skills/rods.ru.md")]
    [InlineData(Rubric, "topic: ties", "topic: rods", Rubric, 1, "topics/rods.yaml")]
    [InlineData(Rubric, "figure: stress", "figure: strain", Rubric, 5, "strain")]
    [InlineData("templates/skills/ties.en.md", "# Ties", "Ties", "templates/skills/ties.en.md", 1, "# Title")]
    [InlineData($"{Stem}.ru.md", "Затяжка несёт {{ show('F') }}.", "", Rubric, 1, "tie.ru.md")]
    [InlineData($"{Stem}.en.md", "show('F')", "show('G')", $"{Stem}.en.md", 2, "G")]
    [InlineData($"{Stem}.en.md", "A tie", "Затяжка", $"{Stem}.en.md", 1, "Russian word")]
    [InlineData($"{Stem}.figures.sbn", "beam(0, 1)", "bean(0, 1)", $"{Stem}.figures.sbn", 2, "bean")]
    [InlineData(
        $"{Stem}.figures.sbn",
        "label(0, 0, 'A')",
        "for i in 1..40; label(0, 0, 'crowded label'); end",
        $"{Stem}.figures.sbn",
        1,
        "overlap"
    )]
    [InlineData("variants/draft/tie.example.json", "\"sigma\"", "\"tau\"", "variants/draft/tie.example.json", 1, "tau")]
    public void A_fault_comes_with_its_place(
        string file,
        string sound,
        string broken,
        string faultyFile,
        int line,
        string words
    )
    {
        Assert.Contains(sound, Draft[file], StringComparison.Ordinal);

        var fault = Assert.Single(
            Audit(new(Draft) { [file] = Draft[file].Replace(sound, broken, StringComparison.Ordinal) })
        );

        Assert.Equal((faultyFile, line), (fault.Place.File, fault.Place.Line));
        Assert.Contains(words, fault.Message.In(Language.En), StringComparison.Ordinal);
    }

    [Fact]
    public void A_broken_hint_template_is_a_fault()
    {
        const string Hint = "templates/feedback/hint-formula.ru.md";

        Assert.Equal(Hint, Assert.Single(Audit(new(Draft) { [Hint] = "{{ formulae }}" })).Place.File);
    }

    private static IReadOnlyList<ContentFault> Audit(Dictionary<string, string> draft) =>
        FullAudit
            .Run(
                new ContentLibrary(new MemoryContent(draft, new FolderContent(Repository.Root))),
                ["tie"],
                seeds: 3,
                TestContext.Current.CancellationToken
            )
            .Faults;
}
