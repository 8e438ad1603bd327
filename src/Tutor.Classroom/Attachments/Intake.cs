using System.Security.Cryptography;
using Tutor.Formulas;

namespace Tutor.Classroom.Attachments;

/// <summary>Tells what an upload is by its content alone, and makes of it the file that is kept.</summary>
internal static class Intake
{
    private const int NameLength = 80;
    private const int IdBytes = 12;
    private const int PdfTail = 2048;

    public static async Task<(Attachment File, byte[] Content)> ReadAsync(string name, Stream upload)
    {
        var bytes = await ReadAllAsync(upload);
        if (bytes.AsSpan().StartsWith("%PDF-"u8))
        {
            return bytes.AsSpan(Math.Max(0, bytes.Length - PdfTail)).IndexOf("%%EOF"u8) >= 0
                ? (Describe(name, AttachmentKind.Pdf, bytes), bytes)
                : throw new BadInputException(
                    "PDF повреждён или дошёл не целиком.",
                    "The PDF is damaged or cut short."
                );
        }

        if (IsHeic(bytes))
        {
            throw new BadInputException(
                "Формат HEIC не принимается. Сохраните снимок как JPEG; на iPhone: "
                    + "Настройки → Камера → Форматы → Наиболее совместимые.",
                "HEIC is not taken. Save the photo as JPEG; on an iPhone: "
                    + "Settings → Camera → Formats → Most Compatible."
            );
        }

        if (!IsPicture(bytes))
        {
            throw new BadInputException(
                "Это не фотография (JPEG, PNG, WebP) и не PDF.",
                "This is neither a photo (JPEG, PNG, WebP) nor a PDF."
            );
        }

        var photo = await Photo.RedrawAsync(bytes);
        return (
            Describe(name, AttachmentKind.Photo, photo.Jpeg) with
            {
                Width = photo.Width,
                Height = photo.Height,
            },
            photo.Jpeg
        );
    }

    /// <summary>A sent name without its folder, and without signs that could disguise it or leave an archive.</summary>
    public static string Plain(string name) =>
        string.Concat(
            name[(name.LastIndexOfAny(['/', '\\']) + 1)..]
                .Normalized()
                .Take(NameLength)
                .Select(sign =>
                    char.IsLetterOrDigit(sign) || " .,-()№".Contains(sign, StringComparison.Ordinal) ? sign : '_'
                )
        );

    // A Mac sends "й" as two signs.
    private static string Normalized(this string name) =>
        string.Concat(name.EnumerateRunes().Where(rune => rune.Value < 0xFFFD)).Normalize();

    private static Attachment Describe(string name, AttachmentKind kind, byte[] content)
    {
        var stem = Path.GetFileNameWithoutExtension(Plain(name)).Trim(' ', '.');
        return new(
            Convert.ToHexStringLower(SHA256.HashData(content).AsSpan(0, IdBytes)),
            (stem.Length == 0 ? "file" : stem) + (kind == AttachmentKind.Pdf ? ".pdf" : ".jpg"),
            kind,
            content.Length
        );
    }

    private static async Task<byte[]> ReadAllAsync(Stream upload)
    {
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (bytes.Length <= Attachment.MostBytes && await upload.ReadAsync(buffer) is > 0 and var count)
        {
            bytes.Write(buffer, 0, count);
        }

        return bytes.Length <= Attachment.MostBytes
            ? bytes.ToArray()
            : throw new BadInputException(SheetFiles.TooLarge);
    }

    private static bool IsHeic(ReadOnlySpan<byte> bytes) =>
        bytes is [_, _, _, _, .. var box]
        && (box.StartsWith("ftyphe"u8) || box.StartsWith("ftypmif1"u8) || box.StartsWith("ftypmsf1"u8));

    private static bool IsPicture(ReadOnlySpan<byte> bytes) =>
        bytes is [0xFF, 0xD8, 0xFF, ..] or [0x89, (byte)'P', (byte)'N', (byte)'G', ..]
        || (bytes.Length > 12 && bytes.StartsWith("RIFF"u8) && bytes[8..].StartsWith("WEBP"u8));
}
