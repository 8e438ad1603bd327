using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Figures.Structures;
using Tutor.Rendering.Pictures;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Tasks;

/// <summary>One line of a variant's data table.</summary>
public sealed record Datum(string Id, Prose Label, Prose Symbol, Prose Value);

/// <summary>
/// A variant's words and figures, from its task's templates. A faulty template throws <see cref="TemplateException"/>.
/// </summary>
public sealed class TaskView(Variant variant, RenderOptions options)
{
    private const int GivenDigits = 8;
    private readonly Lazy<SheetValues> givens = new(() => SheetValues.ForStatement(Solution.Of(variant)));

    public Variant Variant => variant;

    public RenderOptions Options => options;

    public Prose Title => Prose.Of(variant.Sheet.Task.Title, options.Language);

    public IReadOnlyList<Datum> Data =>
        [
            .. variant
                .Data.Where(item => !item.Given.IsLeftOut)
                .Select(item => new Datum(
                    item.Given.Id,
                    Prose.Of(item.Given.Label, options.Language),
                    Prose.OfTex(item.Given.Variable.Symbol, options.Language),
                    new Prose(ValueCommands.MarkdownOf(item.Value, options.Language, GivenDigits))
                )),
        ];

    private IContentFiles Files => variant.Sheet.Content.Files;

    private AdaptedWords Adapted => new(variant.Sheet, options);

    private string Stem => $"templates/{variant.Sheet.Task.Course}/{variant.Sheet.Task.Id}";

    /// <exception cref="ContentException">The task has no statement.</exception>
    public Prose Statement() =>
        Adapted.Terms is { Length: > 0 } terms ? new(OwnStatement().Markdown + terms) : OwnStatement();

    /// <summary>Without the closing lines on a teacher's terms.</summary>
    public Prose OwnStatement()
    {
        var path = $"{Stem}.{options.Code}.md";
        return FillEither(Stem, givens.Value)
            ?? (variant.Sheet.Scheme is { } scheme ? Prose.Of(scheme.Statement, options.Language) : null)
            ?? throw new ContentException(
                new Place(path),
                "Нет файла с условием задачи.",
                "The task's statement is missing."
            );
    }

    public IReadOnlyList<Figure> StatementFigures() =>
        [.. TaskPictures.Of(variant, options), .. Draw(() => givens.Value, (kind, _) => kind == FigureKind.Statement)];

    /// <summary>The data that cannot be read off these figures.</summary>
    internal IReadOnlyList<Datum> DataBeside(IReadOnlyList<Figure> figures)
    {
        var shown = figures.SelectMany(figure => figure.ShownGivens).ToHashSet();
        return [.. Data.Where(datum => !shown.Contains(datum.Id) && !shown.Contains(datum.Id.Split('[')[0]))];
    }

    /// <summary>The solution's own figures, and the answer figures drawn from its values.</summary>
    public IReadOnlyList<Figure> SolutionFigures(Solution solution) =>
        Draw(
            () => SheetValues.ForSolution(solution),
            (kind, name) => kind != FigureKind.Statement && Adapted.Shows(name)
        );

    /// <summary>
    /// The answer figure that a <see cref="Section"/> names, from typed values alone; null where the script draws none
    /// of that name.
    /// </summary>
    public Figure? AnswerFigure(string name, GradedSheet graded) => new AnswerFigures(this, graded).Draw(name);

    /// <summary>
    /// The task's own conclusion, or else a list of the picks, results and checks that the solution ends with.
    /// </summary>
    public Prose Conclusion(Solution solution) =>
        (Adapted.DropsSteps ? null : FillEither($"{Stem}.conclusion", SheetValues.ForSolution(solution)))
        ?? Summary.Of(solution, options.Language);

    /// <summary>Where the reader's language has no text, the reader sees the original.</summary>
    private Prose? FillEither(string stem, SheetValues values) =>
        Fill($"{stem}.{options.Code}.md", values) ?? Fill($"{stem}.{options.T("en", "ru")}.md", values);

    private Prose? Fill(string path, SheetValues values) =>
        Files.Read(path) is { } source && !string.IsNullOrWhiteSpace(source)
            ? TemplateRunner.RenderProse(path, source, Scope(values, isScript: false))
            : null;

    /// <summary>A script's figure takes the place of the scheme's own of that name.</summary>
    internal IReadOnlyList<Figure> Draw(Func<SheetValues> values, Func<FigureKind, string, bool> isWanted)
    {
        var path = $"{Stem}.figures.sbn";
        var scripted = Files.Read(path) is { } source
            ? FigureScript.Draw(path, source, Scope(values(), isScript: true), isWanted)
            : [];
        var drawn = variant.Sheet.Scheme?.FigureOf(variant) is { } scheme
            ? new SheetFigures(variant, scheme, options).Draw(values, isWanted)
            : [];
        return [.. drawn.ExceptBy(scripted.Select(figure => figure.Name), figure => figure.Name), .. scripted];
    }

    private TemplateScope Scope(SheetValues values, bool isScript)
    {
        var plain = new Dictionary<string, object?>
        {
            ["moment_side"] = options.MomentSide == MomentSide.Tension ? "down" : "up",
        };
        var commands = new ValueCommands(values, variant.Sheet.Content.Tables, options.Language, isScript);
        return new TemplateScope(options.Language, plain)
        {
            ReadFile = Files.Read,
            LookUp = values.ToScript,
            Commands = [.. commands.All(), .. Adapted.Commands()],
        };
    }
}
