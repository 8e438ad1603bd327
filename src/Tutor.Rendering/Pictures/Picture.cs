using System.Buffers.Binary;
using System.Text;
using Tutor.Formulas;

namespace Tutor.Rendering.Pictures;

/// <summary>An uploaded PNG, JPEG or SVG. Its content decides which, and an SVG has been made safe.</summary>
public sealed class Picture
{
    public const int MaxKilobytes = 700;
    private const int MaxSide = 10_000;

    private Picture(string extension, byte[] bytes, double width, double height)
    {
        (Extension, Bytes, Width, Height) = (extension, bytes, width, height);
        if (width is not (>= 1 and <= MaxSide) || height is not (>= 1 and <= MaxSide))
        {
            throw new BadInputException(
                $"Сторона рисунка — от 1 до {MaxSide} точек.",
                $"A picture's side is 1 to {MaxSide} pixels."
            );
        }
    }

    /// <summary><c>png</c>, <c>jpg</c> or <c>svg</c>.</summary>
    public string Extension { get; }

    /// <summary>As content files hold it: an SVG's own text, and a bitmap in Base64.</summary>
    public string FileText => Extension == "svg" ? Encoding.UTF8.GetString(Bytes) : Convert.ToBase64String(Bytes);

    public string DataAddress => $"data:{MediaType};base64,{Convert.ToBase64String(Bytes)}";

    internal byte[] Bytes { get; }

    internal double Width { get; }

    internal double Height { get; }

    internal string MediaType =>
        Extension switch
        {
            "png" => "image/png",
            "jpg" => "image/jpeg",
            _ => "image/svg+xml",
        };

    private static BadInputException Unreadable =>
        new(
            "Это не рисунок PNG, JPEG или SVG, либо файл повреждён.",
            "This is not a PNG, JPEG or SVG picture, or the file is damaged."
        );

    /// <exception cref="BadInputException">The file is too large, damaged, or of another kind.</exception>
    public static Picture Read(byte[] bytes)
    {
        WithinLimit(bytes);
        if (bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..])
        {
            return ReadPng(bytes);
        }

        if (bytes is [0xFF, 0xD8, ..])
        {
            return ReadJpeg(bytes);
        }

        var (svg, width, height) = SafeSvg.Read(bytes) ?? throw Unreadable;
        return new Picture("svg", WithinLimit(Encoding.UTF8.GetBytes(svg)), width, height);
    }

    /// <summary>The picture of a content file, from its <see cref="FileText"/>.</summary>
    public static Picture OfFile(string path, string text)
    {
        try
        {
            return Read(
                Engine.Content.BitmapFiles.Has(path) ? Convert.FromBase64String(text) : Encoding.UTF8.GetBytes(text)
            );
        }
        catch (FormatException)
        {
            throw Unreadable;
        }
    }

    private static byte[] WithinLimit(byte[] bytes) =>
        bytes.Length <= MaxKilobytes << 10
            ? bytes
            : throw new BadInputException(
                $"Рисунок больше {MaxKilobytes} КБ. Обрежьте или уменьшите его.",
                $"The picture is larger than {MaxKilobytes} KB. Crop it or scale it down."
            );

    private static Picture ReadPng(byte[] bytes) =>
        bytes.Length > 44 && bytes.AsSpan(12).StartsWith("IHDR"u8) && bytes.AsSpan().IndexOf("IEND"u8) > 0
            ? new Picture(
                "png",
                bytes,
                BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(16)),
                BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(20))
            )
            : throw Unreadable;

    /// <summary>Walks the segments to the frame's header, which holds the size.</summary>
    private static Picture ReadJpeg(byte[] bytes)
    {
        for (var at = 2; at + 9 < bytes.Length && bytes[at] == 0xFF; at += bytes[at + 1] == 0xFF ? 1 : 2 + Word(at + 2))
        {
            if (bytes[at + 1] is >= 0xC0 and <= 0xC2 && bytes.AsSpan(at).IndexOf((byte[])[0xFF, 0xD9]) > 0)
            {
                return new Picture("jpg", bytes, Word(at + 7), Word(at + 5));
            }
        }

        throw Unreadable;

        int Word(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));
    }
}
