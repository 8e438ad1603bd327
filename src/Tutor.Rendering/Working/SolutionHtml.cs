using Tutor.Rendering.Tasks;

namespace Tutor.Rendering.Working;

public static class SolutionHtml
{
    /// <summary>Sections are <c>h3</c> and passes <c>h4</c>, so it belongs under an <c>h2</c>.</summary>
    public static string Write(WorkedSolution solution) => Write(solution.Passages);

    internal static string Write(IEnumerable<Passage> passages) =>
        $"<div class=\"worked\">{string.Concat(passages.Select(Write))}</div>";

    private static string Write(Passage passage) =>
        passage switch
        {
            Passage.Heading { IsMinor: true } heading => $"<h4>{heading.Title.InlineHtml}</h4>",
            Passage.Heading heading => $"<h3>{heading.Title.InlineHtml}</h3>",
            Passage.Calculation step => "<div class=\"worked-step\"><p "
                + $"class=\"worked-label\">{step.Label.InlineHtml}</p>{(step.Working.IsEmpty ? "<p>…</p>" : step.Working.Html)}</div>",
            Passage.Pictures pictures => TaskHtml.Figures(pictures.Figures),
            Passage.Givens givens =>
                $"<div class=\"problem-data\">{TaskHtml.Figures(givens.Figures)}{TaskHtml.Data(givens.Data, "")}</div>",
            Passage.Remark remark => remark.Words.Html,
            _ => throw new ArgumentOutOfRangeException(nameof(passage)),
        };
}
