using System.Text.Json.Serialization;

namespace Tutor.Classroom.Attachments;

public enum AttachmentKind
{
    /// <summary>Always a JPEG that Tutor wrote itself.</summary>
    Photo,
    Pdf,
}

/// <summary>A file on a sheet. Its bytes are in <see cref="FileChunk"/>.</summary>
/// <param name="Id">Made from the content, so a file that is sent twice is kept once.</param>
/// <param name="Name">Plain text, ending in the extension of its kind.</param>
public sealed record Attachment(string Id, string Name, AttachmentKind Kind, int Bytes)
{
    public const int MostMegabytes = 10;
    public const int MostBytes = MostMegabytes << 20;
    public const int MostMegapixels = 65;
    public const int MostOnSheet = 30;
    public const int SheetMegabytes = 40;
    public const int StudentMegabytes = 200;

    /// <summary>In pixels; 0 for a PDF.</summary>
    public int Width { get; init; }

    public int Height { get; init; }

    public DateTimeOffset At { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsOfEarlierVariant { get; init; }

    public string MediaType => Kind == AttachmentKind.Pdf ? "application/pdf" : "image/jpeg";
}

/// <summary>The place that a remark points at.</summary>
/// <param name="Page">From 1.</param>
/// <param name="X">In thousandths of the page's width, from its left as it is stored.</param>
/// <param name="Y">Likewise from its top.</param>
public sealed record Pin(string FileId, int Page, int X, int Y)
{
    public const int Span = 1000;
    public const int MostPages = 60;

    internal bool IsOnPage => Page is >= 1 and <= MostPages && X is >= 0 and <= Span && Y is >= 0 and <= Span;
}
