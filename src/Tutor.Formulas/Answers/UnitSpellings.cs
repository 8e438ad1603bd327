using System.Text.RegularExpressions;
using Tutor.Formulas.Units;

namespace Tutor.Formulas.Answers;

/// <summary>What one word of a typed unit may mean. Case and look-alike letters are ignored.</summary>
internal static partial class UnitSpellings
{
    public static UnitAtom Turn { get; } =
        new("rev", new Text("об", "rev"), 2 * Math.PI, Dimension.None, IsAngle: true);

    private static ILookup<string, UnitAtom> Symbols { get; } =
        ListSymbols().ToLookup(entry => TypedText.FoldLookAlikes(entry.Spelling), entry => entry.Atom);

    /// <summary>Names written out, without their endings, and the symbol that each stands for.</summary>
    private static Dictionary<string, string> Names { get; } =
        new (string Symbol, string Names)[]
        {
            ("m", "метр metre meter"),
            ("dm", "дециметр"),
            ("cm", "сантиметр centimetre centimeter"),
            ("mm", "миллиметр millimetre millimeter"),
            ("N", "ньютон newton"),
            ("kN", "килоньютон kilonewton"),
            ("MN", "меганьютон meganewton"),
            ("Pa", "паскал pascal"),
            ("kPa", "килопаскал kilopascal"),
            ("MPa", "мегапаскал megapascal"),
            ("GPa", "гигапаскал gigapascal"),
            ("kg", "килограмм kilogram"),
            ("t", "тонн tonne"),
            ("W", "ватт watt"),
            ("kW", "киловатт kilowatt"),
            ("s", "сек секунд sec second"),
            ("min", "минут minute"),
            ("deg", "гр град градус degree"),
            ("rad", "радиан radian"),
            ("%", "процент percent"),
            ("rev", "оборот"),
            ("pcs", "штук раз time"),
        }
            .SelectMany(entry => entry.Names.Split(' ').Select(name => (name, entry.Symbol)))
            .ToDictionary();

    /// <summary>Each meaning is one unit, or a force and a length run together, as in «кНм».</summary>
    public static IEnumerable<UnitAtom[]> Meanings(string word)
    {
        var lower = word.ToLowerInvariant();
        var folded = TypedText.FoldLookAlikes(
            Names.GetValueOrDefault(lower) ?? Names.GetValueOrDefault(Ending().Replace(lower, "")) ?? word
        );
        return Symbols.Contains(folded)
            ? Symbols[folded].Select(atom => new[] { atom })
            : from cut in Enumerable.Range(1, folded.Length - 1)
            from first in Symbols[folded[..cut]]
            from second in Symbols[folded[cut..]]
            where
                (first.Dimension == Dimension.Force || first.Code is "kg" or "t")
                && second.Dimension == Dimension.Length
            select new[] { first, second };
    }

    private static IEnumerable<(string Spelling, UnitAtom Atom)> ListSymbols()
    {
        UnitAtom[] neverShown =
        [
            Turn,
            Scaled("km", "км", 1e3, "m"),
            Scaled("µm", "мкм", 1e-6, "m"),
            Scaled("daN", "даН", 10, "N"),
            Scaled("J", "Дж", 1, "N*m"),
            Scaled("kJ", "кДж", 1, "kN*m"),
            Scaled("MW", "МВт", 1e3, "kW"),
            Scaled("bar", "бар", 0.1, "MPa"),
            Scaled("Hz", "Гц", 1, "1/s"),
            Scaled("ms", "мс", 1e-3, "s"),
            Scaled("g", "г", 1e-3, "kg"),
            Scaled("mrad", "мрад", 1e-3, "rad"),
            Scaled("‰", "‰", 0.1, "%"),
            Scaled("pcs", "шт", 1, "1"),
        ];
        (string Spelling, string Code)[] otherMeanings =
        [
            ("kg", "kgf"),
            ("кг", "kgf"),
            ("kgs", "kgf"),
            ("t", "tf"),
            ("тн", "tf"),
            ("тн", "t"),
            ("°", "degC"),
            ("deg", "degC"),
            ("°K", "K"),
        ];
        return UnitAtom
            .All.Concat(neverShown.Where(atom => UnitAtom.Find(atom.Code) is null))
            .SelectMany(atom =>
                new[] { atom.Code, atom.Symbol.Ru, atom.Symbol.En }.Select(spelling => (spelling, atom))
            )
            .Concat(otherMeanings.Select(other => (other.Spelling, Unit.Of(other.Code).Parts[0].Atom)))
            .DistinctBy(entry => (TypedText.FoldLookAlikes(entry.Item1), entry.Item2));

        static UnitAtom Scaled(string code, string russian, double times, string of) =>
            new(code, new Text(russian, code), times * Unit.Of(of).Factor, Unit.Of(of).Dimension, Unit.Of(of).IsAngle);
    }

    [GeneratedRegex("(?:ов|ах|ей|[аыьяs])$")]
    private static partial Regex Ending();
}
