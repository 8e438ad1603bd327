namespace Tutor.App.Pages.Students;

internal sealed class IndexModel : StudentPage;
