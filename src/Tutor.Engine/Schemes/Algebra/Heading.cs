namespace Tutor.Engine.Schemes.Algebra;

/// <summary>A place in the plane, in the scheme's own symbols.</summary>
internal sealed record Spot(Linear X, Linear Y)
{
    public Spot Towards(Spot other, double share) => new(X + ((other.X - X) * share), Y + ((other.Y - Y) * share));
}

/// <summary>A unit vector, as the cosine and the sine of an angle with their signs.</summary>
internal sealed record Heading(Sym X, Sym Y)
{
    private const double Quarter = Math.PI / 2;
    private const double Degree = Math.PI / 180;

    public static Heading Right { get; } = new(1, 0);

    public static Heading Up { get; } = new(0, 1);

    public Heading Left => new(-Y, X);

    public bool IsOblique => !X.IsZero && !Y.IsZero;

    /// <summary>With the sine taken for the cosine.</summary>
    public Heading Swapped => new(X.IsNegated ? -Y.Unsigned : Y.Unsigned, Y.IsNegated ? -X.Unsigned : X.Unsigned);

    public static Heading operator -(Heading way) => new(-way.X, -way.Y);

    public static Heading At(Sym angle) =>
        new(Sym.Call("cos", Math.Cos(angle.Value), angle), Sym.Call("sin", Math.Sin(angle.Value), angle));

    /// <summary>A number is brought to an acute angle with the horizontal; a formula sheds its right angles.</summary>
    public static Heading Of(Linear angle)
    {
        var quarters = Math.Round(angle.Constant / Quarter);
        if (Math.Abs(angle.Constant - (quarters * Quarter)) > 1e-10)
        {
            quarters = angle.IsNumber ? 2 * Math.Round(angle.Constant / Math.PI) : 0;
        }

        var rest = new Linear(Math.Round((angle.Constant - (quarters * Quarter)) / Degree, 9) * Degree, angle.Terms);
        var isBackwards = rest.IsNumber ? rest.Constant < 0 : rest.Terms[0].Times < 0;
        var size = (rest * (isBackwards ? -1 : 1)).In("deg", Degree);
        var way = size.IsZero ? Right : At(size);
        way = isBackwards ? way with { Y = -way.Y } : way;
        for (var turn = 0; turn < ((quarters % 4) + 4) % 4; turn++)
        {
            way = way.Left;
        }

        return way;
    }

    public Sym Dot(Heading other)
    {
        var dot = (X * other.X) + (Y * other.Y);
        return Math.Abs(dot.Value) > 1 - 1e-14 ? Math.Sign(dot.Value) : dot;
    }
}
