using Tutor.Classroom.People;

namespace Tutor.Classroom.Tests.People;

public sealed class RecognitionTests
{
    private static readonly Student[] Students =
    [
        new("anna", "g", "Семёнова Анна Ильинична", 1) { RecordBook = "0042", Email = "anna@example.test" },
        new("oleg", "g", "Орлов О. П.", 2) { RecordBook = "43" },
    ];

    [Theory]
    [InlineData("Семенова Анна", null, "ANNA@example.test", "anna", true)]
    [InlineData("Анна Семёнова", "42", "other@example.test", "anna", true)]
    [InlineData("Орлов Олег", "043", null, "oleg", true)]
    [InlineData("Семёнова Анна", null, null, "anna", false)]
    [InlineData("Иванова Анна", null, "anna@example.test", "anna", false)]
    [InlineData("Семёнова Анна", "43", "anna@example.test", "anna oleg", false)]
    [InlineData("Анна", null, null, "", false)]
    [InlineData("Семёнова Вера", "44", null, "", false)]
    public void A_match_is_sure_only_where_the_name_and_a_key_agree(
        string name,
        string? number,
        string? email,
        string candidates,
        bool isSure
    )
    {
        var found = Recognition.Of([new(name, number, email)], Students, new HashSet<string>(), isEverybody: true)[0];

        Assert.Equal((candidates, isSure), (string.Join(' ', found.Candidates.Select(one => one.Id)), found.IsSure));
    }

    [Fact]
    public void A_number_is_not_enough_against_a_rival_or_without_the_whole_list()
    {
        var (numbered, none) = (new Newcomer("Орлов Олег", "43", null), new HashSet<string>());

        Assert.False(Recognition.Of([numbered], Students, none, isEverybody: false)[0].IsSure);
        Assert.False(Recognition.Of([numbered, numbered with { Number = null }], Students, none, true)[0].IsSure);
        Assert.False(Recognition.Of([numbered], Students, new HashSet<string> { "oleg" }, true)[0].IsSure);
    }
}
