using Microsoft.AspNetCore.Mvc;
using Tutor.App.Web;
using Tutor.Classroom;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering.Feedback;

namespace Tutor.App.Pages.Teachers.CourseSetup;

internal sealed class WordingEditorModel(CourseWordings wordings) : CoursePage
{
    [BindProperty]
    public string? Ru { get; set; }

    [BindProperty]
    public string? En { get; set; }

    public Wording Wording { get; private set; } = null!;

    public IReadOnlyList<WordingDraft> Drafts =>
        field ??= [
            .. Enum.GetValues<Language>()
                .Select(language => WordingDraft.Of(wordings, Wording, language, Typed(language))),
        ];

    public override IEnumerable<(string Title, string Address)> Trail =>
        [.. base.Trail, (Words.T("Тексты подсказок и отзывов", "Wording of hints and feedback"), ListAddress)];

    private string ListAddress => $"{CourseAddress}/wording";

    public async Task OnGetAsync() => (Ru, En) = (await StoredAsync(Language.Ru), await StoredAsync(Language.En));

    public IActionResult OnPostPreview() => Page();

    public async Task<IActionResult> OnPostSaveAsync()
    {
        if (Drafts.Any(draft => draft.Fault is not null))
        {
            throw new BadInputException(
                "Текст не сохранён: исправьте ошибку, указанную под полем.",
                "The wording is not saved: correct the fault shown under its field."
            );
        }

        await wordings.SaveAsync(Actor, Course.Id, Wording, Typed);
        return Done(ListAddress, "Текст сохранён.", "The wording is saved.");
    }

    public async Task<IActionResult> OnPostRestoreAsync()
    {
        await wordings.SaveAsync(Actor, Course.Id, Wording, _ => null);
        return Done(ListAddress, "Возвращён стандартный текст.", "The standard wording is back.");
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Wording = Wordings.Find(RouteValue("template") ?? "") ?? throw new NotFoundException();
    }

    private string? Typed(Language language) => language == Language.Ru ? Ru : En;

    private async Task<string?> StoredAsync(Language language) =>
        (await wordings.OfCourseAsync(Course.Id, language)).GetValueOrDefault(Wording.Name);
}
