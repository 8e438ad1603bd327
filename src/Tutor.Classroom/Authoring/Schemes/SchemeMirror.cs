using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Schemes;

/// <summary>
/// Turns a scheme over from left to right. Its members are reversed, so a beam still runs rightwards.
/// </summary>
internal static partial class SchemeMirror
{
    private static readonly (string, string)[] Opposites = [("left", "right"), ("cw", "ccw"), ("start", "end")];

    public static SchemeForm Of(SchemeForm scheme)
    {
        var members = scheme.AllMembers;
        return scheme with
        {
            Points = Points(scheme.Points),
            Members =
            [
                .. members
                    .Reverse()
                    .Select(member => new MemberRow(member.To, member.From, member.Stiffness, Turned(member.Pinned))),
            ],
            Loads = [.. scheme.Loads.Select(load => load with { Direction = Turned(load.Direction) })],
            Redundants = Renumbered(Turned(scheme.Redundants)),
            Sections = Renumbered(scheme.Sections),
        };

        string Renumbered(string ids) =>
            MemberNumber()
                .Replace(ids, number => $"{members.Count + 1 - int.Parse(number.Value, CultureInfo.InvariantCulture)}");
    }

    private static List<PointRow> Points(IReadOnlyList<PointRow> points)
    {
        var isChain =
            points.Skip(1).All(point => point.X.StartsWith('+')) && !points.Any(point => point.Y.StartsWith('+'));
        if (isChain)
        {
            var steps = points.Skip(1).Select(point => point.X).Reverse().Prepend("0");
            return [.. points.Reverse().Zip(steps, (point, x) => point with { X = x })];
        }

        var xs = points.Select(point => point.X.StartsWith('+') ? null : PaperNumber.Read(point.X)).ToList();
        return xs.Contains(null)
            ? [.. points.Select(point => point with { X = Negated(point.X) })]
            : [.. points.Zip(xs, (point, x) => point with { X = Numbers.Plain(Numbers.Clean((xs.Max() - x)!.Value)) })];
    }

    private static string Negated(string size) =>
        size switch
        {
            "" or "0" => size,
            ['+', .. var step] => $"+{Negated(step.Trim())}",
            _ when SizeCell.Negated(size) is { } inner => inner,
            _ => $"-({size})",
        };

    private static string Turned(string words) =>
        Word()
            .Replace(words, word =>
                Opposites
                    .SelectMany(pair => new[] { pair, (pair.Item2, pair.Item1) })
                    .FirstOrDefault(pair => pair.Item1 == word.Value)
                    .Item2
                ?? word.Value
            );

    [GeneratedRegex("[a-z]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b[0-9]{1,3}\b")]
    private static partial Regex MemberNumber();
}
