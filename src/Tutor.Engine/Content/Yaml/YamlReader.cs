using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Tutor.Engine.Content.Yaml;

/// <summary>Reads YAML from parser events, because the library's own loaders bound neither aliases nor depth.</summary>
internal sealed class YamlReader
{
    private const int MaxLength = 500_000;
    private const int MaxDepth = 32;
    private readonly string path;
    private readonly Parser parser;

    private YamlReader(string path, string text) => (this.path, parser) = (path, new Parser(new StringReader(text)));

    public static YamlValue Read(string path, string text)
    {
        if (text.Length > MaxLength)
        {
            throw new ContentException(
                new Place(path),
                $"Файл длиннее {MaxLength} знаков.",
                $"The file is longer than {MaxLength} characters."
            );
        }

        var reader = new YamlReader(path, text.TrimStart('\uFEFF'));
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception problem) when (problem is YamlException or InvalidOperationException)
        {
            var place = reader.PlaceOf((problem as YamlException)?.Start ?? reader.parser.Current?.End ?? Mark.Empty);
            throw new ContentException(
                place,
                $"Ошибка в записи YAML. {InRussian(problem.Message)}",
                $"The YAML cannot be read: {problem.Message}"
            );
        }
    }

    /// <summary>The parser speaks only English, so its complaint is told by what usually causes it.</summary>
    private static string InRussian(string message)
    {
        (string Sign, string Advice)[] causes =
        [
            ("tab", "Отступы делают пробелами, а не табуляцией."),
            ("escape", "Текст с обратной косой чертой возьмите в одинарные кавычки."),
            ("quoted", "Кавычка открыта и не закрыта."),
            ("flow", "Скобка не закрыта, или пропущена запятая. Текст с запятой или скобкой возьмите в кавычки."),
        ];
        return causes.FirstOrDefault(cause => message.Contains(cause.Sign, StringComparison.Ordinal)).Advice
            ?? "Проверьте отступ и пробел после двоеточия. Текст с двоеточием возьмите в кавычки.";
    }

    private YamlValue ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new YamlValue(new Place(path), map: []);
        }

        var value = ReadValue(0);
        parser.Consume<DocumentEnd>();
        parser.Consume<StreamEnd>();
        return value;
    }

    private YamlValue ReadValue(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var place = PlaceOf(start.Start);
        return start switch
        {
            _ when depth > MaxDepth => throw new ContentException(
                place,
                $"Больше {MaxDepth} уровней вложенности.",
                $"Nested over {MaxDepth} deep."
            ),
            Scalar scalar => new YamlValue(
                scalar.Style is ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted
                    ? place with
                    {
                        Column = place.Column + 1,
                    }
                    : place,
                scalar.Value
            ),
            SequenceStart => new YamlValue(place, list: ReadItems(depth)),
            MappingStart => new YamlValue(place, map: ReadEntries(depth)),
            _ => throw new ContentException(
                place,
                "Ссылки YAML (*имя) не разрешены; используйте блок.",
                "YAML aliases (*name) are not allowed; use a block."
            ),
        };
    }

    private List<YamlValue> ReadItems(int depth)
    {
        var items = new List<YamlValue>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadValue(depth + 1));
        }

        return items;
    }

    private List<YamlEntry> ReadEntries(int depth)
    {
        var (entries, keys) = (new List<YamlEntry>(), new HashSet<string>());
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = ReadValue(depth + 1);
            entries.Add(
                keys.Add(key.Scalar)
                    ? new YamlEntry(key.Scalar, key.Place, ReadValue(depth + 1))
                    : throw key.Fault($"Ключ «{key.Scalar}» повторяется.", $"The key '{key.Scalar}' is repeated.")
            );
        }

        return entries;
    }

    private Place PlaceOf(Mark mark) => new(path, (int)mark.Line, (int)mark.Column);
}
