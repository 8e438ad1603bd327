using Tutor.App.Web;
using Tutor.Classroom.Attachments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Queue;
using Tutor.Classroom.Store;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;

namespace Tutor.App.Work;

internal static class WorkServices
{
    public static void AddWork(this IServiceCollection services)
    {
        services.AddSingleton<IContentFiles>(provider => new FolderContent(
            provider.GetRequiredService<SiteOptions>().ContentFolder
        ));
        services
            .AddSingleton<CurrentContent>()
            .AddSingleton<TaskVersions>()
            .AddSingleton<SheetCommands>()
            .AddSingleton<AssignmentCommands>()
            .AddSingleton<Practice>()
            .AddSingleton<Answering>()
            .AddSingleton<Marking>()
            .AddSingleton<SheetFiles>()
            .AddSingleton<WaitingSheets>()
            .AddSingleton<StockRemarks>()
            .AddSingleton<Defending>();
        services.AddSingleton(provider => new SheetStore(
            provider.GetRequiredService<IStore>(),
            provider.GetRequiredService<TaskVersions>(),
            provider.GetRequiredService<TimeProvider>(),
            Settings.Tolerance(provider.GetRequiredService<IConfiguration>())
        ));
        services.AddHostedService<SheetExpiry>();
    }
}
