using Microsoft.AspNetCore.Identity;
using Tutor.Classroom.Administration;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Planning;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;

namespace Tutor.App.Web;

internal static class ClassroomServices
{
    public static void AddClassroom(this IServiceCollection services)
    {
        services.AddSingleton<IPasswordHasher<Teacher>, PasswordHasher<Teacher>>();
        services.AddSingleton<PasswordGuesses>();
        services.AddSingleton<Classroom.Access.AccessPolicy>();
        services.AddSingleton<Accounts>();
        services.AddSingleton<Courses>();
        services.AddSingleton<Classroom.Work.CourseWordings>();
        services.AddSingleton<Enrolment>();
        services.AddSingleton<RosterImport>();
        services.AddSingleton<Issuing>();
        services
            .AddSingleton<Staffing>()
            .AddSingleton<Journal>()
            .AddSingleton<CoursePlanning>()
            .AddSingleton<CourseYears>();
        services.AddSingleton<AccountKeeping>();
        var attached = new AttachedRecords([
            .. DataFolder.Sets.Where(set => set.Name.StartsWith("lti-", StringComparison.Ordinal)),
        ]);
        services.AddSingleton(all => new PersonalData(all.GetRequiredService<SheetStore>()) { Attached = attached });
        services.AddSingleton(all => new Erasure(all.GetRequiredService<SheetStore>()) { Attached = attached });
        services.AddSingleton<Adapting>();
        services.AddSingleton<Regrading>();
        services.AddSingleton<StandingsReader>();
    }
}
