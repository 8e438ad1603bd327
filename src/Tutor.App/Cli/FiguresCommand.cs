using System.CommandLine;
using System.Globalization;
using System.Net;
using System.Text;
using Tutor.Engine.Content;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Working;

namespace Tutor.App.Cli;

/// <summary>Writes a proof page for an author: several variants of a task, with every figure.</summary>
internal static class FiguresCommand
{
    private const int MaxCount = 100;

    private const string Style =
        "body{display:block;margin:1rem;font-size:1rem}h2{margin-top:1rem}.statement p{max-width:none}"
        + ".givens{flex:0 1 22rem;font-size:.8rem}.givens :is(th,td){padding-block:0}";

    public static Verb Create()
    {
        var task = new Argument<string>("task") { Description = "The task's id." };
        var seed = new Option<int>("--seed")
        {
            Description = "The first seed; the next variants take the next numbers.",
            DefaultValueFactory = _ => 1,
        };
        var number = new Option<int?>("--number")
        {
            Description = "The first row of the variant table, in place of seeds.",
        };
        var count = new Option<int>("--count")
        {
            Description = $"How many variants, up to {MaxCount}.",
            DefaultValueFactory = _ => 6,
        };
        var folder = new Option<string>("--out")
        {
            Description = "The folder to write the page in.",
            HelpName = "DIR",
            Required = true,
        };
        var worked = new Option<bool>("--solution") { Description = "Add each variant's worked solution." };
        return new Verb(
            new Command("figures", "Write a page with the statements and figures of several variants.")
            {
                task,
                seed,
                number,
                count,
                folder,
                worked,
            },
            invocation =>
            {
                var arguments = invocation.Arguments;
                var sheet = new ContentLibrary(new FolderContent(invocation.ContentFolder)).Load(
                    arguments.GetRequiredValue(task)
                );
                var total = arguments.GetValue(count) is >= 1 and <= MaxCount and var asked
                    ? asked
                    : throw new BadInputException(
                        $"--count — от 1 до {MaxCount}.",
                        $"--count runs from 1 to {MaxCount}."
                    );
                var variants = Enumerable
                    .Range(0, total)
                    .Select(at =>
                        arguments.GetValue(number) is { } first
                            ? ($"--number {first + at}", Variant.FromNumber(sheet, first + at))
                            : (
                                $"--seed {arguments.GetValue(seed) + at}",
                                Variant.FromSeed(
                                    sheet,
                                    (arguments.GetValue(seed) + at).ToString(CultureInfo.InvariantCulture)
                                )
                            )
                    );
                Save(
                    invocation,
                    Path.Combine(arguments.GetRequiredValue(folder), $"{sheet.Task.Id}.html"),
                    sheet.Task.Id,
                    Compose(invocation, variants, arguments.GetValue(worked))
                );
                return 0;
            }
        );
    }

    private static string Compose(
        Invocation invocation,
        IEnumerable<(string Name, Variant Variant)> variants,
        bool isWorked
    )
    {
        var page = new StringBuilder();
        var seen = new HashSet<string>();
        foreach (var (name, variant) in variants)
        {
            var view = new TaskView(variant, new RenderOptions(invocation.Language));
            var solution = Solution.Of(variant);
            Figure[] figures = [.. view.StatementFigures(), .. view.SolutionFigures(solution)];
            var statement = view.Statement().Html;
            page.Append(
                    CultureInfo.InvariantCulture,
                    $"<h2>{name}</h2><div class=\"statement\">{(seen.Add(statement) ? statement : "")}</div>"
                )
                .Append("<div class=\"problem-data\">")
                .Append(TaskHtml.Data(view))
                .AppendJoin(
                    "",
                    figures.Where(figure => !isWorked || figure.Kind == FigureKind.Statement).Select(TaskHtml.Figure)
                )
                .Append("</div>")
                .Append(
                    isWorked ? SolutionHtml.Write(WorkedSolution.Of(view, solution)) : view.Conclusion(solution).Html
                );
            foreach (var fault in figures.SelectMany(figure => Faults(invocation, figure)))
            {
                invocation.WriteLine($"[{name}] {fault}");
                page.Append(
                    CultureInfo.InvariantCulture,
                    $"<p class=\"notice warn\">{WebUtility.HtmlEncode(fault)}</p>"
                );
            }
        }

        return page.ToString();
    }

    private static IEnumerable<string> Faults(Invocation invocation, Figure figure) =>
        [
            .. figure.Overlaps.Select(pair =>
                $"{figure.Name}: {invocation.T("надписи наложились", "labels overlap")}: {pair}"
            ),
            .. figure.Crossings.Select(label =>
                $"{figure.Name}: {invocation.T("надпись на линии", "a label lies on a line")}: {label}"
            ),
            .. figure.Undrawn > 0
                ?
                [
                    $"{figure.Name}: "
                        + $"{invocation.T("не нарисовано из-за пропущенных чисел", "undrawn for a missing number")}: "
                        + $"{figure.Undrawn}",
                ]
                : (string[])[],
        ];

    private static void Save(Invocation invocation, string path, string title, string body)
    {
        var assets = Path.Combine(AppContext.BaseDirectory, "wwwroot");
        var styles = string.Concat(
                ((string[])["base/fonts", "base/page", "base/parts", "task"]).Select(name =>
                    File.ReadAllText(Path.Combine(assets, "css", $"{name}.css"))
                )
            )
            .Replace("../../fonts/", $"{new Uri(assets).AbsoluteUri}/fonts/", StringComparison.Ordinal);
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllText(
                path,
                $"<!DOCTYPE html><html lang=\"{invocation.T("ru", "en")}\"><meta charset=\"utf-8\">"
                    + "<meta name=\"viewport\" "
                    + $"content=\"width=device-width\"><title>{WebUtility.HtmlEncode(title)}</title><style>{styles}{Style}</style><body>{body}</body></html>"
            );
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"Не удалось записать «{path}»: {problem.Message}",
                $"Cannot write '{path}': {problem.Message}"
            );
        }

        invocation.WriteLine(Path.GetFullPath(path));
    }
}
