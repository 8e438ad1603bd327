using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Tutor.Engine.Audit;

namespace Tutor.Content.Tests;

/// <summary>
/// The fixture holds what the first release's <c>tutor solve --batch</c> gave: the data of one seed or number, or a
/// digest of those of the first so many. A failure usually means a change of a rubric that lacks its <c>since</c>.
/// </summary>
public class ReleasedVariantTests
{
    private static readonly int MostDraws = Environment.GetEnvironmentVariable("ALL_SEEDS") is null ? 100 : 300;

    [Fact]
    public void Seeds_and_numbers_keep_the_variants_of_the_first_release()
    {
        var pins = File.ReadLines(Repository.PathOf("tests/Tutor.Content.Tests/Fixtures/released-variants.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(cells => new Pin(cells[0], cells[1], int.Parse(cells[2], CultureInfo.InvariantCulture), cells[3]))
            .ToList();

        Assert.Equal(112, pins.DistinctBy(pin => pin.Task).Count());
        Examples.ExampleTests.NoneOf(
            pins.Where(pin => pin.Which <= MostDraws && DrawnFor(pin) != pin.Data)
                .Select(pin => $"{pin.Task}, {pin.Kind} {pin.Which}: {DrawnFor(pin)}, but was {pin.Data}")
        );
    }

    private static string DrawnFor(Pin pin)
    {
        var sheet = Solved.Library.Load(pin.Task);
        return pin.Kind switch
        {
            "seeds" => Digest(AuditedVariant.Seeds(sheet, pin.Which)),
            "numbers" => Digest(AuditedVariant.Rows(sheet).Take(pin.Which)),
            _ => DataOf(new AuditedVariant(sheet, pin.Which, IsNumbered: pin.Kind == "number")),
        };
    }

    private static string DataOf(AuditedVariant variant) =>
        string.Join("; ", variant.Draw().Given.Select(given => $"{given.Key}={given.Value}"));

    private static string Digest(IEnumerable<AuditedVariant> variants) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', variants.Select(DataOf)))))[
            ..16
        ];

    private sealed record Pin(string Task, string Kind, int Which, string Data);
}
