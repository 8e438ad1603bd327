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
                .Select(view => (View: view, Words: IsAbout(view) ? [] : view.RowWords(Query)))
                .Where(found => found.Words is [] || found.View.HasRowNamed(found.Words))
                .Select(found => (found.View, Rows: found.Words is [] ? null : Query))
                .OrderBy(found => Words.T(found.View.Title), StringComparer.OrdinalIgnoreCase),
        ];
        Skills =
        [
            .. SkillPage
                .List(library.Files)
                .Select(skill => Shown.Theory(library.Files, skill))
                .OfType<SkillPage>()
                .Where(page => words.All(new SearchText(page.Title.Markdown, page.Idea.Markdown).Has))
                .OrderBy(page => page.Title.Markdown, StringComparer.OrdinalIgnoreCase),
        ];

        // «Двутавр 20» asks for a row, even if the source's number happens to hold a 20.
        bool IsAbout(TableView view) =>
            words.All(new SearchText(view.Title.Ru, view.Title.En, view.Table.Source?.In(Words.PageLanguage)).Has)
            && !(view.RowWords(Query) is [_, ..] rest && rest.Length < words.Length && view.HasRowNamed(rest));
    }
}
