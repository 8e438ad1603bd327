namespace Tutor.App.Tests.Cli;

public sealed class ForecastCommandTests : IDisposable
{
    private const string Header = "student,item,skill,correct\n";
    private readonly string test = Path.GetTempFileName();

    public ForecastCommandTests() => File.WriteAllText(test, Header + "a,easy,k,1\nb,hard,k,0\nb,easy,k,1\n");

    public void Dispose() => File.Delete(test);

    [Fact]
    public async Task PredictsEachTestRow()
    {
        var train =
            Header
            + string.Concat(Enumerable.Range(0, 40).Select(student => $"{student},easy,k,1\n{student},hard,k,0\n"));

        var run = await CommandRun.WithInput(train, "forecast", "--train", "-", "--test", test, "--json");

        Assert.Equal(1, (double?)run.Json["auc"]);
        Assert.Equal([true, false, true], run.Json["predictions"]?.AsArray().Select(chance => (double?)chance > 0.5));
    }

    [Fact]
    public async Task SaysWhenThereIsTooLittleData()
    {
        var run = await CommandRun.Of("forecast", "--train", test, "--test", test, "--lang", "en");

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("Too little data", run.Error, StringComparison.Ordinal);
    }
}
