using Tutor.App.Work;
using Tutor.Classroom.Work;
using Tutor.Engine.Grading;

namespace Tutor.App.Pages.Sheets.Solving;

/// <summary>The model of <c>_Changes</c>: the rows to replace, or null for all the steps.</summary>
internal sealed record SheetChanges(SheetView View, IReadOnlyList<StepView>? Rows)
{
    /// <summary>Those that are replaced whole.</summary>
    public IReadOnlyList<SectionView> Sections { get; private init; } = [];

    public bool HasFinish { get; private init; }

    public bool HasState { get; private init; } = true;

    /// <summary>What differs from the page that posted the form.</summary>
    public static SheetChanges Since(StudentSheet before, SheetForm form, SheetView view)
    {
        var (shown, after) = (form.Layout.Split(SheetView.LayoutSeparator), view.Work.Sheet);
        var alike = view.Sections.Where((section, at) => section.Layout == shown.ElementAtOrDefault(at)).ToList();
        if (
            form.Seen != before.Revision
            || after.Revision > before.Revision + 1
            || shown.Length != view.Sections.Count
            || alike.Count == 0
        )
        {
            return new(view, null);
        }

        var changed = ChangedRows(before.Progress, form.Target, view, isRearranged: alike.Count < shown.Length)
            .ToHashSet();
        return new(view, [.. alike.SelectMany(section => section.Rows).Where(changed.Contains)])
        {
            Sections = [.. view.Sections.ExceptBy(alike.Select(section => section.Number), section => section.Number)],
            HasFinish = view.ShowsMarks && (before.Progress.IsSolved || after.Progress.IsSolved),
            HasState = before.State != after.State,
        };
    }

    /// <summary>
    /// Hints, and feedback that names other steps, can change while their own step's record does not.
    /// </summary>
    private static IEnumerable<StepView> ChangedRows(Progress before, string target, SheetView view, bool isRearranged)
    {
        var earlier = before.Steps.ToDictionary(step => step.Id);
        var present = view.Work.Progress.Steps.ToDictionary(step => step.Id);

        // A right answer that was asked for more digits must lose that remark once the drift is mended.
        var mendsCarried =
            view.ShowsMarks
            && before.Steps.Any(was =>
                was.Verdict == Verdict.Carried && present.GetValueOrDefault(was.Id)?.Verdict != Verdict.Carried
            );
        var isBelowChange = isRearranged;
        foreach (var row in view.Rows)
        {
            var (was, now) = (earlier.GetValueOrDefault(row.Step.Id), present.GetValueOrDefault(row.Step.Id));
            var differs = was is null || view.ShowsMarks ? was != now : was.Typed != now?.Typed;
            var follows =
                now is not null && ((mendsCarried && now.Typed is not null) || row.RestsOnOthers(isBelowChange));
            if (differs || follows || row.Step.Id == target)
            {
                yield return row;
            }

            isBelowChange |= differs;
        }
    }
}
