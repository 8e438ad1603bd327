using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.App.Work;

namespace Tutor.App.Pages.Sheets.Solving;

/// <summary>
/// Holds a form that was sent after its sign-in had ended, until the student has signed in again. It reads and changes
/// nothing.
/// </summary>
[IgnoreAntiforgeryToken]
internal sealed class ResumeModel : TutorPage
{
    public string Address => $"/sheets/{Uri.EscapeDataString(RouteValue("sheetId") ?? "")}";

    public IEnumerable<(string Name, string Value)> Fields =>
        Request.HasFormContentType
            ? Request
                .Form.Where(entry => entry.Key.Contains(SheetForm.Answer, StringComparison.Ordinal))
                .Select(entry => (entry.Key, entry.Value.ToString()))
            : [];

    public IActionResult OnGet() => LocalRedirect(Address);

    public void OnPost() => Response.StatusCode = StatusCodes.Status401Unauthorized;
}
