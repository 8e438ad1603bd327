using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Assignments;

namespace Tutor.App.Pages.Teachers.Homework;

internal sealed class TermsModel(Issuing issuing, TimeProvider clock) : RegradingPage, ISettingsPage
{
    [BindProperty]
    public SettingsForm Settings { get; set; } = new();

    /// <summary>Ties a confirmation to the settings that were previewed.</summary>
    public string Fingerprint => Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(Settings)));

    public void OnGet() => Settings = SettingsForm.Of(Assignment.Title, Assignment.Rules, Assignment.Scale, Course);

    public async Task<IActionResult> OnPostSaveAsync(string? previewed)
    {
        if (
            previewed != Fingerprint
            && (await PreviewAsync(Settings.Over(Assignment, Course))).Any(regrade => regrade.ChangesMark)
        )
        {
            return Page();
        }

        await Regrading.ApplyAsync(Assignment.Id, Actor, assignment => Settings.Over(assignment, Course));
        return Done(AssignmentAddress, "Условия сохранены.", "The terms are saved.");
    }

    public async Task<IActionResult> OnPostCloseAsync()
    {
        OnGet();
        var now = clock.GetUtcNow();
        await Regrading.ApplyAsync(Assignment.Id, Actor, assignment =>
            assignment.Rules is var rules && rules.ClosesAt < now
                ? assignment
                : assignment with
                {
                    Rules = rules with { ClosesAt = now, DueAt = rules.DueAt < now ? rules.DueAt : now },
                }
        );
        return Done(AssignmentAddress, "Приём закончен.", "The assignment is closed.");
    }

    public async Task<IActionResult> OnPostWithdrawAsync()
    {
        OnGet();
        await issuing.WithdrawAsync(Assignment.Id);
        return Done(GroupAddress, "Задание отозвано.", "The assignment is withdrawn.");
    }
}
