using Tutor.Classroom.Assignments;
using Tutor.Classroom.Authoring;
using Tutor.Engine.Sheets;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>How the variants about to be issued would differ from the printed manual's.</summary>
/// <param name="Drawn">Tasks that have a cipher and would be drawn regardless.</param>
internal sealed record DealingView(IReadOnlyList<DealNote> Notes, IReadOnlyList<TaskSummary> Drawn)
{
    /// <summary>Carries the <see cref="Stamp"/> that the teacher has seen. The first release's form lacks it.</summary>
    public const string Field = "dealing";

    public static DealingView None { get; } = new([], []);

    public bool IsEmpty => Notes.Count + Drawn.Count == 0;

    public string Stamp =>
        Draft.StampOf(
            string.Join(
                '\n',
                Notes
                    .Select(note => $"{note.Task.Id} {note.Student.Id} {note.What.En}")
                    .Concat(Drawn.Select(task => task.Id))
            )
        );

    /// <summary>A teacher who has given a task their manual's table means it to be used.</summary>
    public static VariantMethod UsualFor(IEnumerable<TaskSummary> tasks)
    {
        var own = tasks.Where(task => task.Course == OwnFiles.Course).ToList();
        if (own.Exists(task => task.HasCipher))
        {
            return VariantMethod.ByCipher;
        }

        return own.Exists(task => task.Numbered > 0) ? VariantMethod.ByPlace : VariantMethod.Drawn;
    }
}
