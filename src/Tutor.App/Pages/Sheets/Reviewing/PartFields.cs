using Tutor.App.Work;
using Tutor.Classroom.Commands;
using Tutor.Engine.Sheets;

namespace Tutor.App.Pages.Sheets.Reviewing;

/// <summary>A part's ticks and mark in a posted review, each beside what the page was sent with.</summary>
internal sealed record PartFields(TeacherPart Part, IFormCollection Posted)
{
    public string Percent => $"part-{SheetForm.KeyOf(Part.Id)}";

    public string Met => $"met-{SheetForm.KeyOf(Part.Id)}";

    /// <summary>Null where the form leaves the field as it showed it.</summary>
    public string? TypedPercent =>
        Posted.TryGetValue(Percent, out var typed) && typed.ToString().Trim() != Posted[$"was-{Percent}"].ToString()
            ? typed.ToString().Trim()
            : null;

    public List<int> Ticked => [.. Posted[Met].Select(SheetForm.Number).OfType<int>()];

    public bool IsReticked => string.Join(' ', Ticked) != Posted[$"was-{Met}"].ToString();

    /// <summary>New ticks give the mark unless a new number is typed with them.</summary>
    public NewPartMark? Read() =>
        (TypedPercent, IsReticked) switch
        {
            (null, false) => null,
            (null, true) => new(Part.Id, Ticked, Own: null),
            ("", true) when Ticked.Count > 0 => new(Part.Id, Ticked, Own: null),
            var (typed, _) => new(Part.Id, Ticked, OwnMark.Read(null, typed)),
        };
}
