using Tutor.Formulas.Answers;

namespace Tutor.Formulas.Tests.Answers;

public class ProfileNameTests
{
    [Theory]
    [InlineData("16a", "16а|№ 16аУ|швеллер 16а|[16a|16 A|16aU|Channel No. 16a|шв. №16а ГОСТ 8240-97")]
    [InlineData("14", "14У|14y|[ 14|N14|№14.")]
    [InlineData("20", "I 20|I20|двутавр №20|I-beam 20|I №20|\u200B20")]
    [InlineData("6.5", "6,5У|6,50")]
    [InlineData("50Ш1", "50Sh1|50 ш 1|I 50Ш1|50Ш-1")]
    [InlineData("30Б1", "30B1|30б1")]
    [InlineData("20К1", "20K1")]
    [InlineData("17.5ШТ3", "17,5ShT3|тавр 17,5ШТ3")]
    [InlineData("50x5", "L50×5|∟50х50х5|50*5|L 50 x 50 x 5 мм")]
    [InlineData("70x4.5", "уголок 70x4,5|уголок равнополочный 70х70х4,5")]
    [InlineData("125x80x8", "L125×80×8")]
    [InlineData("219x6", "Ø219×6|труба ⌀ 219х6,0|d219x6")]
    [InlineData("8", "Z8|Z 8")]
    [InlineData("С255", "C255|сталь с 255|S255")]
    [InlineData("St3", "Ст3|Ст.3|ст 3|Cт3")]
    [InlineData("Э42А", "E42A|э-42а")]
    [InlineData("Св-08ГА", "Sv-08GA|св08га|Cв–08ГA")]
    [InlineData("30KhGSA", "30ХГСА|30XГCA")]
    [InlineData("38KhYu", "38ХЮ")]
    public void WhatPeopleWriteMatchesTheKey(string key, string spellings) =>
        Assert.All(spellings.Split('|'), typed =>
            Assert.Equal(ProfileName.Normalize(key), ProfileName.Normalize(typed))
        );

    [Theory]
    [InlineData("16", "16П")]
    [InlineData("16", "1 6")]
    [InlineData("16", "2[16")]
    [InlineData("16", "16 или 18")]
    [InlineData("10", "100")]
    public void OtherNamesDoNotMatch(string key, string typed) =>
        Assert.NotEqual(ProfileName.Normalize(key), ProfileName.Normalize(typed));

    [Fact]
    public void NoTwoKeysOfOneTableCollide()
    {
        var tables = Directory.GetFiles(
            Path.Combine(Repository.Root, "variants", "tables"),
            "*.csv",
            SearchOption.AllDirectories
        );
        var collisions =
            from table in tables
            from same in File.ReadLines(table)
                .Skip(1)
                .Select(line => line.Split(',')[0])
                .Distinct()
                .GroupBy(ProfileName.Normalize)
            where same.Count() > 1
            select $"{Path.GetFileName(table)}: {string.Join(", ", same)}";

        Assert.NotEmpty(tables);
        Assert.Empty(collisions);
    }
}
