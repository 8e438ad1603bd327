using Tutor.Classroom.People;
using Tutor.Classroom.Rosters;
using static Tutor.App.Web.Words;

namespace Tutor.App.Pages.Teachers.Lists;

/// <summary>A preview laid out: what goes above the tables, and what beside each row.</summary>
internal sealed class PreviewView(Roster roster, RosterPreview preview, CorrectionForm form)
{
    private const int MostNotices = 30;

    private readonly Dictionary<string, ShownRow> shown = form.Rows.ToDictionary(row => row.Key);
    private readonly ILookup<string?, RosterMessage> messages = preview.Messages.ToLookup(message => message.RowKey);

    public RosterPreview Preview => preview;

    public IEnumerable<(int Index, RosterPart Item)> Parts => roster.Parts.Take(CorrectionForm.MostParts).Index();

    /// <summary>The rows that are in no group's table.</summary>
    public IReadOnlyList<RosterRow> Others { get; } =
    [.. roster.Rows.ExceptBy(preview.Lines.Select(line => line.Key), row => row.Key)];

    public IEnumerable<RosterLine> Asked =>
        preview.Lines.Where(line => line.Question is not null && shown[line.Key].IsEditable);

    /// <summary>All but the questions, which have their own place, and why a caption is left out.</summary>
    public IEnumerable<RosterMessage> Notices
    {
        get
        {
            var captions = Others.Where(row => row.IsCaption).Select(row => row.Key).ToHashSet<string?>();
            var questions = preview.Lines.Select(line => line.Question?.Ask(line.Entry)).ToHashSet();
            return preview
                .Messages.Where(message => !captions.Contains(message.RowKey) && !questions.Contains(message.Text))
                .OrderByDescending(message => message.BlocksImport)
                .Take(MostNotices);
        }
    }

    public static string Name(ColumnRole role) =>
        role switch
        {
            ColumnRole.Name => T("ФИО или его часть", "Name, or a part of it"),
            ColumnRole.Group => T("Группа", "Group"),
            ColumnRole.RecordBook => T("Зачётная книжка", "Record book"),
            ColumnRole.Email => T("Почта", "E-mail"),
            _ => T("Не нужен", "Not needed"),
        };

    public static string Details(Student student) =>
        string.Join(", ", new[] { student.Name, student.RecordBook, student.Email }.OfType<string>());

    public static string Counts(RosterPlan plan)
    {
        var undecided = plan.Lines.Count(line => line.Question is { Answer: null });
        var added = plan.Lines.Count(line => line.Known is null) - undecided;
        var moved = plan.Lines.Count(line => line.MovesFrom is not null);
        var changed = plan.Lines.Count(line => line.IsChanged) - moved;
        var same = plan.Lines.Count - undecided - added - moved - changed;
        return T(
                $"новых {added}, обновится {changed}, без изменений {same}",
                $"{added} new, {changed} updated, {same} unchanged"
            )
            + (moved > 0 ? T($", перейдёт из других групп {moved}", $", {moved} moved here") : "")
            + (undecided > 0 ? T($", под вопросом {undecided}", $", {undecided} in question") : "");
    }

    public ShownRow Shown(string key) => shown[key];

    public string GroupOf(Student student) => preview.Groups.First(group => group.Id == student.GroupId).Name;

    public string WhyLeftOut(RosterRow row) =>
        messages[row.Key].FirstOrDefault() switch
        {
            _ when row.IsCaption => T("Не похоже на имя.", "It does not look like a name."),
            { } message => T(message.Text),
            null => T("Отметка снята.", "Unticked."),
        };
}
