using System.Globalization;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;

namespace Tutor.App.Pages.Teachers.Results;

/// <summary>The model of <c>_Chart</c>: a score over time, with the deadline.</summary>
internal sealed record Chart(IReadOnlyList<ScorePoint> Points, DateTimeOffset? Due, Course Course)
{
    public const int Left = 44,
        Right = 400,
        Top = 18,
        Bottom = 158;

    public DateTimeOffset Start => Points[0].At;

    /// <summary>A deadline far ahead would squeeze the line into a corner.</summary>
    public DateTimeOffset End =>
        Due is { } due && due > Points[^1].At && due - Start <= 4 * (Points[^1].At - Start) ? due : Points[^1].At;

    public string Line =>
        string.Join(' ', Points.Select(point => FormattableString.Invariant($"{X(point.At)},{Y(point.Score)}")));

    public static int Y(double score) => (int)Math.Round(Bottom - (score * (Bottom - Top)));

    public int X(DateTimeOffset at) =>
        End > Start ? (int)Math.Round(Left + ((at - Start) / (End - Start) * (Right - Left))) : Right;

    public string Label(DateTimeOffset at) =>
        Course.Local(at).ToString((End - Start).TotalDays < 2 ? "dd.MM HH:mm" : "dd.MM", CultureInfo.InvariantCulture);
}
