using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;

namespace Tutor.Insights.Forecast;

/// <summary>
/// The chance that a student answers an item correctly, by logistic regression on their earlier answers; see
/// docs/forecast.md.
/// The same log always gives the same model. A trained model is immutable and may be shared between threads.
/// </summary>
public sealed class ForecastModel
{
    /// <summary>A log with fewer answers than this, or without both right and wrong ones, trains no model.</summary>
    public const int MinAnswers = 50;

    /// <summary>With fewer answers than this in a skill, a student's command of it is not estimated.</summary>
    public const int MinSkillAnswers = 3;

    private const int Parts = 5;

    // Chosen by inner validation. A larger feature is penalised less, and an item's level needs more freedom than the
    // rest.
    private const float Penalty = 10;
    private const float ItemScale = 3;

    private readonly ItemStatistics statistics;
    private readonly Dictionary<string, int> skills;
    private readonly Dictionary<string, int> items;
    private readonly ILookup<string, string> itemsBySkill;
    private readonly float[] weights;
    private readonly float bias;

    private ForecastModel(IReadOnlyList<Outcome> log)
    {
        var students = log.GroupBy(outcome => outcome.Student)
            .OrderBy(student => student.Key, StringComparer.Ordinal)
            .Select(student => student.ToArray())
            .ToList();
        statistics = new ItemStatistics(students);
        skills = Number(log.Select(outcome => outcome.Skill));
        items = Number(log.Select(outcome => outcome.Item));
        itemsBySkill = log.DistinctBy(outcome => (outcome.Skill, outcome.Item))
            .ToLookup(outcome => outcome.Skill, outcome => outcome.Item);
        (weights, bias) = Fit([.. Enumerable.Range(0, Parts).SelectMany(part => Examples(students, part))]);

        static Dictionary<string, int> Number(IEnumerable<string> names) =>
            names.Distinct().Order(StringComparer.Ordinal).Index().ToDictionary(name => name.Item, name => name.Index);
    }

    private int Width => StudentTrace.FeatureCount + skills.Count + (2 * items.Count);

    /// <summary>Null for too little data. Slow enough that it belongs in the background, never in a request.</summary>
    public static ForecastModel? Train(IReadOnlyList<Outcome> log) =>
        log.Count >= MinAnswers && log.Any(outcome => outcome.Correct) && log.Any(outcome => !outcome.Correct)
            ? new ForecastModel(log)
            : null;

    /// <summary>The chance of a right answer to an item, after one student's <paramref name="history"/>.</summary>
    public double Chance(IEnumerable<Outcome> history, string item, string skill) =>
        Chance(Follow(history), item, skill);

    /// <summary>A chance for each row of a log, from that student's earlier rows only.</summary>
    public IReadOnlyList<double> Replay(IReadOnlyList<Outcome> log)
    {
        var chances = new double[log.Count];
        foreach (var student in log.Index().GroupBy(row => row.Item.Student))
        {
            var trace = new StudentTrace(statistics);
            foreach (var (row, outcome) in student)
            {
                chances[row] = Chance(trace, outcome.Item, outcome.Skill);
                trace.Add(outcome);
            }
        }

        return chances;
    }

    /// <summary>
    /// One student's command of each skill that the model knows: weakest first, those with too little data last.
    /// </summary>
    public IReadOnlyList<SkillCommand> Command(IReadOnlyList<Outcome> history)
    {
        var trace = Follow(history);
        var answers = history.ToLookup(outcome => outcome.Skill, outcome => outcome.Correct);
        return
        [
            .. skills
                .Keys.Select(skill => new SkillCommand(
                    skill,
                    answers[skill].Count() >= MinSkillAnswers
                        ? itemsBySkill[skill].Average(item => Chance(trace, item, skill))
                        : null,
                    answers[skill].Count(),
                    answers[skill].Count(correct => correct)
                ))
                .OrderBy(command => command.Chance ?? double.PositiveInfinity),
        ];
    }

    private StudentTrace Follow(IEnumerable<Outcome> history)
    {
        var trace = new StudentTrace(statistics);
        foreach (var outcome in history)
        {
            trace.Add(outcome);
        }

        return trace;
    }

    private double Chance(StudentTrace trace, string item, string skill) =>
        1
        / (
            1
            + Math.Exp(
                -bias - Encode(trace, item, skill).Items().Sum(feature => (double)weights[feature.Key] * feature.Value)
            )
        );

    // A student's features rest on statistics of other students only, as they will for a student whom the model has not
    // seen.
    private IEnumerable<Example> Examples(List<Outcome[]> students, int part)
    {
        var others = new ItemStatistics([.. students.Where((_, place) => place % Parts != part)]);
        foreach (var answers in students.Where((_, place) => place % Parts == part))
        {
            var trace = new StudentTrace(others);
            foreach (var outcome in answers)
            {
                yield return new Example
                {
                    Label = outcome.Correct,
                    Features = Encode(trace, outcome.Item, outcome.Skill),
                };
                trace.Add(outcome);
            }
        }
    }

    /// <summary>
    /// The trace's features, then a level for the skill, then a level and a slope on ability for the item.
    /// </summary>
    private VBuffer<float> Encode(StudentTrace trace, string item, string skill)
    {
        var features = trace.Features(item, skill).Index().ToList();
        if (skills.TryGetValue(skill, out var skillNumber))
        {
            features.Add((StudentTrace.FeatureCount + skillNumber, 1));
        }

        if (items.TryGetValue(item, out var itemNumber))
        {
            var place = StudentTrace.FeatureCount + skills.Count + (2 * itemNumber);
            features.AddRange([(place, ItemScale), (place + 1, trace.Ability)]);
        }

        return new VBuffer<float>(
            Width,
            features.Count,
            [.. features.Select(feature => (float)feature.Item)],
            [.. features.Select(feature => feature.Index)]
        );
    }

    private (float[] Weights, float Bias) Fit(List<Example> examples)
    {
        var context = new MLContext(seed: 1);
        var schema = SchemaDefinition.Create(typeof(Example));
        schema[nameof(Example.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, Width);
        var trainer = context.BinaryClassification.Trainers.LbfgsLogisticRegression(
            new LbfgsLogisticRegressionBinaryTrainer.Options
            {
                L1Regularization = 0,
                L2Regularization = Penalty,
                MaximumNumberOfIterations = 300,

                // More threads would sum in a varying order.
                NumberOfThreads = 1,
            }
        );
        var linear = trainer.Fit(context.Data.LoadFromEnumerable(examples, schema)).Model.SubModel;
        return ([.. linear.Weights], linear.Bias);
    }

    private sealed class Example
    {
        public bool Label { get; set; }

        public VBuffer<float> Features { get; set; }
    }
}
