using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Classroom.Store;
using Tutor.Formulas;

namespace Tutor.App.Pages.Access;

[EnableRateLimiting(RequestLimits.SignIn)]
internal sealed class SignInModel(Accounts accounts, IStore store, PasswordGuesses guesses) : TutorPage
{
    [BindProperty(SupportsGet = true)]
    public string? Back { get; set; }

    [BindProperty]
    public string? Login { get; set; }

    public bool HasTeachers { get; private set; }

    public async Task<IActionResult> OnPostStudentAsync(string? code, bool remember)
    {
        var student = await StudentCodes.FindAsync(store, code)
            ?? throw new BadInputException(
                "Код не подошёл. Проверьте все 16 цифр; если преподаватель выдал новый код, старый не действует.",
                "The code was not accepted. Check all 16 digits; "
                    + "if your teacher gave you a new code, the old one no longer works."
            );
        await HttpContext.SignInAsync(student, remember);
        return Enter("/student", notUnder: "/teacher");
    }

    public async Task<IActionResult> OnPostTeacherAsync(string? password, bool remember)
    {
        guesses.Count(HttpContext, Login);
        var teacher = await accounts.SignInAsync(Login, password)
            ?? throw new BadInputException("Неверный логин или пароль.", "The login or the password is wrong.");
        await HttpContext.SignInAsync(teacher, remember);
        return Enter("/teacher", notUnder: "/student");
    }

    protected override async Task LoadAsync() => HasTeachers = await accounts.HasTeachersAsync();

    private LocalRedirectResult Enter(string home, string notUnder) =>
        LocalRedirect(
            Back?.StartsWith(notUnder, StringComparison.Ordinal) == true ? home : LocalAddress.Or(Back, home)
        );
}
