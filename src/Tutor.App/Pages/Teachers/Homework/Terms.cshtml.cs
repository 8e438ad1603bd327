using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Tutor.Classroom;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;

namespace Tutor.App.Pages.Teachers.Homework;

internal sealed class TermsModel(Issuing issuing, TimeProvider clock) : RegradingPage, ISettingsPage
{
    [BindProperty]
    public SettingsForm Settings { get; set; } = new();

    /// <summary>The stamp of the terms that the posted form started from.</summary>
    [BindProperty]
    public string? Seen { get; set; }

    /// <summary>The handler whose preview is shown.</summary>
    public string Pending { get; private set; } = "";

    /// <summary>What withdrawing would lose.</summary>
    public IReadOnlyList<Caution> Losses { get; private set; } = [];

    public bool IsClosed => Assignment.ClosedEarly is not null || Assignment.Rules.ClosesAt < clock.GetUtcNow();

    /// <summary>
    /// Where the terms have moved under a posted form: each one that is now stored otherwise than typed.
    /// </summary>
    public IEnumerable<(string Name, string Stored, string Typed)> Differences =>
        Seen is null || Seen == Assignment.TermsStamp ? [] : TermWords.Differences(Stored, Settings);

    protected override Right Needs => Right.Manage;

    private SettingsForm Stored => SettingsForm.Of(Assignment.Title, Assignment.PlannedRules, Assignment.Scale, Course);

    public void OnGet() => Settings = Stored;

    public async Task<IActionResult> OnPostSaveAsync()
    {
        if (Seen is null)
        {
            await KeepUnfilledAsync();
        }

        var changed = Settings.Over(Assignment, Course);
        return await RunAsync(
            "Save",
            new ChangeTerms(changed.Title, changed.Rules, changed.Scale, Seen),
            "Условия сохранены.",
            "The terms are saved."
        );
    }

    public Task<IActionResult> OnPostCloseAsync()
    {
        OnGet();
        return RunAsync(
            "Close",
            new CloseNow(IsConfirmed: Previewed is null),
            "Приём закончен. Это можно отменить в условиях задания.",
            "The assignment is closed. Its terms let you undo that."
        );
    }

    public Task<IActionResult> OnPostReopenAsync()
    {
        OnGet();
        return RunAsync(
            "Reopen",
            new UndoClosing(),
            "Приём снова открыт, с прежними сроками.",
            "The planned dates are back."
        );
    }

    public async Task<IActionResult> OnPostWithdrawAsync(string[] confirmed)
    {
        OnGet();
        try
        {
            await issuing.WithdrawAsync(Actor, Assignment.Id, confirmed);
            return Done(
                GroupAddress,
                "Задание отозвано у этой группы.",
                "The assignment is withdrawn from this group."
            );
        }
        catch (UnconfirmedException unconfirmed)
        {
            Losses = unconfirmed.Cautions;
            return Page();
        }
    }

    protected override void Restore(ChangeErrand errand)
    {
        base.Restore(errand);
        (Pending, Settings, Seen) = errand.Command switch
        {
            ChangeTerms terms => ("Save", SettingsForm.Of(terms.Title, terms.Rules, terms.Scale, Course), terms.Seen),
            CloseNow => ("Close", Stored, null),
            _ => ("Reopen", Stored, null),
        };
    }

    private Task<IActionResult> RunAsync(string handler, AssignmentCommand command, string ru, string en)
    {
        Pending = handler;
        return RunAsync(command, AssignmentAddress, ru, en);
    }

    /// <summary>A form that does not say what it showed changes only the fields that it fills.</summary>
    private async Task KeepUnfilledAsync()
    {
        var posted = Request.HasFormContentType ? Request.Form : FormCollection.Empty;
        var filled = new FormCollection(
            posted.Where(field => field.Value.ToString().Length > 0).ToDictionary(StringComparer.OrdinalIgnoreCase)
        );
        Settings = Stored;
        ModelState.Clear();
        await TryUpdateModelAsync(Settings, nameof(Settings), new FormValueProvider(BindingSource.Form, filled, null));
    }
}
