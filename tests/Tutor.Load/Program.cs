using System.CommandLine;
using System.Runtime.InteropServices;
using Tutor.Load;

var only = new Option<string>("--only") { Description = "Run one measurement." }.AcceptOnlyFromAmong(
    "checks",
    "progress",
    "issue"
);
var task = new Option<string>("--task")
{
    Description = "The task that is issued and answered.",
    DefaultValueFactory = _ => "shaft-bending-torsion",
};
var students = Size("--students", "Students who check steps.", 500, 2000);
var rate = Size("--rate", "Step checks a second, all students together.", 500, 5000);
var warmUp = Size("--warm-up", "Seconds of checks before the measurement.", 30, 120);
var seconds = Size("--seconds", "Seconds of checks that are measured.", 30, 300);
var attempts = Size("--attempts", "Attempts stored behind the progress pages.", 1_000_000, 5_000_000);
var cohort = Size("--cohort", "Students to whom a task is issued at once.", 1000, 5000);
var command = new RootCommand(
    "Starts Tutor on a loopback port with throwaway data and measures it. Exits 1 if a target is missed."
)
{
    only,
    task,
    students,
    rate,
    warmUp,
    seconds,
    attempts,
    cohort,
};
command.SetAction(
    async (given, cancellation) =>
    {
        var (report, taskId) = (new Report(), given.GetRequiredValue(task));
        Console.WriteLine(
            $"{Environment.ProcessorCount} cores, shared by the server and this program; "
                + $"{RuntimeInformation.FrameworkDescription}; task {taskId}"
        );
        if (given.GetValue(only) is null or "checks")
        {
            await new StepChecks(
                given.GetValue(students),
                given.GetValue(rate),
                given.GetValue(warmUp),
                given.GetValue(seconds)
            ).MeasureAsync(taskId, report, cancellation);
        }

        if (given.GetValue(only) is null or "issue")
        {
            await MassIssue.MeasureAsync(taskId, given.GetValue(cohort), report, cancellation);
        }

        if (given.GetValue(only) is null or "progress")
        {
            await ProgressPages.MeasureAsync(taskId, given.GetValue(attempts), report, cancellation);
        }

        return report.HasMiss ? 1 : 0;
    }
);
return await command.Parse(args).InvokeAsync();

static Option<int> Size(string name, string description, int usual, int most)
{
    var option = new Option<int>(name) { Description = description, DefaultValueFactory = _ => usual };
    option.Validators.Add(result =>
    {
        if (result.GetValueOrDefault<int>() is var size && (size < 1 || size > most))
        {
            result.AddError($"{name} runs from 1 to {most}.");
        }
    });
    return option;
}
