using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Feedback;

/// <summary>A hint or feedback template that a course may reword. <paramref name="Values"/> names what it can print.</summary>
public sealed record Wording(string Name, Text Title, IReadOnlyList<string> Values);

/// <summary>The templates of <c>templates/feedback</c>, and a course's own wording in their place.</summary>
public static class Wordings
{
    public const int MaxLength = 4000;

    private static readonly Text Stress = new("«Напряжение» ($\\sigma$)", "“Stress” ($\\sigma$)");
    private static readonly Text Moment = new("«Изгибающий момент» ($M$)", "“Bending moment” ($M$)");
    private static readonly Text Profile = new("«Номер двутавра»", "“I-beam”");

    // What a preview prints for each value. A list's sample is its one item.
    private static readonly Dictionary<string, object> Samples = new()
    {
        ["label"] = new Text("Напряжение", "Stress"),
        ["symbol"] = new Text("$\\sigma$", "$\\sigma$"),
        ["kind"] = "quantity",
        ["read"] = new Text("18,87 МПа", "18.87 MPa"),
        ["causes"] = new[] { Moment },
        ["slip"] = new Text("Килоньютоны на квадратный сантиметр не переведены в мегапаскали.", "The kN/cm² were not converted to MPa."),
        ["likely"] = true,
        ["rule"] = Text.Empty,
        ["reason"] = new Text("Не закрыта скобка.", "A bracket is not closed."),
        ["manual"] = "katkalo-2022",
        ["picks"] = new[] { Profile },
        ["own"] = new Text("231 кг", "231 kg"),
        ["standard"] = new Text("220 кг", "220 kg"),
        ["percent"] = 5.0,
        ["idea"] = new Text("Напряжение растёт с моментом и падает с ростом сечения.", "The stress grows with the moment and falls as the section grows."),
        ["hint"] = new Text("Возьмите опасное сечение.", "Take the critical section."),
        ["formulas"] = new[] { new Text(@"$$\sigma = \frac{M}{W_x}$$", @"$$\sigma = \frac{M}{W_x}$$") },
        ["rules"] = Array.Empty<Text>(),
        ["tables"] = new[] { new Text("Двутавры", "I-beams") },
        ["awaited"] = new[] { Moment, Stress },
        ["lines"] = new[] { new Text(@"$$\sigma = \frac{7000}{371}$$", @"$$\sigma = \frac{7000}{371}$$") },
        ["result_unit"] = new Text("кН/см²", "kN/cm²"),
        ["value"] = new Text(@"$\sigma = 188,7\text{ МПа}$", @"$\sigma = 188.7\text{ MPa}$"),
    };

    public static IReadOnlyList<Wording> All { get; } =
    [
        Of("correct", "Верный ответ", "A right answer", "read"),
        Of("carried", "Верный ход после ошибки", "A right method after a slip", "read", "causes"),
        Of("wrong", "Неверный ответ", "A wrong answer", "read", "slip", "likely", "rule"),
        Of("unreadable", "Ответ не прочитан", "An unreadable answer", "reason"),
        Of("unused", "Лишний шаг", "A step that is not needed"),
        Of("misprint", "Опечатка в пособии", "A manual's misprint", "manual"),
        Of("assumed-picks", "Выбор ещё не сделан", "A pick is not made yet", "picks"),
        Of("failed-check", "Проверка не проходит", "A final check fails", "picks"),
        Of("compared", "Сравнение с образцовым решением", "Comparison with the standard design", "own", "standard", "percent"),
        Of("hint-idea", "Подсказка 1: идея", "Hint 1: the idea", "idea", "hint"),
        Of("hint-formula", "Подсказка 2: формула", "Hint 2: the formula", "formulas", "rules", "tables"),
        Of("hint-substitution", "Подсказка 3: подстановка", "Hint 3: the student's numbers", "lines", "result_unit", "tables"),
        Of("hint-awaited", "Подсказка 3: не хватает шагов", "Hint 3: earlier steps are missing", "awaited"),
        Of("hint-value", "Подсказка 4: значение", "Hint 4: the value", "value"),
    ];

    public static Wording? Find(string name) => All.FirstOrDefault(wording => wording.Name == name);

    /// <summary>The content's own template, or else the one that Tutor was built with.</summary>
    public static string Standard(IContentFiles files, string name, Language language)
    {
        var file = $"{name}.{new RenderOptions(language).Code}.md";
        if (files.Read($"templates/feedback/{file}") is { } source)
        {
            return source;
        }

        using var built = new StreamReader(typeof(Wordings).Assembly.GetManifestResourceStream(file) ?? throw new ArgumentOutOfRangeException(nameof(name)));
        return built.ReadToEnd();
    }

    /// <summary>Fills a wording with sample values.</summary>
    /// <exception cref="BadInputException">It is too long, faulty, or prints nothing.</exception>
    public static Prose Preview(Wording wording, string source, Language language)
    {
        var values = wording.Values.ToDictionary(name => name, object? (name) => Samples[name] switch
        {
            Text text => new Markup(text.In(language)),
            Text[] texts => texts.Select(text => new Markup(text.In(language))),
            var plain => plain,
        });
        return Reworded(wording.Name, source, values, language) is { IsEmpty: false } prose
            ? prose
            : throw new BadInputException("Шаблон ничего не выводит.", "The template prints nothing.");
    }

    /// <summary>A course's wording that fails, or prints nothing, gives way to the standard one.</summary>
    internal static Prose Fill(IContentFiles files, string name, Dictionary<string, object?> values, RenderOptions options)
    {
        try
        {
            if (options.Wording.TryGetValue(name, out var source) && Reworded(name, source, values, options.Language) is { IsEmpty: false } prose)
            {
                return prose;
            }
        }
        catch (BadInputException)
        {
            // The student still needs an answer; the teacher sees the fault in the preview.
        }

        return TemplateRunner.RenderProse($"templates/feedback/{name}.{options.Code}.md", Standard(files, name, options.Language), ScopeOf(values, options.Language));
    }

    private static Prose Reworded(string name, string source, Dictionary<string, object?> values, Language language) => source.Length <= MaxLength
        ? TemplateRunner.RenderProse(name, source, ScopeOf(values, language) with { IsBrief = true })
        : throw new BadInputException($"Шаблон длиннее {MaxLength} знаков.", $"The template is over {MaxLength} characters.");

    /// <summary>Absent words are null, so that <c>if slip</c> tests for them.</summary>
    private static TemplateScope ScopeOf(Dictionary<string, object?> values, Language language) =>
        new(language, values.ToDictionary(value => value.Key, value => value.Value is "" or Markup { Source: "" } or Text { En: "" } ? null : value.Value));

    private static Wording Of(string name, string ru, string en, params string[] values) => new(name, new Text(ru, en), [.. values, "label", "symbol", "kind"]);
}
