using System.Globalization;

namespace Tutor.Formulas.Units;

/// <summary>
/// A product of named units, written in content and JSON as an ASCII code: <c>kN*m</c>, <c>cm^4</c>, <c>1/s</c>.
/// </summary>
public sealed class Unit
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Unit(string code, IReadOnlyList<(UnitAtom Atom, int Power)> parts)
    {
        Code = code;
        Parts = parts;
        var product = parts.Aggregate(1.0, (factor, part) => factor * Math.Pow(part.Atom.Factor, part.Power));

        // A power of ten must come out exact.
        Factor = Numbers.Clean(product) is var clean && Math.Abs(clean - product) < 1e-14 * product ? clean : product;
        Dimension = parts.Aggregate(Dimension.None, (all, part) =>
            all * part.Atom.Dimension.Power(part.Power).GetValueOrDefault()
        );
    }

    public static Unit One { get; } = new("1", []);

    public string Code { get; }

    public IReadOnlyList<(UnitAtom Atom, int Power)> Parts { get; }

    /// <summary>One of this unit in SI.</summary>
    public double Factor { get; }

    public Dimension Dimension { get; }

    public bool IsAngle => Parts is [{ Atom.IsAngle: true, Power: 1 }];

    private Text Shown => field ??= new Text(Spell(Language.Ru), Spell(Language.En));

    /// <summary>Reads a code. Everything after the one slash is below the line. Null for an unknown unit.</summary>
    public static Unit? FromCode(string code)
    {
        var sides = code.Split('/');
        if (sides.Length > 2)
        {
            return null;
        }

        var parts = new List<(UnitAtom, int)>();
        for (var side = 0; side < sides.Length; side++)
        {
            foreach (var factor in sides[side].Trim('(', ')').Split('*').Where(factor => factor != "1"))
            {
                var pieces = factor.Split('^', 2);
                var power = 1;
                var hasBadPower =
                    pieces.Length == 2
                    && !(
                        int.TryParse(pieces[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out power)
                        && power is >= -9 and <= 9
                    );
                if (hasBadPower || UnitAtom.Find(pieces[0]) is not { } atom)
                {
                    return null;
                }

                parts.Add((atom, side == 0 ? power : -power));
            }
        }

        return parts.Count == 0 ? One : new Unit(code, parts);
    }

    /// <summary>For codes written in source code.</summary>
    public static Unit Of(string code) =>
        FromCode(code) ?? throw new ArgumentException($"Unknown unit '{code}'.", nameof(code));

    /// <summary>Whether a named unit, such as <c>cm</c>, is one of its factors.</summary>
    public bool Has(string atom)
    {
        for (var at = 0; at < Parts.Count; at++)
        {
            if (Parts[at].Atom.Code == atom)
            {
                return true;
            }
        }

        return false;
    }

    public double ToSi(double value) => value * Factor;

    public double FromSi(double value) => value / Factor;

    /// <summary>As printed: «кН·м», «см⁴»; empty for a pure number.</summary>
    public string Show(Language language) => Shown.In(language);

    public override string ToString() => Code;

    private string Spell(Language language)
    {
        var above = Write(Parts.Where(part => part.Power > 0));
        var below = Write(Parts.Where(part => part.Power < 0));
        return below.Length == 0
            ? above
            : $"{(above.Length == 0 ? "1" : above)}/{(below.Contains('·', StringComparison.Ordinal) ? $"({below})" : below)}";

        string Write(IEnumerable<(UnitAtom Atom, int Power)> parts) =>
            string.Join(
                '·',
                parts.Select(part =>
                    part.Atom.Symbol.In(language)
                    + (Math.Abs(part.Power) == 1 ? "" : Superscripts[Math.Abs(part.Power)])
                )
            );
    }
}
