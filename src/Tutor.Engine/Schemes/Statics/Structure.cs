using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Writing;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Statics;

/// <summary>Writes the equations of a plan as sums in the scheme's own symbols.</summary>
internal sealed class Structure(Geometry geometry, Loading loading, Plan plan)
{
    private static readonly Source UnitLoad = new("unit-load", new Text("Единичная нагрузка", "The unit load"));

    private readonly Dictionary<(int, bool), (Body OfMember, Body OfJoint)> sides = [];
    private readonly Dictionary<Unknown, Source> sources = [];
    private readonly Dictionary<int, Sym> lengths = [];
    private readonly Dictionary<(int, bool), Intensity> intensities = [];
    private readonly Dictionary<Body, List<Pull>> loads = [];
    private readonly Dictionary<(Equation, Unknown), Sym> coefficients = [];

    public Geometry Geometry => geometry;

    public Loading Loading => loading;

    public Plan Plan => plan;

    public Scheme Scheme => geometry.Scheme;

    public IEnumerable<int> Members => plan.Skeleton.MemberIndices;

    public Sym LengthOf(int member) => Kept(lengths, member, () => geometry.LengthOf(member).AsLength());

    /// <summary>The load along a member, or towards its right-hand side: what N or Q falls by per length.</summary>
    public Intensity LoadOn(int member, InternalForce force) =>
        Kept(intensities, (member, force == InternalForce.N), () =>
            loading.On(member, force == InternalForce.N ? geometry.AxisOf(member) : -geometry.AxisOf(member).Left)
        );

    public Measure MeasureOf(Sum sum) =>
        sum switch
        {
            Sum.About pivot => new(null, new Spot(geometry[pivot.XOf].X, geometry[pivot.YOf].Y)),
            Sum.Across across => new(geometry.AxisOf(across.Member).Left, null),
            _ => new(sum is Sum.Along { Axis: Freedom.X } ? Heading.Right : Heading.Up, null),
        };

    /// <summary>Gives an internal force from the pulls on the joint's side of its section.</summary>
    public Measure MeasureOf(EndForce end) =>
        new(WayOf(end), end.IsCouple ? geometry[end.PointIn(Scheme)] : null, end.Sense);

    public IEnumerable<Pull> PullsOn(Body body, State state, Unknown? except = null)
    {
        var known = state
            .Known.Where(one => one.Key != except && !one.Value.IsZero)
            .Select(one => PullOf(one.Key, one.Value, body));
        var unit =
            state.UnitLoad is { } load && PullOf(load, 1, body) is { } pull ? pull with { Source = UnitLoad } : null;
        return known
            .Append(unit)
            .OfType<Pull>()
            .Concat(state.IsLoaded ? Kept(loads, body, () => [.. loading.On(body)]) : []);
    }

    public Sym Coefficient(Equation equation, Unknown unknown) =>
        Kept(coefficients, (equation, unknown), () =>
            PullOf(unknown, 1, equation.Body) is { } pull ? Sym.Sum(MeasureOf(equation.Sum).Of(pull)) : Sym.Zero
        );

    /// <summary>The one unknown of an equation, from the pulls on its body or from the given ones.</summary>
    public Balance Solve(Equation equation, Unknown unknown, State state, IEnumerable<Pull>? pulls = null)
    {
        var coefficient = Coefficient(equation, unknown);
        return new Balance(
            MeasureOf(equation.Sum).Times(coefficient.IsNegated ? 1 : -1),
            pulls ?? PullsOn(equation.Body, state),
            coefficient.Unsigned
        );
    }

    /// <summary>
    /// An internal force from each side of its section, the shorter first; none where the member is cut.
    /// </summary>
    public List<Balance> FromSides(EndForce end, State state)
    {
        if (plan.Skeleton.IsCut(end))
        {
            return [];
        }

        var (ofMember, ofJoint) = SidesOf(end);
        var measure = MeasureOf(end);
        var (one, other) = (
            new Balance(measure, PullsOn(ofJoint, state, end)),
            new Balance(measure.Times(-1), PullsOn(ofMember, state, end))
        );
        var isOtherShorter =
            other.Terms.Count < one.Terms.Count || (other.Terms.Count == one.Terms.Count && end.IsAtEnd);
        return isOtherShorter ? [other, one] : [one, other];
    }

