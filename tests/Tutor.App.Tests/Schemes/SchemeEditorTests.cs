using Tutor.App.Tests.Authoring;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using static Tutor.App.Tests.Schemes.SchemeCells;

namespace Tutor.App.Tests.Schemes;

/// <summary>The editor's tables, without scripts.</summary>
public sealed class SchemeEditorTests(Desk desk) : IClassFixture<Desk>
{
    private Visitor Author => desk.Author;

    [Fact]
    public async Task A_table_row_gives_the_scheme_and_its_sizes_and_a_mirror_image_has_mirrored_reactions()
    {
        var page = await Author.SubmitAsync(
            await StartAsync("Tabled"),
            "+ Mirror image",
            [
                .. Points("A|0|0|pin", "C|+a|0", "B|+4|0|roller"),
                .. Members(),
                .. Loads("force|C|2F|down-left|30", "distributed|C|0|down||B|3; 3"),
                ("table-0-text", "No\tScheme\ta, m\tF, kN\n1\t2\t2\t12\n2\t1\t2\t12"),
            ]
        );
        (await Author.SubmitAsync(page, "Publish")).Published();
        var task = (await desk.Site.Get<CurrentContent>().GetAsync()).Load("tabled");

        // 24 sin 30° = 12 kN at 2 m, and the triangle's 6 kN at 14/3 m, on a span of 6 m.
        const double atRoller = ((12 * 2) + (6 * 14 / 3.0)) / 6;
        var (mirrored, drawn) = (Variant.FromNumber(task, 1), Variant.FromNumber(task, 2));
        Assert.Equal(atRoller, Key(drawn, "R_y[B]"), 6);
        Assert.Equal(atRoller, Key(mirrored, "R_y[B]"), 6);
        Assert.Equal(12 * Math.Sqrt(3), Key(drawn, "R_x[A]"), 6);
        Assert.Equal(-12 * Math.Sqrt(3), Key(mirrored, "R_x[A]"), 6);
        Assert.Empty(drawn.Given.Keys.Intersect(["b", "c", "M", "q"]));
    }

    [Theory]
    [InlineData("A|0|0|roller", "force|B|F|down", "Scheme 1.")]
    [InlineData("A|0|0|fixed", "force|K|F|down", "Load 1: there is no point 'K'.")]
    [InlineData("A|0|0|fixed", "couple|B|M|down", "Load 1: a couple, and only a couple")]
    [InlineData("A|a+z|0|fixed", "force|B|F|down", "the symbol 'z'")]
    public async Task A_fault_names_its_place_and_stops_publishing_but_not_saving(
        string point,
        string load,
        string said
    )
    {
        var refused = await Author.SubmitAsync(
            await StartAsync("Faulty"),
            "Publish",
            [.. Points(point, "B|3|0"), .. Members("A|B"), .. Loads(load)]
        );

        Assert.Contains(said, refused.TextOf(".fault"), StringComparison.Ordinal);
        Assert.Contains("not published", refused.Problem, StringComparison.Ordinal);
        Assert.Equal(load.Split('|')[1], Cell(await Author.GetAsync(refused.Path), "load-at"));
    }

    [Fact]
    public async Task Undo_brings_back_a_removed_scheme_and_then_the_one_before_an_edit()
    {
        var page = await Author.SubmitAsync(await StartAsync("Undone"), "+ Blank", Loads("force|B|7|down"));
        page = await Author.SubmitAsync(await Author.SubmitAsync(page, "1"), "Remove the scheme");
        Assert.Equal((1, ""), (page.All(".scheme-list button").Count, Cell(page, "load-size")));

        page = await Author.SubmitAsync(page, "Undo");
        Assert.Equal((2, "7"), (page.All(".scheme-list button").Count, Cell(page, "load-size")));

        page = await Author.SubmitAsync(await Author.SubmitAsync(page, "Undo"), "Undo");
        Assert.Equal((1, ""), (page.All(".scheme-list button").Count, Cell(page, "load-size")));
    }

    private static string Cell(WebPage page, string name) =>
        page.Document.QuerySelector($"[name={name}]")!.GetAttribute("value") ?? "";

    private static double Key(Variant variant, string step) =>
        ((Value.Quantity)Solution.Of(variant).ValueOf(variant.Sheet.FindStep(step)!)!).Number;

    private Task<WebPage> StartAsync(string title) =>
        Author.PressAsync("/teacher/tasks", "Open the scheme editor", ("schemesTitle", title));
}
