using System.Text.Json;
using Tutor.Classroom.Store;

namespace Tutor.App.Tests.Operations;

internal static class Installation
{
    public static string SettingsFor(string connectionString) =>
        JsonSerializer.Serialize(new { ConnectionStrings = new { PostgreSQL = connectionString } });

    /// <summary>A group with an assignment, a wrong answer and its correction.</summary>
    public static async Task<Homework> FillAsync(TestSite site)
    {
        var homework = await Homework.IssueAsync(await School.CreateAsync(site));
        await homework.AnswerAsync(0, ("sigma", "10 МПа"));
        await homework.AnswerAsync(0, ("sigma", "20,0"));
        return homework;
    }

    public static async Task<List<string>> EverythingAsync(IStore store) =>
        await store
            .ExportAsync()
            .Select(document =>
                $"{document.Collection} {document.Id} {document.Version} "
                + $"{string.Join(',', document.Keys.Select(key => $"{key}").Order(StringComparer.Ordinal))} "
                + $"{document.Body}"
            )
            .Order(StringComparer.Ordinal)
            .ToListAsync();

    public static async Task<List<string>> EverythingAsync(string dataFolder)
    {
        await using var store = await new DataFolder(dataFolder).OpenStoreAsync();
        return await EverythingAsync(store);
    }

    public static Task<CommandRun> RunAsync(string dataFolder, params string[] command) =>
        CommandRun.Of([.. command, "--data", dataFolder, "--lang", "en"]);
}
