using Tutor.Engine.Schemes;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>A reaction as the student has drawn it.</summary>
/// <param name="Point">The support.</param>
/// <param name="Freedom">What it holds.</param>
/// <param name="IsAlong">Whether it points right, up or anticlockwise.</param>
/// <param name="Label">TeX.</param>
internal sealed record ReactionArrow(string Point, Freedom Freedom, bool IsAlong, string Label);

/// <summary>Draws loads and reactions, each on the side of its point that is still free.</summary>
internal sealed class LoadDrawing(Skeleton skeleton, SizeLabels sizes)
{
    private const double ArrowLength = 40;
    private const double BandHeight = 18;

    // A band, and room for its label under the next.
    private const double BandPitch = 36;
    private readonly List<(IReadOnlyList<int> Members, Vector Side, int Level)> bands = [];
    private readonly Dictionary<string, int> couples = [];

    private Canvas Canvas => skeleton.Canvas;

    private Scheme Scheme => skeleton.Scheme;

    public void Draw(IReadOnlyList<LoadSymbols> symbols, int? faulty)
    {
        var loads = Scheme
            .Loads.Index()
            .OrderBy(one => one.Item is not DistributedLoad)
            .ThenBy(one => one.Item is Couple);
        foreach (var (at, load) in loads)
        {
            var names = symbols.ElementAtOrDefault(at) ?? new LoadSymbols(null, null, null);
            var pen = at == faulty ? Pen.Load with { Dashes = "3 2" } : Pen.Load;
            switch (load)
            {
                case DistributedLoad spread when spread.Start != 0 || spread.End != 0:
                    Band(spread, names);
                    break;
                case Force { Size: not 0 } force:
                    var angle = force.Size < 0 ? force.Angle + 180 : force.Angle;
                    var away = Arrow(force.At, angle, sizes.Of(names.Start, force.Size, "kN"), pen);
                    Slope(skeleton[force.At], away, names);
                    break;
                case Couple { Size: not 0 } couple:
                    Turn(couple.At, couple.Anticlockwise > 0, sizes.Of(names.Start, couple.Size, "kN*m"), pen);
                    break;
            }
        }
    }

    public void Draw(IEnumerable<ReactionArrow> reactions)
    {
        foreach (var (point, freedom, isAlong, tex) in reactions)
        {
            var (label, pen) = (new LabelText(tex, sizes.Language), Pen.Result with { Width = 1.7 });
            if (freedom == Freedom.Turn)
            {
                Turn(point, isAlong, label, pen);
            }
            else
            {
                var angle = (freedom == Freedom.X ? 0 : 90) + (isAlong ? 0 : 180);
                Arrow(point, angle, label, pen, prefers: freedom == Freedom.Y ? 270 : null);
            }
        }
    }

    /// <returns>The direction from the point in which the arrow lies.</returns>
    private Vector Arrow(string point, double angle, LabelText label, Pen pen, double? prefers = null)
    {
        // A beam's forces stand over it, clear of its supports and dimensions.
        var usual = prefers ?? (Skeleton.IsLevel(Scheme) && Vector.At(angle).Y > 0.1 ? angle : angle + 180);
        var isBlocked = skeleton.Room.Clearance(point, skeleton.Room.Choose(point, 22, usual, usual + 180)) < 12;
        var away = skeleton.Room.Occupy(point, 0, 22, usual, usual + 180);
        var aside = isBlocked ? skeleton.Room.Occupy(point, 0, 60, away.Angle - 90, away.Angle + 90) * 7 : default;
        var levels = bands
            .Where(band => band.Side.Dot(away) > 0.2 && band.Members.Intersect(Scheme.MembersAt(point)).Any())
            .Select(band => band.Level + 1);
        var length = ArrowLength + levels.Select(level => (level * BandPitch) - 22).DefaultIfEmpty().Max();
        var (near, far) = (skeleton[point] + aside + (away * 3), skeleton[point] + aside + (away * length));
        Canvas.Line(isBlocked ? pen with { Width = 0.8 } : null, skeleton[point], near);
        Canvas.Arrow(pen, away.Dot(Vector.At(angle)) > 0 ? [near, far] : [far, near]);

        // Over a level arrow its label takes no width of its own.
        var isLevel = Math.Abs(away.Y) < 0.1;
        Canvas.Label(
            label,
            isLevel ? near.Towards(far, 0.75) : far,
            isLevel ? 90 : away.Angle,
            isLevel ? 5 : 3,
            pen.Colour
        );
        return away;
    }

