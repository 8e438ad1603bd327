using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Administration;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Teachers.Administration;

internal sealed class AccountListModel(AccountKeeping keeping, Journal journal) : ServerPage
{
    private const string Address = "/teacher/administration";

    public IReadOnlyList<(Teacher Teacher, bool IsAdministrator)> Accounts { get; private set; } = [];

    public JournalView Journal { get; private set; } = null!;

    public (string Name, string Address)? Link { get; private set; }

    public async Task OnPostResetAsync(string? id)
    {
        var (teacher, token) = await keeping.ResetPasswordAsync(Actor, id);
        await RecordAsync(
            new(
                $"Создана ссылка для смены пароля: {teacher.Name}.",
                $"A link for a new password is made for {teacher.Name}."
            )
        );
        Link = (teacher.Name, $"{SiteAddress}/join/{token}");
    }

    public async Task<IActionResult> OnPostRankAsync(string? id, bool on)
    {
        var name = (await keeping.SetAdministratorAsync(Actor, id, on)).Name;
        return on
            ? Done(Address, $"Назначен администратор: {name}.", $"{name} is an administrator.")
            : Done(Address, $"Права администратора сняты: {name}.", $"{name} is no longer an administrator.");
    }

    public async Task<IActionResult> OnPostSuspendAsync(string? id, bool on)
    {
        var name = (await keeping.SetSuspendedAsync(Actor, id, on)).Name;
        return on
            ? Done(Address, $"Вход закрыт: {name}.", $"{name} cannot sign in.")
            : Done(Address, $"Вход открыт: {name}.", $"{name} can sign in again.");
    }

    protected override async Task LoadAsync()
    {
        Accounts = await keeping.ListAsync(Actor);
        Journal = new(
            await journal.OfServerAsync(Actor),
            at => at.UtcDateTime.ToString("dd.MM.yyyy HH:mm 'UTC'", CultureInfo.InvariantCulture),
            new Dictionary<string, string>()
        );
    }
}
