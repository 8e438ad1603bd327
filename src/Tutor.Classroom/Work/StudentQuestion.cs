namespace Tutor.Classroom.Work;

/// <param name="Number">That of its event.</param>
/// <param name="StepId">Null for the whole sheet.</param>
/// <param name="Text">Plain text.</param>
public sealed record StudentQuestion(int Number, string? StepId, string Text, DateTimeOffset At)
{
    public const int Length = 1000;
    public const int MostOnSheet = 30;
    public const int MostReplies = 5;

    public IReadOnlyList<Remark> Replies { get; init; } = [];

    public bool IsOpen => Replies.Count == 0;
}
