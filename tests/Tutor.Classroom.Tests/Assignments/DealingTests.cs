using CsCheck;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.People;
using Tutor.Classroom.Tests.Work;
using Tutor.Classroom.Work;

namespace Tutor.Classroom.Tests.Assignments;

public class DealingTests
{
    private static readonly TaskVersion Version = new("1", Strut.Task);
    private static readonly ServerSecret Secret = new("server", "a fixed secret");
    private static readonly Dictionary<string, int> NoneByHand = [];

    [Fact]
    public void No_row_is_given_twice_before_all_are_given_and_the_first_to_want_a_row_gets_it()
    {
        var random = new PCG(1, 2026);
        for (var round = 0; round < 500; round++)
        {
            var rows = Gen.Int[1, 12].Generate(random, null, out _);
            var wanted = Gen.Int[1, rows].Nullable().Array[1, 30].Generate(random, null, out _);

            var given = VariantNumbers.Allot(wanted, [], rows);

            var uses = Enumerable.Range(1, rows).Select(row => given.Count(one => one == row)).ToList();
            Assert.Equal(wanted.Length, uses.Sum());
            Assert.InRange(uses.Max() - uses.Min(), 0, 1);
            Assert.All(wanted.OfType<int>(), row => Assert.Equal(row, given[Array.IndexOf(wanted, row)]));
        }
    }

    [Fact]
    public void Places_go_round_a_short_table() =>
        Assert.Equal(
            [1, 2, 3, 4, 5, 6, 7, 1, 2],
            Dealer(VariantMethod.ByPlace).Deal(Students(9), NoneByHand).Select(dealt => dealt!.Number)
        );

    [Fact]
    public void Drawn_variants_differ_within_a_group_and_repeat_from_the_secret()
    {
        Assert.Equal(6, Forces().Distinct().Count());
        Assert.Equal(Forces(), Forces());

        static List<string> Forces() =>
            [.. Dealer(VariantMethod.Drawn).Deal(Students(6), NoneByHand).Select(dealt => dealt!.Variant.Given["N"])];
    }

    [Fact]
    public void A_student_gets_each_of_the_ten_variants_once_and_then_none()
    {
        var had = new List<StudentSheet>();
        while (Dealer(VariantMethod.Drawn).Another("student", had) is { } variant)
        {
            had.Add(new Strut().Sheet with { Given = variant.Given });
        }

        Assert.Equal((10, 10), (had.Count, had.DistinctBy(sheet => sheet.Given["N"]).Count()));
    }

    private static Dealer Dealer(VariantMethod method) =>
        new(
            new Assignment("homework", "group", "Homework", [], new SheetRules()) { Method = method },
            Version,
            [],
            Secret
        );

    private static List<Student> Students(int count) =>
        [.. Enumerable.Range(1, count).Select(place => new Student($"s{place}", "group", $"Student {place}", place))];
}
