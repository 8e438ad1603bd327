using System.Diagnostics;
using System.Text.Json;

namespace Tutor.Benchmarks;

/// <summary>
/// Times an installed <c>tutor grade</c> from outside: one sheet from a cold start, and one more in a batch.
/// </summary>
internal static class CommandTiming
{
    private const int Starts = 21;
    private const int Batches = 3;
    private const int ShortBatch = 10_000;
    private const int LongBatch = 30_000;

    public static void Run(string program)
    {
        var sheets = new ShaftBenchmarks().Sheets;
        var folder = Directory.CreateTempSubdirectory("tutor-timing-");
        try
        {
            var answers = Write("answers.json", [JsonSerializer.Serialize(sheets[0].Answers)]);
            var cold = MedianSeconds(
                Starts,
                program,
                "grade",
                ShaftBenchmarks.Task,
                "--seed",
                "1",
                "--answers",
                answers,
                "--json"
            );
            Console.WriteLine(FormattableString.Invariant($"From a cold start: {cold:F3} s"));

            var lines = Array.ConvertAll(sheets, sheet => JsonSerializer.Serialize(
                    new
                    {
                        task = ShaftBenchmarks.Task,
                        given = sheet.Variant.Given,
                        answers = sheet.Answers,
                    }
                ));
            var shorter = BatchSeconds(ShortBatch);
            var more = (BatchSeconds(LongBatch) - shorter) / (LongBatch - ShortBatch);
            Console.WriteLine(
                FormattableString.Invariant(
                    $"A batch of {ShortBatch}: {shorter:F1} s; one more sheet: {more * 1000:F3} ms"
                )
            );

            double BatchSeconds(int count)
            {
                var batch = Write("batch.jsonl", Enumerable.Range(0, count).Select(at => lines[at % lines.Length]));
                return MedianSeconds(Batches, program, "grade", "--batch", batch);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        string Write(string name, IEnumerable<string> lines)
        {
            var path = Path.Combine(folder.FullName, name);
            File.WriteAllLines(path, lines);
            return path;
        }
    }

    private static double MedianSeconds(int runs, string program, params string[] arguments) =>
        Statistics.Median([.. Enumerable.Range(0, runs).Select(_ => Seconds(program, arguments))]);

    private static double Seconds(string program, string[] arguments)
    {
        var started = Stopwatch.GetTimestamp();
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        return process.ExitCode == 0
            ? Stopwatch.GetElapsedTime(started).TotalSeconds
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}.");
    }
}
