using SkiaSharp;
using Tutor.Formulas;

namespace Tutor.Classroom.Attachments;

/// <summary>
/// A picture drawn anew: upright, no larger than reading needs, and with nothing of the original but its pixels.
/// </summary>
internal sealed record Photo(byte[] Jpeg, int Width, int Height)
{
    /// <summary>About 220 dots an inch on A4.</summary>
    private const int LongestSide = 2600;
    private const int Quality = 82;

    // A decoded picture takes up to 260 MB, so a class that uploads at once takes turns.
    private static readonly SemaphoreSlim Turn = new(1);

    private static BadInputException Damaged =>
        new("Снимок повреждён или дошёл не целиком.", "The photo is damaged or cut short.");

    public static async Task<Photo> RedrawAsync(byte[] original)
    {
        await Turn.WaitAsync();
        try
        {
            return Redraw(original);
        }
        finally
        {
            Turn.Release();
        }
    }

    private static Photo Redraw(byte[] original)
    {
        using var data = SKData.CreateCopy(original);
        using var codec = SKCodec.Create(data) ?? throw Damaged;
        if ((long)codec.Info.Width * codec.Info.Height > Attachment.MostMegapixels * 1_000_000L)
        {
            throw new BadInputException(
                $"В снимке больше {Attachment.MostMegapixels} мегапикселей. Снимите с меньшим разрешением.",
                $"The photo has more than {Attachment.MostMegapixels} megapixels. Take it at a lower resolution."
            );
        }

        var scale = Math.Min(1, (float)LongestSide / Math.Max(codec.Info.Width, codec.Info.Height));
        using var decoded = Decode(codec, scale);
        var (width, height) = (Scaled(codec.Info.Width), Scaled(codec.Info.Height));
        (width, height) = codec.EncodedOrigin >= SKEncodedOrigin.LeftTop ? (height, width) : (width, height);

        using var upright = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var canvas = new SKCanvas(upright);
        using var image = SKImage.FromBitmap(decoded);
        canvas.Clear(SKColors.White);
        canvas.SetMatrix(Placing(codec.EncodedOrigin, width, height));
        canvas.DrawImage(
            image,
            new SKRect(0, 0, 1, 1),
            new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear)
        );
        using var jpeg = upright.Encode(SKEncodedImageFormat.Jpeg, Quality);
        return new(jpeg.ToArray(), width, height);

        int Scaled(int side) => Math.Max(1, (int)Math.Round(side * scale));
    }

    /// <summary>
    /// A JPEG is decoded at the nearest eighth of its size above the wanted one, which saves time and memory.
    /// </summary>
    private static SKBitmap Decode(SKCodec codec, float scale)
    {
        var size = codec.GetScaledDimensions(MathF.Ceiling(scale * 8) / 8);
        var bitmap = new SKBitmap(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        if (codec.GetPixels(bitmap.Info, bitmap.GetPixels()) != SKCodecResult.Success)
        {
            bitmap.Dispose();
            throw Damaged;
        }

        bitmap.SetImmutable();
        return bitmap;
    }

    /// <summary>Takes the stored picture, as a unit square, onto the upright one.</summary>
    private static SKMatrix Placing(SKEncodedOrigin origin, float width, float height) =>
        origin switch
        {
            SKEncodedOrigin.TopRight => new(-width, 0, width, 0, height, 0, 0, 0, 1),
            SKEncodedOrigin.BottomRight => new(-width, 0, width, 0, -height, height, 0, 0, 1),
            SKEncodedOrigin.BottomLeft => new(width, 0, 0, 0, -height, height, 0, 0, 1),
            SKEncodedOrigin.LeftTop => new(0, width, 0, height, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightTop => new(0, -width, width, height, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightBottom => new(0, -width, width, -height, 0, height, 0, 0, 1),
            SKEncodedOrigin.LeftBottom => new(0, width, 0, -height, 0, height, 0, 0, 1),
            _ => SKMatrix.CreateScale(width, height),
        };
}
