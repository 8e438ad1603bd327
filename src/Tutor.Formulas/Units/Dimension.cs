using System.Globalization;

namespace Tutor.Formulas.Units;

/// <summary>
/// Powers of force, length, time and temperature. Force is a base, as in an engineer's kN and cm.
/// Angles are pure numbers. Powers are kept in twelfths, so that square and cube roots stay exact.
/// </summary>
public readonly record struct Dimension
{
    private const int Twelfths = 12;
    private readonly int force;
    private readonly int length;
    private readonly int time;
    private readonly int temperature;

    private Dimension(int force, int length, int time, int temperature) =>
        (this.force, this.length, this.time, this.temperature) = (force, length, time, temperature);

    public static Dimension None => default;

    public static Dimension Force { get; } = new(Twelfths, 0, 0, 0);

    public static Dimension Length { get; } = new(0, Twelfths, 0, 0);

    public static Dimension Time { get; } = new(0, 0, Twelfths, 0);

    public static Dimension Temperature { get; } = new(0, 0, 0, Twelfths);

    public double ForcePower => (double)force / Twelfths;

    public double LengthPower => (double)length / Twelfths;

    public double TimePower => (double)time / Twelfths;

    public double TemperaturePower => (double)temperature / Twelfths;

    public static Dimension operator *(Dimension a, Dimension b) =>
        new(a.force + b.force, a.length + b.length, a.time + b.time, a.temperature + b.temperature);

    public static Dimension operator /(Dimension a, Dimension b) =>
        new(a.force - b.force, a.length - b.length, a.time - b.time, a.temperature - b.temperature);

    /// <summary>Null where the result is no whole number of twelfths.</summary>
    public Dimension? Power(double exponent)
    {
        return Raise(force) is { } f && Raise(length) is { } l && Raise(time) is { } t && Raise(temperature) is { } k
            ? new Dimension(f, l, t, k)
            : null;

        int? Raise(int power)
        {
            var raised = power * exponent;
            return Math.Abs(raised) < 1e4 && Math.Abs(raised - Math.Round(raised)) < 1e-6
                ? (int)Math.Round(raised)
                : null;
        }
    }

    /// <summary>The coherent SI unit, such as <c>N*m^-2</c>.</summary>
    public override string ToString()
    {
        (string Name, double Power)[] parts =
        [
            ("N", ForcePower),
            ("m", LengthPower),
            ("s", TimePower),
            ("K", TemperaturePower),
        ];
        var written = parts
            .Where(part => part.Power != 0)
            .Select(part =>
                part.Power == 1 ? part.Name : $"{part.Name}^{part.Power.ToString("0.##", CultureInfo.InvariantCulture)}"
            );
        return this == None ? "1" : string.Join('*', written);
    }
}
