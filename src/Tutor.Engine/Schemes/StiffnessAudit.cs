using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Mechanics.Stiffness;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes;

/// <summary>
/// Checks the written steps of a variant against the stiffness method, which shares nothing with them.
/// </summary>
internal static class StiffnessAudit
{
    // Of the largest value of its kind. Points that lie in line only to four digits use most of it.
    private const double Tolerance = 1e-4;

    /// <summary>The first step that differs; null where none does, or the sheet is not written from a scheme.</summary>
    /// <exception cref="SchemeException">With this variant's numbers the scheme has a fault.</exception>
    public static ContentFault? Check(Variant variant)
    {
        if (variant.Sheet.Scheme?.Of(variant) is not { } scheme)
        {
            return null;
        }

        var (sheet, solution) = (variant.Sheet, Solution.Of(variant));
        var solved = SolvedScheme.Of(WithPickedRigidity(scheme, solution));
        var length = scheme.Members.Average(scheme.LengthOf);
        var forces = Forces(sheet, solved).ToList();
        var force = forces.Max(one => Math.Abs(one.Value) / (one.IsMoment ? length : 1));
        var slightest =
            1e-6 * force * (solved.Scheme.Bends ? Math.Pow(length, 3) / solved.Scheme.EI : length / solved.Scheme.EA);
        var moves = Moves(sheet, solved).ToList();
        var move = moves.Select(one => Math.Abs(one.Value) * (one.IsMoment ? length : 1)).Append(slightest ?? 0).Max();
        return FirstOff(solution, forces, force, force * length) ?? FirstOff(solution, moves, move, move / length);
    }

    private static Scheme WithPickedRigidity(Scheme scheme, Solution solution)
    {
        return scheme.Bends
            ? scheme with
            {
                EI = scheme.EI ?? Picked("EI"),
                EA = scheme.EI is null ? null : scheme.EA,
            }
            : scheme with
            {
                EA = scheme.EA ?? Picked("EA"),
            };

        double? Picked(string id) =>
            solution.Sheet.FindStep(id) is { } step ? solution.Frame.Values[step.Variable.Slot] : null;
    }

    private static ContentFault? FirstOff(Solution solution, List<Expected> values, double scale, double momentScale)
    {
        foreach (var (step, value, isMoment, what) in values)
        {
            var written = step is null ? 0 : solution.Frame.Values[step.Variable.Slot];
            if (!(Math.Abs(written - value) <= Tolerance * (isMoment ? momentScale : scale)))
            {
                var (own, other) = (Numbers.Round(written, 5), Numbers.Round(value, 5));
                return new ContentFault(
                    new Place(solution.Sheet.Task.RubricPath),
                    new Text(
                        $"{what}: записанное решение даёт {own}, а метод перемещений — {other} (в СИ).",
                        $"{what}: the written solution gives {own}, and the stiffness method {other} (in SI)."
                    )
                );
            }
        }

        return null;
    }

    private static IEnumerable<Expected> Forces(Sheet sheet, SolvedScheme solved)
    {
        foreach (
            var (point, freedom) in solved.Scheme.Supports.SelectMany(one => one.Holds.Select(held => (one.At, held)))
        )
        {
            var id = SchemeSteps.Reaction(point, freedom);
            yield return new(sheet.FindStep(id), solved.Reaction(point, freedom), freedom == Freedom.Turn, id);
        }

        foreach (var (at, member) in solved.Members.Index())
        {
            foreach (var (isAtEnd, ends) in new[] { (false, member.Start), (true, member.End) })
            {
                foreach (var (force, value) in Enum.GetValues<InternalForce>().Zip([ends.N, ends.Q, ends.M]))
                {
                    var step = SchemeSteps.Ordinate(sheet, force, at, isAtEnd);
                    yield return new(step, value, force == InternalForce.M, step?.Id ?? $"{force}[{at + 1}]");
                }
            }

            foreach (var (z, peak) in member.Peaks.Zip(SchemeSteps.Peaks(sheet, at)))
            {
                yield return new(peak.Moment, member.At(z).M, true, peak.Moment.Id);
            }
        }
    }

    private static IEnumerable<Expected> Moves(Sheet sheet, SolvedScheme solved) =>
        from point in solved.Scheme.Points
        from freedom in Enum.GetValues<Freedom>()
        let step = sheet.FindStep(SchemeSteps.Displacement(point.Name, freedom))
        where step is not null
        select new Expected(step, solved.Displacement(point.Name, freedom), freedom == Freedom.Turn, step.Id);

    /// <param name="Step">Null for a value that the sheet takes to be zero by the kind of structure.</param>
    /// <param name="Value">By the stiffness method, in SI.</param>
    /// <param name="IsMoment">Whether it is a moment or a rotation.</param>
    /// <param name="What">Its id.</param>
    private sealed record Expected(Step? Step, double Value, bool IsMoment, string What);
}
