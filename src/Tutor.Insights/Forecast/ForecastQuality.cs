namespace Tutor.Insights.Forecast;

/// <summary>How well chances agree with what then happened.</summary>
/// <param name="Auc">The chance that a right answer was rated above a wrong one; null unless there are both.</param>
/// <param name="Brier">The mean squared error of the chances.</param>
/// <param name="Calibration">The tenths of the scale that hold any forecast.</param>
public sealed record ForecastQuality(double? Auc, double Brier, IReadOnlyList<CalibrationBand> Calibration)
{
    private const int Bands = 10;

    public static ForecastQuality Of(IReadOnlyList<double> chances, IReadOnlyList<Outcome> log)
    {
        var rows = chances
            .Zip(log, (chance, outcome) => (Chance: chance, Result: outcome.Correct ? 1.0 : 0))
            .OrderBy(row => row.Chance)
            .ToList();
        var (wrongBelow, wins) = (0.0, 0.0);
        foreach (var tied in rows.GroupBy(row => row.Chance, row => row.Result))
        {
            var wrong = tied.Count() - tied.Sum();
            wins += tied.Sum() * (wrongBelow + (wrong / 2));
            wrongBelow += wrong;
        }

        var pairs = wrongBelow * (rows.Count - wrongBelow);
        return new ForecastQuality(
            pairs > 0 ? wins / pairs : null,
            rows.Select(row => Math.Pow(row.Chance - row.Result, 2)).DefaultIfEmpty().Average(),
            [
                .. rows.GroupBy(row => Math.Min((int)(row.Chance * Bands), Bands - 1))
                    .Select(band => new CalibrationBand(
                        band.Count(),
                        band.Average(row => row.Chance),
                        band.Average(row => row.Result)
                    )),
            ]
        );
    }
}

public sealed record CalibrationBand(int Answers, double MeanChance, double ShareCorrect);
