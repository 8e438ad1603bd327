using Microsoft.AspNetCore.Mvc;
using Tutor.App.Lti;
using Tutor.App.Web;
using Tutor.Classroom.People;
using Tutor.Lti.Launches;
using Tutor.Lti.Links;

namespace Tutor.App.Pages.Launching;

/// <summary>A page of a verified launch, for the browser that began it.</summary>
internal abstract class VisitPage : TutorPage
{
    [BindProperty(SupportsGet = true, Name = "visit")]
    public string? VisitId { get; set; }

    protected CourseLinking Linking => Service<CourseLinking>();

    protected Visits Visits => Service<Visits>();

    /// <summary>Null unless a teacher is signed in.</summary>
    protected Teacher? SignedIn => HttpContext.Features.Get<Teacher>();

    /// <summary>The teacher who is signed in by a password, not by a launch.</summary>
    public Teacher? WithPassword => HttpContext.Launched() is null ? SignedIn : null;

    public string AddressOf(string page) => $"/lti/{page}{QueryString.Create("visit", VisitId ?? "")}";

    protected Task<Visit> VisitAsync() => Visits.RequireAsync(VisitId, HttpContext.BrowserSecret());

    protected async Task<bool> IsSignedInForAsync(Visit visit) =>
        HttpContext.Launched()?.AccountId == visit.AccountId
        || (
            WithPassword is { } teacher
            && visit.Launch is { } launch
            && (await Linking.TeacherOfAsync(launch))?.Id == teacher.Id
        );
}
