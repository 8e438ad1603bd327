using Tutor.Engine.Schemes;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Units;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;
using Tutor.Rendering.Pictures;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>The figures of any beam, frame or truss: its scheme, its free-body diagram and its diagrams.</summary>
public sealed class StructureFigures(SchemeFigure figure, RenderOptions options)
{
    internal const string FreeBodyName = "free-body";

    // Room for a name at each end of each member, its number and stiffness, two dimensions, and three for each load.
    private const int MaxLabels = (6 * Scheme.MostMembers) + (3 * Scheme.MostLoads);
    private const double RoomyMember = 44;
    private static readonly double[] Enlargements = [1, 1.25, 1.6, 2.1, 2.8];

    /// <summary>The givens that the scheme is made of, so that a label can show one in its own unit.</summary>
    internal IReadOnlyList<(Given Given, Value Value)> Givens { get; init; } = [];

    /// <summary>Its place in its task, if it has one.</summary>
    internal string? Number { get; init; }

    private Scheme Scheme => figure.Scheme;

    /// <summary>The scheme with its supports, loads and dimensions. The place of a fault is marked.</summary>
    public Figure Statement(SchemeFault? fault = null)
    {
        var sizes = new SizeLabels(options.Language, Givens);
        var caption =
            (Number is null ? options.T("Расчётная схема", "The scheme") : $"{options.T("Схема", "Scheme")} {Number}")
            + options.T("; в кружках — номера ", "; the ringed numbers are its ")
            + (Scheme.IsStraight ? options.T("участков", "segments") : options.T("стержней", "members"))
            + (
                Skeleton.ShowsDirections(Scheme)
                    ? options.T(", стрелки на осях показывают направление обхода", ", which run as marked")
                    : ""
            );
        var drawn = Compose("scheme", FigureKind.Statement, caption, room =>
            [PanelOf(room, skeleton => Loaded(skeleton, sizes, reactions: null, fault))]
        );
        return drawn with { ShownGivens = [.. sizes.Shown, TaskPictures.SchemeGiven] };
    }

    internal Figure FreeBody(IReadOnlyList<ReactionArrow> reactions) =>
        Compose(FreeBodyName, FigureKind.Answer, options.T("Нагрузки и реакции опор", "The free-body diagram"), room =>
            [PanelOf(room, skeleton => Loaded(skeleton, new SizeLabels(options.Language, Givens), reactions, null))]
        );

    /// <summary>A beam's diagram stands under its scheme; any other is drawn on the members' own axes.</summary>
    internal Figure Diagram(InternalForce force, IReadOnlyList<MemberDiagram> diagrams)
    {
        var caption = Scheme.IsTruss
            ? options.T("Усилия в стержнях; сжатые выделены", "The forces in the bars; the heavy ones are compressed")
            : options.T($"Эпюра ${force}$", $"Diagram of ${force}$");
        var unit = Unit.FromCode(force == InternalForce.M ? "kN*m" : "kN")!.Show(options.Language);
        var isLevel = Skeleton.IsLevel(Scheme) && !Scheme.IsTruss;
        return Compose($"{force}", FigureKind.Answer, caption, room =>
        {
            var diagram = PanelOf(room, skeleton =>
            {
                new DiagramDrawing(skeleton, force, options).Draw(
                    [.. diagrams.Select(one => one.ToSegment())],
                    diagrams.Select(one => one.Steps)
                );
                if (!isLevel)
                {
                    skeleton.Hinges();
                    skeleton.Names();
                }
            });
            diagram.Title = new LabelText($"{force}, {Tex.Words(unit)}", options.Language);
            if (!isLevel)
            {
                return [diagram];
            }

            var scheme = PanelOf(room, skeleton => Loaded(skeleton, new(options.Language, Givens), null, null));
            scheme.Guides.AddRange(Scheme.Points.Select(point => point.At.X));
            return [scheme, diagram];
        });
    }

    private static void Mark(Skeleton skeleton, SchemeFault? fault)
    {
        foreach (var point in skeleton.Scheme.Points.Where(point => fault?.Points.Contains(point.Name) == true))
        {
            skeleton.Canvas.Circle(skeleton[point.Name], 9, Pen.Load with { Dashes = "3 2" }, null);
        }
    }

    /// <summary>Draws it at the least size at which no labels collide, since a small figure reads on a phone.</summary>
    private Figure Compose(string name, FigureKind kind, string caption, Func<Vector, List<Panel>> panels)
    {
        var crowding = Scheme.IsStraight ? Scheme.Members.Count / 5.0 : Math.Sqrt(Scheme.Members.Count / 6.0);
        var room = new Vector(Scheme.IsStraight ? 300 : 250, 170) * Math.Max(1, crowding);
        var box = Box.Around(Scheme.Points.Select(point => point.At));
        var shortest = Scheme.Members.Select(Scheme.LengthOf).DefaultIfEmpty().Min();
        var pixels = shortest * Math.Min(room.X / box.Width, room.Y / box.Height);
        room *= pixels > 0 ? Math.Clamp(RoomyMember / pixels, 1, 1.3) : 1;
        var tries = Enlargements.Select(times => FigureLayout.Compose(name, kind, caption, panels(room * times)));
        return tries.FirstOrDefault(drawn => drawn.Overlaps.Count == 0) ?? tries.Last();
    }

    private Panel PanelOf(Vector room, Action<Skeleton> draw)
    {
        var panel = new Panel { Room = room, IsAligned = true };
        panel.Extent.AddRange(Scheme.Points.Select(point => point.At));
        panel.Strokes.Add(canvas =>
        {
            canvas.MaxLabels = MaxLabels;
            draw(new Skeleton(canvas, Scheme, options.Language));
        });
        return panel;
    }

    /// <summary>With <paramref name="reactions"/>, these stand in place of the supports.</summary>
    internal void Loaded(
        Skeleton skeleton,
        SizeLabels sizes,
        IReadOnlyList<ReactionArrow>? reactions,
        SchemeFault? fault
    )
    {
        var supports = reactions is null ? skeleton.PlaceSupports() : null;
        var loads = new LoadDrawing(skeleton, sizes);
        var bar = Pen.Bar with { Width = Scheme.IsTruss ? 1.9 : 2.8 };
        loads.Draw(figure.Loads, fault?.Load);
        loads.Draw(reactions ?? []);
        skeleton.Members(at => fault?.Members.Contains(at) == true ? bar with { Colour = Pen.Red } : bar);
        skeleton.Directions();
        skeleton.Ticks();
        supports?.Invoke();
        skeleton.Hinges();
        Mark(skeleton, fault);
        new DimensionChains(skeleton, figure, sizes).Draw();
        skeleton.Names();
        foreach (var (at, member) in Scheme.Members.Index().Where(_ => reactions is null))
        {
            skeleton.Number(at);
            if (Scheme.Members.Any(other => other.Stiffness != 1))
            {
                var times = member.Stiffness == 1 ? "" : Numbers.Show(member.Stiffness, options.Language, 4);
                var rigidity = new LabelText(times + (Scheme.IsTruss ? "EA" : "EI"), options.Language);
                skeleton.Beside(at, rigidity, 10, isTurned: true);
            }
        }
    }
}
