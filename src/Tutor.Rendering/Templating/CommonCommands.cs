using Scriban.Runtime;
using Tutor.Formulas;
using Tutor.Formulas.Units;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Templating;

/// <summary>The functions that every template and figure script has. Angles are in degrees.</summary>
internal static class CommonCommands
{
    public static IEnumerable<ScriptCommand> In(Language language) =>
        [
            new("sin x", call => double.SinPi(call.Number("x") / 180)),
            new("cos x", call => double.CosPi(call.Number("x") / 180)),
            new("tan x", call => double.TanPi(call.Number("x") / 180)),
            new("atan2 y x", call => double.RadiansToDegrees(Math.Atan2(call.Number("y"), call.Number("x")))),
            new("sqrt x", call => Math.Sqrt(call.Number("x"))),
            new("exp x", call => Math.Exp(call.Number("x"))),
            new("pow x y", call => Math.Pow(call.Number("x"), call.Number("y"))),
            new("hypot x y", call => double.Hypot(call.Number("x"), call.Number("y"))),
            new("abs x", call => Math.Abs(call.Number("x"))),
            new("sign x", call => call.Number("x") is var x && double.IsNaN(x) ? x : Math.Sign(x)),
            new("min a | b c d e f", call => Operands(call).Aggregate(double.PositiveInfinity, Math.Min)),
            new("max a | b c d e f", call => Operands(call).Aggregate(double.NegativeInfinity, Math.Max)),
            new("known x", call => IsKnown(call["x"])),
            new("items x", call => new ScriptArray(Items(call))),
            new("last x", call => Items(call).LastOrDefault() ?? double.NaN),
            new("num x | digits", call =>
                Show(call.Number("x"), language, (int)Math.Clamp(call.Number("digits", 4), 1, 12))
            ),
            new("tr ru en", call => call[language == Language.Ru ? "ru" : "en"]),
            new("raw markdown", call => new Markup(call.Word("markdown"))),
            new("join list | between", call => new Markup(
                string.Join(
                    call.Word("between", ", "),
                    call.List("list").Select(item => item is Markup ? $"{item}" : SafeMarkdown.Escape($"{item}"))
                )
            )),
            new("words text", call => new Markup(Tex.Words(call.Word("text")))),
            new("unit code", call => new Markup(Tex.Words(UnitOf(call, "code").Show(language)))),
            new("qty x unit | digits", call => new Markup(
                Quantity(
                    call.Number("x"),
                    UnitOf(call, "unit"),
                    language,
                    (int)Math.Clamp(call.Number("digits", 4), 1, 12)
                )
            )),
        ];

    public static string Show(double value, Language language, int digits) =>
        double.IsFinite(value) ? Numbers.Show(value, language, digits) : "?";

    /// <summary>A number with its unit, as TeX.</summary>
    public static string Quantity(double value, Unit unit, Language language, int digits) =>
        Show(value, language, digits) + Tex.UnitAfterNumber(unit, language);

    public static Unit UnitOf(Arguments call, string name) =>
        Unit.FromCode(call.Word(name)) ?? throw call.Fault(name, "единица вида kN*m", "a unit such as kN*m");

    private static bool IsKnown(object? value) =>
        value switch
        {
            double number => double.IsFinite(number),
            ScriptObject row when row.ContainsKey("code") => row["code"] is not null,
            ScriptObject indexed => indexed.Values.Any(IsKnown),
            _ => value is not null,
        };

    private static IEnumerable<object?> Items(Arguments call) =>
        (call["x"] is ScriptObject indexed ? [.. indexed.Values] : call.List("x")).Where(IsKnown);

    private static IEnumerable<double> Operands(Arguments call) =>
        Arguments.AsList(call["a"]) is not null
            ? call.Numbers("a")
            : "abcdef".Select(name => name.ToString()).Where(call.Has).Select(name => call.Number(name));
}