    /// <summary>The sample's value of an internal force, with no formula.</summary>
    public double ValueOf(EndForce end, State state)
    {
        var measure = MeasureOf(end);
        var parts = PullsOn(SidesOf(end).OfJoint, state, end).SelectMany(measure.ValuesOf).ToList();
        var sum = parts.Sum();
        return parts.Exists(part => Math.Abs(sum) <= Sym.Noise * Math.Abs(part)) ? 0 : sum;
    }

    /// <summary>All that acts on the structure before a member's first point, as seen from that member.</summary>
    public IEnumerable<Pull> PullsBefore(int member, State state)
    {
        var start = new EndForce(member, false, InternalForce.M);
        var alone = new Body(BodyKind.Side, new HashSet<string>(), new HashSet<int> { member });
        return plan.Skeleton.IsCut(start)
            ? state
                .Known.Where(one => one.Key is EndForce { IsAtEnd: false } end && end.Member == member)
                .Select(one => PullOf(one.Key, one.Value, alone)!)
            : PullsOn(SidesOf(start).OfJoint, state, start);
    }

    /// <summary>
    /// What acts on a joint: its loads, its reactions, and the ordinates of the members that meet there. Null where one
    /// that counts in the measure has not been found yet.
    /// </summary>
    public List<Pull>? PullsOnJoint(string point, Measure measure, State state, int exceptMember = -1)
    {
        var joint = new Body(BodyKind.Joint, new HashSet<string> { point }, new HashSet<int>());
        var pulls = state
            .Known.Where(one => one.Key is Reaction)
            .Select(one => PullOf(one.Key, one.Value, joint))
            .OfType<Pull>()
            .Concat(loading.On(joint))
            .ToList();
        var ends =
            from member in Scheme.MembersAt(point)
            where member != exceptMember
            from force in Enum.GetValues<InternalForce>()
            select new EndForce(member, Scheme.Members[member].To == point, force);
        foreach (var end in ends.Where(end => measure.Of(PullOf(end, 1, joint)!).Count > 0))
        {
            if (!state.Ordinates.TryGetValue(end, out var value))
            {
                return null;
            }

            pulls.Add(PullOf(end, value, joint)!);
        }

        return pulls;
    }

    /// <summary>Every state asks the same things of the structure, so each is worked out once.</summary>
    private static TValue Kept<TKey, TValue>(Dictionary<TKey, TValue> kept, TKey key, Func<TValue> make)
        where TKey : notnull => kept.TryGetValue(key, out var known) ? known : kept[key] = make();

    private (Body OfMember, Body OfJoint) SidesOf(EndForce end) =>
        Kept(sides, (end.Member, end.IsAtEnd), () => plan.Skeleton.SidesOf(end));

    private Heading? WayOf(EndForce end) =>
        end.Force switch
        {
            InternalForce.N => geometry.AxisOf(end.Member),
            InternalForce.Q => geometry.AxisOf(end.Member).Left,
            _ => null,
        };

    private Pull? PullOf(Unknown unknown, Sym value, Body body)
    {
        if (unknown is Reaction reaction)
        {
            var way = reaction.IsCouple ? null : MeasureOf(new Sum.Along(reaction.Freedom)).Along;
            return body.Points.Contains(reaction.Point)
                ? new Pull(SourceOf(unknown), value, way, geometry[reaction.Point])
                : null;
        }

        var end = (EndForce)unknown;
        var (share, point) = (body.Share(end, Scheme), end.PointIn(Scheme));
        return share == 0
            ? null
            : new Pull(SourceOf(unknown), value * (share * end.Sense), WayOf(end), geometry[point])
            {
                AlsoAt = end.Force == InternalForce.N ? geometry[Scheme.Members[end.Member].OtherEnd(point)] : null,
            };
    }

    private Source SourceOf(Unknown unknown) => Kept(sources, unknown, () => Words.SourceOf(unknown, Scheme));
}
