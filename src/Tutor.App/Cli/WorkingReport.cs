using System.Text.Json.Nodes;
using Tutor.Classroom.Files;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Grading;
using Tutor.Formulas;

namespace Tutor.App.Cli;

/// <summary>The part of <c>tutor diagnose</c> that measures how lines of working are read.</summary>
internal sealed class WorkingReport(Invocation invocation, ContentLibrary content)
{
    public static List<KnownLine> Read(byte[] bytes) =>
        TableFile.Read(bytes) is [{ Rows: [{ Cells: ["task", "step", "line", "label", ..] }, ..] rows }, ..]
            ? [.. rows.Skip(1).Select(row => new KnownLine(row[0], row[1], row[2], row[3], row[4], row[5]))]
            : throw new BadInputException(
                "Первые столбцы: task, step, line, label.",
                "The first columns must be task, step, line, label."
            );

    public JsonObject Measure(List<KnownLine> lines)
    {
        var sound = lines.FindAll(line => line.Label == KnownLine.Sound);
        var faulty = lines.Where(line => line.Label is not (KnownLine.Sound or KnownLine.Unclear));
        var planted = sound.SelectMany(line => WorkingTrial.Plant(content, line));
        return new JsonObject
        {
            ["sound"] = Accepted(new("Верные строки", "Sound lines"), sound, TypingRules.None),
            ["sound_as_working"] = Accepted(
                new("То же, когда подстановка обязательна", "The same where working is required"),
                sound,
                TypingRules.WorkingRequired
            ),
            ["unclear"] = Accepted(
                new("Неясные строки", "Unclear lines"),
                lines.FindAll(line => line.Label == KnownLine.Unclear),
                TypingRules.None
            ),
            ["real"] = Pinned(new("Ошибки из книг", "The books' slips"), faulty),
            ["planted"] = Pinned(new("Внесённые ошибки", "Planted slips"), planted),
        };
    }

    private JsonObject Accepted(Text title, List<KnownLine> lines, TypingRules rules)
    {
        var refused = Marked(lines, rules).FindAll(one => one.Mark.Verdict is not (Verdict.Correct or Verdict.Carried));
        var accepted = lines.Count - refused.Count;
        Say(title, invocation.T($"{lines.Count}, принято {accepted}", $"{lines.Count}, accepted {accepted}"), refused);
        return new JsonObject { ["tried"] = lines.Count, ["accepted"] = accepted };
    }

    private JsonObject Pinned(Text title, IEnumerable<KnownLine> lines)
    {
        var wrong = Marked(lines, TypingRules.None).FindAll(one => one.Mark.Verdict == Verdict.Wrong);
        var missed = wrong.FindAll(one => !one.Line.IsPinnedBy(one.Mark));
        var (pinned, misnamed) = (wrong.Count - missed.Count, missed.Count(one => one.Mark.Slip is not null));
        Say(
            title,
            invocation.T(
                $"{wrong.Count}, найдено {pinned}, названо иначе {misnamed}",
                $"{wrong.Count}, pinned {pinned}, named otherwise {misnamed}"
            ),
            missed
        );
        return new JsonObject
        {
            ["tried"] = wrong.Count,
            ["pinned"] = pinned,
            ["misnamed"] = misnamed,
        };
    }

    private List<(KnownLine Line, Mark Mark)> Marked(IEnumerable<KnownLine> lines, TypingRules rules) =>
        [.. lines.Select(line => (line, WorkingTrial.Try(content, line, rules)))];

    private void Say(Text title, string counts, List<(KnownLine Line, Mark Mark)> missed)
    {
        if (invocation.WantsJson)
        {
            return;
        }

        invocation.WriteLine($"{title.In(invocation.Language)}: {counts}.");
        foreach (var (line, mark) in missed)
        {
            var words = (mark.Slip?.Message ?? mark.Problem?.Reason)?.In(invocation.Language) ?? "—";
            invocation.WriteLine($"  {line.Task} {line.Step}: {line.Line} ({line.Label} {line.For}): {words}");
        }
    }
}
