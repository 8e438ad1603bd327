using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.App.Tests.Work;

/// <summary>A worksheet that is kept up to date as its script does it: by posts, and swaps of elements by id.</summary>
internal sealed class ScriptedSheet(Visitor visitor, WebPage page)
{
    public IDocument Document => page.Document;

    private IEnumerable<IElement> Figures => Document.QuerySelectorAll("[data-stamp]");

    /// <summary>The markup of the steps, without the figures' stamps and the layout of the source.</summary>
    public static List<string> StepsOf(IDocument document)
    {
        var steps = (IElement)document.QuerySelector("#steps")!.Clone();
        steps.QuerySelectorAll("[data-stamp]").ToList().ForEach(figure => figure.RemoveAttribute("data-stamp"));
        return
        [
            .. steps
                .OuterHtml.Split('<')
                .Select(tag => string.Join(' ', tag.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))),
        ];
    }

    public bool Offers(string action) => Document.QuerySelector($"[value='{action}']") is not null;

    /// <returns>The elements that were replaced, with the figures that were asked for afterwards.</returns>
    public async Task<List<IElement>> ActAsync(string action, params (string Step, string Typed)[] drafts)
    {
        var replaced = await PostAsync(action, drafts);
        var due = Document.QuerySelector("#status")!.GetAttribute("data-figures")!.Split(' ');
        var isStale = action != "draw" && !Figures.All(figure => due.Contains(figure.GetAttribute("data-stamp")));
        return isStale ? [.. replaced, .. await PostAsync("draw", [])] : replaced;
    }

    private async Task<List<IElement>> PostAsync(string action, (string Step, string Typed)[] drafts)
    {
        var fields = new Dictionary<string, string>
        {
            ["do"] = action,
            ["drawn"] = string.Join(
                ' ',
                Figures.Select(figure => $"{figure.Id!.Split('-')[1]}:{figure.GetAttribute("data-stamp")}")
            ),
        };
        Copy("#sheet [name=__RequestVerificationToken], [name=seen], [name=layout]");
        foreach (var (step, typed) in drafts)
        {
            Copy($"{Row(step)} [name^=was-]");
            fields[page.FieldOf(step)!.GetAttribute("name")!] = typed;
        }

        using var request = new HttpRequestMessage(HttpMethod.Post, visitor.Site.Address + page.Path);
        request.Content = new FormUrlEncodedContent(fields);
        request.Headers.Add("Accept", "text/html, application/json");
        using var response = await visitor.Http.SendAsync(request);
        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        var html = await response.Content.ReadAsStringAsync();
        var parts = new HtmlParser().ParseFragment(html, Document.Body!).OfType<IElement>().ToList();
        parts.ForEach(part => Document.GetElementById(part.Id!)?.Replace(part));
        return parts;

        void Copy(string selector)
        {
            foreach (var field in Document.QuerySelectorAll(selector))
            {
                fields[field.GetAttribute("name")!] = field.GetAttribute("value") ?? "";
            }
        }
    }
}
