using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Tutor.Tests;

internal static class SamplePictures
{
    public static byte[] Svg(string inside = "", string attributes = "width='40mm' height='20mm'") =>
        Encoding.UTF8.GetBytes(
            $"<svg xmlns='http://www.w3.org/2000/svg' xmlns:x='http://www.w3.org/1999/xlink' {attributes}>"
                + $"<circle cx='35' cy='35' r='30' fill='none' stroke='black'/>{inside}</svg>"
        );

    /// <summary>A grey square of noise, which does not compress.</summary>
    public static byte[] Png(int side)
    {
        var (header, pixels) = (new byte[13], new byte[side * (side + 1)]);
        BinaryPrimitives.WriteInt32BigEndian(header, side);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), side);
        header[8] = 8;
        new Random(side).NextBytes(pixels);
        for (var row = 0; row < side; row++)
        {
            pixels[row * (side + 1)] = 0;
        }

        using var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            stream.Write(pixels);
        }

        return
        [
            0x89,
            .. "PNG\r\n\u001A\n"u8,
            .. Chunk("IHDR"u8, header),
            .. Chunk("IDAT"u8, packed.ToArray()),
            .. Chunk("IEND"u8, []),
        ];
    }

    private static byte[] Chunk(ReadOnlySpan<byte> name, byte[] data)
    {
        byte[] chunk = [0, 0, 0, 0, .. name, .. data, 0, 0, 0, 0];
        var sum = uint.MaxValue;
        foreach (var octet in chunk[4..^4])
        {
            sum ^= octet;
            for (var bit = 0; bit < 8; bit++)
            {
                sum = (sum >> 1) ^ ((sum & 1) * 0xEDB88320);
            }
        }

        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), ~sum);
        return chunk;
    }
}
