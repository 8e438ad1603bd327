using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Stiffness;

/// <summary>A scheme solved by the stiffness method, in newtons and metres.</summary>
public sealed class SolvedScheme
{
    private readonly PlaneFrame frame = new();
    private readonly Dictionary<string, Node> nodes;

    private SolvedScheme(Scheme scheme)
    {
        Scheme = scheme;
        nodes = scheme.Points.ToDictionary(point => point.Name, point => frame.AddNode(point.At.X, point.At.Y));
        List<Element> elements = [.. scheme.Members.Select((_, at) => frame.Add(ElementOf(at))[0])];
        foreach (var support in scheme.Supports)
        {
            support.Holds.ToList().ForEach(freedom => frame.Hold(NumberOf(support.At, freedom)));
        }

        foreach (var force in scheme.Loads.OfType<Force>())
        {
            frame.Push(nodes[force.At].U, force.Size * force.Direction.X);
            frame.Push(nodes[force.At].V, force.Size * force.Direction.Y);
        }

        foreach (var couple in scheme.Loads.OfType<Couple>())
        {
            frame.Push(nodes[couple.At].Turn, couple.Anticlockwise);
        }

        frame.Solve();
        Members =
        [
            .. elements.Select(one => new MemberForces(
                frame.Start(one),
                one.Length,
                new Vector(one.AxialLoad, one.Load),
                new Vector(one.AxialLoad + one.AxialLoadRise, one.Load + one.LoadRise)
            )),
        ];
    }

    public Scheme Scheme { get; }

    /// <summary>In the order of the scheme's members.</summary>
    public IReadOnlyList<MemberForces> Members { get; }

    /// <exception cref="SchemeException">The scheme has a fault.</exception>
    public static SolvedScheme Of(Scheme scheme)
    {
        SchemeCheck.Enforce(scheme);
        return new SolvedScheme(scheme);
    }

    /// <summary>Along the axes, or anticlockwise; zero where no support holds that freedom.</summary>
    public double Reaction(string point, Freedom freedom) =>
        Scheme.Supports.Any(support => support.At == point && support.Holds.Contains(freedom))
            ? frame.Reaction(NumberOf(point, freedom))
            : 0;

    /// <summary>It has a meaning only where <see cref="Scheme.HasRigidity"/>.</summary>
    public double Displacement(string point, Freedom freedom) => frame[NumberOf(point, freedom)];

    private int NumberOf(string point, Freedom freedom) =>
        freedom switch
        {
            Freedom.X => nodes[point].U,
            Freedom.Y => nodes[point].V,
            _ => nodes[point].Turn,
        };

    private Element ElementOf(int at)
    {
        var member = Scheme.Members[at];
        var (axis, (start, end)) = (Scheme.AxisOf(member), Scheme.LoadOn(at));
        var stretching = Scheme.HasRigidity ? Scheme.EA : null;
        var bending = Scheme.IsTruss ? 0 : Scheme.EI ?? stretching ?? 1;
        return new Element(
            End(member.From),
            End(member.To),
            member.Stiffness * (stretching ?? 1),
            member.Stiffness * bending
        )
        {
            IsInextensible = stretching is null,
            Load = -start.Dot(axis.Left),
            LoadRise = (start - end).Dot(axis.Left),
            AxialLoad = start.Dot(axis),
            AxialLoadRise = (end - start).Dot(axis),
        };

        Node End(string point) => Scheme.IsHinged(member, point) ? frame.Hinged(nodes[point]) : nodes[point];
    }
}
