using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.Attachments;
using Tutor.Classroom.Commands;
using Tutor.Formulas;

namespace Tutor.App.Pages.Sheets.Attachments;

/// <summary>How files and pins are written in a page. A new pin's field is named <c>pin-FILE:PAGE:X:Y</c>.</summary>
internal static class ScanView
{
    public const string Prefix = "pin-";

    public static string Code(Pin pin) => FormattableString.Invariant($"{pin.FileId}:{pin.Page}:{pin.X}:{pin.Y}");

    public static string Size(Attachment file) =>
        $"{Numbers.Show(Math.Ceiling(file.Bytes / 1024.0), Words.PageLanguage, digits: 6)}\u00A0{Words.T("КБ", "KB")}";

    public static List<NewRemark> Typed(IFormCollection form) =>
        [
            .. form.Where(field =>
                    field.Key.StartsWith(Prefix, StringComparison.Ordinal) && field.Value.ToString().Length > 0
                )
                .Select(field => new NewRemark(null, field.Value.ToString())
                {
                    Pin = Read(field.Key[Prefix.Length..]),
                }),
        ];

    private static Pin Read(string code) =>
        code.Split(':') is [var file, var page, var x, var y]
            ? new(file, SheetForm.Number(page) ?? 0, SheetForm.Number(x) ?? 0, SheetForm.Number(y) ?? 0)
            : new("", 0, 0, 0);
}
