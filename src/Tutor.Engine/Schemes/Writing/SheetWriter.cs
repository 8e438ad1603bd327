using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Schemes.Algebra;
using Tutor.Engine.Schemes.Reading;
using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>Writes the hand solution of one scheme as the items of an ordinary rubric.</summary>
internal sealed class SheetWriter
{
    private readonly Rubric rubric;
    private readonly Demands demands;
    private readonly Structure structure;
    private readonly Mohr mohr;

    /// <summary>EI, or EA where nothing bends; null where the scheme does not give it.</summary>
    private readonly Sym? rigidity;

    /// <param name="symbolOf">Gives the TeX of a size that is a bare given.</param>
    /// <exception cref="SchemeException">The scheme has a fault.</exception>
    public SheetWriter(string path, Outline outline, Demands demands, SampleSizes sizes, Func<Size, Text?> symbolOf)
    {
        (rubric, this.demands) = (new Rubric(path), demands);
        var geometry = new Geometry(outline, sizes, rubric);
        var loading = new Loading(outline, sizes, geometry, rubric, symbolOf);
        structure = new Structure(geometry, loading, Plan.Of(geometry.Scheme, demands.Redundants, demands.BySection));
        var (bending, stretching) = (SymOf(outline.EI), SymOf(outline.EA));
        rigidity = Scheme.Bends ? bending : stretching;
        var ratio = bending is null || stretching is null ? Sym.Zero : bending / stretching;
        mohr = new Mohr(structure, Scheme.Bends, Scheme.Bends ? ratio : Sym.One);

        Sym? SymOf(Size? size) => size is null ? null : sizes.Of(size).In("");
    }

    private Scheme Scheme => structure.Scheme;

    /// <summary>A map of the <c>statement</c>, the <c>steps</c> and what they <c>require</c> of the data.</summary>
    public YamlValue Write()
    {
        var freeBody = new FreeBodyWriter(Scheme, rubric, demands);
        var forceMethod = new ForceMethodWriter(structure, rubric, mohr, demands.AsksWorking);
        var state = forceMethod.Write();
        new ReactionWriter(structure, rubric, demands, freeBody).Write(state);
        WriteInternalForces(state, new DiagramWriter(structure, rubric, demands, state, forceMethod.Superposed));
        forceMethod.WriteDeformationCheck(state);
        if (demands.AsksJoints)
        {
            new JointWriter(structure, rubric, state).Write(demands.Joints);
        }

        var sizing = new SizingWriter(structure, rubric, state);
        if (demands.AsksSizing || !demands.IsBare)
        {
            sizing.WriteLargest();
        }

        if (demands.AsksSizing)
        {
            sizing.WriteSizing();
        }

        var displacements = WriteDisplacements(state, sizing);
        freeBody.Write(reaction => state.Known[reaction].IsZero);
        var redundants = forceMethod.IsNeeded ? forceMethod.Listed : null;
        return rubric.Finish(Statement.Write(rubric, Scheme, demands, redundants, displacements));
    }

    private void WriteInternalForces(State state, DiagramWriter diagrams)
    {
        var expressions =
            demands.AsksExpressions && Scheme.Bends ? new ExpressionWriter(structure, rubric, state) : null;
        if (expressions is { FollowsDiagrams: false })
        {
            expressions.Write();
        }

        diagrams.Write();
        if (expressions is { FollowsDiagrams: true })
        {
            expressions.Write();
        }
    }

    private List<Reaction> WriteDisplacements(State state, SizingWriter sizing)
    {
        var hasAll = demands.IsBare && rigidity is not null;
        if (!demands.AsksDisplacements && !hasAll)
        {
            return [];
        }

        if (rigidity is null && !demands.AsksSizing)
        {
            throw new SchemeException(
                new SchemeFault(
                    "no-rigidity",
                    new Text(
                        $"Чтобы найти перемещения, задайте {mohr.Rigidity} или включите подбор сечения.",
                        $"To find displacements, give {mohr.Rigidity} or ask for sizing too."
                    )
                )
            );
        }

        var writer = new DisplacementWriter(structure, rubric, mohr, state);
        writer.WriteHeading();
        var divisor = rigidity ?? sizing.WriteRigidity();
        List<Reaction> asked = demands.AsksDisplacements ? [.. demands.Displacements] : [];
        if (demands.AsksDisplacements && asked.Count == 0)
        {
            asked.Add(writer.Largest());
        }

        asked.ForEach(move => writer.Write(move, divisor));
        if (hasAll)
        {
            writer.WriteRest(asked, divisor);
        }

        return asked;
    }
}
