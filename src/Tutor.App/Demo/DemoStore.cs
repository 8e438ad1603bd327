using System.Text.RegularExpressions;
using Tutor.App.Web;
using Tutor.Classroom.Store;

namespace Tutor.App.Demo;

/// <summary>
/// Gives the demo's own names and remarks in the language of the page that reads them. They are stored as any
/// teacher's are, in one language, and a visitor may come in either.
/// </summary>
internal sealed partial class DemoStore(IStore inner) : IStore
{
    public async Task<Document?> ReadAsync(string collection, string id) =>
        await inner.ReadAsync(collection, id) is { } document ? Translate(document) : null;

    public async Task<IReadOnlyList<Document>> SearchAsync(string collection, KeyRange range, int limit) =>
        [.. (await inner.SearchAsync(collection, range, limit)).Select(Translate)];

    public async Task<IReadOnlyList<Document>> ScanAsync(string collection, string afterId, int limit) =>
        [.. (await inner.ScanAsync(collection, afterId, limit)).Select(Translate)];

    public Task<bool> TryCommitAsync(Changes changes) => inner.TryCommitAsync(changes);

    public IAsyncEnumerable<Document> ExportAsync() => inner.ExportAsync();

    // The site disposes of the store that it opened.
    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private static Document Translate(Document document) =>
        document with
        {
            Body = NamedText()
                .Replace(document.Body, text => DemoWords.Find(text.Value) is { } both ? Words.T(both) : text.Value),
        };

    [GeneratedRegex("""(?<="(?:name|title|text)":")[^"\\]{1,200}(?=")""")]
    private static partial Regex NamedText();
}
