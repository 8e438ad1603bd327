using System.Reflection;
using System.Text.Json.Nodes;
using Tutor.App.Tests.Work;
using Tutor.Classroom.Store;

namespace Tutor.App.Tests.Operations;

/// <summary>
/// A database and a backup of format 1, with simulated people and a record of every kind. Every release must open them.
/// </summary>
public class StoredFormatTests
{
    private const string StudentCode = "6779 5980 8501 0173";
    private const string TieSheet = "/sheets/01a297f3349876a3bdcb97b0742a74d3";
    private const string ShaftSheet = "/sheets/01a297f341e777618e8977092561a770";
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic;

    [Fact]
    public async Task People_sign_in_and_go_on_with_their_work()
    {
        await using var site = await new FormatFixture(1).StartSiteAsync();
        using var student = new Visitor(site);
        using var teacher = new Visitor(site);
        await student.SignInAsync(StudentCode);
        await teacher.SignInAsync("teacher", School.Password);

        var sheet = await student.GetAsync(TieSheet);
        Assert.Equal(("20,0", "correct"), (sheet.FieldOf("sigma")?.GetAttribute("value"), sheet.VerdictOf("sigma")));
        Assert.Contains("Следите за площадью.", sheet.Text);
        sheet = await student.CheckAsync(sheet, "delta", "1,4");
        Assert.Contains("Have another go at Elongation.", sheet.FeedbackOf("delta"));
        Assert.Equal("correct", (await student.CheckAsync(sheet, "delta", "0,2")).VerdictOf("delta"));

        Assert.Contains("10 МПа", (await teacher.GetAsync(TieSheet)).Text);
        Assert.NotNull((await student.GetAsync(ShaftSheet)).VerdictOf("m"));
        Assert.StartsWith("Try 1:", (await student.GetAsync($"{ShaftSheet}/defence")).TextOf(".quiz h2"));
        Assert.NotEmpty((await student.PractiseAsync("own-tie")).All("[data-step]"));
    }

    /// <summary>A renamed property would load as its default, with no error.</summary>
    [Fact]
    public void Every_stored_value_survives_reading_and_writing()
    {
        var sets = DataFolder.Sets.ToDictionary(set => set.Name);
        var documents = FormatFixture.Formats.SelectMany(format => new FormatFixture(format).Documents);

        Assert.All(documents.Where(document => document.Collection != "format"), document =>
        {
            var read = Call(sets[document.Collection], "Read", document);
            var written = (Document)Call(sets[document.Collection], "Write", Call(read, "get_Value"), document.Version);
            Assert.Subset(
                Leaves(JsonNode.Parse(written.Body)).ToHashSet(),
                Leaves(JsonNode.Parse(document.Body)).ToHashSet()
            );
            Assert.Subset(written.Keys.ToHashSet(), document.Keys.ToHashSet());
        });
    }

    private static object Call(object target, string method, params object[] arguments) =>
        target.GetType().GetMethod(method, Any | BindingFlags.Instance)!.Invoke(target, arguments)!;

    private static IEnumerable<string> Leaves(JsonNode? node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => Leaves(member.Value)),
            JsonArray items => items.SelectMany(Leaves),
            _ => node is null ? [] : [$"{node.GetPath()} = {node}"],
        };
}
