using System.Globalization;
using Tutor.Mechanics.Foundations;

namespace Tutor.Mechanics.Tests.Foundations;

public sealed class KrylovTests
{
    // The handbook's last digit is often off by one or two; errata.csv lists what is off by more.
    private const double PrintedPrecision = 0.00025;

    private static readonly Func<double, double>[] Functions = [Krylov.V1, Krylov.V2, Krylov.V3, Krylov.V4];

    [Fact]
    public void The_handbooks_table_is_reproduced_but_for_its_listed_misprints()
    {
        var listed = Rows("variants/tables/errata.csv")
            .Where(row => row is ["handbook", "4.2", ..])
            .Select(row => $"{row[2]} {row[3]}")
            .Order()
            .ToList();

        Assert.NotEmpty(listed);
        Assert.Equal(listed, CellsOff("tests/Tutor.Mechanics.Tests/Fixtures/krylov-as-printed.csv", PrintedPrecision));
    }

    [Fact]
    public void The_reference_table_holds_the_functions_to_four_places() =>
        Assert.Empty(CellsOff("variants/tables/krylov.csv", 0.0000501));

    [Theory]
    [InlineData(0.3)]
    [InlineData(1.7)]
    [InlineData(4.2)]
    public void Each_function_is_the_derivative_of_the_next(double x)
    {
        const double Step = 1e-5;
        double[] derivatives =
        [
            .. Functions.Select(function => (function(x + Step) - function(x - Step)) / (2 * Step)),
        ];

        Assert.Equal([-4 * Krylov.V4(x), Krylov.V1(x), Krylov.V2(x), Krylov.V3(x)], derivatives, (a, b) =>
            Math.Abs(a - b) < 1e-7
        );
    }

    private static IEnumerable<string> CellsOff(string table, double precision)
    {
        var rows = Rows(table).ToList();
        Assert.Equal(48, rows.Count);
        return rows.SelectMany(row =>
                Enumerable
                    .Range(1, 4)
                    .Where(i => Math.Abs(Functions[i - 1](Number(row[0])) - Number(row[i])) > precision)
                    .Select(i => $"{row[0]} V{i}")
            )
            .Order();
    }

    private static IEnumerable<string[]> Rows(string path) =>
        File.ReadLines(Repository.PathOf(path)).Skip(1).Select(line => line.Split(','));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
