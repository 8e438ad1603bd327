using Tutor.Engine.Diagnosis;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Insights.Mistakes;

/// <summary>
/// Clusters wrong answers to one step across variants. Under each form of pattern an answer allows an interval of
/// constants, as wide
/// as its rounding; a cluster is a constant that more students' intervals hold than chance explains. See
/// docs/insights.md.
/// </summary>
public static class PatternSearch
{
    public const int LeastStudents = 3;

    // The clusters that random answers are expected to give on a step, for each simple form and for the other forms
    // together.
    private const double FalseAlarms = 0.0005;

    // These bound the work, which grows with the forms and the square of the answers.
    private const int AnswersOfStudent = 3;
    private const int MostAnswers = 150;
    private const int MostOthers = 60;

    internal static IEnumerable<Pattern> Find(Sheet task, Step step, IEnumerable<PastAnswer> unexplained)
    {
        var left = unexplained
            .GroupBy(past => past.Student)
            .SelectMany(own => own.TakeLast(AnswersOfStudent))
            .Take(MostAnswers)
            .ToList();
        var named = FormsWithOthers(task, step);
        List<(Pattern Form, int Tried)> forms =
        [
            (new(PatternKind.Ratio, 1), 1),
            (new(PatternKind.Offset, 1), 1),
            .. named.Select(form => (form, named.Count)),
        ];
        while (
            CountStudents(left) >= LeastStudents
            && forms
                .SelectMany(one => Clusters(one.Form, one.Tried, left))
                .Where(cluster => cluster.Alarms < FalseAlarms)
                .MinBy(cluster => cluster.Alarms)
                is { } best
        )
        {
            yield return Simplest(best);
            left.RemoveAll(best.Members.Contains);
        }
    }

    private static List<Pattern> FormsWithOthers(Sheet task, Step step)
    {
        var earlier = task.Steps.TakeWhile(other => other != step).Reverse().Select(other => other.Variable);
        return
        [
            .. task
                .Givens.Select(given => given.Variable)
                .Concat(earlier)
                .Where(other => other.Unit is not null)
                .Take(MostOthers)
                .SelectMany(other =>
                    new[] { PatternKind.Plus, PatternKind.Times, PatternKind.Over }
                        .Where(kind => kind != PatternKind.Plus || other.Sort.Dimension == step.Variable.Sort.Dimension)
                        .Select(kind => new Pattern(kind, 1, other.Id))
                ),
        ];
    }

    private static IEnumerable<Cluster> Clusters(Pattern form, int formsTried, List<PastAnswer> answers)
    {
        var fits = answers
            .Select(past => Fit.Of(form, past))
            .Where(fit => double.IsFinite(fit.Constant + fit.Reach))
            .ToList();
        foreach (var centre in fits.DistinctBy(fit => (fit.Constant, fit.Reach)))
        {
            if (CountAround(centre, fits) < LeastStudents)
            {
                continue;
            }

            var members = fits.Where(fit => fit.Allows(centre.Constant)).Select(fit => fit.Past).ToList();
            var students = CountStudents(members);

            // One number typed by all, such as 1, follows any form that cancels the variant out.
            if (
                students >= LeastStudents
                && (form.Other is null || members.DistinctBy(past => past.Answer.Typed).Count() >= LeastStudents)
            )
            {
                var pattern = form with { Number = centre.Constant };
                var chance = AtLeast(
                    students - 1,
                    enough: FalseAlarms * students / formsTried / fits.Count * 2,
                    fits.Where(fit => !ReferenceEquals(fit, centre))
                        .Select(fit => ChanceOfFollowing(fit.Past.Answer, pattern))
                );
                yield return new Cluster(pattern, members, chance * formsTried * fits.Count / students);
            }
        }
    }

    /// <summary>Wrong values crowd round the right one, so a near miss is the more easily hit by chance.</summary>
    private static double ChanceOfFollowing(WrongAnswer answer, Pattern pattern)
    {
        var expected = answer.Under(pattern);
        var density = Math.Clamp(0.5 / Math.Abs(Math.Log(Math.Abs(expected / answer.Right))), 0.2, 10);
        return expected == 0
            ? 0
            : Math.Min(1, density * 2 * Pattern.Window(expected, answer.Digits) / Math.Abs(expected));
    }

    private static int CountAround(Fit centre, List<Fit> fits)
    {
        var count = 0;
        foreach (var fit in fits)
        {
            count += fit.Allows(centre.Constant) ? 1 : 0;
        }

        return count;
    }

    /// <summary>The chance that at least so many of these independent events happen.</summary>
    /// <param name="enough">It only grows with each event, so once it is past this the rest are not looked at.</param>
    private static double AtLeast(int hits, double enough, IEnumerable<double> chances)
    {
        var reached = new double[hits + 1];
        reached[0] = 1;
        foreach (var chance in chances.TakeWhile(_ => reached[hits] <= enough))
        {
            for (var count = hits; count > 0; count--)
            {
                reached[count] += (reached[count - 1] - reached[count]) * chance;
            }
        }

        return reached[hits];
    }

    /// <summary>The middle constant of a cluster, with the fewest digits that serve as well: 0.5 for 0.5004.</summary>
    private static Pattern Simplest(Cluster cluster)
    {
        var fits = cluster.Members.Select(past => Fit.Of(cluster.Pattern, past)).OrderBy(fit => fit.Constant).ToList();
        var middle = fits[fits.Count / 2];
        var (least, most) = (
            Math.Min(fits[1].Constant, middle.Constant - (middle.Reach / 4)),
            Math.Max(fits[^2].Constant, middle.Constant + (middle.Reach / 4))
        );
        return Enumerable
            .Range(1, 5)
            .Select(digits => cluster.Pattern with { Number = Numbers.Round(middle.Constant, digits) })
            .FirstOrDefault(rounded =>
                rounded.Number >= least
                && rounded.Number <= most
                && cluster.Members.TrueForAll(past => past.Answer.Follows(rounded))
            )
            ?? cluster.Pattern;
    }

    private static int CountStudents(List<PastAnswer> answers) => answers.DistinctBy(past => past.Student).Count();

    private sealed record Cluster(Pattern Pattern, List<PastAnswer> Members, double Alarms);

    /// <summary>
    /// The constant that an answer implies, and how far from it another may lie and still explain the answer.
    /// </summary>
    private sealed record Fit(PastAnswer Past, double Constant, double Reach)
    {
        public bool Allows(double constant) => Math.Abs(Constant - constant) <= Reach;

        public static Fit Of(Pattern form, PastAnswer past)
        {
            var (answer, other) = (past.Answer, past.Answer.OtherOf(form));
            var constant = Pattern.Fit(form.Kind, answer.Typed, answer.Right, other);
            return new Fit(
                past,
                constant,
                Math.Abs(
                    Pattern.Fit(
                        form.Kind,
                        answer.Typed + Pattern.Window(answer.Typed, answer.Digits),
                        answer.Right,
                        other
                    ) - constant
                )
            );
        }
    }
}
