using Tutor.Engine.Adapting;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Rendering.Templating;

namespace Tutor.Rendering.Tasks;

/// <summary>How a statement follows a teacher's <see cref="Adaptation"/>.</summary>
internal sealed class AdaptedWords(Sheet sheet, RenderOptions options)
{
    private IEnumerable<Step> AllSteps => sheet.Lines.OfType<Step>();

    /// <summary>A task's own conclusion speaks of all its steps, so it serves only while none is dropped.</summary>
    public bool DropsSteps =>
        !sheet.Content.Adaptation.IsEmpty && AllSteps.Any(step => step.Scope == StepScope.LeftOut);

    /// <summary>What a statement ends with, as Markdown; empty where the task is as its author wrote it.</summary>
    public string Terms => Sections + Allowance;

    private string Sections
    {
        get
        {
            if (sheet.Content.Adaptation.LeftOut.Count == 0 || AllSteps.All(step => step.Scope == StepScope.Asked))
            {
                return "";
            }

            var asked = TitlesOf(Adaptation.SectionsOf(sheet));
            var supporting = sheet.Steps.Any(step => step is { Scope: StepScope.Supporting, IsKey: false })
                ? options.T(
                    " Остальные нужные величины найдите для себя; вводить их необязательно.",
                    " Work out for yourself whatever else they need; typing it in is optional."
                )
                : "";
            var heading = options.T("Оцениваются разделы", "The sections that are marked");
            return $"\n\n**{heading}:** {asked}.{KeptPicks}{supporting}";
        }
    }

    /// <summary>A pick that the asked steps rest on is asked and marked even where its section is left out.</summary>
    private string KeptPicks =>
        TitlesOf(
            sheet
                .Steps.Where(step => step is { Scope: StepScope.Supporting, IsKey: true })
                .Select(step => step.Section)
                .OfType<Section>()
                .DistinctBy(Adaptation.KeyOf)
        )
            is { Length: > 0 } titles
            ? options.T(
                $" Они зависят от вашего выбора, поэтому он тоже обязателен и оценивается ({titles}).",
                $" They depend on what you choose, so that is asked and marked too ({titles})."
            )
            : "";

    private string Allowance =>
        sheet is { TakesOverstress: true, Content.Adaptation.Overstress: > 0 and var share }
        && Numbers.Show(100 * share, options.Language) is var percent
            ? options.T(
                $"\n\n**Допускается перенапряжение до {percent}\u00A0%.**",
                $"\n\n**An overstress of up to {percent}\u00A0% is allowed.**"
            )
            : "";

    public bool Shows(string figure) =>
        !DropsSteps
        || AllSteps.All(step => step.Section?.Figure != figure)
        || sheet.Steps.Any(step => step.Section?.Figure == figure);

    /// <summary>Each takes the id of a step, without indices.</summary>
    public IReadOnlyList<ScriptCommand> Commands() =>
        [
            new("asks id", call => ScopesOf(call).Contains(StepScope.Asked)),
            new("needs id", call => ScopesOf(call).Exists(scope => scope != StepScope.LeftOut)),
            new("allows_overstress", _ => Allowance.Length > 0),
        ];

    private string TitlesOf(IEnumerable<Section> sections) =>
        string.Join("; ", sections.Select(section => section.Title.In(options.Language)));

    /// <summary>A shared part says all that it has of a step which this task names otherwise, or lacks.</summary>
    private List<StepScope> ScopesOf(Arguments call)
    {
        var id = call.Word("id");
        var named = AllSteps
            .Where(step => step.Id == id || step.Id.StartsWith($"{id}[", StringComparison.Ordinal))
            .Select(step => step.Scope)
            .ToList();
        if (named.Count == 0 && call.IsFromPart)
        {
            return [StepScope.Asked];
        }

        return named.Count > 0
            ? named
            : throw call.Fault("id", $"имя шага, а не «{id}»", $"the id of a step, not '{id}'");
    }
}
