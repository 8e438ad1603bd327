using MathNet.Numerics.LinearAlgebra;
using Vector = Tutor.Mechanics.Sections.Vector;

namespace Tutor.Mechanics.Structures;

/// <summary>Looks for a motion of a scheme that strains no member.</summary>
internal static class Kinematics
{
    // A structure nearer than this to a free motion would answer its loads with forces a million times as large.
    private const double LeastStrain = 1e-6;

    public static SchemeFault? FaultOf(Scheme scheme)
    {
        if (MovingPoints(scheme) is not [_, ..] moving)
        {
            return null;
        }

        // Restraints that are enough in number hold the structure as soon as its points leave their special places.
        var reach = scheme.Members.Min(scheme.LengthOf) / 10;
        var shaken = scheme with
        {
            Points = [.. scheme.Points.Select((point, at) => point with { At = point.At + Shift(at) })],
        };
        var names = string.Join(", ", moving);
        var fault =
            MovingPoints(shaken).Count == 0
                ? new SchemeFault(
                    "instantly-variable",
                    $"Система мгновенно изменяема: без деформации стержней могут сместиться точки {names}. "
                        + "Три шарнира лежат на одной прямой, или линии реакций сходятся в одной точке.",
                    $"The system is instantly variable: the points {names} can start to move with no member strained. "
                        + "Three hinges lie in one line, or the lines of the reactions meet in one point."
                )
                : new SchemeFault(
                    "mechanism",
                    $"Это механизм: без деформации стержней могут двигаться точки {names}. "
                        + "Добавьте опору или стержень либо уберите шарнир.",
                    $"This is a mechanism: the points {names} can move with no member strained. "
                        + "Add a support or a member, or remove a hinge."
                );
        return fault with { Points = moving };

        Vector Shift(int at) => Vector.At(37 + (61.8 * at * at)) * (reach * (1 + (at % 3)) / 3);
    }

    private static List<string> MovingPoints(Scheme scheme)
    {
        var columns = scheme
            .Points.SelectMany(point => Enum.GetValues<Freedom>().Select(freedom => (point.Name, Freedom: freedom)))
            .Where(one => one.Freedom != Freedom.Turn || scheme.IsRigid(one.Name))
            .Except(scheme.Supports.SelectMany(support => support.Holds.Select(freedom => (support.At, freedom))))
            .ToList();
        if (columns.Count == 0)
        {
            return [];
        }

        var scale = scheme.Members.Average(scheme.LengthOf);
        var rows = new List<double[]>();
        foreach (var member in scheme.Members)
        {
            var axis = scheme.AxisOf(member);
            rows.Add(Row(member, axis, turning: null));
            rows.AddRange(
                new[] { member.From, member.To }
                    .Where(end => !scheme.IsHinged(member, end))
                    .Select(end => Row(member, axis.Left, end))
            );
        }

        rows.AddRange(Enumerable.Repeat(new double[columns.Count], Math.Max(0, columns.Count - rows.Count)));
        var strains = Matrix<double>.Build.DenseOfRowArrays(rows);
        if (strains.Svd(computeVectors: false).S[columns.Count - 1] > LeastStrain)
        {
            return [];
        }

        var motion = strains.Svd().VT.Row(columns.Count - 1);
        return
        [
            .. columns
                .Where((column, at) => column.Item2 != Freedom.Turn && Math.Abs(motion[at]) > 1e-3)
                .Select(column => column.Item1)
                .Distinct(),
        ];

        // The relative move of a member's ends along a direction, less what the turn of one end accounts for.
        double[] Row(Member member, Vector along, string? turning) =>
            [
                .. columns.Select(column =>
                    (
                        column.Item2,
                        column.Item1 == member.To ? 1
                        : column.Item1 == member.From ? -1
                        : 0
                    ) switch
                    {
                        (Freedom.X, var side) => side * along.X,
                        (Freedom.Y, var side) => side * along.Y,
                        _ => column.Item1 == turning ? -scheme.LengthOf(member) / scale : 0,
                    }
                ),
            ];
    }
}
