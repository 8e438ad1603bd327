using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Feedback;

/// <summary>
/// A value that a hint or feedback template can print, with the sample that a preview puts in its place.
/// </summary>
public sealed class WordingValue
{
    private static readonly Text Moment = new("«Изгибающий момент» ($M$)", "“Bending moment” ($M$)");

    private static readonly WordingValue[] All =
    [
        new("label", "название шага", "the step's label", new Text("Напряжение", "Stress")),
        new("symbol", "обозначение величины", "the step's symbol", Formula(@"$\sigma$")),
        new(
            "kind",
            "вид шага: 'quantity', 'expression', 'choice' или 'pick'",
            "the kind of step: 'quantity', 'expression', 'choice' or 'pick'",
            "quantity"
        ),
        new("read", "ответ, как он прочитан", "the answer as it was read", new Text("18,87 МПа", "18.87 MPa")),
        new(
            "causes",
            "список шагов, где допущена ошибка или нужно больше цифр",
            "a list of the steps where the slip was made, or more digits are needed",
            new[] { Moment }
        ),
        new(
            "slip",
            "найденная ошибка, если она найдена",
            "the mistake, if one was found",
            new Text("кН/см² не переведены в МПа.", "The kN/cm² were not converted to MPa.")
        ),
        new(
            "likely",
            "истина, если ошибка не описана в задаче, а выведена",
            "true where the mistake was derived, not described in the task",
            true
        ),
        new(
            "if_wrong",
            "совет автора задачи, если он есть",
            "the task's own advice, if it has any",
            new Text("Проверьте момент сопротивления.", "Check the section modulus.")
        ),
        new(
            "rule",
            "условие, которое нарушает выбор, если оно есть",
            "the condition that a pick breaks, if any",
            Text.Empty
        ),
        new(
            "reason",
            "почему ответ не прочитан",
            "why the answer could not be read",
            new Text("Не закрыта скобка.", "A bracket is not closed.")
        ),
        new(
            "affected",
            "список шагов, которые портит это округление",
            "a list of the steps that this rounding spoils",
            new[] { Moment }
        ),
        new("can_add_pass", "истина, если можно добавить приближение", "true where another pass can be added", false),
        new("manual", "пособие с опечаткой", "the manual with the misprint", "katkalo-2022"),
        new("picks", "список шагов выбора", "a list of picks", new[] { new Text("«Номер двутавра»", "“I-beam”") }),
        new("own", "результат студента", "the student's result", new Text("231 кг", "231 kg")),
        new("standard", "результат образцового решения", "the standard design's result", new Text("220 кг", "220 kg")),
        new(
            "percent",
            "на сколько процентов больше результат студента",
            "by how many per cent the student's result is greater",
            5.0
        ),
        new(
            "idea",
            "идея из страницы теории",
            "the idea from the theory page",
            new Text("Напряжение растёт с моментом.", "The stress grows with the moment.")
        ),
        new(
            "hint",
            "подсказка автора задачи, если она есть",
            "the task's own hint, if it has one",
            new Text("Возьмите опасное сечение.", "Take the critical section.")
        ),
        new("formulas", "список формул", "a list of formulas", new[] { Formula(@"$$\sigma = \frac{M}{W_x}$$") }),
        new("rules", "список условий выбора", "a list of a pick's conditions", Array.Empty<Text>()),
        new("tables", "список нужных таблиц", "a list of the tables needed", new[] { new Text("Двутавры", "I-beams") }),
        new("awaited", "список шагов без ответа", "a list of the unanswered steps", new[] { Moment }),
        new(
            "lines",
            "список формул с числами студента",
            "a list of formulas with the student's numbers",
            new[] { Formula(@"$$\sigma = \frac{7000}{371}$$") }
        ),
        new(
            "result_unit",
            "единица, в которой выходит результат, если она не та, что у шага",
            "the unit that comes out, if it is not the step's",
            new Text("кН/см²", "kN/cm²")
        ),
        new(
            "value",
            "значение шага",
            "the step's value",
            new Text(@"$\sigma = 188,7\text{ МПа}$", @"$\sigma = 188.7\text{ MPa}$")
        ),
    ];

    private readonly object sample;

    private WordingValue(string name, string ru, string en, object sample) =>
        (Name, Meaning, this.sample) = (name, new Text(ru, en), sample);

    public string Name { get; }

    public Text Meaning { get; }

    internal static WordingValue Named(string name) => All.Single(value => value.Name == name);

    internal object SampleIn(Language language) =>
        sample switch
        {
            Text text => new Markup(text.In(language)),
            Text[] texts => texts.Select(text => new Markup(text.In(language))).ToList(),
            _ => sample,
        };

    private static Text Formula(string markdown) => new(markdown, markdown);
}
