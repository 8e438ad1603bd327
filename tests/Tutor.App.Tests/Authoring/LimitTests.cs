using System.Net;
using Microsoft.Extensions.Configuration;
using static Tutor.App.Tests.Authoring.Editing;

namespace Tutor.App.Tests.Authoring;

/// <summary>Drafts that are slow, huge or deep get a fault, and the server goes on.</summary>
public sealed class LimitTests(Desk desk) : IClassFixture<Desk>
{
    private const string Seconds = "Limits:DraftCheckSeconds";

    private Visitor Author => desk.Author;

    [Fact]
    public async Task A_check_that_is_far_too_slow_is_stopped_and_the_next_one_works()
    {
        // Each of the 200 variants tries 10,000 candidates, at some 1,500 operations each: just within the limit of one
        // run.
        const string costly = "sum(q / q + q / q for j in 1..190)";
        var opened = await Author.CreateAsync("slow");
        var rubric =
            opened.Files()[Rubric("slow")]
            + $$$"""
                  - {pick: n, label: Число || Number, skill: reactions, unit: 1, admissible: [], try: {from: 1, to: 10000, step: 1, least: "n * {{{costly}}}"}}
                """;
        var settings = desk.Site.Get<IConfiguration>();
        var usual = settings[Seconds];
        settings[Seconds] = "2";

        var checking = Author.EditAsync(opened, "Publish", (Rubric("slow"), rubric));
        var meanwhile = await desk.Colleague.GetAsync("/healthz");
        var stopped = await checking;
        settings[Seconds] = usual;

        Assert.Equal(HttpStatusCode.OK, meanwhile.Status);
        Assert.Contains("The check took over 2 s and was stopped", stopped.TextOf(".faults"), StringComparison.Ordinal);
        Assert.Equal(rubric, stopped.Files()[Rubric("slow")]);
        (await Author.EditAsync(stopped, "Publish", (Rubric("slow"), opened.Files()[Rubric("slow")]))).Published();
    }

    [Fact]
    public async Task A_rubric_that_is_huge_when_written_out_is_refused()
    {
        var opened = await Author.CreateAsync("huge");
        var rubric =
            opened.Files()[Rubric("huge")]
            + """
                  - {for: a, to: 50, steps: [{for: b, to: 8, steps: [{let: x, formula: "sum(q * l + q * l * j + q * l for j in 1..190)"}]}]}
                """;

        var refused = await Author.EditAsync(opened, "Publish", (Rubric("huge"), rubric));

        Assert.Contains("loading it takes over 100 MB", refused.TextOf(".faults"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Searches_nested_too_deep_are_a_fault()
    {
        var opened = await Author.CreateAsync("deep");
        var rubric =
            opened.Files()[Rubric("deep")]
            + """
                  - for: a
                    to: 50
                    steps:
                      - {for: b, to: 48, steps: [{pick: n, label: Число || Number, skill: reactions, unit: 1, admissible: [], try: {one_of: [1], until: z > 0}}]}
                  - {let: z, formula: q / q}
                """;

        var refused = await Author.EditAsync(opened, "Publish", (Rubric("deep"), rubric));

        Assert.Contains("nested too deep", refused.TextOf(".faults"), StringComparison.Ordinal);
        Assert.Equal(rubric, (await Author.GetAsync("/teacher/tasks/deep")).Files()[Rubric("deep")]);
    }

    [Theory]
    [InlineData("endless", "{{ while true }}{{ end }}")]
    [InlineData("outside", "{{ include('../../appsettings.json') }}")]
    [InlineData("objects", "{{ object.eval('1') }}")]
    public async Task A_template_that_runs_away_or_reaches_out_is_a_fault_at_its_line(string id, string code)
    {
        var refused = await Author.EditAsync(
            await Author.CreateAsync(id),
            "Publish",
            ($"templates/teachers/{id}.en.md", $"A beam.\n{code}")
        );

        Assert.Equal("Statement in English, line 2", refused.TextOf(".faults a"));
    }
}
