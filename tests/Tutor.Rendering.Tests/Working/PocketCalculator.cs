using System.Globalization;
using Tutor.Mechanics.Foundations;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Tests.Working;

/// <summary>
/// Works out typeset arithmetic as a reader would, knowing nothing of the formula behind it. Anything with a symbol or
/// a unit in it is NaN.
/// </summary>
internal sealed class PocketCalculator(List<MathNode> items)
{
    private int at;

    private MathNode? Next => items.ElementAtOrDefault(at);

    public static double Evaluate(params IEnumerable<MathNode> nodes)
    {
        var calculator = new PocketCalculator(Flat(nodes));
        var value = calculator.Sum();
        return calculator.Next is null ? value : double.NaN;
    }

    public static List<List<MathNode>> Split(MathNode row, Func<string, bool> isJoint) =>
        Flat([row])
            .Aggregate(new List<List<MathNode>> { new() }, (parts, item) =>
            {
                if (item is MathOperator sign && isJoint(sign.Symbol))
                {
                    parts.Add([]);
                }
                else
                {
                    parts[^1].Add(item);
                }

                return parts;
            });

    private static List<MathNode> Flat(IEnumerable<MathNode> nodes) =>
        [
            .. nodes
                .SelectMany(node => node is MathRow row ? row.Items : [node])
                .Where(item => item is not MathText text || !string.IsNullOrWhiteSpace(text.Words)),
        ];

    private static double Call(string name, double[] x) =>
        name switch
        {
            "min" => x.Aggregate(Math.Min),
            "max" => x.Aggregate(Math.Max),
            "mod" => x[0] - (x[1] * Math.Floor(x[0] / x[1])),
            "round" => Math.Round(x[0], MidpointRounding.AwayFromZero),
            "sin" => Math.Sin(x[0]),
            "cos" => Math.Cos(x[0]),
            "tan" => Math.Tan(x[0]),
            "arcsin" => Math.Asin(x[0]),
            "arccos" => Math.Acos(x[0]),
            "arctan" => Math.Atan(x[0]),
            "sinh" => Math.Sinh(x[0]),
            "cosh" => Math.Cosh(x[0]),
            "tanh" => Math.Tanh(x[0]),
            "ln" => Math.Log(x[0]),
            "lg" => Math.Log10(x[0]),
            _ => double.NaN,
        };

    private bool Take(string symbol)
    {
        var isThere = Next == new MathOperator(symbol) || Next == new MathText(symbol);
        at += isThere ? 1 : 0;
        return isThere;
    }

    private double Sum()
    {
        var sum = Take("−") ? -Product() : Product();
        while (Next is MathOperator { Symbol: "+" or "−" } sign)
        {
            at++;
            sum += sign.Symbol == "+" ? Product() : -Product();
        }

        return sum;
    }

    private double Product()
    {
        var product = Factor();
        while (Take("·"))
        {
            product *= Factor();
        }

        return product;
    }

    private double Factor()
    {
        var item = Next;
        at++;
        var value = item switch
        {
            MathNumber number => double.Parse(number.Digits, CultureInfo.InvariantCulture),
            MathIdentifier { Name: "π" } => Math.PI,
            MathIdentifier { Name: "e" } => Math.E,
            MathIdentifier { Upright: true } function => Call(function.Name, Arguments()),
            MathScripts { Base: MathIdentifier { Name: "V" }, Subscript: MathNumber order } when Next is MathFenced =>
                new[] { Krylov.V1, Krylov.V2, Krylov.V3, Krylov.V4 }[order.Digits[0] - '1'](Factor()),
            MathScripts { Subscript: null, Superscript: { } power } raised => Math.Pow(
                Evaluate(raised.Base),
                Evaluate(power)
            ),
            MathFraction fraction => Evaluate(fraction.Numerator) / Evaluate(fraction.Denominator),
            MathRoot { Index: MathNumber { Digits: "3" } } root => Math.Cbrt(Evaluate(root.Radicand)),
            MathRoot root => Math.Pow(Evaluate(root.Radicand), root.Index is null ? 0.5 : 1 / Evaluate(root.Index)),
            MathFenced { Open: "|" } bars => Math.Abs(Evaluate(bars.Body)),
            MathFenced { Open: "⌈" } ceiling => Math.Ceiling(Evaluate(ceiling.Body) - 1e-9),
            MathFenced { Open: "⌊" } floor => Math.Floor(Evaluate(floor.Body) + 1e-9),
            MathFenced brackets => Evaluate(brackets.Body),
            _ => double.NaN,
        };
        return Take("°") ? double.DegreesToRadians(value) : value;
    }

    private double[] Arguments()
    {
        if (Next is not MathFenced list)
        {
            return [Factor()];
        }

        at++;
        return [.. Split(list.Body, symbol => symbol == ";").Select(Evaluate)];
    }
}
