using System.Globalization;
using Tutor.Engine.Sheets;

namespace Tutor.App.Work;

/// <summary>
/// A posted worksheet: the button that was pressed, and the fields that differ from what the page was sent with.
/// </summary>
internal sealed class SheetForm(IFormCollection form, Sheet task)
{
    public const string Answer = "answer-";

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
    /// Untouched fields are left out, so that an old tab cannot undo what was answered in a newer one.
    /// </summary>
    public IReadOnlyDictionary<string, string> Drafts =>
        field ??= task
            .Steps.Where(step =>
                form.TryGetValue(FieldOf(step), out var typed) && typed.ToString() != form[WasOf(step)].ToString()
            )
            .ToDictionary(step => step.Id, step => form[FieldOf(step)].ToString());

    /// <summary>What the fields held when the page was sent, by step.</summary>
    public IReadOnlyDictionary<string, string> Shown =>
        field ??= task
            .Steps.Where(step => form.ContainsKey(WasOf(step)))
            .ToDictionary(step => step.Id, step => form[WasOf(step)].ToString());

    /// <summary>Form keys ignore case and step ids do not (<c>I_x</c>, <c>i_x</c>), so a capital is marked.</summary>
    public static string KeyOf(string id) =>
        string.Concat(id.Select(letter => char.IsUpper(letter) ? $"^{letter}" : $"{letter}"));

    public static string FieldOf(Step step) => Answer + KeyOf(step.Id);

    public static string WasOf(Step step) => "was-" + FieldOf(step);

    public static int? Number(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
