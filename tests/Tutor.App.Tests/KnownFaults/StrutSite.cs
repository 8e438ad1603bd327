using Microsoft.Extensions.DependencyInjection;
using Tutor.Engine.Content;

namespace Tutor.App.Tests.KnownFaults;

/// <summary>
/// A site with a task that can be worked in the head. In variant n the stress is −20 n MPa and the strain −0.0001 n.
/// The creep is 3 n · 10⁻¹², and the residual is zero but for floating-point noise.
/// </summary>
public sealed class StrutSite : IAsyncLifetime
{
    public const string TaskId = "test-strut";

    private static readonly Dictionary<string, string> Files = new()
    {
        [$"variants/strength/{TaskId}.yaml"] = TieTask.Content().Read($"variants/strength/{TieTask.Id}.yaml")!,
        [$"rubrics/strength/{TaskId}.yaml"] = """
            title: Сжатие стойки || A strut
            topic: axial
            sources: [handbook/77.8]
            steps:
              - {quantity: sigma, label: Напряжение || Stress, skill: axial-strength, unit: MPa, formula: "-N / 5 [cm^2]"}
              - {quantity: epsilon, label: Деформация || Strain, skill: axial-strength, unit: 1, formula: "sigma / 200 [GPa]"}
              - {quantity: creep, label: Ползучесть || Creep, skill: axial-strength, unit: 1, formula: "N / 10 [kN] * 0.000000000003"}
              - {quantity: residual, label: Невязка || Residual, skill: axial-strength, unit: kN, formula: "N * (0.1 + 0.2) * 3 - N * 0.9"}
            """,
        [$"templates/strength/{TaskId}.ru.md"] = "Найдите напряжение в стойке.",
        [$"templates/strength/{TaskId}.en.md"] = "Find the stress in the strut.",
    };

    private TestSite site = null!;

    public async ValueTask InitializeAsync() =>
        site = await TestSite.StartAsync(adjust: builder =>
            builder.Services.AddSingleton<IContentFiles>(new MemoryContent(Files, TieTask.Content()))
        );

    public ValueTask DisposeAsync() => site.DisposeAsync();

    internal Task<Desk> DeskAsync(string taskId = TaskId, int students = 1) => Desk.OpenAsync(site, taskId, students);
}
