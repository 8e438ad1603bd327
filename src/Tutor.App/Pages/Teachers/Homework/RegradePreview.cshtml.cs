using Microsoft.AspNetCore.Mvc;
using Tutor.Classroom.Access;
using Tutor.Classroom.Assignments;
using Tutor.Classroom.Commands;

namespace Tutor.App.Pages.Teachers.Homework;

internal sealed class RegradePreviewModel(Regrading regrading) : RegradingPage
{
    /// <summary>
    /// A lost step's key, with its fate after an equals sign. Form keys ignore case, and step ids do not.
    /// </summary>
    [BindProperty]
    public List<string> Fates { get; set; } = [];

    protected override Right Needs => Right.Manage;

    public async Task<IActionResult> OnGetAsync() => await PreviewAsync(await CommandAsync());

    public async Task<IActionResult> OnPostAsync() => await RunAsync(await CommandAsync(), AssignmentAddress, "", "");

    private async Task<TakeVersions> CommandAsync() =>
        new(
            (await regrading.WithCurrentContentAsync(Assignment)).Tasks,
            Fates
                .Select(fate => fate?.Split('=', 2) ?? [])
                .Where(parts => parts.Length == 2)
                .DistinctBy(parts => parts[0])
                .ToDictionary(parts => parts[0], parts => parts[1])
        );
}
