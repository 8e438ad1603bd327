using System.Text.Json;
using System.Text.RegularExpressions;
using Tutor.Classroom.Store;
using Tutor.Formulas;
using Tutor.Rendering.Pictures;

namespace Tutor.Classroom.Authoring;

/// <summary>The pictures of a teacher's task. They are among its files, so they go wherever those go.</summary>
public static partial class OwnPictures
{
    public const int Most = 40;
    public const int TotalKilobytes = 2000;

    // Base64 takes four characters for three bytes.
    internal const int TotalLength = (TotalKilobytes << 10) / 3 * 4;

    /// <summary>Empty for the picture of the whole task; null where the path is no picture's.</summary>
    public static string? SchemeOf(string taskId, string path) => TaskPictures.SchemeOf(path, OwnFiles.Course, taskId);

    /// <summary>The task's own first, then by the scheme's number.</summary>
    public static List<(string Scheme, Picture Picture)> Of(Draft draft) =>
        [
            .. draft
                .Files.Where(file => SchemeOf(draft.Id, file.Key) is not null)
                .Select(file => (Scheme: SchemeOf(draft.Id, file.Key)!, Picture.OfFile(file.Key, file.Value)))
                .OrderBy(one => one.Scheme.PadLeft(4), StringComparer.Ordinal),
        ];

    /// <summary>The last number in a file's name, as in «Схема 07.png».</summary>
    public static string SchemeInName(string fileName) =>
        LastNumber().Match(Path.GetFileNameWithoutExtension(fileName)) is { Success: true } number
            ? number.Groups[1].Value
            : throw new BadInputException(
                $"В имени файла «{fileName}» нет номера схемы.",
                $"The name of the file '{fileName}' has no scheme number."
            );

    /// <summary>Takes the place of the scheme's picture; null removes it.</summary>
    public static Draft WithPicture(this Draft draft, string scheme, Picture? picture)
    {
        var files = draft.Files.Where(file => SchemeOf(draft.Id, file.Key) != scheme).ToDictionary();
        if (picture is not null)
        {
            var path = TaskPictures.PathOf(OwnFiles.Course, draft.Id, scheme, picture.Extension);
            files[path] =
                SchemeOf(draft.Id, path) == scheme
                    ? picture.FileText
                    : throw new BadInputException("Номер схемы — целое число.", "A scheme's number is a whole number.");
        }

        return draft with
        {
            Files = files,
        };
    }

    internal static void Check(IReadOnlyCollection<string> texts)
    {
        // A task's files are stored as one document, in which an SVG's quotes and other signs are escaped.
        if (
            texts.Count > Most
            || texts.Sum(text => JsonEncodedText.Encode(text, DocumentJson.Options.Encoder).Value.Length) > TotalLength
        )
        {
            throw new BadInputException(
                $"В задаче может быть до {Most} рисунков, всего до {TotalKilobytes} КБ.",
                $"A task may have at most {Most} pictures, of {TotalKilobytes} KB in all."
            );
        }
    }

    [GeneratedRegex(@"0*([0-9]{1,9})[^0-9]*\z")]
    private static partial Regex LastNumber();
}
