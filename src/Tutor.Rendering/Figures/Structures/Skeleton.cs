using Tutor.Formulas;
using Tutor.Mechanics.Sections;
using Tutor.Mechanics.Structures;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>Draws a scheme's members, hinges and supports on one panel, and names them.</summary>
internal sealed class Skeleton(Canvas canvas, Scheme scheme, Language language)
{
    /// <summary>A point whose name starts so is not labelled.</summary>
    public const char Nameless = '#';

    private const double HingeRadius = SupportCommands.HingeRadius + 0.4;

    public Canvas Canvas => canvas;

    public Scheme Scheme => scheme;

    public JointRoom Room { get; } = new(scheme);

    public Vector this[string point] => canvas[scheme[point]];

    /// <summary>Whether it is a beam that lies along x.</summary>
    public static bool IsLevel(Scheme scheme) =>
        scheme.Members.All(member => Math.Abs(scheme.AxisOf(member).Y) < 1e-9) && scheme.IsStraight;

    /// <summary>How a label along a line is turned, so that it reads from the bottom or from the right.</summary>
    public static double ReadingAngle(Vector line) => Math.Round(Math.IEEERemainder(line.Angle - 1e-6, 180), 1);

    /// <summary>The side of a member that faces up; of an upright one, the side that faces outwards.</summary>
    public Vector OuterSide(Member member)
    {
        var left = scheme.AxisOf(member).Left;
        var middle = Box.Around(scheme.Points.Select(point => point.At)).Centre;
        var outwards = new Vector(scheme[member.From].X > middle.X + 1e-9 ? 1 : -1, 0);
        return left.Dot(Math.Abs(left.Y) > 1e-6 ? new(0, 1) : outwards) > 0 ? left : -left;
    }

    public void Members(Func<int, Pen> penOf)
    {
        foreach (var (at, member) in scheme.Members.Index())
        {
            canvas.Line(penOf(at), this[member.From], this[member.To]);
        }
    }

    /// <summary>Keeps room for the supports, and returns what draws them over the members.</summary>
    public Action PlaceSupports()
    {
        var placed = scheme.Supports.Select(support => (support, GroundOf(support))).ToList();
        return () =>
        {
            foreach (var (support, ground) in placed)
            {
                // On the axis, the support's pin would read as a hinge that cuts the bar.
                var isUnderBar = scheme.IsRigid(support.At) && scheme.MembersAt(support.At).Count() > 1;
                var (kind, drop) = support.Kind switch
                {
                    SupportKind.Fixed => ("fixed", 0),
                    SupportKind.Pin => ("pin", isUnderBar ? 4 : 0),
                    _ => ("roller", isUnderBar ? 4 : 0),
                };
                SupportCommands.Draw(canvas, this[support.At] + (ground * drop), kind, ground);
            }
        };
    }

    public void Hinges()
    {
        foreach (var point in scheme.Points.Where(point => scheme.IsTruss || scheme.Hinges.Contains(point.Name)))
        {
            canvas.Circle(this[point.Name], HingeRadius, Pen.Symbol, Pen.White);
        }

        foreach (var member in scheme.Members.Where(_ => !scheme.IsTruss))
        {
            foreach (var end in member.Hinges.Intersect([member.From, member.To]).Except(scheme.Hinges))
            {
                var inwards = (this[member.OtherEnd(end)] - this[end]).Direction;
                canvas.Circle(this[end] + (inwards * (HingeRadius + 2)), HingeRadius, Pen.Symbol, Pen.White);
            }
        }
    }

    /// <summary>A member's signs depend on the way that it runs, so that is shown unless it is left to right.</summary>
    public void Directions()
    {
        foreach (var member in scheme.Members.Where(_ => ShowsDirections(scheme)))
        {
            var (along, tip) = (scheme.AxisOf(member), this[member.From].Towards(this[member.To], 0.56));
            canvas.Line(Pen.Symbol, tip + (along.Turned(148) * 8), tip, tip + (along.Turned(-148) * 8));
        }
    }

    public static bool ShowsDirections(Scheme scheme) =>
        !scheme.IsTruss && !scheme.Members.All(member => scheme.AxisOf(member).X > 1 - 1e-9);

    /// <summary>Marks the points in the middle of a straight run, which nothing else may show.</summary>
    public void Ticks()
    {
        foreach (var point in scheme.Points.Select(point => point.Name).Where(scheme.IsRigid))
        {
            var axes = scheme.MembersAt(point).Select(at => scheme.AxisOf(scheme.Members[at]).Left).ToList();
            if (axes is [var one, var other] && Math.Abs(one.Dot(other)) > 0.999)
            {
                canvas.Line(Pen.Symbol with { Weight = 0 }, this[point] - (one * 4), this[point] + (one * 4));
            }
        }
    }

    public void Names()
    {
        foreach (var point in scheme.Points.Where(point => point.Name[0] != Nameless))
        {
            var name =
                point.Name.Length > 1 && point.Name[1..].All(char.IsDigit) && char.IsLetter(point.Name[0])
                    ? $"{point.Name[0]}_{{{point.Name[1..]}}}"
                    : point.Name;
            var angle = Room.Choose(point.Name, 45, 225, 315, 135, 45, 270, 90, 180, 0);
            canvas.Label(Spot.Around(new LabelText(name, language), this[point.Name], angle, 4, turnCost: 0.7));
        }
    }

    /// <summary>A truss has no room between its bars, so there a number stands on its bar.</summary>
    public void Number(int at) => Beside(at, LabelText.Ringed(at + 1), scheme.IsTruss ? 0 : 11);

    public void Beside(int at, LabelText text, double distance, string colour = Pen.Black, bool isTurned = false)
    {
        var member = scheme.Members[at];
        var inner = -OuterSide(member);
        var angle = isTurned ? ReadingAngle(scheme.AxisOf(member)) : 0;
        canvas.Label(
            from share in (double[])[0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8]
            from side in distance > 0 ? (double[])[1, -1, 1.7] : [0]
            select new Spot(
                text,
                this[member.From].Towards(this[member.To], share) + (inner * (side * distance)),
                (Math.Abs(share - 0.5) * 10) + (side is 0 or 1 ? 0 : 5),
                angle
            ),
            colour
        );
    }

    private Vector GroundOf(Support support)
    {
        var members = scheme.MembersAt(support.At).Select(at => scheme.Members[at]).ToList();
        var behind = members.Aggregate(default(Vector), (sum, member) =>
            sum + (scheme[support.At] - scheme[member.OtherEnd(support.At)]).Direction
        );
        return support.Kind switch
        {
            SupportKind.Fixed when members.Count == 1 => Room.Occupy(support.At, 60, 0, behind.Angle),
            SupportKind.Fixed => Room.Occupy(support.At, 60, 135, 270, 180, 0, 90),
            SupportKind.Pin => Room.Occupy(support.At, 30, 70, 270, 180, 0, 90),
            SupportKind.Roller => Room.Occupy(support.At, 20, 60, 270, 90),
            _ => Room.Occupy(support.At, 20, 120, 180, 0),
        };
    }
}
