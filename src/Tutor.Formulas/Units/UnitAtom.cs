namespace Tutor.Formulas.Units;

/// <summary>A unit with a name of its own. <paramref name="Factor"/> turns it into SI.</summary>
public sealed record UnitAtom(string Code, Text Symbol, double Factor, Dimension Dimension, bool IsAngle = false)
{
    public const double Gravity = 9.80665;

    public static IReadOnlyList<UnitAtom> All { get; } = Define();

    private static Dictionary<string, UnitAtom> ByCode { get; } = All.ToDictionary(atom => atom.Code);

    public static UnitAtom? Find(string code) => ByCode.GetValueOrDefault(code);

    private static UnitAtom[] Define()
    {
        var (force, length, time) = (Dimension.Force, Dimension.Length, Dimension.Time);
        var stress = force / length / length;
        var power = force * length / time;
        var mass = force * time * time / length;
        return
        [
            Named("m", "м", 1, length),
            Named("dm", "дм", 0.1, length),
            Named("cm", "см", 0.01, length),
            Named("mm", "мм", 0.001, length),
            Named("N", "Н", 1, force),
            Named("kN", "кН", 1e3, force),
            Named("MN", "МН", 1e6, force),
            Named("kgf", "кгс", Gravity, force),
            Named("tf", "тс", 1e3 * Gravity, force),
            Named("Pa", "Па", 1, stress),
            Named("kPa", "кПа", 1e3, stress),
            Named("MPa", "МПа", 1e6, stress),
            Named("GPa", "ГПа", 1e9, stress),
            Named("W", "Вт", 1, power),
            Named("kW", "кВт", 1e3, power),
            Named("kg", "кг", 1, mass),
            Named("t", "т", 1e3, mass),
            Named("s", "с", 1, time),
            Named("min", "мин", 60, time),
            Named("rpm", "об/мин", Math.PI / 30, Dimension.None / time),
            Named("K", "К", 1, Dimension.Temperature),
            new("degC", new Text("°C", "°C"), 1, Dimension.Temperature),
            new("rad", new Text("рад", "rad"), 1, Dimension.None, IsAngle: true),
            new("deg", new Text("°", "°"), Math.PI / 180, Dimension.None, IsAngle: true),
            Named("%", "%", 0.01, Dimension.None),
        ];

        static UnitAtom Named(string code, string russian, double factor, Dimension dimension) =>
            new(code, new Text(russian, code), factor, dimension);
    }
}
