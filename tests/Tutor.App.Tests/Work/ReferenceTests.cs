using System.Net;
using Tutor.App.Work;
using Tutor.Classroom.Work;

namespace Tutor.App.Tests.Work;

public sealed class ReferenceTests
{
    [Fact]
    public async Task A_problem_is_found_by_its_number_or_by_words_of_either_language()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site, "ru");

        Assert.Equal(["Прасол, 5.12"], (await SearchAsync("№ 5,12")).All(".contents span"));
        Assert.All((await SearchAsync("прасол 5.1")).All(".contents span"), source =>
            Assert.Matches(@"5\.1(?!\d)", source)
        );
        Assert.Equal(
            "/tasks/column-welded",
            (await SearchAsync("Прасол пример 5.2")).Link("Сварная колонна с подбором толщины стенки")
        );
        Assert.Contains("Вал при изгибе с кручением", (await SearchAsync("SHAFT torsion")).All(".contents a"));
        Assert.Contains("Таких задач нет", (await SearchAsync("9.99")).Text);

        Task<WebPage> SearchAsync(string query) => visitor.GetAsync($"/?q={Uri.EscapeDataString(query)}");
    }

    [Fact]
    public async Task A_word_is_found_in_any_form_and_a_row_by_the_name_of_its_table()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site, "ru");
        (string Query, string Address)[] cases =
        [
            ("/?q=балка", "/tasks/beam-bending"),
            ("/?q=балок", "/tasks/beam-bending"),
            ("/?q=эпюра", "/tasks/bar-axial"),
            ("/?q=валы", "/tasks/shaft-bending-torsion"),
            ("/?q=на валах", "/tasks/shaft-bending-torsion"),
            ("/?q=shafts", "/tasks/shaft-bending-torsion"),
            ("/reference?q=Ra40", "/tables/normal-sizes"),
            ("/reference?q=швеллера", "/tables/channels"),
            ("/reference?q=эпюрами", "/theory/beam-diagrams"),
        ];

        foreach (var (query, address) in cases)
        {
            Assert.True((await visitor.GetAsync(query)).All($"a[href='{address}']") is [_], query);
        }

        Assert.Equal(["50×5"], await RowsAsync("уголок 50 х 5", "Уголки равнополочные"));
        Assert.Equal("20", (await RowsAsync("двутавр №20", "Двутавры"))[0]);
        Assert.Empty((await visitor.GetAsync("/reference?q=двутавр 20")).All("a[href^='/tables/channels']"));

        async Task<List<string>> RowsAsync(string query, string table)
        {
            var found = await visitor.GetAsync($"/reference?q={Uri.EscapeDataString(query)}");
            return (await visitor.GetAsync(found.Link(table))).All(".reference tbody th");
        }
    }

    [Fact]
    public async Task Every_table_has_a_title_and_a_source_and_variant_tables_are_not_served()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);
        var library = await site.Get<CurrentContent>().GetAsync();
        var tables = TableView.All(library).Select(view => view.Table).ToList();

        Assert.Equal(tables.Count, (await visitor.GetAsync("/reference")).All("a[href^='/tables/']").Count);
        Assert.Empty(tables.Where(table => table.Title is null || table.Source is null).Select(table => table.Name));
        Assert.NotNull(library.Tables.Find("prasol-5-3"));
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync("/tables/prasol-5-3")).Status);
    }

    [Fact]
    public async Task A_row_is_found_and_misprints_and_unconfirmed_values_are_marked()
    {
        await using var site = await TestSite.StartAsync();
        using var visitor = new Visitor(site);

        var channels = await visitor.GetAsync("/tables/channels?q=8");
        Assert.DoesNotContain("10", channels.All(".reference tbody th"));
        Assert.Contains("13.3*", channels.All(".reference td"));
        Assert.Contains("23.3", channels.All("td.number"));
        Assert.Contains("Source:", channels.Text);
        Assert.DoesNotContain("†", channels.Text);
        Assert.Contains("†", (await visitor.GetAsync("/tables/bolt-bearing")).TextOf(".reference thead"));
        Assert.Equal("C235", (await visitor.GetAsync("/tables/steel-grades?q=235")).All(".reference tbody th")[0]);
        Assert.Contains("/tables/equal-angles?q=50", (await visitor.GetAsync("/reference?q=50×5")).Html);
    }
}
