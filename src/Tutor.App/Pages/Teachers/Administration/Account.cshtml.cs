using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers.Administration;

internal sealed class AccountModel(Accounts accounts, PasswordGuesses guesses) : TeacherPage
{
    private const string Address = "/teacher/account";

    public string? Link { get; private set; }

    public async Task OnPostInviteAsync() =>
        Link = $"{SiteAddress}/join/{await accounts.InviteAsync(InvitationKind.Colleague, Teacher.Id)}";

    public async Task<IActionResult> OnPostRenameAsync(string? name)
    {
        await accounts.RenameAsync(Teacher.Id, name);
        return Done(Address, "Имя сохранено.", "The name is saved.");
    }

    public async Task<IActionResult> OnPostPasswordAsync(string? current, string? password)
    {
        guesses.Count(HttpContext, Teacher.Login);
        await HttpContext.SignInAsync(await accounts.ChangePasswordAsync(Teacher.Id, current, password));
        return Done(Address, "Пароль изменён.", "The password is changed.");
    }

    protected override Task LoadAsync()
    {
        AccessPolicy.RequireWholeAccount(Actor);
        return Task.CompletedTask;
    }
}
