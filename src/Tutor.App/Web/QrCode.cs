using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using QRCoder;

namespace Tutor.App.Web;

internal static class QrCode
{
    /// <summary>An inline picture with its quiet margin, as wide as the class <c>qr</c> makes it.</summary>
    public static HtmlString Of(string text, string label)
    {
        using var code = QRCodeGenerator.GenerateQrCode(text, QRCodeGenerator.ECCLevel.M);
        var (rows, path) = (code.ModuleMatrix, new StringBuilder());
        for (var y = 0; y < rows.Count; y++)
        {
            foreach (var x in Enumerable.Range(0, rows.Count).Where(x => rows[y][x]))
            {
                path.Append(CultureInfo.InvariantCulture, $"M{x} {y}h1v1h-1z");
            }
        }

        return new HtmlString(
            $"""<svg class="qr" viewBox="0 0 {rows.Count} {rows.Count}" role="img" """
                + $"""aria-label="{HtmlEncoder.Default.Encode(label)}" shape-rendering="crispEdges">"""
                + $"""<rect width="100%" height="100%" fill="#fff"/><path d="{path}" fill="#000"/></svg>"""
        );
    }
}
