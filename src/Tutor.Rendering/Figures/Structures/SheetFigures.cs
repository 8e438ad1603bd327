using Tutor.Engine.Schemes;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;
using Tutor.Rendering.Tasks;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>The figures of a sheet that is written from a scheme, with the values of a student or a solution.</summary>
internal sealed class SheetFigures(Variant variant, SchemeFigure figure, RenderOptions options)
{
    private readonly StructureFigures drawing = new(figure, options)
    {
        Givens = [.. variant.Data.Where(item => figure.DrawnGivens.Contains(item.Given.Id))],
        Number = variant.Given.GetValueOrDefault(Pictures.TaskPictures.SchemeGiven),
    };

    private Sheet Sheet => variant.Sheet;

    public IEnumerable<Figure> Draw(Func<SheetValues> values, Func<FigureKind, string, bool> isWanted)
    {
        if (isWanted(FigureKind.Statement, "scheme"))
        {
            yield return drawing.Statement();
        }

        var names = Sheet.Steps.Select(step => step.Section?.Figure).OfType<string>().Distinct();
        var known = new Lazy<SheetValues>(values);
        foreach (var name in names.Where(name => isWanted(FigureKind.Answer, name)))
        {
            if (name == StructureFigures.FreeBodyName)
            {
                yield return drawing.FreeBody([.. Reactions(known.Value)]);
            }
            else if (Enum.TryParse<InternalForce>(name, out var force))
            {
                var members = Enumerable.Range(0, figure.Scheme.Members.Count);
                yield return drawing.Diagram(force, [.. members.Select(at => DiagramOf(force, at, known.Value))]);
            }
        }
    }

    /// <summary>In kN, kN·m or m; zero for a value that has no step, and not-a-number for one not typed.</summary>
    private static double NumberOf(Step? step, SheetValues values, double unit = 1000) =>
        step is null ? 0
        : values.Find(step.Id)?.Value is Value.Quantity typed ? typed.Unit.ToSi(typed.Number) / unit
        : double.NaN;

    /// <summary>Only what the student has drawn or typed: the supports' kinds would give the arrows away.</summary>
    private IEnumerable<ReactionArrow> Reactions(SheetValues values)
    {
        foreach (
            var (point, freedom) in figure.Scheme.Supports.SelectMany(support =>
                Enum.GetValues<Freedom>().Select(freedom => (support.At, freedom))
            )
        )
        {
            var arrow = values.Find(SchemeSteps.Arrow(point, freedom))?.Value?.Code;
            var reaction = values.Find(SchemeSteps.Reaction(point, freedom));
            var (along, against) = SchemeSteps.ArrowCodes(freedom);
            if (arrow == along || arrow == against || (arrow is null && reaction?.Value is not null))
            {
                // An arrow that has no step gets the same kind of symbol, or its label would tell its verdict.
                var symbol = $"{"HRM"[(int)freedom]}_{{{point}}}";
                var size = reaction?.Value is { } value ? $" = {ValueCommands.TexOf(value, options.Language)}" : "";
                yield return new ReactionArrow(point, freedom, arrow != against, symbol + size);
            }
        }
    }

    private MemberDiagram DiagramOf(InternalForce force, int member, SheetValues values)
    {
        var (start, end) = (
            SchemeSteps.Ordinate(Sheet, force, member, isAtEnd: false),
            SchemeSteps.Ordinate(Sheet, force, member, isAtEnd: true)
        );
        var length = figure.Scheme.LengthOf(figure.Scheme.Members[member]);
        var peaks = force == InternalForce.M ? SchemeSteps.Peaks(Sheet, member).ToList() : [];
        var shape = Sheet.FindStep($"{force}_shape[{member + 1}]");
        Step?[] inner =
        [
            shape,
            .. peaks.Take(1).Select(_ => Sheet.FindStep($"has_peak[{member + 1}]")),
            .. peaks.Skip(1).Select(_ => Sheet.FindStep($"has_second[{member + 1}]")),
            .. peaks.SelectMany(peak => new[] { peak.Place, peak.Moment }),
        ];
        var middle = string.Join(' ', inner.OfType<Step>().Select(step => step.Id));
        var diagram = new MemberDiagram(NumberOf(start, values), NumberOf(end, values))
        {
            Peaks =
            [
                .. peaks
                    .Select(peak => new Vector(NumberOf(peak.Place, values, length), NumberOf(peak.Moment, values)))
                    .Where(peak => peak.IsFinite),
            ],
            Steps = start == end ? [$"{start?.Id} {middle}".Trim()] : [start?.Id ?? "", middle, end?.Id ?? ""],
        };
        var chosen = shape is null ? "" : values.Find(shape.Id)?.Value?.Code;
        return diagram with { Bulge = ChosenShape.Bulge(diagram, chosen, LoadBulge(force, member)) };
    }

    /// <summary>What the member's own load adds to the chord between the end ordinates.</summary>
    private Func<double, double> LoadBulge(InternalForce force, int at)
    {
        var scheme = figure.Scheme;
        var (axis, length) = (scheme.AxisOf(scheme.Members[at]), scheme.LengthOf(scheme.Members[at]));
        var (start, end) = scheme.LoadOn(at);
        var forces = new MemberForces(default, length, Local(start), Local(end));
        return share => (Of(forces.At(share * length)) - (share * Of(forces.End))) / 1000;

        Vector Local(Vector load) => new(load.Dot(axis), -load.Dot(axis.Left));

        double Of(SectionForces section) => ((double[])[section.N, section.Q, section.M])[(int)force];
    }
}
