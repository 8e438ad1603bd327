using Tutor.Engine.Schemes.Algebra;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Statics;

/// <summary>The structure under one set of loads, with all that has been found of it so far.</summary>
internal sealed class State
{
    /// <summary>Whether the scheme's own loads act.</summary>
    public bool IsLoaded { get; init; }

    /// <summary>Where the unit load of Mohr's integral acts, and which way.</summary>
    public Reaction? UnitLoad { get; init; }

    public Dictionary<Unknown, Sym> Known { get; } = [];

    public Dictionary<EndForce, Sym> Ordinates { get; } = [];

    /// <summary>Zero where that force has no diagram.</summary>
    public (Sym Start, Sym End) Ends(int member, InternalForce force) =>
        (
            Ordinates.GetValueOrDefault(new EndForce(member, false, force), Sym.Zero),
            Ordinates.GetValueOrDefault(new EndForce(member, true, force), Sym.Zero)
        );
}
