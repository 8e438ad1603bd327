using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using Tutor.Engine.Grading;
using Tutor.Engine.Sheets;
using Tutor.Rendering.Figures;

namespace Tutor.Rendering.Tasks;

/// <summary>
/// A sheet's answer figures, drawn from typed values alone, and the means to tell that one would not change.
/// </summary>
public sealed class AnswerFigures(TaskView view, GradedSheet graded)
{
    private const int StampBytes = 6;

    // A stamp goes to the browser, and may cover a value that is read but not drawn.
    private static readonly byte[] Secret = RandomNumberGenerator.GetBytes(32);

    // For each figure of a task, the ids of all the values that any drawing of it has read so far.
    private static readonly ConditionalWeakTable<Sheet, ConcurrentDictionary<string, string[]>> EverRead = [];

    private readonly Dictionary<string, string> stamps = [];

    private SheetValues Values => field ??= SheetValues.ForAnswers(graded);

    private ConcurrentDictionary<string, string[]> Read => EverRead.GetOrCreateValue(view.Variant.Sheet);

    /// <summary>The figure that a <see cref="Section"/> names; null where none of that name is drawn.</summary>
    public Figure? Draw(string name)
    {
        Values.Asked.Clear();
        var drawn = view.Draw(() => Values, (kind, named) => kind == FigureKind.Answer && named == name);
        if (Read.GetValueOrDefault(name) is not { } known || !Values.Asked.IsSubsetOf(known))
        {
            Read.AddOrUpdate(name, _ => [.. Values.Asked], (_, earlier) => [.. earlier.Union(Values.Asked)]);
        }

        stamps.Remove(name);
        return drawn is [var figure] ? figure : null;
    }

    /// <summary>
    /// While this equals the stamp that was taken after a drawing of the same variant, drawing again would give the
    /// same figure. Another process gives other stamps.
    /// </summary>
    public string StampOf(string name)
    {
        if (stamps.TryGetValue(name, out var known))
        {
            return known;
        }

        var facts = new StringBuilder($"{name} {view.Options.Language} {view.Options.MomentSide}");
        foreach (var id in Read.GetValueOrDefault(name) ?? [])
        {
            var value = Values.Peek(id)?.Value;
            if (value is Value.Quantity(var number, var unit))
            {
                facts.Append(CultureInfo.InvariantCulture, $"\n{BitConverter.DoubleToInt64Bits(number):x} {unit.Code}");
            }
            else
            {
                facts.Append('\n').Append(value?.Code);
            }
        }

        var hash = HMACSHA256.HashData(Secret, Encoding.UTF8.GetBytes(facts.ToString()));
        return stamps[name] = Base64Url.EncodeToString(hash.AsSpan(0, StampBytes));
    }
}
