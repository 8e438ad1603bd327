using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Administration;

/// <summary>What an administrator does with teachers' accounts. None of it opens anybody's groups.</summary>
public sealed class AccountKeeping(IStore store, Accounts accounts)
{
    private readonly AccessPolicy access = new(store);

    public async Task<IReadOnlyList<(Teacher Teacher, bool IsAdministrator)>> ListAsync(Actor actor)
    {
        await access.RequireAdministratorAsync(actor);
        var teachers = await access.TeachersAsync();
        return [.. teachers.Select(teacher => (teacher, AccessPolicy.Administrators(teachers).Contains(teacher)))];
    }

    /// <summary>Returns the token of a one-time link at which the teacher sets a new password.</summary>
    public async Task<(Teacher Teacher, string Token)> ResetPasswordAsync(Actor actor, string? teacherId)
    {
        var teacher = (await OtherAsync(actor, teacherId)).Value;
        return (teacher, await accounts.InviteAsync(InvitationKind.NewPassword, teacher.Id));
    }

    public Task<Teacher> SetAdministratorAsync(Actor actor, string? teacherId, bool isAdministrator) =>
        ChangeAsync(actor, teacherId, teacher =>
            teacher with
            {
                Rank = isAdministrator ? TeacherRank.Administrator : TeacherRank.Plain,
            }
        );

    /// <summary>Ends the teacher's sessions too. Their courses and marks stay.</summary>
    public Task<Teacher> SetSuspendedAsync(Actor actor, string? teacherId, bool isSuspended) =>
        ChangeAsync(actor, teacherId, teacher =>
            teacher with
            {
                IsSuspended = isSuspended,
                Stamp = Secrets.NewToken(),
            }
        );

    private Task<Teacher> ChangeAsync(Actor actor, string? teacherId, Func<Teacher, Teacher> change) =>
        store.TransactAsync(async changes =>
        {
            // Writing the actor too names the first teacher, and keeps two administrators from removing each other.
            var own = await store.GetAsync(Teacher.Set, actor.Id) ?? throw new NotFoundException();
            var other = await OtherAsync(actor, teacherId);
            changes
                .Update(Teacher.Set, own, own.Value with { Rank = TeacherRank.Administrator })
                .Update(Teacher.Set, other, change(other.Value));
            return other.Value;
        });

    private async Task<Stored<Teacher>> OtherAsync(Actor actor, string? teacherId)
    {
        await access.RequireAdministratorAsync(actor);
        return teacherId == actor.Id
            ? throw new BadInputException(
                "Вашу учётную запись меняет другой администратор.",
                "Another administrator changes your own account."
            )
            : await store.GetAsync(Teacher.Set, teacherId) ?? throw new NotFoundException();
    }
}
