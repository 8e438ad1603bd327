using Tutor.Mechanics.Structures;

namespace Tutor.Mechanics.Planning;

/// <summary>How a person would solve a scheme. It holds no result.</summary>
/// <param name="Skeleton">Gives the bodies on the two sides of any cut.</param>
/// <param name="Redundants">The unknowns of the force method; none in a determinate structure.</param>
/// <param name="Moves">They give all the other unknowns, under any load.</param>
/// <param name="Check">An equation for checking the reactions.</param>
public sealed record Plan(
    Skeleton Skeleton,
    IReadOnlyList<Unknown> Redundants,
    IReadOnlyList<Move> Moves,
    Equation Check
)
{
    /// <param name="scheme">The structure.</param>
    /// <param name="redundants">Those that its author names. More are chosen where these are too few.</param>
    /// <param name="bySection">Bars of a truss to find by a section, where one gives them, before any joint.</param>
    /// <exception cref="SchemeException">The scheme has a fault, or a named redundant is none.</exception>
    public static Plan Of(Scheme scheme, IReadOnlyList<Unknown> redundants, IReadOnlyList<int> bySection)
    {
        SchemeCheck.Enforce(scheme);
        var toCut = redundants.OfType<EndForce>().Where(end => !end.IsCouple).Select(end => end.Member);
        var skeleton = new Skeleton(scheme, [.. toCut]);
        var released = new RedundantChoice(skeleton).Complete(redundants);
        var planner = new Planner(skeleton, released, bySection);
        List<Move> moves = [.. planner.Moves()];
        return new Plan(skeleton, released, moves, planner.CheckAfter(moves));
    }
}
