using System.Text.RegularExpressions;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Pictures;

/// <summary>
/// A task's uploaded pictures: <c>ID.picture.png</c> for every variant, and <c>ID.picture-3.png</c> for those whose
/// given <c>scheme</c> is 3.
/// </summary>
public static partial class TaskPictures
{
    public const string SchemeGiven = "scheme";
    private const double MostWidth = 560;
    private const double MostHeight = 420;
    private static readonly string[] Extensions = ["png", "jpg", "svg"];

    /// <param name="scheme">Empty for the picture of the whole task.</param>
    public static string PathOf(string course, string taskId, string scheme, string extension) =>
        $"templates/{course}/{taskId}.picture{(scheme.Length > 0 ? "-" : "")}{scheme}.{extension}";

    /// <summary>Null where the path is not that of a picture of this task.</summary>
    public static string? SchemeOf(string path, string course, string taskId) =>
        $"templates/{course}/{taskId}.picture" is var stem
        && path.StartsWith(stem, StringComparison.Ordinal)
        && Ending().Match(path[stem.Length..]) is { Success: true } match
            ? match.Groups[1].Value
            : null;

    internal static IEnumerable<Figure> Of(Variant variant, RenderOptions options)
    {
        if (PathFor(variant.Sheet, "") is { } common)
        {
            yield return Draw(variant.Sheet, common, "picture", options.T("Рисунок к задаче", "The task's picture"));
        }

        if (SchemeOf(variant) is { } scheme && PathFor(variant.Sheet, scheme.Code) is { } own)
        {
            var number = $"{options.T("Схема", "Scheme")} {scheme.Code}";
            var caption =
                scheme is Value.Quantity || scheme.Code.All(char.IsAsciiDigit) ? number : scheme.Show(options.Language);
            yield return Draw(variant.Sheet, own, "scheme-picture", caption);
        }
    }

    /// <summary>Where pictures follow the scheme, each of these variants must have one.</summary>
    internal static void Check(Sheet sheet, IEnumerable<Variant> variants)
    {
        var task = sheet.Task;
        var first = sheet.Content.Files.Paths.FirstOrDefault(path => SchemeOf(path, task.Course, task.Id)?.Length > 0);
        if (first is null)
        {
            return;
        }

        _ = sheet.Givens.FirstOrDefault(given => given.Id == SchemeGiven)
            ?? throw new ContentException(
                new Place(first),
                "Есть рисунки по номерам схем, но среди данных нет величины «схема» (scheme).",
                "There are pictures by scheme number, but no given is called 'scheme'."
            );
        var schemes = variants.Select(variant => SchemeOf(variant)?.Code).OfType<string>().Distinct();
        if (
            string.Join(", ", schemes.Where(scheme => PathFor(sheet, scheme) is null).Order().Take(20))
            is [_, ..] missing
        )
        {
            throw new ContentException(
                new Place(first),
                $"Нет рисунка для схемы: {missing}.",
                $"There is no picture for the scheme: {missing}."
            );
        }
    }

    private static Value? SchemeOf(Variant variant) =>
        variant.Data.FirstOrDefault(item => item.Given.Id == SchemeGiven).Value;

    private static string? PathFor(Sheet sheet, string scheme) =>
        Extensions
            .Select(extension => PathOf(sheet.Task.Course, sheet.Task.Id, scheme, extension))
            .FirstOrDefault(path => sheet.Content.Files.Read(path) is not null);

    /// <summary>A browser runs nothing and fetches nothing for an SVG that is inside an <c>image</c>.</summary>
    private static Figure Draw(Sheet sheet, string path, string name, string caption)
    {
        var picture = Read(sheet, path);
        var scale = Math.Min(1, Math.Min(MostWidth / picture.Width, MostHeight / picture.Height));
        var (width, height) = (Math.Ceiling(picture.Width * scale), Math.Ceiling(picture.Height * scale));
        var size = $"width=\"{Svg.Number(width)}\" height=\"{Svg.Number(height)}\"";
        var svg =
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" {size} "
            + $"viewBox=\"0 0 {Svg.Number(width)} {Svg.Number(height)}\">"
            + $"<title>{Xml.Escape(new Prose(caption).Plain)}</title>"
            + $"<image {size} href=\"{picture.DataAddress}\"/></svg>";
        return new Figure(name, FigureKind.Statement, caption, svg) { Height = height, Picture = picture };
    }

    private static Picture Read(Sheet sheet, string path)
    {
        try
        {
            return Picture.OfFile(path, sheet.Content.Files.Read(path)!);
        }
        catch (BadInputException problem)
        {
            throw new ContentException([new ContentFault(new Place(path), problem.Reason)]);
        }
    }

    [GeneratedRegex(@"\A(?:-([a-z0-9][a-z0-9-]{0,39}))?\.(?:png|jpg|svg)\z")]
    private static partial Regex Ending();
}
