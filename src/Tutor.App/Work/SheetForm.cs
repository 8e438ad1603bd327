using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Tutor.Engine.Sheets;

namespace Tutor.App.Work;

/// <summary>
/// A posted worksheet: the button that was pressed, and the fields that differ from what the page was sent with.
/// </summary>
internal sealed partial class SheetForm(IFormCollection form, Sheet task)
{
    public const string Answer = "answer-";
    private const string Was = "was-";
    private const int MostFigures = 40;

    private static readonly ConditionalWeakTable<Sheet, ILookup<string, Step>> StepsByKey = [];

    private readonly string[] pressed = form["do"].ToString().Split(':', 3);

    public string Action => pressed[0];

    /// <summary>The id of the step or pass that the button belongs to.</summary>
    public string Target => pressed.ElementAtOrDefault(1) ?? "";

    /// <summary>The answer that the button carries, where it was kept out of its field or is to be typeset.</summary>
    public string Kept => pressed.ElementAtOrDefault(2) ?? "";

    public int Rung => Number(pressed.ElementAtOrDefault(2)) ?? 0;

    /// <summary>The revision that the page showed.</summary>
    public int? Seen => Number(form["seen"]);

    public string Layout => form["layout"].ToString();

    /// <summary>
    /// The figures that the page holds: the index of the step that each is named after, and its stamp. Null where the
    /// form does not say.
    /// </summary>
    public IEnumerable<(int? Index, string Stamp)>? Figures =>
        form.TryGetValue("drawn", out var drawn)
            ? drawn
                .ToString()
                .Split(' ')
                .Take(MostFigures)
                .Select(figure => figure.Split(':'))
                .Select(parts => (Number(parts[0]), parts[^1]))
            : null;

    /// <summary>
    /// Untouched fields are left out, so that an old tab cannot undo what was answered in a newer one.
    /// </summary>
    public IReadOnlyDictionary<string, string> Drafts =>
        field ??= StepsWith(Answer)
            .Where(step => form[FieldOf(step)].ToString() != form[WasOf(step)].ToString())
            .ToDictionary(step => step.Id, step => form[FieldOf(step)].ToString());

    /// <summary>What the fields held when the page was sent, by step.</summary>
    public IReadOnlyDictionary<string, string> Shown =>
        field ??= StepsWith(Was + Answer).ToDictionary(step => step.Id, step => form[WasOf(step)].ToString());

    /// <summary>Form keys ignore case and step ids do not (<c>I_x</c>, <c>i_x</c>), so a capital is marked.</summary>
    public static string KeyOf(string id) => Capital().Replace(id, "^$0");

    public static string FieldOf(Step step) => Answer + KeyOf(step.Id);

    public static string WasOf(Step step) => Was + FieldOf(step);

    public static int? Number(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    [GeneratedRegex(@"\p{Lu}")]
    private static partial Regex Capital();

    /// <summary>The steps that have a field in the form under this prefix, in the task's order.</summary>
    private IEnumerable<Step> StepsWith(string prefix)
    {
        var steps = StepsByKey.GetValue(task, sheet =>
            sheet.Steps.ToLookup(step => KeyOf(step.Id), StringComparer.OrdinalIgnoreCase)
        );
        return form
            .Keys.Where(key => key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .SelectMany(key => steps[key[prefix.Length..]])
            .OrderBy(step => step.Index);
    }
}
