using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using Tutor.App.Schemes;
using Tutor.App.Web;
using Tutor.Classroom;
using Tutor.Classroom.Authoring.Schemes;
using Tutor.Classroom.Work;
using Tutor.Engine.Schemes;
using Tutor.Mechanics.Structures;
using Tutor.Rendering;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Figures.Structures;

namespace Tutor.App.Pages.Students;

/// <summary>It stands at a task's address, to which a practice sheet leads back.</summary>
[EnableRateLimiting(RequestLimits.Practice)]
internal sealed class OwnSchemeModel(OwnSchemes schemes, OwnSchemeSetting setting) : StudentPage
{
    private const int ListedSheets = 20;

    public SchemeForm Scheme { get; private set; } = SchemeForm.Beam("2; 4");

    public Figure? Figure { get; private set; }

    public IEnumerable<StudentSheet> Earlier { get; private set; } = [];

    public async Task<IActionResult> OnPostAsync([FromForm(Name = "do")] string? button)
    {
        if (!Request.HasFormContentType || new PostedScheme(Request.Form).Read() is not { } posted)
        {
            return LocalRedirect(OwnSchemeSetting.Address);
        }

        Scheme = button == "beam" ? SchemeForm.Beam(Request.Form["lengths"].ToString()) : posted;
        if (button == "beam")
        {
            return Page();
        }

        var scheme = OwnSchemes.Read(Scheme);
        var fault = SchemeCheck.FaultOf(scheme);
        Figure = new StructureFigures(new SchemeFigure(scheme), new RenderOptions(Words.PageLanguage)).Statement(fault);
        if (fault is not null)
        {
            throw new SchemeException(fault);
        }

        return button == "solve" ? LocalRedirect($"/sheets/{(await schemes.StartAsync(Student, Scheme)).Id}") : Page();
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Earlier = setting.IsOn ? (await schemes.OfAsync(Student)).Take(ListedSheets) : throw new NotFoundException();
    }
}
