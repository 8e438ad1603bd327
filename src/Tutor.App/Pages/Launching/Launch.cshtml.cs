using Microsoft.AspNetCore.Mvc;
using Tutor.App.Lti;
using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.People;
using Tutor.Formulas;
using Tutor.Lti.Launches;
using Tutor.Lti.Links;

namespace Tutor.App.Pages.Launching;

/// <summary>Takes the platform's token, and then lets its person in.</summary>
[IgnoreAntiforgeryToken]
internal sealed class LaunchModel(Handshake handshake, Entrance entrance, AccessPolicy access, TimeProvider clock)
    : VisitPage
{
    /// <summary>The launch of a student whom the teacher has yet to confirm.</summary>
    public Launch? Waiting { get; private set; }

    public async Task<IActionResult> OnPostAsync(
        [FromForm(Name = "id_token")] string? token,
        string? state,
        string? error
    )
    {
        if (
            token is null
            && error is { Length: <= 40 }
            && error.All(sign => char.IsAsciiLetterLower(sign) || sign == '_')
        )
        {
            throw new BadInputException(
                $"Платформа отказала во входе ({error}). Войдите в Moodle и откройте задание ещё раз.",
                $"The platform refused the launch ({error}). Sign in to Moodle, and open the activity again."
            );
        }

        VisitId = (await handshake.FinishAsync(token, state)).Id;
        return LocalRedirect(AddressOf("launch"));
    }

    public async Task<IActionResult> OnGetAsync()
    {
        var visit = await VisitAsync();
        if (visit.Destination is { } reached)
        {
            return await IsSignedInForAsync(visit) ? LocalRedirect(reached) : throw Visits.Stale();
        }

        var launch = visit.Launch!;
        var isTeacher = launch.Person.Role is CourseRole.Teacher or CourseRole.Assistant;
        var mayBeTheirs =
            HttpContext.Launched()?.AccountId == visit.AccountId || (isTeacher && WithPassword is not null);
        if (User.PersonId() is not null && !mayBeTheirs)
        {
            // On a shared computer, one who is turned away must not be left in the last person's session.
            await HttpContext.EndSessionAsync();
            return LocalRedirect(AddressOf("launch"));
        }

        var link = await Linking.LinkOfAsync(launch);
        var teacher = isTeacher ? await Linking.TeacherOfAsync(launch) : null;
        RequireWayIn(launch, link, isTeacher);
        if (link is null || (isTeacher && teacher is null))
        {
            return LocalRedirect(AddressOf("setup"));
        }

        if (
            (teacher is null ? await AsStudentAsync(link, launch) : await AsTeacherAsync(link, launch, teacher)) is
            { } to
        )
        {
            await Visits.UseAsync(visit, to);
            return LocalRedirect(to);
        }

        Waiting = launch;
        return Page();
    }

    private static void RequireWayIn(Launch launch, CourseLink? link, bool isTeacher)
    {
        if (!isTeacher && (launch.Person.Role == CourseRole.None || launch.Resource is null))
        {
            throw new BadInputException(
                "Ваша роль в этом курсе не даёт сюда входа: задания решают студенты, а выбирают преподаватели.",
                "Your role in this course gives no way in here: students solve assignments, and teachers choose them."
            );
        }

        if (link is null && launch.Person.Role != CourseRole.Teacher)
        {
            throw new BadInputException(
                "Этот курс ещё не связан с Tutor. Сначала это задание должен открыть преподаватель.",
                "This course is not linked to Tutor yet. Its teacher has to open this activity first."
            );
        }
    }

    private async Task<string?> AsStudentAsync(CourseLink link, Launch launch)
    {
        if (await entrance.AsStudentAsync(link, launch) is not var (student, assignment, sheets))
        {
            return null;
        }

        await HttpContext.SignInAsync(
            student,
            LaunchedSession.Adding(HttpContext, launch, new(student.Id, student.Stamp))
        );
        var home = $"/student?{LaunchedSession.StudentParameter}={student.Id}";
        if (assignment is null || sheets.Count == 0)
        {
            TempData[NoticeKey] = Words.T(
                $"Задание «{launch.Resource!.Title}» вам пока не выдано. Обратитесь к преподавателю.",
                $"“{launch.Resource.Title}” has not been issued to you yet. Ask your teacher."
            );
            return home;
        }

        return sheets is [var only] && !(clock.GetUtcNow() < only.Rules.OpensAt)
            ? $"/sheets/{only.Id}"
            : $"{home}#assignment-{assignment.Id}";
    }

    private async Task<string> AsTeacherAsync(CourseLink link, Launch launch, Teacher teacher)
    {
        var (assignments, waiting) = await entrance.AsTeacherAsync(link, launch, teacher);
        if (WithPassword?.Id != teacher.Id)
        {
            await HttpContext.SignInAsync(
                teacher,
                LaunchedSession.Adding(HttpContext, launch, new(link.CourseId, null))
            );
        }

        var grant = await access.GrantAsync(new(teacher.Id, teacher.Name), link.CourseId);
        var mayManage = grant.Allows(Right.Manage) && !grant.Course.IsArchived;
        return assignments.Where(assignment => grant.Allows(Right.See, assignment.GroupId)).ToList() switch
        {
            _ when assignments.Count == 0 => AddressOf("choose"),
            [var only] when waiting == 0 || !mayManage => $"/teacher/assignments/{only.Id}",
            _ when mayManage => $"/teacher/courses/{link.CourseId}/lti",
            _ => "/teacher",
        };
    }
}
