namespace Tutor.Insights.Forecast;

/// <summary>
/// What other students' answers say about the items: how easy each is, when it is reached, and which go together.
/// </summary>
internal sealed class ItemStatistics
{
    /// <summary>How many of a student's latest answers are compared with the next item.</summary>
    public const int Window = 60;

    // Imagined average answers, which keep a rarely answered item or pair from looking extreme.
    private const double EasePrior = 4;
    private const double PairPrior = 50;

    private readonly double overallEase;
    private readonly Dictionary<string, double> skillEase;
    private readonly Dictionary<string, (double Ease, double Position, int Number)> items;
    private readonly Dictionary<long, (double Sum, int Count)> pairs = [];

    public ItemStatistics(IReadOnlyList<Outcome[]> students)
    {
        var all = students.SelectMany(answers => answers.Select((outcome, position) => (outcome, position))).ToList();
        overallEase = Shrink(all.Select(row => row.outcome), 0.5);
        skillEase = all.Select(row => row.outcome)
            .GroupBy(outcome => outcome.Skill)
            .ToDictionary(skill => skill.Key, skill => Shrink(skill, overallEase));
        items = all.GroupBy(row => row.outcome.Item)
            .Select(
                (item, number) =>
                    KeyValuePair.Create(
                        item.Key,
                        (
                            Shrink(item.Select(row => row.outcome), skillEase[item.First().outcome.Skill]),
                            item.Average(row => Math.Log(1 + row.position)),
                            number
                        )
                    )
            )
            .ToDictionary();
        foreach (var answers in students)
        {
            AddPairs([.. answers.DistinctBy(outcome => outcome.Item)]);
        }
    }

    /// <summary>The share of right answers; an unknown item is as easy as its skill.</summary>
    public double Ease(string item, string skill) =>
        items.TryGetValue(item, out var known) ? known.Ease : skillEase.GetValueOrDefault(skill, overallEase);

    /// <summary>Negative for a student who reaches the item with fewer answers behind them than others did.</summary>
    public double Lead(string item, int position) =>
        items.TryGetValue(item, out var known) ? Math.Log(1 + position) - known.Position : 0;

    /// <summary>
    /// Stands for an item in <see cref="Kinship"/>, which is asked too often to look names up. Unknown items share one.
    /// </summary>
    public int NumberOf(string item) => items.TryGetValue(item, out var known) ? known.Number : items.Count;

    /// <summary>How far surprises on two items go together, beyond what the student's general level explains.</summary>
    public double Kinship(int one, int other) =>
        pairs.TryGetValue(Pair(one, other), out var pair) ? pair.Sum / (pair.Count + PairPrior) : 0;

    public double Surprise(Outcome outcome) => (outcome.Correct ? 1 : 0) - Ease(outcome.Item, outcome.Skill);

    private static double Shrink(IEnumerable<Outcome> outcomes, double towards)
    {
        var answers = outcomes.ToList();
        return (answers.Count(outcome => outcome.Correct) + (EasePrior * towards)) / (answers.Count + EasePrior);
    }

    private long Pair(int one, int other) => ((long)Math.Min(one, other) * (items.Count + 1)) + Math.Max(one, other);

    private void AddPairs(Outcome[] answers)
    {
        var surprises = Array.ConvertAll(answers, Surprise);
        var numbers = Array.ConvertAll(answers, outcome => NumberOf(outcome.Item));
        var level = surprises.Average();
        for (var later = 1; later < answers.Length; later++)
        {
            for (var earlier = Math.Max(0, later - Window); earlier < later; earlier++)
            {
                var key = Pair(numbers[earlier], numbers[later]);
                var (sum, count) = pairs.GetValueOrDefault(key);
                pairs[key] = (sum + ((surprises[earlier] - level) * (surprises[later] - level)), count + 1);
            }
        }
    }
}
