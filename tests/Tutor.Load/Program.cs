using System.CommandLine;
using System.Runtime.InteropServices;
using Tutor.Load;

var store = new Option<string>("--store")
{
    Description = "With postgres, a throwaway PostgreSQL is started on a loopback port too.",
    DefaultValueFactory = _ => "embedded",
}.AcceptOnlyFromAmong("embedded", "postgres");
var task = new Option<string>("--task")
{
    Description = "The task of the parts issue and progress, and the only one of costs.",
    DefaultValueFactory = _ => "shaft-bending-torsion",
};
var students = Size("--students", "Students of the parts night and teacher.", 300, 2000);
var rate = Size("--rate", "Their actions a second, all together.", 1000, 5000);
var warmUp = Size("--warm-up", "Seconds of their work before the measurement.", 25, 120);
var seconds = Size("--seconds", "Seconds of it that are measured.", 30, 300);
var sheets = Size("--sheets", "Sheets of each task whose cost is measured.", 50, 500);
var regrades = Size("--regrades", "Regrades that are cut short by a kill.", 4, 15);
var attempts = Size("--attempts", "Attempts stored behind the progress pages.", 1_000_000, 5_000_000);
var cohort = Size("--cohort", "Students to whom a task is issued at once.", 1000, 5000);

var parts = new OrderedDictionary<string, Func<Bench, ParseResult, Task>>
{
    ["costs"] = (bench, given) =>
        new Costs(
            bench,
            given.GetValue(sheets),
            given.GetResult(task) is { Implicit: false } ? given.GetValue(task) : null
        ).MeasureAsync(),
    ["night"] = (bench, given) =>
        new DeadlineNight(bench, given.GetValue(students), given.GetValue(rate)).MeasureAsync(
            given.GetValue(warmUp),
            given.GetValue(seconds)
        ),
    ["teacher"] = (bench, given) => new TeacherWork(bench, given.GetValue(students)).MeasureAsync(),
    ["issue"] = (bench, given) => MassIssue.MeasureAsync(bench, given.GetRequiredValue(task), given.GetValue(cohort)),
    ["progress"] = (bench, given) =>
        ProgressPages.MeasureAsync(bench, given.GetRequiredValue(task), given.GetValue(attempts)),
    ["kills"] = (bench, given) => new Kills(bench, given.GetValue(regrades)).MeasureAsync(),
};
var only = new Option<string>("--only")
{
    Description = "Run one part. Without it, all run but kills.",
}.AcceptOnlyFromAmong([.. parts.Keys]);
var command = new RootCommand(
    "Starts Tutor on a loopback port with throwaway data and measures it. Exits 1 if a target is missed."
)
{
    only,
    store,
    task,
    students,
    rate,
    warmUp,
    seconds,
    sheets,
    regrades,
    attempts,
    cohort,
};
command.SetAction(
    async (given, cancellation) =>
    {
        Console.WriteLine(
            $"{Environment.ProcessorCount} cores, shared by the server and this program; "
                + $"{RuntimeInformation.FrameworkDescription}; store {given.GetValue(store)}"
        );
        using var bench = new Bench(usesPostgres: given.GetValue(store) == "postgres", cancellation);
        foreach (
            var (name, measure) in parts.Where(part =>
                given.GetValue(only) is { } one ? part.Key == one : part.Key != "kills"
            )
        )
        {
            Console.WriteLine($"\n{name}");
            await measure(bench, given);
        }

        return bench.Report.HasMiss ? 1 : 0;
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
