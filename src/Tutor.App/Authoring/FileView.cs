using Tutor.Classroom.Authoring;
using Tutor.Engine.Content;
using static Tutor.App.Web.Words;

namespace Tutor.App.Authoring;

/// <summary>One file in the editor.</summary>
internal sealed record FileView(string TaskId, FileEdit File, IReadOnlyList<ContentFault> Faults)
{
    public string Anchor => "file-" + File.Path.Replace('/', '_').Replace('.', '_');

    public string[] Lines => field ??= File.Text.Split('\n');

    public bool IsRequired => OwnFiles.Required(TaskId).Contains(File.Path);

    public static string TitleOf(string taskId, string path) =>
        OwnFiles.NamedAfter(taskId).IndexOf(path) switch
        {
            0 => T("Исходные данные", "Givens"),
            1 => T("Шаги решения", "Steps"),
            2 => T("Условие по-русски", "Statement in Russian"),
            3 => T("Условие по-английски", "Statement in English"),
            4 => T("Рисунки", "Figures"),
            5 => T("Вывод по-русски", "Conclusion in Russian"),
            6 => T("Вывод по-английски", "Conclusion in English"),
            _ => path.Split('/')[1] switch
            {
                "tables" => T("Таблица", "Table"),
                "blocks" => T("Блок", "Block"),
                _ => T("Часть шаблона", "Part of a template"),
            },
        };

    /// <summary>The task's own files in the order of writing, then the rest by path.</summary>
    public static List<FileView> All(string taskId, IEnumerable<FileEdit> files, IReadOnlyList<ContentFault> faults)
    {
        var named = OwnFiles.NamedAfter(taskId);
        return
        [
            .. files
                .OrderBy(file => named.Contains(file.Path) ? named.IndexOf(file.Path) : named.Count)
                .ThenBy(file => file.Path, StringComparer.Ordinal)
                .Select(file => new FileView(taskId, file, [.. faults.Where(fault => fault.Place.File == file.Path)])),
        ];
    }

    /// <summary>The line of a fault, cut at its column.</summary>
    public (string Before, string From) Around(Place place)
    {
        const int reach = 70;
        var line = Lines.ElementAtOrDefault(place.Line - 1) ?? "";
        var at = Math.Clamp(place.Column - 1, 0, line.Length);
        return (line[Math.Max(0, at - reach)..at].TrimStart(), line[at..Math.Min(line.Length, at + reach)]);
    }
}
