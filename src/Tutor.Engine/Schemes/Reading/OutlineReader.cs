using System.Text.RegularExpressions;
using Tutor.Engine.Content;
using Tutor.Engine.Content.Yaml;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Reading;

/// <summary>Reads one scheme. What makes it a structure is left to <see cref="SchemeCheck"/>.</summary>
internal static partial class OutlineReader
{
    private static readonly string[] Keys = ["points", "members", "supports", "hinges", "truss", "loads", "EI", "EA"];

    /// <summary>The keys that say what is asked of a scheme, and are read elsewhere.</summary>
    private static readonly string[] TaskKeys =
    [
        "ask",
        "redundants",
        "sections",
        "displacements",
        "joints",
        "given",
        "well_posed",
    ];

    private static readonly Dictionary<string, string> Directions = new()
    {
        ["right"] = "0",
        ["up"] = "90",
        ["left"] = "180",
        ["down"] = "270",
    };

    public static Outline Read(YamlValue scheme)
    {
        scheme.Allow([.. Keys, .. TaskKeys]);
        return new Outline(
            scheme.Place,
            [.. Few(scheme.Require("points").Entries, scheme).Select(ReadPoint)],
            [.. Few(scheme.Require("members").Items, scheme).Select(ReadMember)],
            [.. (scheme["supports"]?.Entries ?? []).Select(entry => new Support(entry.Key, KindOf(entry.Value)))],
            [.. Few(scheme["loads"]?.Items ?? [], scheme).Select(ReadLoad)]
        )
        {
            Hinges = Names(scheme["hinges"]),
            IsTruss = scheme["truss"]?.Flag ?? false,
            EI = scheme["EI"] is { } bending ? Size.Read(bending, "kN*m^2") : null,
            EA = scheme["EA"] is { } stretching ? Size.Read(stretching, "kN") : null,
        };
    }

    /// <summary>Keeps a huge list from being read at all; the exact limits are the scheme's own.</summary>
    private static IReadOnlyList<T> Few<T>(IReadOnlyList<T> items, YamlValue scheme) =>
        items.Count <= 2 * Scheme.MostMembers
            ? items
            : throw scheme.Fault(
                $"Схема слишком велика: в ней может быть до {Scheme.MostMembers} стержней и {Scheme.MostLoads} "
                    + "нагрузок.",
                $"The scheme is too large: it may have {Scheme.MostMembers} members and {Scheme.MostLoads} loads."
            );

    private static List<string> Names(YamlValue? list) => [.. (list?.Items ?? []).Select(item => item.Scalar)];

    private static PointOutline ReadPoint(YamlEntry entry)
    {
        if (!PointName().IsMatch(entry.Key))
        {
            throw new ContentException(
                entry.Place,
                $"«{entry.Key}» не годится для точки: нужна латинская буква и до трёх букв или цифр за ней.",
                $"'{entry.Key}' cannot name a point: use a Latin letter and up to three more letters or digits."
            );
        }

        return entry.Value.Items is [var x, var y]
            ? new PointOutline(entry.Key, Size.Read(x, "m"), Size.Read(y, "m"))
            : throw entry.Value.Fault(
                $"Точке {entry.Key} нужны две координаты: [x, y].",
                $"The point {entry.Key} needs two coordinates: [x, y]."
            );
    }

    private static (Member, Size) ReadMember(YamlValue item)
    {
        var equal = new YamlValue(item.Place, "1");
        if (!item.IsMap)
        {
            return item.Items is [var from, var to]
                ? (new Member(from.Scalar, to.Scalar), Size.Read(equal, "1"))
                : throw item.Fault("Стержень задают две точки: [A, B].", "A member is two points: [A, B].");
        }

        item.Allow("from", "to", "stiffness", "hinges");
        return (
            new Member(item.Require("from").Scalar, item.Require("to").Scalar) { Hinges = Names(item["hinges"]) },
            Size.Read(item["stiffness"] ?? equal, "1")
        );
    }

    private static SupportKind KindOf(YamlValue field) =>
        field.Scalar switch
        {
            "pin" => SupportKind.Pin,
            "fixed" => SupportKind.Fixed,
            "roller" => SupportKind.Roller,
            "roller-x" => SupportKind.RollerX,
            _ => throw field.Fault(
                $"Нет опоры «{field.Scalar}». Есть: pin, fixed, roller, roller-x.",
                $"There is no support '{field.Scalar}'. There are: pin, fixed, roller, roller-x."
            ),
        };

    private static LoadOutline ReadLoad(YamlValue item)
    {
        if (item["force"] is { } force)
        {
            var size = Size.Read(force, "kN");
            var shape = new Force(item.Allow("force", "at", "direction").Require("at").Scalar, 0, 0);
            return new LoadOutline(shape, size, size, AngleOf(item));
        }

        return item["couple"] is { } couple ? ReadCouple(item, Size.Read(couple, "kN*m")) : ReadDistributed(item);
    }

    private static LoadOutline ReadCouple(YamlValue item, Size size)
    {
        var direction = item.Allow("couple", "at", "direction").Require("direction");
        return direction.Scalar is "cw" or "ccw"
            ? new LoadOutline(
                new Couple(item.Require("at").Scalar, 0, direction.Scalar == "cw"),
                size,
                size,
                Size.Read(new YamlValue(item.Place, "0"), "deg")
            )
            : throw direction.Fault("Направление пары — cw или ccw.", "A couple's direction is cw or ccw.");
    }

    private static LoadOutline ReadDistributed(YamlValue item)
    {
        if (item["distributed"]?.Items is not { Count: 1 or 2 } ends)
        {
            throw item.Fault(
                "Нагрузка — это force, couple или distributed с одним или двумя значениями.",
                "A load is a force, a couple, or distributed with one value or two."
            );
        }

        item.Allow("distributed", "from", "to", "direction");
        var shape = new DistributedLoad(item.Require("from").Scalar, item.Require("to").Scalar, 0, 0, 0);
        return new LoadOutline(shape, Size.Read(ends[0], "kN/m"), Size.Read(ends[^1], "kN/m"), AngleOf(item));
    }

    private static Size AngleOf(YamlValue load)
    {
        var field = load.Require("direction");
        return Size.Read(new YamlValue(field.Place, Directions.GetValueOrDefault(field.Scalar, field.Scalar)), "deg");
    }

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9]{0,3}\z")]
    private static partial Regex PointName();
}
