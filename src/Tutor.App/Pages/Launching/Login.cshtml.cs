using Microsoft.AspNetCore.Mvc;
using Tutor.App.Lti;
using Tutor.App.Web;
using Tutor.Formulas;
using Tutor.Lti.Launches;

namespace Tutor.App.Pages.Launching;

/// <summary>
/// Begins a launch. Cookies are tried before the platform is asked for a token, because Moodle answers each launch
/// once, and a new window could not ask again.
/// </summary>
[IgnoreAntiforgeryToken]
internal sealed class LoginModel(Handshake handshake, Visits visits) : TutorPage
{
    private const string Ordinary = "ordinary";
    private const string Partitioned = "partitioned";

    /// <summary>The offer of a new window, with the secret by which this frame learns what was chosen there.</summary>
    public (string Address, string Secret)? Window { get; private set; }

    private LoginRequest Asked => new(Field("iss"), Field("client_id"), Field("login_hint"), Field("lti_message_hint"));

    /// <summary>A post from another site carries no ordinary cookie, and the request that follows it does.</summary>
    public async Task<IActionResult> OnPostAsync()
    {
        await handshake.PlatformOfAsync(Asked);
        return LocalRedirect(Again(tried: null, relay: null));
    }

    /// <param name="tried">The last kind of cookie that was offered.</param>
    /// <param name="relay">Set in a window of its own.</param>
    public async Task<IActionResult> OnGetAsync(string? tried, string? relay)
    {
        if (HttpContext.BrowserSecret() is { } browser)
        {
            return Redirect(await handshake.BeginAsync(Asked, new(SiteAddress), browser, relay));
        }

        await handshake.PlatformOfAsync(Asked);
        if (tried != Partitioned)
        {
            BrowserCookie.Offer(HttpContext, isPartitioned: tried == Ordinary);
            return LocalRedirect(Again(tried == Ordinary ? Partitioned : Ordinary, relay));
        }

        if (relay is not null)
        {
            throw new BadInputException(
                "Браузер не принимает cookie. Разрешите их для этого сайта и откройте задание ещё раз.",
                "The browser refuses cookies. Allow them for this site, and open the activity again."
            );
        }

        var secret = Visits.NewSecret();
        Window = (Again(tried: null, Visits.RelayOf(secret)), secret);
        return Page();
    }

    /// <summary>Moodle takes a choice only from its own frame.</summary>
    public async Task<IActionResult> OnGetRelayAsync(string? secret) =>
        new JsonResult(
            await visits.RelayedAsync(secret) switch
            {
                null or { Launch.Choice: not null, Answer: null } => new Relayed(Waits: true),
                var visit => new Relayed(Waits: false, visit.Launch?.Choice?.ReturnUrl, visit.Answer),
            }
        );

    private string? Field(string name) =>
        (Request.HasFormContentType ? Request.Form[name] : Request.Query[name]) is [{ Length: > 0 } value]
            ? value
            : null;

    private string Again(string? tried, string? relay)
    {
        KeyValuePair<string, string?>[] fields =
        [
            new("iss", Asked.Issuer),
            new("client_id", Asked.ClientId),
            new("login_hint", Asked.LoginHint),
            new("lti_message_hint", Asked.MessageHint),
            new("tried", tried),
            new("relay", relay),
        ];
        return "/lti/login" + QueryString.Create(fields.Where(field => field.Value is not null));
    }

    private sealed record Relayed(bool Waits, string? Address = null, string? Answer = null);
}
