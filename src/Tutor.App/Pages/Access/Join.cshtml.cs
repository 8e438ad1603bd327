using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Tutor.App.Operations;
using Tutor.App.Web;
using Tutor.Classroom;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Access;

[EnableRateLimiting(RequestLimits.SignIn)]
internal sealed class JoinModel(Accounts accounts, LocalNetwork network) : TutorPage
{
    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? Login { get; set; }

    public Invitation? Invitation { get; private set; }

    public void OnGet() =>
        Response.StatusCode = Invitation is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK;

    public async Task<IActionResult> OnPostAsync(string? password)
    {
        await HttpContext.SignInAsync(await accounts.AcceptAsync(RouteValue("token"), Name, Login, password));
        return LocalRedirect("/teacher");
    }

    public async Task<IActionResult> OnPostNetworkAsync(bool open)
    {
        if (Invitation?.Kind != InvitationKind.FirstTeacher)
        {
            throw new NotFoundException();
        }

        await network.SwitchAsync(HttpContext, open);
        return LocalRedirect($"/join/{RouteValue("token")}");
    }

    protected override async Task LoadAsync() => Invitation = await accounts.FindInvitationAsync(RouteValue("token"));
}
