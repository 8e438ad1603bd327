using Tutor.Engine.Schemes.Statics;
using Tutor.Formulas;
using Tutor.Mechanics.Planning;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes.Writing;

/// <summary>What the parts of a scheme are called on its sheet.</summary>
internal static class Words
{
    private const int MostListed = 5;

    public static Text Same(string tex) => new(tex, tex);

    public static Text Then(this Text first, string between, Text second) =>
        new(first.Ru + between + second.Ru, first.En + between + second.En);

    public static string IdOf(Unknown unknown, Scheme scheme) =>
        unknown switch
        {
            Reaction reaction => SchemeSteps.Reaction(reaction.Point, reaction.Freedom),
            EndForce bar when scheme.IsTruss => $"N[{bar.Member + 1}]",
            EndForce end => $"{end.Force}_cut[{end.Member + 1}]",
            _ => throw new ArgumentOutOfRangeException(nameof(unknown)),
        };

    public static string IdOf(EndForce end, bool isConstant) =>
        $"{end.Force}{(isConstant ? "" : end.IsAtEnd ? "_end" : "_start")}[{end.Member + 1}]";

    /// <summary>
    /// A reaction has its support's name; a force in a member has the member's, with its own end first.
    /// </summary>
    public static (string Letter, string Subscript) SymbolParts(Unknown unknown, Scheme scheme)
    {
        if (unknown is Reaction reaction)
        {
            return ("HRM"[(int)reaction.Freedom].ToString(), reaction.Point);
        }

        var end = (EndForce)unknown;
        var point = end.PointIn(scheme);
        return (end.Force.ToString(), point + scheme.Members[end.Member].OtherEnd(point));
    }

    public static string SymbolOf(Unknown unknown, Scheme scheme)
    {
        var (letter, subscript) = SymbolParts(unknown, scheme);
        return $"{letter}_{{{subscript}}}";
    }

    public static Text NameOf(Load load, Text symbol) =>
        load switch
        {
            DistributedLoad spread => new(
                $"Нагрузка ${symbol.Ru}$ на участке ${spread.From}{spread.To}$",
                $"The load ${symbol.En}$ on ${spread.From}{spread.To}$"
            ),
            Couple couple => new(
                $"Пара ${symbol.Ru}$ в точке ${couple.At}$",
                $"The couple ${symbol.En}$ at ${couple.At}$"
            ),
            _ => new(
                $"Сила ${symbol.Ru}$ в точке ${load.Points[0]}$",
                $"The force ${symbol.En}$ at ${load.Points[0]}$"
            ),
        };

    public static Source SourceOf(Unknown unknown, Scheme scheme)
    {
        var (letter, subscript) = SymbolParts(unknown, scheme);
        var noun = unknown switch
        {
            Reaction => new Text("Реакция", "The reaction"),
            { IsCouple: true } => new Text("Внутренняя пара", "The internal moment"),
            _ => new Text("Внутренняя сила", "The internal force"),
        };
        return new Source(
            $"{letter}-{subscript}".ToLowerInvariant(),
            noun.Then(" ", Same($"${letter}_{{{subscript}}}$"))
        );
    }

    public static Text LabelOf(Unknown unknown, Scheme scheme) =>
        unknown switch
        {
            Reaction { Freedom: Freedom.X, Point: var at } => new(
                $"Горизонтальная реакция опоры ${at}$",
                $"Horizontal reaction at ${at}$"
            ),
            Reaction { Freedom: Freedom.Y, Point: var at } => new(
                $"Вертикальная реакция опоры ${at}$",
                $"Vertical reaction at ${at}$"
            ),
            Reaction { Point: var at } => new($"Опорный момент в точке ${at}$", $"Support moment at ${at}$"),
            _ => LabelOf((EndForce)unknown, scheme, isConstant: scheme.IsTruss),
        };

    public static Text LabelOf(EndForce end, Scheme scheme, bool isConstant)
    {
        var member = scheme.Members[end.Member].Name;
        if (scheme.IsTruss)
        {
            return new Text($"Усилие в стержне ${member}$", $"Force in the bar ${member}$");
        }

        var force = end.Force switch
        {
            InternalForce.N => new Text("Продольная сила", "Axial force"),
            InternalForce.Q => new Text("Поперечная сила", "Shear force"),
            _ => new Text("Изгибающий момент", "Bending moment"),
        };
        var point = end.PointIn(scheme);
        var along = force.Then(" ", new Text($"на участке ${member}$", $"on ${member}$"));
        return isConstant ? along : along.Then(" ", new Text($"в точке ${point}$", $"at ${point}$"));
    }

    public static Text NameOf(Equation equation, Scheme scheme)
    {
        var sum = equation.Sum switch
        {
            Sum.Along along => Same($@"$\sum {along.Axis} = 0$"),
            Sum.About pivot when pivot.XOf == pivot.YOf => Same($@"$\sum M_{{{pivot.XOf}}} = 0$"),
            Sum.About pivot => new Text(
                $@"$\sum M = 0$ относительно точки на вертикали ${pivot.XOf}$ и горизонтали ${pivot.YOf}$",
                $@"$\sum M = 0$ about the point in line with ${pivot.XOf}$ and level with ${pivot.YOf}$"
            ),
            Sum.Across across when scheme.Members[across.Member].Name is var bar => new Text(
                $@"$\sum F = 0$ на ось, перпендикулярную ${bar}$",
                $@"$\sum F = 0$ across ${bar}$"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(equation)),
        };
        var points = scheme.Points.Select(point => point.Name).Where(equation.Body.Points.Contains).ToList();
        if (equation is { Body.Kind: BodyKind.Side, Sum: Sum.About hinge })
        {
            points = [.. scheme.Points.Select(point => point.Name).Intersect([.. points, hinge.XOf])];
        }

        var part = points.Count > MostListed ? $@"{points[0]}{points[1]} \ldots {points[^1]}" : string.Concat(points);
        return equation.Body.Kind switch
        {
            BodyKind.Whole => sum,
            BodyKind.Joint => sum.Then(" ", new Text($"для узла ${part}$", $"for the joint ${part}$")),
            _ => sum.Then(" ", new Text($"для части ${part}$", $"for the part ${part}$")),
        };
    }
}
