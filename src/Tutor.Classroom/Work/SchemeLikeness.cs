using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Stiffness;
using Tutor.Mechanics.Structures;

namespace Tutor.Classroom.Work;

/// <summary>Tells whether solving one scheme would solve another variant, however its points are named.</summary>
internal sealed class SchemeLikeness(Variant drawn)
{
    private const double Closeness = 1e-4;
    private readonly Scheme scheme = drawn.Sheet.Scheme!.Of(drawn);

    /// <summary>The sizes of its reactions and of its largest moment at a joint, in SI.</summary>
    private List<double> Answers => field ??= AnswersOf(SolvedScheme.Of(scheme));

    /// <summary>The <see cref="SupportsOf"/> that a variant must have for <see cref="HasLayoutOf"/> to hold.</summary>
    public string[] Supports => [StampOf(scheme, mirror: 1), StampOf(scheme, mirror: -1)];

    public static string? SupportsOf(Variant variant) =>
        variant.Sheet.Scheme?.Of(variant) is { } posed ? StampOf(posed, mirror: 1) : null;

    /// <summary>
    /// The same supports and hinges, moved or mirrored, with the loads of one among the places of the other's. Sizes
    /// do not count, since loads can be scaled, and solved one at a time.
    /// </summary>
    public bool HasLayoutOf(Variant variant)
    {
        if (variant.Sheet.Scheme?.Of(variant) is not { } other)
        {
            return false;
        }

        var (restraints, loads) = Layout(other, mirror: 1);
        return ((int[])[1, -1])
            .Select(mirror => Layout(scheme, mirror))
            .Any(own =>
                own.Restraints.SetEquals(restraints) && (own.Loads.IsSubsetOf(loads) || own.Loads.IsSupersetOf(loads))
            );
    }

    /// <summary>This also knows a beam or a frame of a task that is not made of schemes.</summary>
    public bool HasAnswersOf(Variant variant)
    {
        var solution = Solution.Of(variant);
        var keys = solution
            .Steps.Select(solution.ValueOf)
            .OfType<Value.Quantity>()
            .Select(key => Math.Abs(key.Unit.ToSi(key.Number)))
            .ToList();
        return Answers.Count > 1
            && Answers.TrueForAll(own => keys.Exists(key => Math.Abs(key - own) < Closeness * own));
    }

    // Adding zero turns −0 into 0.
    private static string StampOf(Scheme of, int mirror) =>
        Stamps.Of(
            Layout(of, mirror)
                .Restraints.Select(one =>
                    FormattableString.Invariant($"{one.Item1} {one.Item2.X + 0.0} {one.Item2.Y + 0.0}")
                )
                .Order(StringComparer.Ordinal)
        );

    private static List<double> AnswersOf(SolvedScheme solved) =>
        [
            .. solved
                .Scheme.Supports.SelectMany(support => support.Holds.Select(held => solved.Reaction(support.At, held)))
                .Append(solved.Members.Max(member => Math.Max(Math.Abs(member.Start.M), Math.Abs(member.End.M))))
                .Select(answer => Math.Round(Math.Abs(answer), 3))
                .Where(answer => answer > 0)
                .Distinct(),
        ];

    private static (HashSet<(string, Vector)> Restraints, HashSet<(Type, Vector)> Loads) Layout(Scheme of, int mirror)
    {
        var origin = of.Supports.Select(support => Turned(support.At)).MinBy(at => (at.X, at.Y));
        var supports = of.Supports.Select(support =>
            (support.Kind == SupportKind.Fixed ? "fixed" : "pinned", Place(support.At))
        );
        var loads = of.Loads.SelectMany(load => load.Points.Select(point => (load.GetType(), Place(point))));
        return ([.. supports, .. of.Hinges.Select(hinge => ("hinge", Place(hinge)))], [.. loads]);

        Vector Turned(string point) => new(mirror * of[point].X, of[point].Y);

        Vector Place(string point) =>
            new(Math.Round(Turned(point).X - origin.X, 2), Math.Round(Turned(point).Y - origin.Y, 2));
    }
}
