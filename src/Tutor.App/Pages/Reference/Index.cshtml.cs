using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.Work;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Pages.Reference;

internal sealed class IndexModel(CurrentContent content) : TutorPage
{
    [BindProperty(SupportsGet = true, Name = "q")]
    public string? Query { get; set; }

    /// <summary>A table that was found by its rows comes with the query that shows them.</summary>
    public IReadOnlyList<(TableView View, string? Rows)> Tables { get; private set; } = [];

    public IReadOnlyList<SkillPage> Skills { get; private set; } = [];

    public async Task OnGetAsync()
    {
        var (library, words) = (await content.GetAsync(), SearchWords.Of(Query));
        Tables =
        [
            .. TableView
                .All(library)
                .Select(view =>
                    (
                        View: view,
                        Rows: Holds($"{view.Title.Ru} {view.Title.En} {view.Table.Source?.In(Words.PageLanguage)}")
                            ? null
                            : Query
                    )
                )
                .Where(found =>
                    found.Rows is null
                    || Enumerable
                        .Range(0, found.View.Table.RowCount)
                        .Any(row =>
                            Holds($"{found.View.Table.Key.Cells[row]} {found.View.Cell(found.View.Table.Key, row)}")
                        )
                )
                .OrderBy(found => Words.T(found.View.Title), StringComparer.OrdinalIgnoreCase),
        ];
        Skills =
        [
            .. SkillPage
                .List(library.Files)
                .Select(skill => Shown.Theory(library.Files, skill))
                .OfType<SkillPage>()
                .Where(page => Holds($"{page.Title.Markdown} {page.Idea.Markdown}"))
                .OrderBy(page => page.Title.Markdown, StringComparer.OrdinalIgnoreCase),
        ];

        bool Holds(string text) => words.All(word => SearchWords.Holds(text, word));
    }
}
