using System.Globalization;
using Microsoft.AspNetCore.Html;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Tasks;
using static Tutor.App.Web.Words;

namespace Tutor.App.Work;

/// <summary>A verdict as a page shows it: by a sign and a word, with colour only to help.</summary>
internal sealed record Badge(string Tone, string Sign, string Word);

/// <summary>Small things that the worksheet's pages all show alike, in the page's language.</summary>
internal static class Shown
{
    public static HtmlString Inline(this Prose prose) => new(prose.InlineHtml);

    public static HtmlString Block(this Prose prose) => new(prose.Html);

    public static HtmlString Inline(this Text? text) => Prose.Of(text, PageLanguage).Inline();

    /// <summary>
    /// A control's name for a screen reader where its label holds a formula, since MathML names nothing; else null.
    /// </summary>
    public static string? Spoken(this Text label) =>
        label.In(PageLanguage).Contains('$', StringComparison.Ordinal) ? Prose.Of(label, PageLanguage).Plain : null;

    public static string Percent(double score) => $"{Scales.Percent(score)}\u00A0%";

    public static string Clock(TimeSpan left) =>
        left.ToString(left.Hours > 0 ? @"h\:mm\:ss" : @"m\:ss", CultureInfo.InvariantCulture);

    public static Badge? BadgeOf(Verdict verdict, bool isStale = false) =>
        verdict switch
        {
            _ when isStale => new("stale", "↻", T("пересчитайте", "recompute")),
            Verdict.Correct => new("good", "✓", T("верно", "correct")),
            Verdict.Carried => new("warn", "↳", T("ход верен", "method right")),
            Verdict.Wrong => new("bad", "✗", T("неверно", "wrong")),
            Verdict.Unreadable => new("warn", "?", T("не прочитано", "unreadable")),
            Verdict.Unused => new("plain", "–", T("не нужен", "not needed")),
            _ => null,
        };

    public static string Name(SheetState state) => T(state.Name());

    /// <summary>The text as it was entered, with each invisible character named.</summary>
    public static string Exactly(string typed) =>
        string.Concat(
            typed
                .EnumerateRunes()
                .Select(rune =>
                    rune.Value != ' '
                    && (
                        System.Text.Rune.IsWhiteSpace(rune)
                        || System.Text.Rune.GetUnicodeCategory(rune)
                            is UnicodeCategory.Format
                                or UnicodeCategory.Control
                    )
                        ? $"⟨U+{rune.Value:X4}⟩"
                        : rune.ToString()
                )
        );

    /// <summary>The theory pages of these steps' skills.</summary>
    public static IReadOnlyList<SkillPage> Theory(IContentFiles files, IEnumerable<Step> steps) =>
        [.. steps.Select(step => step.Skill).Distinct().Select(skill => Theory(files, skill)).OfType<SkillPage>()];

    public static SkillPage? Theory(IContentFiles files, string skill) => SkillPage.Find(files, skill, PageLanguage);
}