    /// <summary>Marks the acute angle between an oblique arrow and the level.</summary>
    private void Slope(Vector point, Vector away, LoadSymbols names)
    {
        if (Math.Abs(away.X * away.Y) < 1e-9)
        {
            return;
        }

        var level = away.X > 0 ? 0 : 180;
        var turn = Math.IEEERemainder(away.Angle - level, 360);
        Canvas.Line(Pen.Thin with { Weight = 0.4 }, point, point + (Vector.At(level) * 30));
        Canvas.Line(Pen.Thin, Canvas.Arc(point, 23, level, level + turn));
        var middle = level + (turn / 2);
        Canvas.Label(
            sizes.Angle(names.Angle, Math.Round(Math.Abs(turn), 8)),
            point + (Vector.At(middle) * 23),
            middle,
            2
        );
    }

    private void Turn(string point, bool isAnticlockwise, LabelText label, Pen pen)
    {
        var radius = 15 + (7 * couples.GetValueOrDefault(point));
        couples[point] = couples.GetValueOrDefault(point) + 1;
        var side = skeleton.Room.Choose(point, 60, 90, 180, 0, 270, 135, 45);
        var way = isAnticlockwise ? 1 : -1;

        // The whole head lies past the bar, which would otherwise hide the way it points.
        Canvas.Arrow(pen, Canvas.Arc(skeleton[point], radius, side - (way * 105), side + (way * 140)));
        Canvas.Circle(skeleton[point], 2.4, null, pen.Colour);
        Canvas.Label(label, skeleton[point], side, radius + 4, pen.Colour);
    }

    /// <summary>The label runs with the band, or beside a column it would reach into the dimensions.</summary>
    private void AlongBand(LabelText label, Vector start, Vector to, Vector outer)
    {
        var parallel =
            from share in (double[])[0.5, 0.35, 0.65, 0.2, 0.8]
            select new Spot(
                label,
                start.Towards(to, share) + (outer * ((label.Height / 2) + 2.5)),
                Math.Abs(share - 0.5) * 6,
                Skeleton.ReadingAngle(to - start)
            );
        var level = Spot.Around(label, start.Towards(to, 0.5), outer.Angle, 3, 4);
        Canvas.Label(parallel.Concat(level.Select(spot => spot with { Cost = spot.Cost + 4 })), Pen.Red);
    }

    private void Band(DistributedLoad load, LoadSymbols names)
    {
        var members = Scheme.MembersUnder(load);
        var along = (Scheme[load.To] - Scheme[load.From]).Direction;
        var isAxial = Math.Abs(load.Direction.Dot(along.Left)) < 0.05;
        var outer = members.Count > 0 ? skeleton.OuterSide(Scheme.Members[members[0]]) : along.Left;

        // The band lies on the outer side, and its arrows point away from the member where the load pulls.
        var sense = isAxial || load.Direction.Dot(outer) < 0 ? 1 : -1;
        var side = isAxial ? along.Left : load.Direction * -sense;
        var below = bands.Where(band => band.Side.Dot(side) > 0 && band.Members.Intersect(members).Any());
        var level = Enumerable.Range(0, bands.Count + 1).Except(below.Select(band => band.Level)).First();
        bands.Add((members, side, level));

        var lift = side * (level * BandPitch);
        var (from, to) = (skeleton[load.From] + lift, skeleton[load.To] + lift);
        var scale = sense * BandHeight / Math.Max(Math.Abs(load.Start), Math.Abs(load.End));
        var isUniform = load.Start == load.End;
        Canvas.Line(level > 0 && !isAxial ? Pen.Load with { Width = 0.8 } : null, from, to);
        LoadCommands.Spread(Canvas, from, to, load.Direction * sense, (load.Start * scale, load.End * scale), null);
        if (isUniform)
        {
            var top = side * (isAxial ? 8 : BandHeight + 1.5);
            AlongBand(sizes.Of(names.Start, load.Start, "kN/m"), from + top, to + top, outer);
        }

        foreach (var (foot, size, symbol) in new[] { (from, load.Start, names.Start), (to, load.End, names.End) })
        {
            if (!isUniform && size != 0)
            {
                var top = foot + (side * (isAxial ? 8 : Math.Abs(size * scale) + 1.5));
                Canvas.Label(sizes.Of(symbol, size, "kN/m"), top, side.Angle, 3, Pen.Red);
            }
        }

        if (!isAxial && Math.Abs(load.Direction.Dot(along)) > 1e-3)
        {
            Slope(Math.Abs(load.Start) > Math.Abs(load.End) ? from : to, side, names);
        }
    }
}
