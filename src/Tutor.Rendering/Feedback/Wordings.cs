using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Feedback;

/// <summary>
/// A hint or feedback template that a course may reword. <paramref name="Values"/> names what it can print.
/// </summary>
public sealed record Wording(string Name, Text Title, IReadOnlyList<WordingValue> Values);

/// <summary>The templates of <c>templates/feedback</c>, and a course's own wording in their place.</summary>
public static partial class Wordings
{
    public const int MaxLength = 4000;

    private static readonly ConcurrentDictionary<string, string> Embedded = [];

    public static IReadOnlyList<Wording> All { get; } =
    [
        Of("correct", "Верный ответ", "A right answer", "read"),
        Of("carried", "Верный ход после ошибки", "A right method after a slip", "read", "causes"),
        Of("drifted", "Результат испорчен округлением", "A result spoilt by rounding", "read", "causes"),
        Of("more-digits", "Нужно больше цифр", "More digits are needed", "affected"),
        Of("wrong", "Неверный ответ", "A wrong answer", "read", "slip", "likely", "if_wrong", "rule"),
        Of("invite-working", "Приглашение показать подстановку", "An invitation to show the working"),
        Of("unreadable", "Ответ не прочитан", "An unreadable answer", "reason"),
        Of("unused", "Лишний шаг", "A step that is not needed"),
        Of("misprint", "Опечатка в пособии", "A manual's misprint", "manual"),
        Of("assumed-picks", "Выбор ещё не сделан", "A pick is not made yet", "picks"),
        Of("failed-check", "Проверка не проходит", "A final check fails", "picks", "can_add_pass"),
        Of(
            "compared",
            "Сравнение с образцовым решением",
            "Comparison with the standard design",
            "own",
            "standard",
            "percent"
        ),
        Of("hint-idea", "Подсказка 1: идея", "Hint 1: the idea", "idea", "hint"),
        Of("hint-formula", "Подсказка 2: формула", "Hint 2: the formula", "formulas", "rules", "tables"),
        Of(
            "hint-substitution",
            "Подсказка 3: подстановка",
            "Hint 3: the student's numbers",
            "lines",
            "result_unit",
            "tables"
        ),
        Of("hint-awaited", "Подсказка 3: не хватает шагов", "Hint 3: earlier steps are missing", "awaited"),
        Of("hint-value", "Подсказка 4: значение", "Hint 4: the value", "value"),
    ];

    public static Wording? Find(string name) => All.FirstOrDefault(wording => wording.Name == name);

    /// <summary>The content's own template, or else the one that Tutor was built with.</summary>
    public static string Standard(IContentFiles files, string name, Language language) =>
        files.Read($"templates/feedback/{FileOf(name, language)}") ?? BuiltIn(name, language);

    /// <summary>Fills a wording with sample values.</summary>
    /// <exception cref="BadInputException">It is too long, faulty, or prints nothing.</exception>
    public static Prose Preview(Wording wording, string source, Language language)
    {
        var values = wording.Values.ToDictionary(value => value.Name, object? (value) => value.SampleIn(language));
        var prose = Reworded(wording.Name, source, values, language);

        // The source shows the branches that the samples do not take.
        TypedProse.RefuseRawTex(prose);
        TypedProse.RefuseRawTex(
            new Prose(Code().Replace(source, code => TexCall().IsMatch(code.Value) ? @"\text" : "x"))
        );
        return !prose.IsEmpty
            ? prose
            : throw new BadInputException("Шаблон ничего не выводит.", "The template prints nothing.");
    }

    /// <summary>A course's wording that fails, or prints nothing, gives way to the standard one.</summary>
    internal static Prose Fill(
        IContentFiles files,
        string name,
        Dictionary<string, object?> values,
        RenderOptions options
    )
    {
        try
        {
            if (
                options.Wording.TryGetValue(name, out var source)
                && Reworded(name, source, values, options.Language) is { IsEmpty: false } prose
            )
            {
                return prose;
            }
        }
        catch (BadInputException)
        {
            // The student still needs an answer; the teacher sees the fault in the preview.
        }

        return TemplateRunner.RenderProse(
            $"templates/feedback/{name}.{options.Code}.md",
            Standard(files, name, options.Language),
            ScopeOf(values, options.Language)
        );
    }

    /// <summary>Whether neither the course nor the content has changed a template that Tutor was built with.</summary>
    internal static bool IsBuiltIn(IContentFiles files, string name, RenderOptions options) =>
        !options.Wording.ContainsKey(name)
        && Standard(files, name, options.Language) == BuiltIn(name, options.Language);

    private static string FileOf(string name, Language language) => $"{name}.{RenderOptions.CodeOf(language)}.md";

    private static string BuiltIn(string name, Language language) => Embedded.GetOrAdd(FileOf(name, language), file =>
        {
            using var built = new StreamReader(
                typeof(Wordings).Assembly.GetManifestResourceStream(file)
                    ?? throw new ArgumentOutOfRangeException(nameof(name))
            );
            return built.ReadToEnd();
        });

    private static Prose Reworded(string name, string source, Dictionary<string, object?> values, Language language) =>
        source.Length <= MaxLength
            ? TemplateRunner.RenderProse(name, source, ScopeOf(values, language) with { IsBrief = true })
            : throw new BadInputException(
                $"Шаблон длиннее {MaxLength} знаков.",
                $"The template is over {MaxLength} characters."
            );

    /// <summary>Absent words are null, so that <c>if slip</c> tests for them.</summary>
    private static TemplateScope ScopeOf(Dictionary<string, object?> values, Language language) =>
        new(
            language,
            values.ToDictionary(
                value => value.Key,
                value => value.Value is "" or Markup { Source: "" } or Text { En: "" } ? null : value.Value
            )
        );

    [GeneratedRegex(@"\{\{.*?\}\}", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex(@"\A\{\{[-~ ]*(?:qty|unit|words)\(")]
    private static partial Regex TexCall();

    private static Wording Of(string name, string ru, string en, params string[] values) =>
        new(name, new Text(ru, en), [.. values.Concat(["label", "symbol", "kind"]).Select(WordingValue.Named)]);
}
