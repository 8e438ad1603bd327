using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Units;
using Tutor.Rendering.Tasks;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Figures.Structures;

/// <summary>Writes a size as its symbol and value, and remembers the givens that can so be read off.</summary>
/// <param name="language">The reader's.</param>
/// <param name="givens">Those that the scheme is made of.</param>
internal sealed class SizeLabels(Language language, IReadOnlyList<(Given Given, Value Value)> givens)
{
    private const int Digits = 8;
    private const int AngleDigits = 5;

    public Language Language => language;

    public HashSet<string> Shown { get; } = [];

    /// <summary>An arrow is drawn the way that its load acts, so a negative size is shown without its sign.</summary>
    /// <param name="symbol">TeX.</param>
    /// <param name="value">In SI.</param>
    /// <param name="unitCode">The unit to show it in, unless it is a given with its own.</param>
    public LabelText Of(Text? symbol, double value, string unitCode)
    {
        var (tex, unit) = (symbol?.In(language) ?? "", Unit.FromCode(unitCode)!);
        var number = GivenValue(tex, value)
            ?? CommonCommands.Quantity(Numbers.Clean(unit.FromSi(Math.Abs(value))), unit, language, Digits - 2);
        return (tex, value) switch
        {
            ("", _) => new(number, language),
            (_, < 0) => new($"|{tex}| = {number}", language),
            _ => new($"{tex} = {number}", language),
        };
    }

    /// <summary>The symbol stands only where it means this very angle, and not the one counted from x.</summary>
    public LabelText Angle(Text? symbol, double degrees)
    {
        var tex = symbol?.In(language) ?? "";
        return GivenValue(tex, double.DegreesToRadians(degrees)) is { } number
            ? new($"{tex} = {number}", language)
            : new(Numbers.Show(degrees, language, AngleDigits) + "°", language);
    }

    private string? GivenValue(string symbol, double value)
    {
        foreach (var (given, own) in givens.Where(one => one.Given.Variable.Symbol?.In(language) == symbol))
        {
            if (own is Value.Quantity size && Math.Abs(size.Unit.ToSi(size.Number) - value) < 1e-9 * value)
            {
                Shown.Add(given.Id);
                return ValueCommands.TexOf(own, language, Digits);
            }
        }

        return null;
    }
}
