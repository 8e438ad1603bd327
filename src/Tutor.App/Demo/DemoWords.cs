using Tutor.Formulas;

namespace Tutor.App.Demo;

/// <summary>Every name and remark that the demo stores.</summary>
internal static class DemoWords
{
    public const int Students = 24;

    public static readonly Text Teacher = new("Преподаватель (демо)", "Demo teacher");
    public static readonly Text Course = new("Сопротивление материалов", "Strength of materials");
    public static readonly Text Group = new("Демо-21", "Demo-21");
    public static readonly Text FinishedHomework = new("РГР № 1", "Homework 1");
    public static readonly Text CurrentHomework = new("РГР № 2", "Homework 2");

    public static readonly Text Remark = new(
        "Пересчитайте этот шаг и всё, что от него зависит.",
        "Work this step again, and all that depends on it."
    );

    private static readonly Dictionary<string, Text> ByEither = Enumerable
        .Range(1, Students)
        .Select(Student)
        .Concat([Teacher, Course, Group, FinishedHomework, CurrentHomework, Remark])
        .SelectMany(text => new[] { text.Ru, text.En }, (text, one) => (one, text))
        .ToDictionary();

    public static Text Student(int place) => new($"Студент {place:D2}", $"Student {place:D2}");

    /// <summary>Null for anything that a visitor has typed.</summary>
    public static Text? Find(string text) => ByEither.GetValueOrDefault(text);
}
