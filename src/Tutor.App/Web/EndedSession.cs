using System.Security.Cryptography;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Tutor.Classroom.Store;

namespace Tutor.App.Web;

/// <summary>A session that was signed out of, remembered until every copy of its cookie has run out.</summary>
internal sealed record EndedSession(string Id, DateTimeOffset KeptUntil)
{
    private const string ByExpiry = "expires";
    private const string IdProperty = "session";
    private const int ForgottenAtOnce = 20;

    public static DocumentSet<EndedSession> Set { get; } =
        new("ended-sessions", ended => ended.Id, (ByExpiry, ended => Keys.Of(ended.KeptUntil)));

    /// <summary>The hash of the session's first cookie, which the cookies that renew it carry on.</summary>
    public static string IdOf(CookieValidatePrincipalContext session)
    {
        if (session.Properties.GetString(IdProperty) is not { } id)
        {
            var options = session.Options;
            var cookie = options.CookieManager.GetRequestCookie(session.HttpContext, options.Cookie.Name!)!;
            id = Convert.ToHexStringLower(SHA256.HashData(Base64UrlTextEncoder.Decode(cookie)).AsSpan(0, 16));
            session.Properties.SetString(IdProperty, id);
        }

        return id;
    }

    public static Task RecordAsync(IStore store, AuthenticationProperties session, DateTimeOffset now) =>
        store.TransactAsync(async changes =>
        {
            var ended = new EndedSession(session.GetString(IdProperty)!, now + Sessions.Life + TimeSpan.FromDays(1));
            changes.Put(Set, await store.GetAsync(Set, ended.Id), ended);
            foreach (var old in await store.FindAsync(Set, Keys.Until(ByExpiry, now), ForgottenAtOnce))
            {
                changes.Delete(Set, old);
            }
        });
}
