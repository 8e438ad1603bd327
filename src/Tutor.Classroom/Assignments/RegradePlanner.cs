using Tutor.Classroom.Jobs;
using Tutor.Classroom.Work;
using Tutor.Formulas;

namespace Tutor.Classroom.Assignments;

/// <summary>
/// Plans one change for an assignment's sheets. What a replay gave is kept in the store, so neither the confirmation of
/// a preview nor a restart replays a sheet that has not moved since.
/// </summary>
/// <param name="changed">The assignment as the change leaves it.</param>
/// <param name="lost">What becomes of steps that the new versions lack; null to leave the versions alone.</param>
internal sealed class RegradePlanner(SheetStore sheets, Assignment changed, IReadOnlyList<LostStep>? lost)
{
    private const int KeptAtOnce = 40;
    private static readonly TimeSpan Life = TimeSpan.FromHours(6);
    private static readonly Text Stage = new("Пересчёт работ", "Working out the sheets");

    private readonly SheetRegrader regrader = new(sheets);
    private readonly Scraps scraps = new(sheets.Store);
    private readonly List<Replay> unkept = [];
    private Dictionary<(string SheetId, int Revision), Replay>? known;

    /// <summary>Names all that a replay depends on beside the sheet.</summary>
    private string Heap =>
        field ??= Stamps.Of(
            new
            {
                changed.Id,
                changed.Rules,
                changed.Extensions,
                changed.Method,
                Versions = lost is null ? null : changed.Tasks.Select(task => task.Version),
                Fates = lost?.Select(step => new { step.Key, step.Fate }),
            },
            bytes: 16
        );

    public static bool IsBehind(StudentSheet sheet, Assignment assignment, bool takesVersions) =>
        takesVersions ? Regrading.IsBehind(sheet, assignment) : !assignment.HasRulesOf(sheet);

    public async Task<List<Regrade>> PlanAsync(IReadOnlyList<StudentSheet> behind, Pace pace)
    {
        pace.Begin(Stage, behind.Count);
        var regrades = new List<Regrade>();
        foreach (var sheet in behind)
        {
            regrades.Add(await PlanAsync(sheet));
            if (unkept.Count >= KeptAtOnce)
            {
                await KeepAsync();
            }

            await pace.AdvanceAsync();
        }

        return regrades;
    }

    public async Task<Regrade> PlanAsync(StudentSheet sheet)
    {
        var underRules = sheet with { Rules = sheet.Under(changed.RulesFor(sheet.Owner)) };
        var version = lost is null ? sheet.Version : changed.TaskOf(sheet).Version;
        if (await MarkAlikeAsync(sheet.Version, version) && !new TermsChange(sheet, underRules.Rules).NeedsReplay)
        {
            return new Regrade(sheet, underRules with { Version = version }, null).At(sheets.Now);
        }

        known ??= (await scraps.ReadAsync<List<Replay>>(Heap))
            .SelectMany(some => some)
            .DistinctBy(KeyOf)
            .ToDictionary(KeyOf);
        if (!known.TryGetValue((sheet.Id, sheet.Revision), out var replay))
        {
            replay = Replay.Of(await regrader.PlanAsync(sheet, changed, lost));
            known.Add(KeyOf(replay), replay);
            unkept.Add(replay);
        }

        return replay.Between(sheet, underRules).At(sheets.Now);
    }

    /// <summary>Stores the replays that are not stored yet.</summary>
    public async Task KeepAsync()
    {
        if (unkept.Count > 0)
        {
            await scraps.TryAddAsync(Heap, changed.GroupId, sheets.Now + Life, unkept);
            unkept.Clear();
        }
    }

    public Task ForgetAsync() => known is null ? Task.CompletedTask : scraps.DeleteAsync(Heap);

    private static (string, int) KeyOf(Replay replay) => (replay.SheetId, replay.Revision);

    private async Task<bool> MarkAlikeAsync(string version, string other) =>
        version == other
        || (await sheets.Versions.GetAsync(version)).Marking == (await sheets.Versions.GetAsync(other)).Marking;

    private sealed record Replay(
        string SheetId,
        int Revision,
        string Version,
        IReadOnlyDictionary<string, string>? Given,
        string? Supports,
        Progress Progress,
        IReadOnlyList<Text> Causes,
        Text? Obstacle,
        IReadOnlyDictionary<string, string>? Renames
    )
    {
        public static Replay Of(Regrade regrade) =>
            new(
                regrade.Before.Id,
                regrade.Before.Revision,
                regrade.After.Version,
                ReferenceEquals(regrade.Before.Given, regrade.After.Given) ? null : regrade.After.Given,
                regrade.After.Supports,
                regrade.After.Progress,
                regrade.Causes,
                regrade.Obstacle,
                regrade.Renames
            );

        public Regrade Between(StudentSheet sheet, StudentSheet underRules) =>
            new(
                sheet,
                underRules with
                {
                    Version = Version,
                    Given = Given ?? sheet.Given,
                    Supports = Supports,
                    Progress = Progress,
                },
                Obstacle
            )
            {
                Causes = Causes,
                Renames = Renames,
            };
    }
}
