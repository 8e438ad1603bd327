using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tutor.Engine.Tests.Schemes;

/// <summary>
/// Draws beams, frames with loops and ties, and trusses. Many are mechanisms, which the caller skips.
/// </summary>
internal sealed class RandomScheme(int seed)
{
    private static readonly string[] SupportKinds = ["pin", "pin", "fixed", "roller", "roller", "roller-x"];
    private static readonly (int X, int Y)[] Strides =
    [
        (2, 0),
        (3, 0),
        (0, 2),
        (0, 3),
        (0, -2),
        (-2, 0),
        (3, 2),
        (2, -1),
    ];

    private readonly Random dice = new(seed);
    private readonly List<(double X, double Y)> points = [(0, 0)];
    private readonly List<(int From, int To)> members = [];

    public string Draw()
    {
        var isTruss = seed % 3 == 2;
        for (var count = dice.Next(1, 9); count > 0; count--)
        {
            Grow(isTruss);
        }

        for (var loops = seed % 3 == 0 ? 0 : dice.Next(-1, 3); loops > 0; loops--)
        {
            members.Add((Any(), Any()));
        }

        var supported = Enumerable.Range(0, dice.Next(isTruss ? 2 : 1, 5)).Select(_ => Any()).Distinct();
        return JsonSerializer.Serialize(
            new
            {
                points = points.Index().ToDictionary(one => Name(one.Index), one => new[] { one.Item.X, one.Item.Y }),
                members = members.Select(one => Member(one, isTruss)).ToList(),
                supports = supported.ToDictionary(Name, _ => SupportKinds[dice.Next(SupportKinds.Length)]),
                hinges = Enumerable.Range(0, dice.Next(3)).Select(_ => Name(Any())).ToList(),
                truss = isTruss,
                loads = Enumerable.Range(0, dice.Next(1, 6)).Select(_ => Load(isTruss)).ToList(),
                EI = dice.Next(3) > 0 ? "3000 kN*m^2" : null,
                EA = dice.Next(3) == 0 ? "20000 kN" : null,
            }
        );
    }

    private static string Name(int point) => $"{(char)('A' + point)}";

    private int Any() => dice.Next(points.Count);

    private void Grow(bool isTruss)
    {
        var (from, stride) =
            seed % 3 == 0 ? (points.Count - 1, (dice.Next(1, 4), 0)) : (Any(), Strides[dice.Next(Strides.Length)]);
        var rise = seed % 12 == 0 ? 0.75 * stride.Item1 : stride.Item2;
        if (isTruss && points.Count > 1)
        {
            members.Add(((from + dice.Next(1, points.Count)) % points.Count, points.Count));
        }

        members.Add(dice.Next(4) == 0 ? (points.Count, from) : (from, points.Count));
        points.Add((points[from].X + stride.Item1, points[from].Y + rise));
    }

    private JsonObject Member((int From, int To) ends, bool isTruss) =>
        new()
        {
            ["from"] = Name(ends.From),
            ["to"] = Name(ends.To),
            ["stiffness"] = dice.Next(4) == 0 ? 2 : 1,
            ["hinges"] = isTruss || dice.Next(10) > 0 ? null : new JsonArray(Name(ends.From), Name(ends.To)),
        };

    private object Load(bool isTruss)
    {
        var (size, direction) = (dice.Next(1, 40), dice.Next(3) == 0 ? dice.Next(24) * 15 : 270);
        var (from, to) = seed % 3 == 0 ? (Any(), Any()) : members[dice.Next(members.Count)];
        int[] distributed = [size, dice.Next(3) == 0 ? dice.Next(-1, 3) * 10 : size];
        return (isTruss ? 0 : dice.Next(4)) switch
        {
            0 => new
            {
                force = size,
                at = Name(Any()),
                direction,
            },
            1 => new
            {
                couple = size,
                at = Name(Any()),
                direction = dice.Next(2) == 0 ? "cw" : "ccw",
            },
            _ => (object)
                new
                {
                    distributed,
                    from = Name(from),
                    to = Name(to),
                    direction,
                },
        };
    }
}
