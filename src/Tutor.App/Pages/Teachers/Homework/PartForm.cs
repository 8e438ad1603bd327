using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>A part that the teacher marks, as typed. One with every field empty is no part.</summary>
internal sealed class PartForm
{
    /// <summary>Empty for a new part.</summary>
    public string? Id { get; set; }

    public string? Title { get; set; }

    public string? Weight { get; set; }

    /// <summary>One on a line.</summary>
    public string? Criteria { get; set; }

    public bool IsBlank => string.IsNullOrWhiteSpace(Title + Weight + Criteria);

    private IEnumerable<string> Lines =>
        (Criteria ?? "").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public static List<PartForm> Of(TeacherParts? parts) =>
        [
            .. (parts?.Items ?? []).Select(part => new PartForm
            {
                Id = part.Id,
                Title = part.Title.En,
                Weight = Numbers.Show(part.Share * 100, Web.Words.PageLanguage, digits: 6),
                Criteria = string.Join('\n', part.Criteria.Select(criterion => criterion.En)),
            }),
        ];

    public static TeacherParts? Read(List<PartForm> forms)
    {
        var parts = new List<TeacherPart>();
        foreach (var form in forms.Where(form => !form.IsBlank))
        {
            var title = TypedLine.Required(form.Title, "Название части", "Name of the part");
            var percent = SettingsForm.Read(form.Weight ?? "?", 1, 100, new("Вес части", "Weight of the part")) ?? 0;
            var criteria = form.Lines.Select(line => TypedLine.Required(line, "Критерии", "Criteria")).Distinct();
            var id = TypedLine.Optional(form.Id, "Часть", "Part")
                ?? TeacherParts.NewId(title, forms.Select(other => other.Id).Concat(parts.Select(part => part.Id)));
            parts.Add(
                new(
                    id,
                    new(title, title),
                    Numbers.Clean(percent / 100),
                    [.. criteria.Select(line => new Text(line, line))]
                )
            );
        }

        return parts.Count == 0 ? null : new(parts);
    }

    /// <summary>The parts in one line, to compare two forms by; null for none.</summary>
    public static string? Words(List<PartForm> forms) =>
        string.Join(
            ". ",
            forms
                .Where(form => !form.IsBlank)
                .Select(form => string.Join("; ", form.Lines.Prepend($"{form.Title}, {form.Weight} %")))
        )
            is { Length: > 0 } words
            ? words
            : null;
}
