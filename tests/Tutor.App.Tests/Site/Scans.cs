using System.Text;
using SkiaSharp;

namespace Tutor.App.Tests;

/// <summary>Files such as a student would attach.</summary>
internal static class Scans
{
    public const string Location = "53.9006N 27.5590E";

    public static byte[] Heic => [0, 0, 0, 24, .. "ftypheic\0\0\0\0mif1heic"u8];

    /// <summary>White, with the top left quarter red as it is stored.</summary>
    public static byte[] Picture(int width, int height, SKEncodedImageFormat format = SKEncodedImageFormat.Jpeg)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(SKColors.White);
        bitmap.Erase(SKColors.Red, new SKRectI(0, 0, width / 2, height / 2));
        using var data = bitmap.Encode(format, 90);
        return data.ToArray();
    }

    /// <summary>A JPEG of 400 by 200 pixels whose Exif has an orientation and a GPS directory.</summary>
    public static byte[] Photo(byte orientation = 1)
    {
        var place = Encoding.ASCII.GetBytes(Location);
        byte[] turned = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
        byte[] gpsLink = [0x88, 0x25, 0, 4, 0, 0, 0, 1, 0, 0, 0, 38];
        byte[] gps = [0, 1, 0, 0x1C, 0, 7, 0, 0, 0, (byte)place.Length, 0, 0, 0, 56, 0, 0, 0, 0];
        byte[] exif = [.. "Exif\0\0MM\0*\0\0\0\b"u8, 0, 2, .. turned, .. gpsLink, 0, 0, 0, 0, .. gps, .. place];
        return [0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif, .. Picture(400, 200)[2..]];
    }

    /// <summary>Two A4 pages, each with a beam on it.</summary>
    public static byte[] Pdf()
    {
        using var bytes = new MemoryStream();
        using (var document = SKDocument.CreatePdf(bytes))
        {
            using var ink = new SKPaint();
            for (var page = 1; page <= 2; page++)
            {
                document.BeginPage(595, 842).DrawRect(100, 100 * page, 400, 20, ink);
                document.EndPage();
            }

            document.Close();
        }

        return bytes.ToArray();
    }

    /// <summary>Of an exact size, and with no two chunks alike.</summary>
    public static byte[] PdfOf(int bytes, int seed = 0)
    {
        var content = new byte[bytes];
        new Random(seed).NextBytes(content);
        "%PDF-1.7\n"u8.CopyTo(content);
        "%%EOF\n"u8.CopyTo(content.AsSpan(bytes - 6));
        return content;
    }
}
