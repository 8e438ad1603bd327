using Tutor.Rendering.Figures;

namespace Tutor.Rendering.Tasks;

/// <summary>A variant's statement, data and figures as HTML, with the classes of <c>wwwroot/css/task.css</c>.</summary>
public static class TaskHtml
{
    /// <summary>The statement, with its figures and data table under it.</summary>
    public static string Problem(TaskView view)
    {
        var (statement, figures) = (view.Statement().Html, view.StatementFigures());
        return $"<div class=\"problem\"><div class=\"statement\">{statement}"
            + $"{new DigitsAdvice(view).Summary().Html}</div>"
            + "<div "
            + $"class=\"problem-data\">{Figures(figures)}{Data(view.DataBeside(figures), CaptionOf(view))}</div></div>";
    }

    /// <summary>All the data, whatever the figures show.</summary>
    public static string Data(TaskView view) => Data(view.Data, CaptionOf(view));

    internal static string Data(IReadOnlyList<Datum> data, string caption) =>
        data.Count == 0
            ? ""
            : $"<table class=\"givens\">{caption}<tbody>"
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

    private static string CaptionOf(TaskView view) => $"<caption>{view.Options.T("Исходные данные", "Data")}</caption>";
}
