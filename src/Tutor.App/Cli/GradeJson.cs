using System.Text.Json;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.App.Cli;

/// <summary>What <c>tutor grade --json</c> prints. It is written straight out, since a batch has thousands.</summary>
internal static class GradeJson
{
    public static void Write(Utf8JsonWriter json, GradedSheet graded, GradeWords words)
    {
        json.WriteStartObject();
        json.WriteString("task"u8, graded.Own.Sheet.Task.Id);
        json.WriteNumber("score"u8, Numbers.Clean(graded.Score));
        json.WriteBoolean("solved"u8, graded.IsSolved);
        WriteIds(json, "failed_checks"u8, graded.FailedChecks);
        json.WriteStartArray("steps"u8);
        foreach (var mark in graded.Marks)
        {
            WriteStep(json, mark.Step.Id, mark, words.Feedback(mark), graded.IsAsked(mark.Step));
        }

        foreach (var id in graded.BeyondLoops)
        {
            WriteStep(json, id, mark: null, words.BeyondLoop, isAsked: false);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteStep(Utf8JsonWriter json, string id, Mark? mark, string feedback, bool isAsked)
    {
        json.WriteStartObject();
        json.WriteString("id"u8, id);
        json.WriteString("verdict"u8, SheetJson.NameOf(mark?.Verdict ?? Verdict.Unused));
        if (mark?.Read is Value.Quantity quantity)
        {
            json.WriteNumber("read"u8, quantity.Number);
        }
        else
        {
            json.WriteString("read"u8, mark?.Read?.Code);
        }

        json.WriteString("unit"u8, mark?.Step.Variable.Unit?.Code);
        json.WriteString("mistake"u8, mark?.MistakeId);
        if (mark?.Slip?.Miscopy is { } number)
        {
            json.WriteStartObject("working"u8);
            json.WriteString("wrote"u8, number.Wrote);
            json.WriteString("for"u8, number.For);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("working"u8);
        }

        WriteIds(json, "cause"u8, mark?.Cause ?? []);
        json.WriteBoolean("drifted"u8, mark?.IsDrifted ?? false);
        json.WriteString("feedback"u8, feedback);
        json.WriteBoolean("asked"u8, isAsked);
        json.WriteEndObject();
    }

    private static void WriteIds(Utf8JsonWriter json, ReadOnlySpan<byte> name, IReadOnlyList<Step> steps)
    {
        json.WriteStartArray(name);
        foreach (var step in steps)
        {
            json.WriteStringValue(step.Id);
        }

        json.WriteEndArray();
    }
}
