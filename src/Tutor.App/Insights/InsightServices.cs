using Tutor.Classroom.Work;
using Tutor.Insights;
using Tutor.Insights.Forecast;

namespace Tutor.App.Insights;

internal static class InsightServices
{
    public static void AddInsights(this IServiceCollection services) =>
        services
            .AddSingleton<NamedMistakes>()
            .AddSingleton<InsightReader>()
            .AddSingleton<PracticeAdviser>()
            .AddSingleton<ForecastTrainer>()
            .AddHostedService<ForecastService>();
}
