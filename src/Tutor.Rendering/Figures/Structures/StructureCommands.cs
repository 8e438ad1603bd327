using Scriban.Runtime;
using Tutor.Engine.Schemes;
using Tutor.Formulas;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;
using Tutor.Rendering.Templating;
using static Tutor.Rendering.Figures.Sketch;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>Lets a script draw an unbranched beam or frame, and its diagrams, as a scheme is drawn.</summary>
internal sealed class StructureCommands(Sketch sketch, Language language)
{
    private const double Kilo = 1000;

    private static readonly Dictionary<string, SupportKind> Kinds = new()
    {
        ["pin"] = SupportKind.Pin,
        ["fixed"] = SupportKind.Fixed,
        ["roller"] = SupportKind.Roller,
        ["roller-x"] = SupportKind.RollerX,
    };

    private static readonly Dictionary<string, double> Directions = new()
    {
        ["right"] = 0,
        ["up"] = 90,
        ["left"] = 180,
        ["down"] = 270,
    };

    public IEnumerable<ScriptCommand> All() =>
        [
            Command("structure nodes | supports loads", Structure),
            Command("structure_diagram nodes force values | side steps", Diagram),
        ];

    /// <summary>A point is [x, y], or on a beam its x.</summary>
    private static Vector PlaceOf(Arguments call, string name, object? item) =>
        Arguments.AsList(item) is [var x, var y]
            ? new(call.Number(name, x), call.Number(name, y))
            : new(call.Number(name, item), 0);

    private static Scheme Chain(Arguments call, List<(Vector At, string Kind, string Name)> marks)
    {
        var nodes = call.List("nodes").Select(item => PlaceOf(call, "nodes", item)).ToList();
        if (nodes.Count is < 2 or > Scheme.MostMembers + 1 || !nodes.TrueForAll(node => node.IsFinite))
        {
            throw call.Fault(
                "nodes",
                $"от 2 до {Scheme.MostMembers + 1} точек",
                $"2 to {Scheme.MostMembers + 1} points"
            );
        }

        var names = new HashSet<string>();
        var points = nodes
            .Select(
                (node, at) =>
                {
                    var name = marks.Find(mark => IsAt(mark.At, node)).Name;
                    return new SchemePoint(
                        name is [_, ..] && names.Add(name) ? name : $"{Skeleton.Nameless}{at}",
                        node
                    );
                }
            )
            .ToList();
        return new Scheme(
            points,
            [.. points.Zip(points.Skip(1), (from, to) => new Member(from.Name, to.Name))],
            [],
            []
        );
    }

    private static bool IsAt(Vector one, Vector other) => (one - other).Length < 1e-6;

    private static string NameOf(Arguments call, string name, Scheme chain, Vector place) =>
        chain.Points.FirstOrDefault(point => IsAt(point.At, place))?.Name
        ?? throw call.Fault(name, "точка из списка nodes", "a point that is among the nodes");

    /// <summary>Null where its size is missing.</summary>
    private static Load? LoadOf(Arguments call, Scheme chain, ScriptObject load)
    {
        var size = Kilo * call.Number("loads", load["force"] ?? load["couple"] ?? load["distributed"]);
        var direction = load["direction"];
        return load switch
        {
            _ when !double.IsFinite(size) => null,
            _ when load.ContainsKey("couple") => new Couple(At("at"), size, direction is "cw"),
            _ when load.ContainsKey("force") => new Force(At("at"), size, Angle()),
            _ => new DistributedLoad(At("from"), At("to"), size, size, Angle()),
        };

        string At(string key) => NameOf(call, "loads", chain, PlaceOf(call, "loads", load[key]));

        double Angle() =>
            Directions.TryGetValue($"{direction}", out var angle) ? angle : call.Number("loads", direction ?? "");
    }

    private void Structure(Arguments call)
    {
        var marks = call.List("supports")
            .Select(item =>
                call.List("supports", item) is [var at, string kind, var name]
                && (kind == "hinge" || Kinds.ContainsKey(kind))
                    ? (At: PlaceOf(call, "supports", at), Kind: kind, Name: $"{name}")
                    : throw call.Fault("supports", "список из [точка, вид, имя]", "a list of [point, kind, name]")
            )
            .Where(mark => mark.At.IsFinite)
            .ToList();
        var chain = Chain(call, marks);
        var loads = call.List("loads")
            .Take(Scheme.MostLoads)
            .Select(item => item as ScriptObject ?? throw call.Fault("loads", "список нагрузок", "a list of loads"))
            .Select(load =>
                (Load: LoadOf(call, chain, load), Symbol: load["symbol"] is string tex ? new Text(tex, tex) : null)
            )
            .Where(one => one.Load is not null)
            .ToList();
        var named = marks.ConvertAll(mark => (Point: NameOf(call, "supports", chain, mark.At), mark.Kind));
        var scheme = chain with
        {
            Supports =
            [
                .. named.Where(one => one.Kind != "hinge").Select(one => new Support(one.Point, Kinds[one.Kind])),
            ],
            Hinges = [.. named.Where(one => one.Kind == "hinge").Select(one => one.Point)],
            Loads = [.. loads.Select(one => one.Load!)],
        };
        var figure = new SchemeFigure(scheme)
        {
            Loads = [.. loads.Select(one => new LoadSymbols(one.Symbol, null, null))],
        };
        Draw(scheme, skeleton =>
            new StructureFigures(figure, new(language)).Loaded(
                skeleton,
                new(language, []),
                reactions: null,
                fault: null
            )
        );
    }

    private void Diagram(Arguments call)
    {
        var (chain, values) = (Chain(call, []), call.List("values"));
        if (values.Count != chain.Members.Count)
        {
            throw call.Fault("values", "по элементу на стержень", "one item for each member");
        }

        var force = Enum.Parse<InternalForce>(call.OneOf("force", "M", "Q", "N"));
        var side = call.OneOf("side", "down", "up") == "down" ? MomentSide.Tension : MomentSide.Compression;
        var segments = chain
            .Members.Select(chain.LengthOf)
            .Zip(values, (length, item) =>
            {
                var segment = DiagramSegment.Read(call, 0, length, Arguments.AsList(item) ?? [item]);
                return new DiagramSegment(0, 1, Shares(segment.Curve), Shares(segment.Marked));

                Vector[] Shares(Vector[] points) => [.. points.Select(point => point with { X = point.X / length })];
            })
            .ToList();
        var (options, steps) = (new RenderOptions(language) { MomentSide = side }, DiagramCommands.StepsOf(call));
        sketch.Undrawn += segments.Count(segment => segment.Curve.Length == 0);
        Draw(chain, skeleton => new DiagramDrawing(skeleton, force, options).Draw(segments, steps));
    }

    private void Draw(Scheme scheme, Action<Skeleton> draw) =>
        sketch.Draw([.. scheme.Points.Select(point => point.At)], canvas =>
            draw(new Skeleton(canvas, scheme, language))
        );
}
