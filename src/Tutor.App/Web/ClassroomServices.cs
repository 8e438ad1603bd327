using Microsoft.AspNetCore.Identity;
using Tutor.Classroom.People;

namespace Tutor.App.Web;

internal static class ClassroomServices
{
    public static void AddClassroom(this IServiceCollection services)
    {
        services.AddSingleton<IPasswordHasher<Teacher>, PasswordHasher<Teacher>>();
        services.AddSingleton<PasswordGuesses>();
        services.AddSingleton<Accounts>();
        services.AddSingleton<Courses>();
        services.AddSingleton<Enrolment>();
    }
}
