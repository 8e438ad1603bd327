using System.Diagnostics;
using System.Globalization;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Formulas.Tables;
using Tutor.Tests;

namespace Tutor.Benchmarks;

/// <summary>
/// Gives a wrong answer to every step of every task, alone and in a full sheet, and prints the slowest to grade. One
/// that stands alone is the dearer, since the steps that were skipped are searched too.
/// </summary>
internal static class WrongAnswerSweep
{
    private const int Shown = 10;
    private const int Rounds = 3;

    // No rule gives this ratio, so the search is not cut short.
    private const double Unexplained = 1.37;

    public static void Run()
    {
        var content = new ContentLibrary(new FolderContent(Repository.Root));
        var trials = content.TaskIds.SelectMany(task => TrialsOf(Variant.FromSeed(content.Load(task), "1"))).ToList();

        // Each takes its best round, which leaves out compilation and other work on the machine.
        var times = trials.ConvertAll(_ => double.PositiveInfinity);
        for (var round = 0; round < Rounds; round++)
        {
            times = [.. trials.Zip(times, (trial, best) => Math.Min(best, MillisecondsOf(trial)))];
        }

        var (tasks, median) = (content.TaskIds.Count, Statistics.Median(times));
        Print($"{trials.Count} wrong answers to {tasks} tasks; the median takes {median:F2} ms.");
        var slowest = trials.Zip(times).OrderByDescending(one => one.Second).DistinctBy(one => one.First.Task);
        foreach (var (trial, time) in slowest.Take(Shown))
        {
            Print($"{time, 6:F2} ms  {trial.Task}, {trial.Step.Id}, {trial.Answers.Count} answered");
        }
    }

    private static IEnumerable<Trial> TrialsOf(Variant variant)
    {
        var right = new SimulatedStudent().Solve(variant);
        foreach (var step in variant.Sheet.Steps.Where(step => right.ContainsKey(step.Id)))
        {
            var wrong = Wrong(step, right[step.Id]);
            yield return new Trial(variant, step, new() { [step.Id] = wrong });
            yield return new Trial(variant, step, new(right) { [step.Id] = wrong });
        }
    }

    private static string Wrong(Step step, string right) =>
        step switch
        {
            _ when step.Options.FirstOrDefault(option => option.Code != right) is { } other => other.Code,
            { Variable.Sort.Tables: [var table, ..] } => new Row(table, 0).Code,
            { Kind: StepKind.Expression } => $"{Numbers.Plain(Unexplained)} * ({right})",
            _ => double.TryParse(right, CultureInfo.InvariantCulture, out var number) && number != 0
                ? Numbers.Plain(Numbers.Round(number * Unexplained, 3))
                : Numbers.Plain(Unexplained),
        };

    private static double MillisecondsOf(Trial trial)
    {
        var started = Stopwatch.GetTimestamp();
        Grader.Grade(trial.Variant, trial.Answers);
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    private static void Print(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));

    private sealed record Trial(Variant Variant, Step Step, Dictionary<string, string> Answers)
    {
        public string Task => Variant.Sheet.Task.Id;
    }
}
