using System.Security.Cryptography;
using System.Text;
using Tutor.Classroom.People;
using Tutor.Classroom.Work;
using Tutor.Engine.Sheets;
using Tutor.Rendering;
using Tutor.Rendering.Feedback;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Work;

/// <summary>Steps that stand together under one heading of the plan.</summary>
/// <param name="IsCutShort">
/// Steps follow that cannot be shown yet. It says nothing of how many, or whether they will be reached.
/// </param>
internal sealed record SectionView(
    SheetView Sheet,
    int Number,
    Section? Section,
    IReadOnlyList<PassView> Passes,
    bool IsCutShort
)
{
    public IEnumerable<StepView> Rows => Passes.SelectMany(pass => pass.Runs).SelectMany(run => run);

    public IEnumerable<Step> Steps => Rows.Select(row => row.Step);

    public FigureView? Figure => FigureView.Of(Sheet, Passes[0].Runs[0][0].Step);

    /// <summary>
    /// Differs between two views of a section unless one can be made of the other by replacing rows. It holds only what
    /// the page shows.
    /// </summary>
    public string Layout =>
        field ??= Convert.ToHexStringLower(
            SHA256
                .HashData(
                    Encoding.UTF8.GetBytes(
                        $"{Sheet.IsEditable}{Sheet.ShowsMarks}{IsCutShort}{string.Concat(Passes.Select(pass => $"{pass.Addable?.Id}{pass.Removable?.Id}"))}{string.Join(',', Steps)}"
                    )
                )
                .AsSpan(0, 4)
        );
}

/// <param name="Runs">Neighbouring rows that are all asked, or all folded away.</param>
/// <param name="Addable">The pass that may be added after these rows.</param>
internal sealed record PassView(
    Pass? Pass,
    IReadOnlyList<IReadOnlyList<StepView>> Runs,
    Pass? Addable,
    Pass? Removable
);

/// <summary>
/// What one reader sees of a sheet. Whatever a student may not see is left out here, so no page can print it.
/// </summary>
internal sealed class SheetView(Worksheet work, RenderOptions options, Course? course)
{
    public const char LayoutSeparator = '-';

    public Worksheet Work => work;

    public RenderOptions Options => options;

    /// <summary>Null for practice.</summary>
    public Course? Course => course;

    /// <summary>Set for a teacher, who sees everything and answers nothing.</summary>
    public IReadOnlyList<SheetEvent>? History { get; init; }

    /// <summary>What was typed into the form but not checked.</summary>
    public IReadOnlyDictionary<string, string> Drafts { get; init; } = new Dictionary<string, string>();

    /// <summary>What those fields held when their page was sent.</summary>
    public IReadOnlyDictionary<string, string> DraftedOver { get; init; } = new Dictionary<string, string>();

    public bool IsReview => History is not null;

    public bool IsEditable => !IsReview && work.TakesAnswers && course?.IsArchived != true;

    public bool ShowsMarks => IsReview || work.ShowsMarks;

    public string Address => $"/sheets/{work.Sheet.Id}";

    public TaskView Task => field ??= new TaskView(work.Variant, options);

    public DigitsAdvice Digits => field ??= new DigitsAdvice(Task);

    public Coach Coach => field ??= new Coach(work.Graded, options);

    /// <summary>Drawn from the stored answers with the drafts laid over them. Nothing is judged or stored.</summary>
    public AnswerFigures Figures => field ??= new AnswerFigures(Task, work.With(Drafts));

    /// <summary>By these the script learns that a figure of its page is out of date.</summary>
    public string? FigureStamps =>
        IsEditable ? string.Join(' ', Sections.Select(section => section.Figure?.Stamp).OfType<string>()) : null;

    public IReadOnlyList<StepView> Rows =>
        field ??= [.. work.Task.Steps.Where(Shows).Select(step => new StepView(this, step))];

    public IReadOnlyList<SectionView> Sections => field ??= Arrange();

