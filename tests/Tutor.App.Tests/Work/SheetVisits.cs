using System.Net;
using AngleSharp.Dom;
using static Tutor.App.Tests.PinnedSheet;

namespace Tutor.App.Tests.Work;

/// <summary>Working a sheet as a plain form.</summary>
internal static class SheetVisits
{
    public static string? VerdictOf(this WebPage page, string step) =>
        page.Document.QuerySelector(Row(step))?.GetAttribute("data-verdict");

    public static string FeedbackOf(this WebPage page, string step) => page.TextOf($"{Row(step)} .feedback");

    public static string Score(this WebPage page) => page.TextOf("#score");

    public static IElement? FieldOf(this WebPage page, string step) =>
        page.Document.QuerySelector($"{Row(step)} [name^=answer-]");

    public static (string Name, string Value) Typed(this WebPage page, string step, string typed) =>
        (page.FieldOf(step)!.GetAttribute("name")!, typed);

    public static string CheckButton(string step) => $"css=[value='check:{step}']";

    public static Task<WebPage> CheckAsync(this Visitor visitor, WebPage page, string step, string typed) =>
        visitor.SubmitAsync(page, CheckButton(step), page.Typed(step, typed));

    /// <summary>Checks every answer that has a field, then those whose fields have appeared, and so on.</summary>
    public static async Task<WebPage> FillAsync(
        this Visitor visitor,
        WebPage page,
        IEnumerable<KeyValuePair<string, string>> answers
    )
    {
        var left = answers.ToList();
        while (left.FindAll(answer => page.FieldOf(answer.Key) is not null) is { Count: > 0 } shown)
        {
            page = await visitor.SubmitAsync(
                page,
                "css=.finish [value=all]",
                [.. shown.Select(answer => page.Typed(answer.Key, answer.Value))]
            );
            Assert.Equal(HttpStatusCode.OK, page.Status);
            left.RemoveAll(shown.Contains);
        }

        return page;
    }

    public static Task<WebPage> PractiseAsync(this Visitor visitor, string taskId) =>
        visitor.PressAsync($"/tasks/{taskId}", "css=main button.primary");

    public static async Task<(PinnedSheet Sheet, WebPage Page)> PractisePinnedAsync(this Visitor visitor, string taskId)
    {
        var sheet = await PinAsync(visitor.Site, (await visitor.PractiseAsync(taskId)).Path);
        return (sheet, await visitor.GetAsync(sheet.Address));
    }
}
