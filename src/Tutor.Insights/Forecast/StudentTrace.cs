namespace Tutor.Insights.Forecast;

/// <summary>
/// One student's answers so far, as the features of their next answer. A surprise is an outcome less the item's ease.
/// </summary>
internal sealed class StudentTrace(ItemStatistics statistics)
{
    private static readonly double[] Decays = [0.5, 0.8, 0.95, 0.99];

    private readonly Tally overall = new();
    private readonly Dictionary<string, Tally> skills = [];
    private readonly Dictionary<string, double> latestByItem = [];
    private readonly Queue<(int Item, double Surprise)> recent = new();
    private readonly double[] averages = new double[Decays.Length];

    public static int FeatureCount { get; } = new StudentTrace(new ItemStatistics([])).Features("", "").Length;

    /// <summary>The student's level in log-odds, against the average student.</summary>
    public double Ability => overall.Ability;

    public void Add(Outcome outcome)
    {
        var (ease, surprise) = (statistics.Ease(outcome.Item, outcome.Skill), statistics.Surprise(outcome));
        if (!skills.TryGetValue(outcome.Skill, out var skill))
        {
            skills[outcome.Skill] = skill = new Tally();
        }

        // A second try at an item tells less about the student than the first did.
        var isFirst = !latestByItem.ContainsKey(outcome.Item);
        overall.Add(outcome.Correct, ease, isFirst);
        skill.Add(outcome.Correct, ease, isFirst);
        latestByItem[outcome.Item] = surprise;
        for (var place = 0; place < Decays.Length; place++)
        {
            averages[place] += (1 - Decays[place]) * (surprise - averages[place]);
        }

        if (isFirst)
        {
            recent.Enqueue((statistics.NumberOf(outcome.Item), surprise));
        }

        if (recent.Count > ItemStatistics.Window)
        {
            recent.Dequeue();
        }
    }

    public double[] Features(string item, string skill)
    {
        var inSkill = skills.GetValueOrDefault(skill) ?? new Tally();
        var repeat = latestByItem.TryGetValue(item, out var lastTime) ? 1 : 0;
        var level = recent.Sum(answer => answer.Surprise) / (recent.Count + 1);
        var number = statistics.NumberOf(item);
        var kin = recent.Sum(answer => statistics.Kinship(number, answer.Item) * (answer.Surprise - level));
        var ease = statistics.Ease(item, skill);
        return
        [
            Math.Log(1 + overall.Right),
            Math.Log(1 + overall.Wrong),
            Math.Log(1 + inSkill.Right),
            Math.Log(1 + inSkill.Wrong),
            // Scaled to a like spread, so that one penalty suits them all.
            .. averages.Select((average, place) => average / Math.Sqrt(1 - Decays[place])),
            Ability,
            inSkill.Ability,
            repeat,
            lastTime,
            repeat * Ability,
            repeat * (ease - 0.5),
            5 * kin,
            (1 - repeat) * statistics.Lead(item, overall.Right + overall.Wrong),
            Ability * (ease - 0.5),
        ];
    }

    /// <summary>Counts, and a Rasch ability updated answer by answer with a Gaussian approximation.</summary>
    private sealed class Tally
    {
        private const double Drift = 0.002;
        private double variance = 0.5;

        public int Right { get; private set; }

        public int Wrong { get; private set; }

        public double Ability { get; private set; }

        public void Add(bool correct, double ease, bool isFirst)
        {
            (Right, Wrong) = correct ? (Right + 1, Wrong) : (Right, Wrong + 1);
            var weight = isFirst ? 1 : 0.5;
            var expected = ease / (ease + ((1 - ease) * Math.Exp(-Ability)));
            variance = 1 / ((1 / (variance + Drift)) + (weight * expected * (1 - expected)));
            Ability += weight * variance * ((correct ? 1 : 0) - expected);
        }
    }
}
