using Tutor.App.Web;
using Tutor.Classroom;
using Tutor.Classroom.Work;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Pages.Reference;

internal sealed class TheoryModel(CurrentContent content) : TutorPage
{
    public SkillPage Skill { get; private set; } = null!;

    public async Task OnGetAsync() =>
        Skill = SkillPage.Find((await content.GetAsync()).Files, RouteValue("skill") ?? "", Words.PageLanguage)
            ?? throw new NotFoundException();
}
