using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using Tutor.Classroom.Files;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.App.Cli;

/// <summary>Measures how often the diagnosis names a real slip, and how often it names a random value.</summary>
internal static class DiagnoseCommand
{
    private const int MaxSamples = 100_000;
    private static readonly double[] Spreads = [1.5, 3, 10];

    public static Verb Create()
    {
        var tasks = TaskSelection.Argument();
        var slips = new Option<string>("--slips")
        {
            Description =
                "Known slips: a table with the columns task, step, typed, names, blank; "
                + "or JSON lines, which may add seed and slip.",
            HelpName = "FILE",
        };
        var lines = new Option<string>("--lines")
        {
            Description = "A table of lines of working, with the columns task, step, line, label, wrote, for.",
            HelpName = "FILE",
        };
        var samples = new Option<int>("--samples")
        {
            Description = "Random wrong values for each task and spread.",
            HelpName = "N",
            DefaultValueFactory = _ => 200,
        };
        return new Verb(
            new Command("diagnose", "Measure the diagnosis of slips.") { tasks, slips, lines, samples },
            invocation =>
            {
                var count = invocation.Arguments.GetValue(samples) is >= 0 and <= MaxSamples and var asked
                    ? asked
                    : throw new BadInputException(
                        $"--samples: нужно число от 0 до {MaxSamples}.",
                        $"--samples takes a number from 0 to {MaxSamples}."
                    );
                var content = new ContentLibrary(new FolderContent(invocation.ContentFolder));
                var sheets = TaskSelection
                    .Resolve(content, invocation.Arguments.GetValue(tasks))
                    .Select(content.Load)
                    .ToList();
                var report = new JsonObject();
                if (invocation.Arguments.GetValue(slips) is { } path)
                {
                    var known = InputFile
                        .Read(invocation, path, Read)
                        .FindAll(slip => sheets.Exists(sheet => sheet.Task.Id == slip.Task));
                    report["slips"] = Known(invocation, content, known, usesAuthored: true);
                    report["slips_derived_only"] = Known(invocation, content, known, usesAuthored: false);
                }

                if (invocation.Arguments.GetValue(lines) is { } table)
                {
                    report["lines"] = new WorkingReport(invocation, content).Measure(
                        InputFile
                            .Read(invocation, table, WorkingReport.Read)
                            .FindAll(line => sheets.Exists(sheet => sheet.Task.Id == line.Task))
                    );
                }

                report["book"] = Book(invocation, sheets);
                report["swaps"] = Swaps(invocation, sheets, count);
                report["random"] = new JsonArray([
                    .. Spreads.Select(spread => Random(invocation, sheets, count, spread)),
                ]);
                if (invocation.WantsJson)
                {
                    invocation.WriteJson(report);
                }

                return 0;
            }
        );
    }

    private static List<KnownSlip> Read(byte[] bytes) =>
        bytes is [(byte)'{', ..] ? KnownSlip.ReadLines(Encoding.UTF8.GetString(bytes).Split('\n')) : ReadTable(bytes);

    private static List<KnownSlip> ReadTable(byte[] bytes) =>
        TableFile.Read(bytes) is [{ Rows: [{ Cells: ["task", "step", "typed", "names", ..] } header, ..] rows }, ..]
            ?
            [
                .. rows.Skip(1)
                    .Select(row => new KnownSlip(
                        row[0],
                        row[1],
                        row[2],
                        row[3].Split(' '),
                        header[4] == "blank" ? row[4].Split(' ') : []
                    )),
            ]
            : throw new BadInputException(
                "Первые столбцы: task, step, typed, names.",
                "The first columns must be task, step, typed, names."
            );

