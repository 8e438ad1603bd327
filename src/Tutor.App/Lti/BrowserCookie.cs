using Tutor.Lti.Launches;

namespace Tutor.App.Lti;

/// <summary>
/// Ties a launch to its browser, and finds out which cookies that browser keeps where Tutor is shown. In a frame of
/// another site an ordinary cookie is refused, and at best a partitioned one is kept.
/// </summary>
internal static class BrowserCookie
{
    private const string Ordinary = "tutor-browser";
    private const string Framed = "tutor-frame";
    private const string Partitioning = "; secure; samesite=none; partitioned";

    /// <summary>Null until a launch has begun in this browser.</summary>
    public static string? BrowserSecret(this HttpContext context) =>
        context.Request.Cookies[Ordinary] ?? context.Request.Cookies[Framed];

    /// <summary>The session here exists only in the platform's frames, so a new tab would be signed out.</summary>
    public static bool IsPartitioned(this HttpContext context) =>
        context.Request.Cookies[Ordinary] is null && context.Request.Cookies[Framed] is not null;

    public static void Offer(HttpContext context, bool isPartitioned) =>
        context.Response.Headers.Append(
            "Set-Cookie",
            isPartitioned
                ? $"{Framed}={Visits.NewSecret()}; path=/; httponly{Partitioning}"
                : $"{Ordinary}={Visits.NewSecret()}; path=/; httponly; samesite=lax"
                    + (context.Request.IsHttps ? "; secure" : "")
        );

    /// <summary>Makes every cookie of the response one that the frame keeps.</summary>
    public static void Partition(IHeaderDictionary headers) =>
        headers.SetCookie = headers
            .SetCookie.Select(cookie => string.Join("; ", cookie!.Split("; ").Where(IsKept)) + Partitioning)
            .ToArray();

    private static bool IsKept(string part) =>
        part is not ("secure" or "partitioned") && !part.StartsWith("samesite=", StringComparison.Ordinal);
}
