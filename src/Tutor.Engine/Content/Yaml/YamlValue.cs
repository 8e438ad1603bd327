using System.Globalization;
using Tutor.Formulas;

namespace Tutor.Engine.Content.Yaml;

/// <summary>
/// A YAML scalar, list or map that knows where it stands. Asking for the wrong shape is a content fault.
/// </summary>
internal sealed class YamlValue(
    Place place,
    string? scalar = null,
    IReadOnlyList<YamlValue>? list = null,
    IReadOnlyList<YamlEntry>? map = null
)
{
    private const string LanguageSeparator = "||";

    public Place Place => place;

    public bool IsMap => map is not null;

    public bool IsScalar => scalar is not null;

    public string Scalar =>
        scalar
        ?? throw Fault(
            "Здесь нужно одно значение. Текст с двоеточием или со скобкой в начале возьмите в кавычки.",
            "Expected one value. Quote a text that has a colon or starts with a bracket."
        );

    /// <summary>A single value counts as a list of one.</summary>
    public IReadOnlyList<YamlValue> Items => list ?? [this];

    public IReadOnlyList<YamlEntry> Entries =>
        map ?? throw Fault("Здесь нужны пары «ключ: значение».", "Expected 'key: value' pairs.");

    public bool Flag =>
        Scalar is "true" or "false"
            ? Scalar == "true"
            : throw Fault("Здесь нужно true или false.", "Expected true or false.");

    public double? NumberOrNull =>
        double.TryParse(scalar, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    /// <summary>
    /// Written as <c>русский || English</c> or as a map of <c>ru</c> and <c>en</c>. In a teacher's file one language
    /// stands for both.
    /// </summary>
    public Text Text =>
        BothLanguages() switch
        {
            { Ru.Length: > 0, En.Length: > 0 } text => text,
            _ when !IsTeachers => throw Fault(
                "Нужны оба языка: «русский || English».",
                "Both languages are needed: 'русский || English'."
            ),
            var text when (text is null ? Scalar.Trim() : text.Ru + text.En) is [_, ..] only => new Text(only, only),
            _ => throw Fault("Здесь нужен текст.", "Expected a text."),
        };

    /// <summary>Like <see cref="Text"/>, but one spelling may serve both languages.</summary>
    public Text Symbol =>
        scalar is not null && !scalar.Contains(LanguageSeparator, StringComparison.Ordinal)
            ? new Text(scalar, scalar)
            : Text;

    /// <summary>Shipped blocks lie in their subjects' folders, and a teacher's own beside those.</summary>
    private bool IsTeachers =>
        place.File.Split('/') is [_, Sheets.TaskSummary.TeachersCourse, _] or ["rubrics", "blocks", _];

    /// <summary>The last entry wins, which is how one map is laid over another.</summary>
    public YamlValue? this[string key]
    {
        get
        {
            var entries = Entries;
            for (var at = entries.Count - 1; at >= 0; at--)
            {
                if (entries[at].Key == key)
                {
                    return entries[at].Value;
                }
            }

            return null;
        }
    }

    public YamlValue Require(string key) =>
        this[key] ?? throw Fault($"Не хватает ключа «{key}».", $"The key '{key}' is missing.");

    public double Number(double least, double most) =>
        NumberOrNull is { } number && number >= least && number <= most
            ? number
            : throw Fault(
                $"Здесь нужно число от {Numbers.Plain(least)} до {Numbers.Plain(most)}.",
                $"Expected a number from {Numbers.Plain(least)} to {Numbers.Plain(most)}."
            );

    public YamlValue Allow(params string[] keys)
    {
        if (Entries.FirstOrDefault(entry => !keys.Contains(entry.Key)) is { } stray)
        {
            var known = string.Join(", ", keys);
            throw new ContentException(
                stray.Place,
                $"Лишний ключ «{stray.Key}». Здесь бывают: {known}.",
                $"Unknown key '{stray.Key}'. Known here: {known}."
            );
        }

        return this;
    }

    /// <summary>This map with another's entries laid over it.</summary>
    public YamlValue With(YamlValue? changes) =>
        changes is null ? this : new YamlValue(place, map: [.. Entries, .. changes.Entries]);

    public ContentException Fault(string ru, string en) => new(place, ru, en);

    private Text? BothLanguages() =>
        map is not null ? new Text(Allow("ru", "en")["ru"]?.Scalar.Trim() ?? "", this["en"]?.Scalar.Trim() ?? "")
        : Scalar.Split(LanguageSeparator, StringSplitOptions.TrimEntries) is [var ru, var en] ? new Text(ru, en)
        : null;
}

internal sealed record YamlEntry(string Key, Place Place, YamlValue Value);
