using System.Security.Cryptography;
using Tutor.App.Tests;
using Tutor.Classroom.Attachments;
using Tutor.Classroom.Work;

namespace Tutor.Load;

/// <summary>The students in turn attach a PDF or a photo to the sheet that they have open.</summary>
internal sealed class Uploads(IReadOnlyList<Solver> solvers)
{
    private const int PdfBytes = 400_000;
    private const int PhotoEvery = 4;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly List<(string SheetId, string Stem, byte[]? PdfHash)> acknowledged = [];
    private int turn;

    public int Count => acknowledged.Count;

    /// <summary>Until the connection is lost.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                await Task.Delay(Pause, cancellation);
                if (solvers[++turn % solvers.Count] is { SheetId.Length: > 0 } solver)
                {
                    await AttachAsync(solver.Session, solver.SheetId);
                }
            }
        }
        catch (HttpRequestException failure) when (Session.IsLost(failure)) { }
    }

    /// <summary>How many acknowledged files are absent, or read back otherwise than they were taken in.</summary>
    public async Task<int> MissingAsync(TestSite site)
    {
        var missing = 0;
        foreach (var (sheetId, stem, pdfHash) in acknowledged)
        {
            var sheet = await site.Get<SheetStore>().GetAsync(sheetId);
            var file = sheet.Progress.Files.FirstOrDefault(file => Path.GetFileNameWithoutExtension(file.Name) == stem);
            using var content = new MemoryStream();
            if (file is not null)
            {
                await site.Get<SheetFiles>().CopyAsync(new(sheet.Owner, ""), sheet, file, content, default);
            }

            // A photo is drawn anew as it is taken in, and its id is the start of the hash of that.
            var hash = SHA256.HashData(content.ToArray());
            var isWhole =
                file is not null
                && Convert.ToHexStringLower(hash).StartsWith(file.Id, StringComparison.Ordinal)
                && pdfHash?.SequenceEqual(hash) != false;
            missing += isWhole ? 0 : 1;
        }

        return missing;
    }

    private async Task AttachAsync(Session session, string sheetId)
    {
        var (stem, isPhoto) = ($"page {turn}", turn % PhotoEvery == 0);
        byte[] content = isPhoto
            ? SamplePictures.Png(side: 300 + turn)
            : [.. "%PDF-1.7\n"u8, .. RandomNumberGenerator.GetBytes(PdfBytes), .. "\n%%EOF"u8];
        await session.UploadAsync($"/sheets/{sheetId}/files?handler=Attach", "uploads", $"{stem}.scan", content);
        acknowledged.Add((sheetId, stem, isPhoto ? null : SHA256.HashData(content)));
    }
}
