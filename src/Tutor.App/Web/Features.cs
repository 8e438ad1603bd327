using Tutor.App.Authoring;
using Tutor.App.Insights;
using Tutor.App.Jobs;
using Tutor.App.Lti;
using Tutor.App.Operations;
using Tutor.App.Work;
using Tutor.Classroom.Authoring;

namespace Tutor.App.Web;

internal static class Features
{
    /// <summary>
    /// The services behind the pages. IStore, TimeProvider, SiteOptions and IConfiguration are there to be injected.
    /// </summary>
    public static void AddFeatures(this IServiceCollection services)
    {
        services.AddSingleton(TimeProvider.System);
        services.AddSingleton<Backups>().AddHostedService<BackupService>();
        services.AddWork();
        services.AddClassroom();
        services.AddInsights();
        services.AddSingleton(Patience.Usual).AddSingleton<JobBoard>().AddSingleton<JobRunner>();
        services.AddHostedService<JobSweeper>();
        services.AddLti();
        MarkReturn.AddTo(services);
        services.AddSingleton<Classroom.Work.OwnSchemes>().AddSingleton<Schemes.OwnSchemeSetting>();
        services.AddSingleton<Drafts>().AddSingleton<DraftWorker>();
        services.AddSingleton(provider => new Rendering.Tasks.BuilderShelf(
            provider.GetRequiredService<Classroom.Work.CurrentContent>().Shipped
        ));
    }
}
