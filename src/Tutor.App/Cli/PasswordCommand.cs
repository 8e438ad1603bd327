using System.CommandLine;
using Microsoft.AspNetCore.Identity;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Cli;

internal static class PasswordCommand
{
    public static Verb Create() =>
        new(
            new Command("reset-password", "Print a one-time link at which a teacher sets a new password.")
            {
                new Argument<string>("LOGIN") { Description = "The teacher's login." },
                DataFolder.Option(),
            },
            (invocation, _) => RunAsync(invocation)
        );

    private static async Task<int> RunAsync(Invocation invocation)
    {
        var data = DataFolder.Of(invocation);
        await using var store = await OpenAsync(data);
        var accounts = new Accounts(store, TimeProvider.System, new PasswordHasher<Teacher>());
        var login = invocation.Arguments.GetRequiredValue<string>("LOGIN");
        if (await accounts.FindAsync(login) is not { } teacher)
        {
            var known = string.Join(
                ", ",
                (await store.ListAsync(Teacher.Set)).Select(teacher => teacher.Value.Login).DefaultIfEmpty("—")
            );
            throw new BadInputException(
                $"Нет преподавателя с логином «{login}». Есть: {known}.",
                $"No teacher has the login '{login}'. The logins are: {known}."
            );
        }

        var address = data.LinkAddress();
        invocation.WriteLine(
            invocation.T(
                $"{teacher.Name} может задать новый пароль по этой ссылке, когда сервер работает. "
                    + $"Она действует один раз, {Invitation.Days} дней.",
                $"{teacher.Name} can set a new password at this link while the server runs. "
                    + $"It works once, within {Invitation.Days} days."
            )
        );
        invocation.WriteLine($"{address}/join/{await accounts.InviteAsync(InvitationKind.NewPassword, teacher.Id)}");
        return 0;
    }

    private static async Task<IStore> OpenAsync(DataFolder data)
    {
        try
        {
            return await data.OpenStoreAsync();
        }
        catch (StoreUnavailableException problem) when (problem.IsLocked)
        {
            throw new BadInputException(
                $"Папку данных {data.Path} держит работающий сервер. "
                    + "Остановите его, повторите команду и запустите его снова.",
                $"A running server holds the data folder {data.Path}. Stop it, repeat this command and start it again."
            );
        }
    }
}
