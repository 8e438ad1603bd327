using Tutor.App.Web;
using Tutor.App.Work;
using Tutor.Classroom.Assignments;
using Tutor.Engine.Adapting;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;

namespace Tutor.App.Pages.Teachers.Homework;

/// <summary>The part of the issue form that adapts one task.</summary>
internal sealed class AdaptationForm
{
    private const int SampleSeeds = 30;

    private readonly IFormCollection posted;

    public AdaptationForm(Sheet task, IFormCollection posted)
    {
        (Task, Sections, this.posted) = (task, Adaptation.SectionsOf(task), posted);
        if (IsPosted(task.Task.Id, posted))
        {
            Overstress = Typed("overstress");
            Terms = new Adaptation
            {
                LeftOut = [.. Sections.Select(Adaptation.KeyOf).Except(posted[Field("ask")].OfType<string>())],
                Limits = [.. Givens.Select(Read).Where(limit => limit is not { From: null, To: null, OneOf: [] })],
                Schemes = [.. SchemeNumbers.Where(number => posted[Field("scheme")].Contains(Numbers.Plain(number)))],
            };
        }
    }

    public Sheet Task { get; }

    /// <summary>Without the overstress, which stays text until it is read.</summary>
    public Adaptation Terms { get; private set; } = Adaptation.None;

    public string? Overstress { get; private set; }

    public string? Name
    {
        get => field ?? Typed("name");
        private set;
    }

    public IReadOnlyList<SavedAdaptation> Saved { get; init; } = [];

    public IReadOnlyList<Section> Sections { get; }

    public IEnumerable<int> SchemeNumbers => Enumerable.Range(1, Task.Schemes?.Count ?? 0);

    /// <summary>The givens that a teacher can set. The rest follow from them.</summary>
    public IEnumerable<Given> Givens =>
        Task.Givens.Where(given =>
            !given.IsHidden && !given.IsComputed && !(Task.Schemes is not null && given.Id == "scheme")
        );

    private List<Variant> Samples =>
        field ??= [.. Enumerable.Range(1, SampleSeeds).Select(seed => Variant.FromSeed(Task, Numbers.Plain(seed)))];

    public static bool IsPosted(string taskId, IFormCollection form) => form["adapted"].Contains(taskId);

    public string Field(string name, Given? given = null) =>
        $"adapt.{Task.Task.Id}.{name}{(given is null ? "" : $".{SheetForm.KeyOf(given.Id)}")}";

    public GivenLimit LimitOf(Given given) =>
        Terms.Limits.FirstOrDefault(limit => limit.Id == given.Id) ?? new(given.Id);

    public int StepsIn(Section section) =>
        (int)
            Math.Ceiling(
                Samples
                    .Take(3)
                    .Average(variant =>
                        Engine
                            .Solving.Solution.Of(variant)
                            .Steps.Count(step =>
                                step.IsKey
                                && step.Section is { } own
                                && Adaptation.KeyOf(own) == Adaptation.KeyOf(section)
                            )
                    )
            );

    /// <summary>The least and the greatest of a few drawn values.</summary>
    public string Usual(Given given)
    {
        var values = Samples
            .SelectMany(variant => variant.Data)
            .Where(item => item.Given.Id == given.Id)
            .Select(item => item.Value)
            .ToList();
        var ordered = values.OrderBy(value => (value as Value.Quantity)?.Number).ToList();
        return ordered is [var least, ..]
            ? string.Join(
                " … ",
                new[] { least, ordered[^1] }.Select(value => value.Show(Words.PageLanguage)).Distinct()
            )
            : "";
    }

    public void Load(SavedAdaptation saved) =>
        (Terms, Name, Overstress) = (
            saved.Adaptation,
            saved.Name,
            saved.Adaptation.Overstress > 0 ? Numbers.Show(100 * saved.Adaptation.Overstress, Words.PageLanguage) : null
        );

    public Adaptation Read()
    {
        var percent = SettingsForm.Read(
            Overstress,
            0,
            100 * Adaptation.MostOverstress,
            new("Перенапряжение", "Overstress")
        );
        return Terms with { Overstress = Numbers.Clean((percent ?? 0) / 100) };
    }

    private string? Typed(string name, Given? given = null) =>
        posted[Field(name, given)].ToString().Trim() is { Length: > 0 } text ? text : null;

    private GivenLimit Read(Given given)
    {
        var values =
            given.Options.Count > 0
                ? given.Options.Select(option => option.Code).Where(code => posted[Field("is", given)].Contains(code))
                : new[] { Typed("is", given) }.OfType<string>();
        return new(given.Id)
        {
            From = Typed("from", given),
            To = Typed("to", given),
            OneOf = [.. values],
        };
    }
}
