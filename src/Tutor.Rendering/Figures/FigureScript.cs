using Tutor.Formulas;
using Tutor.Mechanics.Sections;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Figures;

/// <summary>Runs a figure script, as docs/figures.md describes it.</summary>
public sealed class FigureScript
{
    private const int MaxFigures = 20;
    private readonly Sketch sketch;
    private readonly Language language;
    private readonly Func<FigureKind, string, bool> isWanted;
    private readonly List<Figure> figures = [];
    private readonly HashSet<string> names = [];
    private HashSet<string> shown = [];
    private (string Name, FigureKind Kind, string Caption)? open;

    private FigureScript(Language language, Func<FigureKind, string, bool> isWanted) =>
        (sketch, this.language, this.isWanted) = (new Sketch(language), language, isWanted);

    /// <summary>
    /// Draws the wanted figures. The others' code is not run, so it may name values that the scope lacks.
    /// </summary>
    /// <exception cref="TemplateException">The script is faulty or passes a limit.</exception>
    public static IReadOnlyList<Figure> Draw(
        string file,
        string source,
        TemplateScope scope,
        Func<FigureKind, string, bool> isWanted
    )
    {
        var script = new FigureScript(scope.Language, isWanted);
        TemplateRunner.Execute(file, source, scope with { Commands = [.. scope.Commands, .. script.Commands()] });
        try
        {
            script.Close();
        }
        catch (BadInputException fault)
        {
            throw new TemplateException(file, source.TrimEnd().Count(symbol => symbol == '\n') + 1, 1, fault.Reason);
        }

        return script.figures;
    }

    private IEnumerable<ScriptCommand> Commands() =>
        [
            new("figure name ru en | width height", call => Begin(call, FigureKind.Statement)),
            new("solution_figure name ru en | width height", call => Begin(call, FigureKind.Solution)),
            new("answer_figure name ru en | width height", call => Begin(call, FigureKind.Answer)),
            Sketch.Command("below | title", call => Open(call, new Panel { IsAligned = true })),
            Sketch.Command("beside | title", call => Open(call, new Panel { IsAligned = true, IsBeside = true })),
            Sketch.Command("panel | title at width height", call =>
                Open(call, new Panel { IsBeside = call.OneOf("at", "below", "right") == "right" })
            ),
            Sketch.Command("title title", call => sketch.Panel.Title = sketch.Label(call, "title")),
            Sketch.Command("guides positions", call =>
                sketch.Panel.Guides.AddRange(call.Numbers("positions").Where(double.IsFinite).Take(100))
            ),
            Sketch.Command("shows givens", call => shown.UnionWith(call.List("givens").Select(id => $"{id}"))),
            .. new ShapeCommands(sketch).All(),
            .. new NoteCommands(sketch).All(),
            .. new DimensionCommands(sketch).All(),
            .. new SupportCommands(sketch).All(),
            .. new LoadCommands(sketch).All(),
            .. new Structures.StructureCommands(sketch, language).All(),
            .. new SteelCommands(sketch).All(),
            .. new DiagramCommands(sketch).All(),
            .. new ChartCommands(sketch).All(),
        ];

    private bool Begin(Arguments call, FigureKind kind)
    {
        Close();
        var name = call.Word("name");
        if (!names.Add(name) || names.Count > MaxFigures)
        {
            throw call.Fault(
                "name",
                $"новое имя (рисунков не больше {MaxFigures})",
                $"a new name (there may be {MaxFigures} figures)"
            );
        }

        if (isWanted(kind, name))
        {
            open = (name, kind, call.Word(language == Language.Ru ? "ru" : "en"));
            Open(call, new Panel());
        }

        return open is not null;
    }

    private void Open(Arguments call, Panel panel)
    {
        panel.Title = sketch.Label(call, "title");
        panel.Room = new Vector(call.Number("width", panel.Room.X), call.Number("height", panel.Room.Y))
            is { X: >= 10 and <= 1000, Y: >= 10 and <= 1000 } room
            ? room
            : throw call.Fault("width, height", "число от 10 до 1000", "from 10 to 1000");
        sketch.Open(panel);
    }

    private void Close()
    {
        if (open is var (name, kind, caption))
        {
            var figure = FigureLayout.Compose(name, kind, caption, sketch.Panels);
            figures.Add(figure with { Undrawn = sketch.Undrawn, ShownGivens = shown });
        }

        (open, shown) = (null, []);
        sketch.Clear();
    }
}
