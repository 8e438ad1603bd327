using Microsoft.AspNetCore.Identity;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.Classroom.People;

/// <summary>Teachers' accounts: the links that make them, and their passwords.</summary>
public sealed class Accounts(IStore store, TimeProvider clock, IPasswordHasher<Teacher> hasher)
{
    public const int ShortestPassword = 10;
    public const int LongestPassword = 200;
    private const int LongestLogin = 80;
    private static readonly Teacher Nobody = new("", "", "", "", "");

    public async Task<bool> HasTeachersAsync() => (await store.ListAsync(Teacher.Set, limit: 1)).Count > 0;

    /// <summary>Returns the token of a new link.</summary>
    public async Task<string> InviteAsync(InvitationKind kind, string? teacherId = null)
    {
        var token = Secrets.NewToken();
        await store.InsertAsync(
            Invitation.Set,
            new Invitation(Secrets.Hash(token), kind, clock.GetUtcNow().AddDays(Invitation.Days), teacherId)
        );
        return token;
    }

    /// <summary>Null for a link that is unknown, used or out of date.</summary>
    public async Task<Invitation?> FindInvitationAsync(string? token) => (await ReadInvitationAsync(token))?.Value;

    public async Task<Teacher?> FindAsync(string? login) =>
        await store.GetAsync(TeacherLogin.Set, Fold(login)) is { } found
            ? (await store.GetAsync(Teacher.Set, found.Value.TeacherId))?.Value
            : null;

    /// <summary>Uses the link up: makes the account, or sets the new password.</summary>
    public Task<Teacher> AcceptAsync(string? token, string? name, string? login, string? password) =>
        store.TransactAsync(async changes =>
        {
            var invitation = await ReadInvitationAsync(token) ?? throw new NotFoundException();
            changes.Delete(Invitation.Set, invitation);
            if (invitation.Value.Kind == InvitationKind.NewPassword)
            {
                var known = await store.GetAsync(Teacher.Set, invitation.Value.TeacherId)
                    ?? throw new NotFoundException();
                var renewed = WithPassword(known.Value, password);
                changes.Update(Teacher.Set, known, renewed);
                return renewed;
            }

            var teacher = WithPassword(
                Nobody with
                {
                    Id = Keys.NewId(),
                    Rank = TeacherRank.Plain,
                    Name = TypedLine.Required(name, "Имя", "Name"),
                    Login = await FreeLoginAsync(login),
                },
                password
            );
            changes.Insert(Teacher.Set, teacher).Insert(TeacherLogin.Set, new TeacherLogin(teacher.Login, teacher.Id));
            if (invitation.Value.Kind == InvitationKind.FirstTeacher)
            {
                // Every start prints a link of its own, and only one of them may succeed.
                foreach (
                    var other in (await store.ListAsync(Invitation.Set)).Where(other =>
                        other.Value.Id != invitation.Value.Id
                    )
                )
                {
                    changes.Delete(Invitation.Set, other);
                }
            }

            return teacher;
        });

    /// <summary>
    /// Lists among the changes an account for one who comes from a learning platform. No password opens it.
    /// </summary>
    public static Teacher AddWithoutPassword(Changes changes, string name)
    {
        var teacher = new Teacher(Keys.NewId(), $"lti-{Secrets.NewToken()[..8]}", name, "", Secrets.NewToken())
        {
            Rank = TeacherRank.Plain,
        };
        changes.Insert(Teacher.Set, teacher).Insert(TeacherLogin.Set, new TeacherLogin(teacher.Login, teacher.Id));
        return teacher;
    }

    public async Task<Teacher?> SignInAsync(string? login, string? password)
    {
        if (await FindAsync(login) is { } teacher)
        {
            return Knows(teacher, password) && !teacher.IsSuspended ? teacher : null;
        }

        // Takes as long as a real check, so that the time does not tell which logins exist.
        hasher.HashPassword(Nobody, "");
        return null;
    }

    public async Task<Teacher> ChangePasswordAsync(string teacherId, string? current, string? password) =>
        await store.UpdateAsync(Teacher.Set, teacherId, teacher =>
            Knows(teacher, current)
                ? WithPassword(teacher, password)
                : throw new BadInputException("Текущий пароль введён неверно.", "The current password is wrong.")
        ) ?? throw new NotFoundException();

    public async Task<Teacher> RenameAsync(string teacherId, string? name) =>
        await store.UpdateAsync(Teacher.Set, teacherId, teacher =>
            teacher with
            {
                Name = TypedLine.Required(name, "Имя", "Name"),
            }
        ) ?? throw new NotFoundException();

    private static string Fold(string? login) => (login ?? "").Trim().ToLowerInvariant();

    private bool Knows(Teacher teacher, string? password) =>
        password is { Length: <= LongestPassword }
        && hasher.VerifyHashedPassword(teacher, teacher.PasswordHash, password) != PasswordVerificationResult.Failed;

    private Teacher WithPassword(Teacher teacher, string? password) =>
        password is { Length: >= ShortestPassword and <= LongestPassword }
            ? teacher with
            {
                PasswordHash = hasher.HashPassword(teacher, password),
                Stamp = Secrets.NewToken(),
            }
            : throw new BadInputException(
                $"В пароле должно быть от {ShortestPassword} до {LongestPassword} знаков.",
                $"A password has {ShortestPassword} to {LongestPassword} characters."
            );

    private async Task<string> FreeLoginAsync(string? typed)
    {
        var login = Fold(typed);
        if (
            login.Length is 0 or > LongestLogin
            || !login.All(sign => char.IsLetterOrDigit(sign) || sign is '.' or '_' or '-' or '@')
        )
        {
            throw new BadInputException(
                $"Логин — до {LongestLogin} букв, цифр и знаков . _ - @, без пробелов.",
                $"A login has up to {LongestLogin} letters, digits and . _ - @, with no spaces."
            );
        }

        return await FindAsync(login) is null
            ? login
            : throw new BadInputException("Этот логин уже занят.", "This login is taken.");
    }

    private async Task<Stored<Invitation>?> ReadInvitationAsync(string? token) =>
        await store.GetAsync(Invitation.Set, Secrets.Hash(token ?? "")) is { } found
        && found.Value.Expires > clock.GetUtcNow()
        && (found.Value.Kind != InvitationKind.FirstTeacher || !await HasTeachersAsync())
            ? found
            : null;
}
