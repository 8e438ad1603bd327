using System.Text;
using BenchmarkDotNet.Attributes;
using Tutor.Classroom.Rosters;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Units;

namespace Tutor.Benchmarks;

/// <summary>What users bring, at its usual size and at ten times that.</summary>
[MemoryDiagnoser]
public class InputSizeBenchmarks
{
    private string answer = "";
    private byte[] roster = [];
    private Dictionary<string, string> task = [];

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        answer = string.Join(" + ", Enumerable.Repeat("1,25*(3 - 0,4)/2", 2 * Times));
        roster = Encoding.UTF8.GetBytes(
            "ФИО;Зачётная книжка\n"
                + string.Concat(Enumerable.Range(0, 100 * Times).Select(row => $"Студент {Letters(row)};{row:D6}\n"))
        );
        task = new()
        {
            ["variants/course/task.yaml"] = "given: {s0: {label: д || g, default: 1}}",
            ["rubrics/course/task.yaml"] =
                "title: з || t\nskill: any\nsteps:\n"
                + string.Concat(
                    Enumerable
                        .Range(1, 50 * Times)
                        .Select(step =>
                            $"- {{quantity: s{step}, label: ш || s, unit: 1, formula: sqrt(s{step - 1}^2 + 1) / 2}}\n"
                        )
                ),
        };
    }

    [Benchmark]
    public Reading TypedAnswer() => AnswerReader.Read(answer, Unit.One);

    [Benchmark]
    public Roster Roster() => RosterReader.Read(roster);

    [Benchmark]
    public Sheet Rubric() => new ContentLibrary(new MemoryContent(task)).Load("task");

    private static string Letters(int number) =>
        string.Concat($"{number:D4}".Select(digit => (char)('А' + digit - '0')));
}
