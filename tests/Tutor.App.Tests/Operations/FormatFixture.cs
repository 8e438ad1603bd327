using System.IO.Compression;
using Tutor.Classroom.Store;
using Tutor.Storage.Transfer;

namespace Tutor.App.Tests.Operations;

/// <summary>The same simulated data in every form that one release could keep it in; see docs/storage.md.</summary>
internal sealed record FormatFixture(int Format)
{
    private static readonly string Root = Repository.PathOf("tests/Tutor.App.Tests/Fixtures");

    public static IEnumerable<int> Formats => Enumerable.Range(1, Directory.GetDirectories(Root, "format-*").Length);

    public List<Document> Documents => [.. Archive.Read(PathOf("backup.jsonl.gz"))];

    public string PathOf(string name) => Path.Combine(Root, $"format-{Format}", name);

    public void Unpack(string name, string folder)
    {
        using var packed = new GZipStream(File.OpenRead(PathOf(name + ".gz")), CompressionMode.Decompress);
        using var file = File.Create(Path.Combine(folder, name));
        packed.CopyTo(file);
    }

    public async Task<TestSite> StartSiteAsync()
    {
        var site = await TestSite.StartAsync();
        await site.RestartAsync(() =>
        {
            File.Delete(site.Data.PathOf("tutor-log.db"));
            Unpack("tutor.db", site.Data.Path);
            return Task.CompletedTask;
        });
        return site;
    }
}
