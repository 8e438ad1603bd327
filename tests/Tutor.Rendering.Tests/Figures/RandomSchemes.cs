using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tutor.Rendering.Tests.Figures;

/// <summary>Beams, frames and trusses such as a homework sheet has, and more crowded ones.</summary>
internal sealed class RandomSchemes(int seed)
{
    private readonly Random random = new(seed);
    private readonly JsonObject points = [];
    private readonly JsonObject supports = [];
    private readonly List<(string From, string To)> members = [];
    private readonly List<string> hinges = [];
    private readonly JsonArray loads = [];

    public JsonElement Draw()
    {
        var isTruss = seed % 5 == 4;
        (
            isTruss ? Truss
            : seed % 5 < 2 ? Beam
            : (Action)Frame
        )();
        for (var count = random.Next(2, 6); count > 0; count--)
        {
            AddLoad(isTruss ? 0 : random.Next(4));
        }

        return JsonSerializer.SerializeToElement(
            new
            {
                points,
                members = members.Select(member => new[] { member.From, member.To }),
                supports,
                hinges,
                loads,
                truss = isTruss,
            }
        );
    }

    private T One<T>(params T[] options) => options[random.Next(options.Length)];

    private string Point(double x, double y)
    {
        var name = points.Count < 26 ? $"{(char)('A' + points.Count)}" : $"P{points.Count}";
        points[name] = new JsonArray(Math.Round(x, 2), Math.Round(y, 2));
        return name;
    }

    private List<string> Chain(params IEnumerable<string> names)
    {
        var chain = names.ToList();
        members.AddRange(chain.Zip(chain.Skip(1)));
        return chain;
    }

    private void Beam()
    {
        var x = 0.0;
        var chain = Chain(
            Enumerable.Range(0, random.Next(3, 8)).Select(at => Point(x += at == 0 ? 0 : One(0.6, 1, 1.5, 2, 3, 4), 0))
        );
        switch (random.Next(3))
        {
            case 0:
                supports[One(chain[0], chain[^1])] = "fixed";
                break;
            case 1:
                (supports[chain[0]], supports[chain[^1]]) = ("fixed", "roller");
                hinges.Add(chain[1]);
                break;
            default:
                var inset = chain.Count > 3 ? 1 : 0;
                (supports[One(chain[0], chain[inset])], supports[One(chain[^1], chain[^(inset + 1)])]) = (
                    "pin",
                    "roller"
                );
                break;
        }
    }

    private void Frame()
    {
        var (span, height, rise) = (One(4, 6, 8), One(3, 4, 5), One(0, 0, 1.5, 2));
        var chain = Chain(
            Point(One(0, 0, -2), 0),
            Point(0, height),
            Point(span / 2.0, height + rise),
            Point(span, One(height, height, height + (2 * rise))),
            Point(span, One(0, 0, 1.5))
        );
        (supports[chain[0]], supports[chain[^1]]) = One(("pin", "roller"), ("pin", "pin"), ("fixed", "roller-x"));
        if ((string?)supports[chain[^1]] == "pin")
        {
            hinges.Add(chain[2]);
        }

        if (random.Next(2) == 0)
        {
            Chain(Point(-One(1.5, 2), height), chain[1]);
        }
    }

    private void Truss()
    {
        var (panels, width, height, isPitched) = (One(2, 4, 6, 12), One(2, 3), One(2, 2.5, 3), random.Next(2) == 0);
        var lower = Chain(Enumerable.Range(0, panels + 1).Select(at => Point(at * width, 0)));
        var upper = Chain(
            Enumerable
                .Range(1, panels - 1)
                .Select(at => Point(at * width, height + (isPitched ? 0.5 * Math.Min(at, panels - at) : 0)))
        );
        members.AddRange([(lower[0], upper[0]), (upper[^1], lower[^1]), .. upper.Zip(lower.Skip(1))]);
        members.AddRange(
            Enumerable
                .Range(1, panels - 2)
                .Select(at => 2 * at < panels ? (upper[at - 1], lower[at + 1]) : (lower[at], upper[at]))
        );
        (supports[lower[0]], supports[lower[^1]]) = ("pin", "roller");
    }

    private void AddLoad(int kind)
    {
        var (from, to) = One([.. members]);
        var size = random.Next(2, 40);
        object load = kind switch
        {
            1 when !hinges.Contains(to) => new
            {
                couple = size,
                at = to,
                direction = One("cw", "ccw"),
            },
            2 or 3 => new
            {
                distributed = One<int[]>([size], [size], [0, size], [size, 4]),
                from,
                to,
                direction = points[from]![0]!.ToJsonString() == points[to]![0]!.ToJsonString()
                    ? One("right", "left")
                    : One("down", "down", "down", "up"),
            },
            _ => new
            {
                force = size,
                at = One(from, to),
                direction = One(270, 270, 270, 90, 0, 180, 240, 315),
            },
        };
        loads.Add(JsonSerializer.SerializeToNode(load));
    }
}
