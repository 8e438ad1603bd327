using System.IO.Compression;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.WebUtilities;
using Tutor.Storage;
using Tutor.Storage.Postgres;

namespace Tutor.App.Web;

/// <summary>What is done for the worksheet's address alone, which takes nearly all the requests.</summary>
internal static partial class WorksheetTraffic
{
    private const int LeastCompressed = 400;
    private const int UsualRatio = 5;

    private static readonly ZLibCompressionOptions Quick = new() { CompressionLevel = 2 };

    /// <summary>
    /// Other pages are left alone, since some hold sign-in codes, which the length of a compressed page can betray. The
    /// framework's middleware would send each answer in several pieces.
    /// </summary>
    public static void UseWorksheetCompression(this WebApplication app) =>
        app.Use(
            (context, next) => IsWorksheet(context) && TakesGzip(context) ? CompressAsync(context, next) : next(context)
        );

    public static void UseReadAhead(this WebApplication app)
    {
        if (app.Services.GetRequiredService<IManagedStore>() is PostgresStore database)
        {
            app.Use(
                async (context, next) =>
                {
                    using var reading = IsWorksheet(context) ? database.ReadAhead(context.Request.Path.Value!) : null;
                    await next(context);
                }
            );
        }
    }

    private static bool IsWorksheet(HttpContext context) => Address().IsMatch(context.Request.Path.Value ?? "");

    private static bool TakesGzip(HttpContext context) =>
        !HttpMethods.IsHead(context.Request.Method)
        && context
            .Request.GetTypedHeaders()
            .AcceptEncoding.Any(coding => coding.Value == "gzip" && coding.Quality != 0);

    private static async Task CompressAsync(HttpContext context, RequestDelegate next)
    {
        var (response, wire) = (context.Response, context.Response.Body);
        await using var page = new FileBufferingWriteStream(memoryThreshold: int.MaxValue);
        response.Body = page;
        try
        {
            await next(context);
            await response.BodyWriter.FlushAsync();
        }
        finally
        {
            response.Body = wire;
        }

        if (page.Length < LeastCompressed)
        {
            response.ContentLength = page.Length;
            await page.DrainBufferAsync(wire);
            return;
        }

        using var packed = new MemoryStream(capacity: (int)page.Length / UsualRatio);
        await using (var packer = new GZipStream(packed, Quick, leaveOpen: true))
        {
            await page.DrainBufferAsync(packer);
        }

        (response.Headers.ContentEncoding, response.Headers.Vary) = ("gzip", "Accept-Encoding");
        response.ContentLength = packed.Length;
        await wire.WriteAsync(packed.GetBuffer().AsMemory(0, (int)packed.Length));
    }

    // A sub-path may still stand before it.
    [GeneratedRegex("/sheets/[^/]{1,64}$")]
    private static partial Regex Address();
}
