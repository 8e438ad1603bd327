using Tutor.App.Web;
using Tutor.Classroom.Access;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Feedback;

namespace Tutor.App.Pages.Teachers.CourseSetup;

internal sealed class WordingListModel(CourseWordings wordings) : CoursePage
{
    private readonly Dictionary<Language, IReadOnlyDictionary<string, string>> own = [];

    public bool IsReworded(Wording wording) => own.Values.Any(sources => sources.ContainsKey(wording.Name));

    public Prose Sample(Wording wording) =>
        WordingDraft
            .Of(wordings, wording, Words.PageLanguage, own[Words.PageLanguage].GetValueOrDefault(wording.Name))
            .Preview;

    protected override Right Needs => Right.Manage;

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        foreach (var language in Enum.GetValues<Language>())
        {
            own[language] = await wordings.OfCourseAsync(Course.Id, language);
        }
    }
}
