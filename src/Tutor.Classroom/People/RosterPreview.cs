using System.Text.Json;
using Tutor.Classroom.Rosters;

namespace Tutor.Classroom.People;

/// <summary>A list, where it is to go, and what the teacher has said about it.</summary>
/// <param name="Course">One of the teacher's, or a new one that the import stores.</param>
/// <param name="GroupName">
/// A list that names several groups fills each of them. Any other goes here, or where this is empty to the group that
/// it names.
/// </param>
public sealed record RosterRequest(Course Course, string? GroupName, Roster Roster, RosterCorrections Corrections);

/// <summary>What importing a list would do to a course.</summary>
/// <param name="Groups">Those that the course has now.</param>
/// <param name="Messages">The reader's and the plans'.</param>
public sealed record RosterPreview(
    IReadOnlyList<RosterPlan> Plans,
    IReadOnlyList<Group> Groups,
    IReadOnlyList<RosterMessage> Messages
)
{
    public IEnumerable<RosterLine> Lines => Plans.SelectMany(plan => plan.Lines);

    public bool CanImport => Plans.Count > 0 && !Messages.Any(message => message.BlocksImport);

    /// <summary>Equal for two previews only if they show the same people becoming the same.</summary>
    public string Fingerprint =>
        Secrets.Hash(
            JsonSerializer.Serialize(
                Plans.Select(plan => new
                {
                    plan.Group.Name,
                    plan.Group.LastPlace,
                    Absent = plan.Absent.Select(student => student.Id),
                    Lines = plan.Lines.Select(line => new
                    {
                        line.Entry.Name,
                        line.Entry.RecordBook,
                        line.Entry.Email,
                        Was = line.Known is { } known
                            ? new
                            {
                                known.Id,
                                known.GroupId,
                                known.Name,
                                known.RecordBook,
                                known.Email,
                                known.IsRemoved,
                            }
                            : null,
                    }),
                })
            )
        );

    internal bool ChangesNothing => Lines.All(line => line is { Known: not null, IsChanged: false });
}
