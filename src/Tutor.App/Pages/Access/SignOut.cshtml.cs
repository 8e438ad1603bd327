using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;

namespace Tutor.App.Pages.Access;

internal sealed class SignOutModel : TutorPage
{
    public IActionResult OnGet() => LocalRedirect("/");

    public async Task<IActionResult> OnPostAsync()
    {
        await HttpContext.EndSessionAsync();
        return Done("/sign-in", "Вы вышли.", "You have signed out.");
    }
}
