using Microsoft.AspNetCore.Http.HttpResults;

namespace Tutor.App.Web;

internal static class LocalAddress
{
    /// <summary>A visitor's return address, if it stays on this site and can go into a header.</summary>
    public static string Or(string? address, string fallback) =>
        RedirectHttpResult.IsLocalUrl(address) && System.Text.Ascii.IsValid(address) ? address : fallback;
}
