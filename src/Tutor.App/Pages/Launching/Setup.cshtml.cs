using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Formulas;
using Tutor.Lti.Launches;

namespace Tutor.App.Pages.Launching;

/// <summary>Asks a teacher, once, which account is theirs, and which course the platform's course opens.</summary>
[EnableRateLimiting(RequestLimits.SignIn)]
internal sealed class SetupModel(Accounts accounts, PasswordGuesses guesses) : VisitPage
{
    [BindProperty]
    public string? Login { get; set; }

    [BindProperty]
    public string? Title { get; set; }

    [BindProperty]
    public string? Group { get; set; }

    [BindProperty]
    public string? TimeZone { get; set; }

    public Launch? Launch { get; private set; }

    /// <summary>The account of the launch's person, once that is settled.</summary>
    public Teacher? Teacher { get; private set; }

    /// <summary>Null until they have given their password.</summary>
    public IReadOnlyList<Course>? Courses { get; private set; }

    public Task<IActionResult> OnGetAsync() => StepAsync(null);

    public Task<IActionResult> OnPostNewcomerAsync() => StepAsync(Linking.AddAccountAsync);

    public Task<IActionResult> OnPostAccountAsync(string? password) =>
        StepAsync(async launch =>
        {
            var teacher = password is null ? WithPassword : null;
            if (teacher is null)
            {
                guesses.Count(HttpContext, Login);
                teacher = await accounts.SignInAsync(Login, password)
                    ?? throw new BadInputException("Неверный логин или пароль.", "The login or the password is wrong.");
                await HttpContext.SignInAsync(teacher);
            }

            await Linking.JoinAccountAsync(new(teacher.Id, teacher.Name), launch);
        });

    public Task<IActionResult> OnPostStartAsync() =>
        StepAsync(launch => Linking.StartAsync(launch, Title, Group, TimeZone));

    public Task<IActionResult> OnPostLinkAsync(string? courseId) =>
        StepAsync(launch =>
            Linking.LinkAsync(Courses is null ? throw Visits.Stale() : HttpContext.ActorOf(Teacher!), launch, courseId)
        );

    /// <summary>Does the step unless everything is settled already, and goes on with the launch.</summary>
    private async Task<IActionResult> StepAsync(Func<Launch, Task>? step)
    {
        if (await VisitAsync() is not { Destination: null, Launch: { Person.Role: >= CourseRole.Assistant } launch })
        {
            return LocalRedirect(AddressOf("launch"));
        }

        Teacher = await Linking.TeacherOfAsync(launch);
        if (Teacher is not null && await Linking.LinkOfAsync(launch) is not null)
        {
            return LocalRedirect(AddressOf("launch"));
        }

        (Launch, Title, Group) = (launch, Title ?? launch.CourseTitle, Group ?? launch.CourseLabel);
        TimeZone ??= TimeZones.OfServer;
        if (Teacher is not null && WithPassword?.Id == Teacher.Id)
        {
            Courses = await Linking.LinkableAsync(HttpContext.ActorOf(Teacher));
        }

        if (step is null)
        {
            return Page();
        }

        await step(launch);
        return LocalRedirect(AddressOf("launch"));
    }
}
