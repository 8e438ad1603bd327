namespace Tutor.Mechanics.Sections;

/// <summary>A point or a direction in the plane, with y up. Angles are in degrees, anticlockwise from x.</summary>
public readonly record struct Vector(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public double Angle => double.RadiansToDegrees(Math.Atan2(Y, X));

    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    /// <summary>The same direction at length 1; along x for the zero vector.</summary>
    public Vector Direction => Length > 0 ? this * (1 / Length) : new(1, 0);

    /// <summary>This vector turned a quarter anticlockwise.</summary>
    public Vector Left => new(-Y, X);

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y);

    public static Vector operator -(Vector a) => new(-a.X, -a.Y);

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor);

    public static Vector At(double angle) => new(double.CosPi(angle / 180), double.SinPi(angle / 180));

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y);

    public Vector Turned(double angle) => (At(angle) * X) + (At(angle).Left * Y);

    /// <summary>The point that lies the given share of the way to <paramref name="other"/>.</summary>
    public Vector Towards(Vector other, double share) => this + ((other - this) * share);
}
