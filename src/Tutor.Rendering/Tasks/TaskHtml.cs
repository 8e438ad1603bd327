using Tutor.Rendering.Figures;

namespace Tutor.Rendering.Tasks;

/// <summary>A variant's statement, data and figures as HTML, with the classes of <c>wwwroot/css/task.css</c>.</summary>
public static class TaskHtml
{
    /// <summary>The statement, with its figures and data table under it.</summary>
    public static string Problem(TaskView view) =>
        $"<div class=\"problem\"><div class=\"statement\">{view.Statement().Html}"
        + $"{new DigitsAdvice(view).Summary().Html}</div>"
        + $"<div class=\"problem-data\">{Figures(view.StatementFigures())}{Data(view)}</div></div>";

    public static string Data(TaskView view) =>
        Data(view.Data, $"<caption>{view.Options.T("Исходные данные", "Data")}</caption>");

    internal static string Data(IEnumerable<Datum> data, string caption) =>
        $"<table class=\"givens\">{caption}<tbody>"
        + string.Concat(
            data.Select(datum =>
                $"<tr><th scope=\"row\">{datum.Label.InlineHtml}</th>"
                + (datum.Symbol.IsEmpty ? "<td colspan=\"2\">" : $"<td>{datum.Symbol.InlineHtml}</td><td>")
                + $"{datum.Value.InlineHtml}</td></tr>"
            )
        )
        + "</tbody></table>";

    public static string Figures(IReadOnlyList<Figure> figures) =>
        figures.Count == 0 ? "" : $"<div class=\"figures\">{string.Concat(figures.Select(Figure))}</div>";

    public static string Figure(Figure figure) =>
        $"<figure>{figure.Svg}<figcaption>{new Prose(figure.Caption).InlineHtml}</figcaption></figure>";
}
