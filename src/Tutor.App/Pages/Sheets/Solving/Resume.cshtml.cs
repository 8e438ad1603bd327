using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;

namespace Tutor.App.Pages.Sheets.Solving;

/// <summary>
/// Holds a form that was sent after its sign-in had ended, until the student has signed in again. It reads and changes
/// nothing.
/// </summary>
[IgnoreAntiforgeryToken]
internal sealed class ResumeModel : TutorPage
{
    private static readonly string[] Buttons = ["do", "state", "at", "confirmed", "__RequestVerificationToken"];

    public string Address => $"/sheets/{Uri.EscapeDataString(RouteValue("sheetId") ?? "")}";

    /// <summary>The form goes back without its token, so its page only shows it again.</summary>
    public string Action =>
        Address
        + Request.Query["to"].ToString() switch
        {
            "review" => "/review?handler=Mark",
            "paper" => "/paper",
            _ => "",
        };

    public IEnumerable<(string Name, string Value)> Fields =>
        Request.HasFormContentType
            ? Request.Form.ExceptBy(Buttons, entry => entry.Key).Select(entry => (entry.Key, entry.Value.ToString()))
            : [];

    public IActionResult OnGet() => LocalRedirect(Address);

    public void OnPost() => Response.StatusCode = StatusCodes.Status401Unauthorized;
}
