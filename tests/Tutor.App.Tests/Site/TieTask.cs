using Microsoft.Extensions.DependencyInjection;
using Tutor.Engine.Content;

namespace Tutor.App.Tests;

/// <summary>
/// A task that can be worked in the head. In variant n the stress is 20 n MPa, the strain 0.0001 n and the elongation
/// 0.2 n mm.
/// </summary>
internal static class TieTask
{
    public const string Id = "test-tie";
    public const string Title = "A tie in tension";
    public const int Rows = 10;

    /// <param name="modulus">Asked at every start, so that a test can edit the task while the site is stopped.</param>
    public static Task<TestSite> StartSiteAsync(Func<string>? modulus = null) =>
        TestSite.StartAsync(adjust: builder =>
            builder.Services.AddSingleton<IContentFiles>(Content(modulus?.Invoke() ?? "200"))
        );

    /// <param name="edit">Changes the text of each of its files, at every start.</param>
    public static Task<TestSite> StartEditedSiteAsync(Func<string, string> edit) =>
        TestSite.StartAsync(adjust: builder =>
            builder.Services.AddSingleton<IContentFiles>(
                new MemoryContent(Files("200").ToDictionary(file => file.Key, file => edit(file.Value)), Content())
            )
        );

    public static MemoryContent Content(string modulus = "200") =>
        new(Files(modulus), new FolderContent(AppContext.BaseDirectory));

    private static Dictionary<string, string> Files(string modulus) =>
        new()
        {
            [$"variants/strength/{Id}.yaml"] = """
                numbered: 10
                given:
                  N: {label: Сила || Force, unit: kN, from: 10, to: 300, step: 10, numbered: "number * 10 [kN]"}
                """,
            [$"rubrics/strength/{Id}.yaml"] = $$"""
                title: Растяжение тяги || {{Title}}
                topic: axial
                sources: [handbook/77.7]
                steps:
                  - quantity: sigma
                    label: Напряжение || Stress
                    skill: axial-strength
                    unit: MPa
                    formula: N / 5 [cm^2]
                    mistakes:
                      - {id: half-force, formula: "N / 10 [cm^2]", message: Взята половина силы. || Half of the force is taken.}
                  - {quantity: epsilon, label: Деформация || Strain, skill: axial-strength, unit: 1, formula: "sigma / {{modulus}} [GPa]"}
                  - {quantity: delta, label: Удлинение || Elongation, skill: axial-strength, unit: mm, formula: "epsilon * 2 [m]"}
                """,
            [$"templates/strength/{Id}.ru.md"] = "Найдите удлинение тяги.",
            [$"templates/strength/{Id}.en.md"] = "Find the elongation of the tie.",
        };
}
