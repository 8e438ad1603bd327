using System.Text.Json;
using CsCheck;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Work;

public class ScoringProperties
{
    private const int Histories = 300;

    /// <summary>Of a design that passes with either pass.</summary>
    private static readonly (string Step, string Typed)[] Right =
    [
        ("half", "60"),
        ("needed", "12"),
        ("A[1]", "15"),
        ("sigma[1]", "80"),
        ("A[2]", "15"),
        ("sigma[2]", "80"),
        ("strong", "yes"),
    ];

    private static readonly Gen<string> Steps = Gen.OneOf([.. Right.Select(answer => answer.Step)]);
    private static readonly Gen<(string, string)> Answers = Gen.OneOf(
        Gen.OneOf(Right),
        Gen.Select(Steps, Gen.OneOf("", "1", "10", "120", "no", "x"))
    );

    private static readonly Gen<SheetCommand> Commands = Gen.Frequency<SheetCommand>(
        (12, Answers.Select(answer => new GiveAnswers(new[] { answer }.ToDictionary(), new(Language.En)))),
        (2, Gen.Select(Steps, Gen.Int[1, 2], (step, rung) => new OpenHint(step, rung))),
        (3, Gen.OneOf<SheetCommand>(new AddPass("A[2]"), new AddPass("A[2]"), new RemovePass("A[2]"))),
        (
            1,
            Gen.Select(Steps, Gen.OneOf<double?>(null, 0, 0.5, 1), (step, credit) =>
                new Review { Marks = [new(step, credit)] }
            )
        ),
        (1, Gen.Bool.Select(waives => new Review { WaivesLateness = waives, MovesTo = SheetState.Returned })),
        (
            1,
            Gen.Select(Answers, Gen.Int[0, 20], Gen.Bool, (answer, hour, isSame) =>
                new EnterPaper(new[] { answer }.ToDictionary(), Strut.Start.AddHours(hour), new(Language.En))
                {
                    IsSamePaper = isSame,
                }
            )
        )
    );

    private static readonly SheetRules Homework = new()
    {
        DueAt = Strut.Start.AddHours(12),
        LatePenalty = 0.2,
        Attempts = 3,
    };

    [Theory]
    [InlineData(FeedbackTime.Instant)]
    [InlineData(FeedbackTime.AfterClosing)]
    public void Replay_equals_the_stored_summary(FeedbackTime feedback) =>
        ForHistories(Homework with { Feedback = feedback }, strut =>
        {
            Assert.Equal(JsonSerializer.Serialize(strut.Progress), JsonSerializer.Serialize(strut.Replayed));
            Assert.InRange(strut.Progress.Score, 0, 1);
        });

    [Theory]
    [InlineData(FeedbackTime.Instant)]
    [InlineData(FeedbackTime.AfterClosing)]
    public void A_replay_is_spared_only_where_it_would_change_nothing(FeedbackTime feedback)
    {
        var drawing = new Engine.Sheets.TeacherPart("drawing", new("Чертёж", "Drawing"), 0.2, []);
        var rules = Homework with { Feedback = feedback, Parts = new([drawing]) };
        SheetRules[] others =
        [
            rules with
            {
                DueAt = Strut.Start.AddHours(6),
                LatePenaltyIsDaily = true,
            },
            rules with
            {
                DueAt = null,
            },
            rules with
            {
                RetryCost = 0.3,
                ChargesGuesses = false,
            },
            rules with
            {
                HintCost = 0.3,
            },
            rules with
            {
                Attempts = 1,
            },
            rules with
            {
                CarriedCredit = 0.5,
            },
            rules with
            {
                RequiresWorking = true,
            },
            rules with
            {
                Tolerance = 0.3,
            },
            rules with
            {
                Feedback = feedback == FeedbackTime.Instant ? FeedbackTime.AfterClosing : FeedbackTime.Instant,
            },
            rules with
            {
                Parts = new([drawing with { Title = new("Эскиз", "Sketch") }]),
            },
            rules with
            {
                ClosesAt = Strut.Start,
                OffersHints = false,
                Solution = Reveal.Never,
            },
        ];
        var spared = new HashSet<SheetRules>();

        ForHistories(rules, strut =>
        {
            foreach (var other in others.Where(other => !new TermsChange(strut.Sheet, other).NeedsReplay))
            {
                spared.UnionWith(strut.Sheet.HoldsWork ? [other] : []);
                Assert.Equal(
                    JsonSerializer.Serialize(strut.ReplayedUnder(other)),
                    JsonSerializer.Serialize(strut.Progress)
                );
            }
        });

        Assert.Empty(others.Except(spared));
    }

    [Fact]
    public void A_better_answer_never_lowers_a_mark() => ForHistories(Homework, strut =>
        {
            // A pick is left as it is: another one is another design, not a better answer.
            foreach (var (step, typed) in Right.Where(answer => answer.Step is "half" or "needed"))
            {
                var before = strut.Progress;
                Try(strut, new GiveAnswers(new Dictionary<string, string> { [step] = typed }, new(Language.En)));
                var isPaperAffected = before.Steps.Any(record => record.IsFromPaper);
                Assert.True(isPaperAffected || strut.Progress.Score >= before.Score, JsonSerializer.Serialize(before));
            }
        });

    [Fact]
    public void Finishing_the_design_rightly_never_lowers_a_mark() =>
        ForHistories(Homework with { Attempts = null }, strut =>
        {
            var before = strut.Progress;
            var open = Right.Where(answer =>
                before.OpenedPasses.Count > 0 || !answer.Step.EndsWith("[2]", StringComparison.Ordinal)
            );
            Try(strut, new GiveAnswers(open.ToDictionary(), new(Language.En)));
            Assert.True(
                before.Steps.Any(record => record.IsFromPaper) || strut.Progress.Score >= before.Score,
                JsonSerializer.Serialize(before)
            );
        });

    private static void ForHistories(SheetRules rules, Action<Strut> check)
    {
        var random = new PCG(1, 2026);
        for (var round = 0; round < Histories; round++)
        {
            var strut = new Strut(rules);
            foreach (var command in Commands.List[1, 25].Generate(random, null, out _))
            {
                strut.Now += TimeSpan.FromHours(1);
                Try(strut, command);
            }

            check(strut);
        }
    }

    private static void Try(Strut strut, SheetCommand command)
    {
        try
        {
            strut.Run(command);
        }
        catch (BadInputException)
        {
            // A refused command changes nothing, as on a page.
        }
    }
}
