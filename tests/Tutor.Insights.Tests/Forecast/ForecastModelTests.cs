using System.Text;
using Tutor.Formulas;
using Tutor.Insights.Forecast;

namespace Tutor.Insights.Tests.Forecast;

public class ForecastModelTests
{
    private const int Items = 30;
    private static readonly List<Outcome> Training = Simulate(seed: 1, students: 120).ConvertAll(row => row.Outcome);
    private static readonly ForecastModel Model = ForecastModel.Train(Training)
        ?? throw new InvalidOperationException("No model.");

    [Fact]
    public void ComesCloseToTheTrueChancesAndIsCalibrated()
    {
        var test = Simulate(seed: 2, students: 150);
        var log = test.ConvertAll(row => row.Outcome);
        var itemMeans = Training
            .GroupBy(row => row.Item)
            .ToDictionary(item => item.Key, item => item.Average(row => row.Correct ? 1.0 : 0));
        var floor = ForecastQuality.Of(log.ConvertAll(row => itemMeans[row.Item]), log).Auc;
        var ceiling = ForecastQuality.Of(test.ConvertAll(row => row.Chance), log).Auc;

        var quality = ForecastQuality.Of(Model.Replay(log), log);

        Assert.True(quality.Auc > (floor + ceiling) / 2 && quality.Auc < ceiling, $"{floor} {quality.Auc} {ceiling}");
        Assert.All(quality.Calibration.Where(band => band.Answers > 200), band =>
            Assert.Equal(band.ShareCorrect, band.MeanChance, 0.08)
        );
    }

    [Fact]
    public void ARowIsPredictedFromThatStudentsEarlierRowsOnly()
    {
        var log = Simulate(seed: 3, students: 2).ConvertAll(row => row.Outcome);
        const int row = Items + 10;
        var changed = log.Select(
                (outcome, place) => place is < Items or >= row ? outcome with { Correct = !outcome.Correct } : outcome
            )
            .ToList();

        Assert.Equal(Model.Replay(log)[row], Model.Replay(changed)[row]);
        Assert.Equal(Model.Replay(log)[row], Model.Chance(log[Items..row], log[row].Item, log[row].Skill));
        Assert.NotEqual(Model.Replay(log)[row + 1], Model.Replay(changed)[row + 1]);
    }

    [Fact]
    public void TrainingRepeatsExactly() =>
        Assert.Equal(Model.Replay(Training), ForecastModel.Train(Training)?.Replay(Training));

    [Fact]
    public void NamesTheWeakestSkillAndAdmitsTooLittleData()
    {
        var history = Training
            .Take(Items)
            .Where(row => row.Skill != "skill2")
            .Select(row => row with { Correct = row.Skill == "skill0" })
            .ToList();

        var command = Model.Command(history);

        Assert.Equal(["skill1", "skill0", "skill2"], command.Select(skill => skill.Skill));
        Assert.Equal((10, 0), (command[0].Answers, command[0].Correct));
        Assert.Null(command[2].Chance);
        Assert.Null(ForecastModel.Train(Training[..(ForecastModel.MinAnswers - 1)]));
        Assert.Null(ForecastModel.Train(Training.ConvertAll(row => row with { Correct = true })));
    }

    [Fact]
    public void AnUnknownItemGetsAMiddlingChance() =>
        Assert.InRange(Model.Chance([], "new item", "new skill"), 0.3, 0.7);

    [Fact]
    public void AucCountsATieAsHalf()
    {
        // Of the four pairs of a right and a wrong answer, three are in order and one is tied.
        var quality = ForecastQuality.Of(
            [0.1, 0.5, 0.5, 0.9],
            [.. "0101".Select(result => new Outcome("s", "i", "k", result == '1'))]
        );

        Assert.Equal(3.5 / 4, quality.Auc);
        Assert.Equal((0.01 + 0.25 + 0.25 + 0.01) / 4, quality.Brier, 1e-12);
    }

    [Theory]
    [InlineData("student,item,correct\n1,2,1", "“skill” is missing")]
    [InlineData("student,item,skill,correct\n1,2,3,0.5", "Row 2: “correct” must be 1 or 0")]
    [InlineData("student,item,skill,correct\n1,,3,1", "Row 2: “item” is empty")]
    public void ABadLogIsRefusedWithTheCause(string log, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<BadInputException>(() => OutcomeLog.Read(Encoding.UTF8.GetBytes(log))).Message,
            StringComparison.Ordinal
        );

    /// <summary>Simulated students, each with a general level and a gift for each of three skills.</summary>
    private static List<(Outcome Outcome, double Chance)> Simulate(int seed, int students)
    {
        var random = new Random(seed);
        return
        [
            .. from student in Enumerable.Range(0, students)
            let level = 4 * (random.NextDouble() - 0.5)
            let gifts = Enumerable.Range(0, 3).Select(_ => 2 * (random.NextDouble() - 0.5)).ToArray()
            from item in Enumerable.Range(0, Items)
            let chance = 1 / (1 + Math.Exp((((item % 5) - 2) * 0.6) - level - gifts[item % 3]))
            select (
                new Outcome($"student{student}", $"item{item}", $"skill{item % 3}", random.NextDouble() < chance),
                chance
            ),
        ];
    }
}
