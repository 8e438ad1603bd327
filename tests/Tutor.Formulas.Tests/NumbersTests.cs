namespace Tutor.Formulas.Tests;

public class NumbersTests
{
    [Theory]
    [InlineData(0.1 + 0.2, "0.3")]
    [InlineData(-2.0 / 3, "-0.666666666667")]
    [InlineData(-0.0, "0")]
    [InlineData(1e-4, "0.0001")]
    [InlineData(9.5e-6, "0.0000095")]
    [InlineData(2.5e-10, "2.5e-10")]
    [InlineData(987654321987654.0, "987654321988000")]
    [InlineData(1e15, "1e15")]
    public void The_plain_form_has_twelve_digits_and_an_exponent_only_at_extreme_sizes(double value, string expected) =>
        Assert.Equal(expected, Numbers.Plain(value));
}
