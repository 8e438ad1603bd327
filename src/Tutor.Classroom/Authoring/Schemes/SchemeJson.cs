using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Schemes;

/// <summary>Writes a scheme's form as docs/schemes.md describes it. A fault names its row.</summary>
/// <param name="form">The scheme.</param>
/// <param name="book">The task's symbols; null where only numbers are allowed.</param>
internal sealed class SchemeJson(SchemeForm form, SymbolBook? book)
{
    /// <summary>Each is so many degrees from x, plus or minus its angle to the level.</summary>
    private static readonly Dictionary<string, (int From, bool Adds)> Oblique = new()
    {
        ["up-right"] = (0, true),
        ["up-left"] = (180, false),
        ["down-left"] = (180, true),
        ["down-right"] = (360, false),
    };

    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly SizeCell cells = new(book);

    /// <summary>On one line, with its signs unescaped, since an author may read it.</summary>
    public static string Text(JsonObject scheme) => scheme.ToJsonString(Readable);

    /// <exception cref="BadInputException">A cell cannot be read.</exception>
    public JsonObject Write()
    {
        if (form.Points.Count < 2 || form.Loads.Count == 0)
        {
            throw form.Points.Count < 2
                ? new BadInputException("Поставьте хотя бы две точки.", "Place at least two points.")
                : new BadInputException("Приложите нагрузку.", "Add a load.");
        }

        var supported = form.Points.Where(point => point.Support.Length > 0);
        return Filled(
            ("points", Points()),
            ("members", ListOf(form.AllMembers.Select(Member))),
            ("supports", Filled([.. supported.Select(point => (Name(point.Name), (JsonNode?)point.Support))])),
            ("hinges", Names(form.Points.Where(point => point.IsHinge).Select(point => Name(point.Name)))),
            ("truss", form.IsTruss ? true : null),
            ("loads", ListOf(form.Loads.Select(Load))),
            ("EI", Optional(new("EI", "EI"), form.EI, "kN*m^2", "EI")),
            ("EA", Optional(new("EA", "EA"), form.EA, "kN", "EA")),
            ("redundants", Names(Words(form.Redundants))),
            ("displacements", Names(Words(form.Displacements))),
            ("joints", Names(Words(form.Joints))),
            ("sections", Names(Words(form.Sections))),
            ("given", cells.Drawn.Count > 0 ? cells.Drawn : null)
        );
    }

    /// <summary>А, В and С are the same points whichever keyboard they were typed on.</summary>
    private static string Name(string typed) => string.Concat(typed.Select(PaperSymbol.Fold));

    private static string[] Words(string typed) =>
        Name(typed).Split([';', ',', ' '], StringSplitOptions.RemoveEmptyEntries);

    private static JsonArray ListOf(IEnumerable<JsonNode> items) => new([.. items]);

    private static JsonArray? Names(IEnumerable<string> names) =>
        names.Any() ? ListOf(names.Select(name => JsonValue.Create(name))) : null;

    private static JsonObject Filled(params (string Key, JsonNode? Value)[] entries) =>
        new(
            entries.Where(entry => entry.Value is not null).Select(entry => KeyValuePair.Create(entry.Key, entry.Value))
        );

    private static BadInputException Fault(Text place, string ru, string en) =>
        new($"{place.Ru}: {ru}", $"{place.En}: {en}");

    private JsonObject Points()
    {
        var (points, x, y) = (new JsonObject(), new SizeSum(0, ""), new SizeSum(0, ""));
        foreach (var (at, point) in form.Points.Index())
        {
            var name = Name(point.Name);
            if (name.Length == 0 || points.ContainsKey(name))
            {
                throw Fault(
                    new($"Точка в строке {at + 1}", $"The point in row {at + 1}"),
                    "нужно своё имя.",
                    "it needs a name of its own."
                );
            }

            x = Coordinate(new($"Точка {name}, x", $"Point {name}, x"), point.X, x, "l");
            y = Coordinate(new($"Точка {name}, y", $"Point {name}, y"), point.Y, y, "h");
            points[name] = new JsonArray(x.In("m"), y.In("m"));
        }

        return points;
    }

    private SizeSum Coordinate(Text place, string typed, SizeSum before, string letter) =>
        typed switch
        {
            "" => new SizeSum(0, ""),
            ['+', .. var step] => before + Size(place, step.Trim(), "m", letter),
            _ => Size(place, typed, "m", letter),
        };

    private JsonNode Member(MemberRow member, int at)
    {
        var place = new Text($"Стержень {at + 1}", $"Member {at + 1}");
        var (from, to) = (Point(place, member.From), Point(place, member.To));
        string[] pinned = member.Pinned switch
        {
            "start" => [from],
            "end" => [to],
            "both" => [from, to],
            _ => [],
        };
        var stiffness = Optional(place, member.Stiffness, "1", "k");
        return stiffness is null && pinned.Length == 0
            ? new JsonArray(from, to)
            : Filled(("from", from), ("to", to), ("stiffness", stiffness), ("hinges", Names(pinned)));
    }

    private JsonNode Load(LoadRow load, int at)
    {
        var place = new Text($"Нагрузка {at + 1}", $"Load {at + 1}");
        if ((load.Kind == "couple") != (load.Direction is "cw" or "ccw"))
        {
            throw Fault(
                place,
                "по часовой стрелке или против неё действует пара, и только она.",
                "a couple, and only a couple, acts clockwise or anticlockwise."
            );
        }

        var (point, direction) = (Point(place, load.At), ("direction", Direction(place, load)));
        if (load.Kind is "force" or "couple")
        {
            var (unit, letter) = load.Kind == "force" ? ("kN", "F") : ("kN*m", "M");
            return Filled((load.Kind, Size(place, load.Size, unit, letter).In(unit)), ("at", point), direction);
        }

        var ends = ((string[])[load.Size, load.EndSize])
            .Where((typed, end) => end == 0 || typed.Length > 0)
            .Select(typed => Size(place, typed, "kN/m", "q").In("kN/m"));
        return Filled(("distributed", ListOf(ends)), ("from", point), ("to", Point(place, load.To)), direction);
    }

    private JsonNode? Direction(Text place, LoadRow load)
    {
        if (!Oblique.TryGetValue(load.Direction, out var quarter))
        {
            return load.Direction;
        }

        var angle = Size(new($"{place.Ru}, угол", $"{place.En}, angle"), load.Angle.TrimEnd('°'), "deg", "alpha");
        return (new SizeSum(quarter.From) + (quarter.Adds ? angle : -angle)).In("deg");
    }

    private string Point(Text place, string typed) =>
        form.Points.Any(point => Name(point.Name) == Name(typed))
            ? Name(typed)
            : throw (
                typed.Length == 0
                    ? Fault(place, "назовите точку.", "name the point.")
                    : Fault(place, $"точки «{typed}» нет.", $"there is no point '{typed}'.")
            );

    private JsonNode? Optional(Text place, string typed, string unit, string letter) =>
        typed.Length == 0 ? null : Size(place, typed, unit, letter).In(unit);

    private SizeSum Size(Text place, string typed, string unit, string letter)
    {
        try
        {
            return cells.Read(typed, unit, letter);
        }
        catch (BadInputException problem)
        {
            throw Fault(place, problem.Reason.Ru, problem.Reason.En);
        }
    }
}