    private static JsonObject Known(
        Invocation invocation,
        ContentLibrary content,
        List<KnownSlip> slips,
        bool usesAuthored
    )
    {
        var wrong = slips
            .Select(slip => (Slip: slip, Mark: DiagnosisTrial.Try(content, slip, usesAuthored)))
            .Where(one => one.Mark.Verdict == Verdict.Wrong)
            .ToList();
        var missed = wrong.FindAll(one => !one.Slip.Names.Contains(one.Mark.MistakeId));
        var (right, misnamed) = (wrong.Count - missed.Count, missed.Count(one => one.Mark.Slip is not null));
        var title = usesAuthored
            ? invocation.T("Известные ошибки", "Known slips")
            : invocation.T("То же без правил авторов", "The same without authored mistakes");
        Say(
            invocation,
            title
                + invocation.T(
                    $": {wrong.Count}, названо верно {right} ({Percent(invocation, new(wrong.Count, right))}), "
                        + $"неверно {misnamed}.",
                    $": {wrong.Count}, named rightly {right} ({Percent(invocation, new(wrong.Count, right))}), "
                        + $"wrongly {misnamed}."
                )
        );
        foreach (var (slip, mark) in missed.Where(one => usesAuthored || one.Slip.Description is null))
        {
            var names = string.Join(", ", slip.Names);
            Say(invocation, $"  {slip.Task} {slip.Step} = {slip.Typed}: {mark.MistakeId ?? "—"} ≠ {names}");
            if (slip.Description is { } done)
            {
                Say(invocation, $"    {done}\n    → {mark.Slip?.Message.In(invocation.Language) ?? "—"}");
            }
        }

        return new JsonObject
        {
            ["tried"] = wrong.Count,
            ["right"] = right,
            ["misnamed"] = misnamed,
        };
    }

    private static JsonObject Book(Invocation invocation, List<Sheet> sheets)
    {
        var slips = sheets
            .SelectMany(sheet => DiagnosisTrial.SlipsOfBook(sheet).Select(mark => (sheet.Task.Id, Mark: mark)))
            .ToList();
        var named = slips.Count(slip => slip.Mark.Slip is not null);
        Say(
            invocation,
            invocation.T(
                $"Ошибки в примерах из книг: {slips.Count}, названо {named}.",
                $"Slips in the books' examples: {slips.Count}, named {named}."
            )
        );
        slips.ForEach(slip =>
            Say(
                invocation,
                $"  {slip.Id} {slip.Mark.Step.Id} = {slip.Mark.Typed}: "
                    + $"{slip.Mark.Slip?.Message.In(invocation.Language) ?? "—"}"
            )
        );
        return new JsonObject { ["tried"] = slips.Count, ["named"] = named };
    }

    private static JsonObject Random(Invocation invocation, List<Sheet> sheets, int count, double spread)
    {
        var all = Total(sheets.ConvertAll(sheet => DiagnosisTrial.TryRandom(sheet, count, spread)));
        var factor = Numbers.Show(spread, invocation.Language);
        Say(
            invocation,
            invocation.T(
                $"Случайные значения, отличие до {factor} раз: "
                    + $"{all.Tried}, названо {all.Named} ({Percent(invocation, all)}).",
                $"Random values, off by a factor of up to {factor}: "
                    + $"{all.Tried}, named {all.Named} ({Percent(invocation, all)})."
            )
        );
        return new JsonObject
        {
            ["spread"] = spread,
            ["tried"] = all.Tried,
            ["named"] = all.Named,
        };
    }

    private static JsonObject Swaps(Invocation invocation, List<Sheet> sheets, int count)
    {
        var all = Total(sheets.ConvertAll(sheet => DiagnosisTrial.TrySwaps(sheet, count)));
        Say(
            invocation,
            invocation.T(
                $"Перестановки цифр: {all.Tried}, названо {all.Named} ({Percent(invocation, all)}).",
                $"Swapped digits: {all.Tried}, named {all.Named} ({Percent(invocation, all)})."
            )
        );
        return new JsonObject { ["tried"] = all.Tried, ["named"] = all.Named };
    }

    private static NamedShare Total(List<NamedShare> shares) =>
        new(shares.Sum(share => share.Tried), shares.Sum(share => share.Named));

    private static string Percent(Invocation invocation, NamedShare share) =>
        $"{Numbers.Show(Math.Round(100 * share.Share, 1), invocation.Language)} %";

    private static void Say(Invocation invocation, string line)
    {
        if (!invocation.WantsJson)
        {
            invocation.WriteLine(line);
        }
    }
}