    public string Layout => string.Join(LayoutSeparator, Sections.Select(section => section.Layout));

    /// <summary>Once the design is solved: its mass and the like, beside the standard design's.</summary>
    public IEnumerable<(Step Step, Prose Words)> Comparisons =>
        work
            .Task.Steps.Where(step => step.IsCompared && ShowsMarks && work.Progress.IsSolved)
            .Select(step => (Step: step, Words: Coach.Comparison(step)))
            .Where(one => !one.Words.IsEmpty);

    /// <summary>The remarks on the whole sheet, and those whose step is no longer shown.</summary>
    public IEnumerable<Remark> LooseRemarks =>
        work.Progress.Remarks.Where(remark => remark.Pin is null && Rows.All(row => row.Step.Id != remark.StepId));

    public string Time(DateTimeOffset moment) => course?.Show(moment) ?? "";

    public StepRecord RecordOf(Step step) => Records.GetValueOrDefault(step.Id) ?? new StepRecord(step.Id, step.Skill);

    /// <summary>Those of the figures that a page holds which would now be drawn otherwise.</summary>
    /// <param name="held">Null for every figure of the sheet.</param>
    public IEnumerable<FigureView> FiguresToRedraw(IEnumerable<(int? Index, string Stamp)>? held) =>
        held is null
            ? Sections.Select(section => section.Figure).OfType<FigureView>()
            : from figure in held.DistinctBy(figure => figure.Index)
            from step in work.Task.Steps.Where(step => step.Index == figure.Index && Shows(step))
            let view = FigureView.Of(this, step)
            where view is not null && view.Stamp != figure.Stamp
            select view;

    private List<Step> Hidden => field ??= [.. work.Task.Steps.Where(step => !Shows(step))];

    private Dictionary<string, StepRecord> Records => field ??= work.Progress.Steps.ToDictionary(step => step.Id);

    /// <summary>The passes that can be followed by another or be removed, by their last row.</summary>
    private ILookup<Step?, Pass> Endings =>
        field ??= work.Passes()
            .Where(pass => pass.Next is not null || work.IsRemovable(pass))
            .ToLookup(pass => pass.Steps.LastOrDefault(Shows));

    private static List<List<T>> Neighbours<T>(IEnumerable<T> items, Func<T, object?> key)
    {
        var runs = new List<List<T>>();
        foreach (var item in items)
        {
            if (runs.Count == 0 || !Equals(key(runs[^1][0]), key(item)))
            {
                runs.Add([]);
            }

            runs[^1].Add(item);
        }

        return runs;
    }

    private bool Shows(Step step) =>
        work.Shows(step) || ((IsReview || work.ShowsValues) && work.Graded.Own.Reaches(step));

    private List<SectionView> Arrange()
    {
        var sections = Neighbours(Rows, row => row.Step.Section);
        return
        [
            .. sections.Select(
                (rows, at) =>
                    new SectionView(
                        this,
                        at + 1,
                        rows[0].Step.Section,
                        [.. Neighbours(rows, row => row.Step.Pass).Select(ArrangePass)],
                        IsEditable
                            && AwaitsAnswers(
                                rows[0].Step.Index,
                                at + 1 < sections.Count ? sections[at + 1][0].Step.Index : int.MaxValue
                            )
                    )
            ),
        ];
    }

    private PassView ArrangePass(List<StepView> rows)
    {
        // The buttons stand after a pass's last row, which may lie in a pass nested inside it.
        var ending = IsEditable ? Endings[rows[^1].Step].ToList() : [];
        return new PassView(
            rows[0].Step.Pass,
            Neighbours(rows, row => row.IsAsked),
            ending.Select(work.AddableAfter).FirstOrDefault(next => next is not null),
            ending.Find(work.IsRemovable)
        );
    }

    private bool AwaitsAnswers(int from, int to) =>
        Hidden.Exists(step => step.Index > from && step.Index < to && work.Graded.Awaited(step).Count > 0);
}
