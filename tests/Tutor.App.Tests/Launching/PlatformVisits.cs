namespace Tutor.App.Tests.Launching;

/// <summary>What a browser does by itself on the way between a platform and the site.</summary>
internal static class PlatformVisits
{
    public static async Task<WebPage> LaunchAsync(this Visitor visitor, TestPlatform platform, Click click) =>
        await visitor.OnwardAsync(await visitor.AuthenticateAsync(platform, click));

    /// <summary>Stops at the platform's form that holds the token.</summary>
    public static async Task<WebPage> AuthenticateAsync(this Visitor visitor, TestPlatform platform, Click click) =>
        await visitor.OnwardAsync(await visitor.OpenAsync(platform.AddressOf(click)));

    /// <summary>Sends the form that a script would, to whichever site it names. Any other page is returned.</summary>
    public static async Task<WebPage> OnwardAsync(
        this Visitor visitor,
        WebPage page,
        params (string, string)[] fields
    ) =>
        page.Document.QuerySelector("#onward, #answer")?.GetAttribute("action") is { } action
            ? await visitor.OpenAsync(
                action,
                new FormUrlEncodedContent(page.Form("css=form:is(#onward, #answer) button", fields).Values)
            )
            : page;

    /// <param name="address">With its scheme and host.</param>
    public static async Task<WebPage> OpenAsync(this Visitor visitor, string address, HttpContent? form = null)
    {
        var via = visitor.Via;
        visitor.Via = "";
        var page = await visitor.SendAsync(form is null ? HttpMethod.Get : HttpMethod.Post, address, form);
        visitor.Via = via;
        return page;
    }
}
