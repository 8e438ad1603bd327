using System.Text.Json.Serialization;
using Tutor.App.Jobs;
using Tutor.Classroom.Commands;
using Tutor.Classroom.Jobs;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Homework;

/// <param name="Outcome">Null where the plan must be shown first.</param>
internal sealed record ChangeResult(ChangeOutcome? Outcome)
{
    /// <summary>It is not stored: sheets move on, and the stored replays make a fresh one quickly.</summary>
    [JsonIgnore]
    public RegradePlan? Plan { get; init; }
}

/// <param name="Onward">Where to go once the command is applied; null to preview it and no more.</param>
internal sealed record ChangeErrand(AssignmentCommand Command, string? Onward) : Errand<ChangeResult>
{
    public override bool ChangesData => Onward is not null;

    public bool MayAskFirst =>
        ChangesData && (Command.Previewed ?? RegradingPage.Unpreviewed) == RegradingPage.Unpreviewed;

    public override Text Title =>
        Command switch
        {
            TakeVersions when Onward is null => new("Предпросмотр перепроверки", "Preview of the regrade"),
            TakeVersions => new("Перепроверка", "Regrade"),
            CloseNow => new("Окончание приёма", "Closing the assignment"),
            UndoClosing => new("Возобновление приёма", "Undoing the closing"),
            Extend => new("Изменение личного срока", "Changing a personal deadline"),
            _ => new("Изменение условий", "Changing the terms"),
        };

    protected override async Task<ChangeResult> WorkAsync(Job job, IServiceProvider services, Pace pace)
    {
        var commands = services.GetRequiredService<AssignmentCommands>();
        var plan = ChangesData
            ? await commands.RunAsync(job.Owner, job.AssignmentId, Command with { Request = job.RunId }, pace)
            : await commands.PreviewAsync(job.Owner, job.AssignmentId, Command, pace);
        return new(plan.Outcome) { Plan = plan };
    }
}
