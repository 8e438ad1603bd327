using Tutor.Formulas;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>Draws the diagram of one internal force along all the members, to one scale.</summary>
internal sealed class DiagramDrawing(Skeleton skeleton, InternalForce force, RenderOptions options)
{
    private const int Digits = 3;
    private readonly List<(Vector At, string Text)> labelled = [];

    private Canvas Canvas => skeleton.Canvas;

    private Scheme Scheme => skeleton.Scheme;

    /// <summary>In a frame the side that a moment is drawn on tells its sign, as in the textbooks.</summary>
    private bool HasSigns => force != InternalForce.M || !Skeleton.ShowsDirections(Scheme);

    /// <param name="segments">One for each member, with the share of its length for a station.</param>
    /// <param name="steps">For each member, what <see cref="Canvas.Handles"/> takes.</param>
    public void Draw(List<DiagramSegment> segments, IEnumerable<IReadOnlyList<string>> steps)
    {
        if (Scheme.IsTruss)
        {
            Bars(segments.ConvertAll(segment => segment.Marked is [var first, ..] ? first.Y : double.NaN));
        }
        else
        {
            Outlines(segments);
        }

        foreach (var (member, ids) in Scheme.Members.Zip(steps))
        {
            Canvas.Handles(skeleton[member.From], skeleton[member.To], ids);
        }
    }

    private void Bars(List<double> forces)
    {
        skeleton.Members(at =>
            forces[at] switch
            {
                > 0 => Pen.Result with { Width = 1.6 },
                < 0 => Pen.Load with { Width = 3 },
                0 => Pen.Dashed,
                _ => Pen.Thin,
            }
        );
        skeleton.Hinges();
        foreach (var (at, size) in forces.Index())
        {
            if (double.IsFinite(size))
            {
                skeleton.Beside(at, Text(size), 9.5, size < 0 ? Pen.Red : Pen.Blue, isTurned: true);
            }
            else
            {
                skeleton.Beside(at, LabelText.Ringed(at + 1), 11);
            }
        }
    }

    private void Outlines(List<DiagramSegment> segments)
    {
        var largest = segments
            .SelectMany(segment => segment.Curve.Concat(segment.Marked))
            .Select(point => Math.Abs(point.Y))
            .DefaultIfEmpty()
            .Max();
        var scale = largest > 1e-9 ? (Scheme.IsStraight ? 36 : 28) / largest : 0;

        // A constant ordinate is labelled first, in the middle, and its neighbours then leave out the same number.
        foreach (var (member, segment) in Scheme.Members.Zip(segments).OrderBy(one => !one.Second.IsConstant))
        {
            var (along, across) = (Scheme.AxisOf(member), SideOf(member));
            DiagramCommands.Paint(Canvas, segment, At, across, HasSigns);
            var points = segment.Marked.Where(point => scale > 0 && Math.Abs(point.Y) > largest * 1e-6).ToList();
            var fresh = points.FindAll(point => IsFresh(point, At));
            foreach (var point in segment.IsConstant ? points.Take(1).Select(one => one with { X = 0.5 }) : fresh)
            {
                var lean = Scheme.IsStraight && !IsJump(member, point, segments) ? 0 : Math.Round(1 - (2 * point.X));
                var outwards = (across * Math.Sign(point.Y)) + (along * lean);
                Canvas.Label(Spot.Around(Text(point.Y), At(point), outwards.Angle, 2.5, 2.5), Pen.Blue);
            }

            Vector At(Vector point) =>
                skeleton[member.From].Towards(skeleton[member.To], point.X) + (across * (point.Y * scale));
        }

        skeleton.Members(_ => Pen.Solid);
    }

    /// <summary>Two members that meet with one moment get one number, even round a corner.</summary>
    private bool IsFresh(Vector point, Func<Vector, Vector> at)
    {
        var (place, text) = (at(HasSigns ? point : point with { Y = 0 }), Text(point.Y).Plain);
        var isFresh = !labelled.Exists(other => other.Text == text && (other.At - place).Length < 1);
        labelled.Add((place, text));
        return isFresh;
    }

    private bool IsJump(Member member, Vector point, List<DiagramSegment> segments)
    {
        var joint = point.X == 0 ? member.From : member.To;
        return point.X is 0 or 1
            && Scheme
                .MembersAt(joint)
                .SelectMany(at => segments[at].Marked.Where(end => end.X == (Scheme.Members[at].From == joint ? 0 : 1)))
                .Any(end => end.Y * point.Y > 0 && Text(end.Y).Plain != Text(point.Y).Plain);
    }

    private Vector SideOf(Member member) =>
        force == InternalForce.M
            ? Scheme.AxisOf(member).Left * (options.MomentSide == MomentSide.Tension ? -1 : 1)
            : skeleton.OuterSide(member);

    private LabelText Text(double ordinate) =>
        new(Numbers.Show(HasSigns ? ordinate : Math.Abs(ordinate), options.Language, Digits), options.Language);
}
