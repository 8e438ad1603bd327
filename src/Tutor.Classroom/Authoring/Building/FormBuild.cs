using Tutor.Classroom.Authoring.Paper;
using Tutor.Classroom.Authoring.Schemes;
using Tutor.Engine.Audit;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Engine.Solving;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Tasks;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>
/// Writes a draft's files from its form, checks them, and ties each fault to the field that it came from. It loads what
/// a teacher wrote, so it runs where <see cref="DraftCheck"/> does.
/// </summary>
internal sealed class FormBuild(IContentFiles shipped, CheckRequest request)
{
    private const string Note = "# Written by the task builder.";
    private readonly BuilderFile source = BuilderFile.Of(request.TaskId, request.Files);
    private readonly List<string> paths = OwnFiles.Required(request.TaskId);
    private readonly BuildReport report = new();
    private readonly SymbolBook book = new();
    private readonly Dictionary<int, IReadOnlyList<YamlLine>> steps = [];
    private readonly Dictionary<string, List<string>> shownIds = [];

    private TaskForm Form => source.Form;

    private bool HasSchemes => Form.Schemes.Count > 0;

    public CheckResult Run()
    {
        var variants = Write();
        var rubric = Rubric(Form.Steps.Count);
        var files = Files(variants, rubric);
        var sheet = Load(files, (fault, field) => Refuse(field, fault), variants, rubric);
        if (sheet is null || report.Faults.Count > 0)
        {
            // The rows above the first faulty one can still be worked out.
            var sound = Enumerable.Range(0, Form.Steps.Count).TakeWhile(at => !HasFault(FormFields.Step(at))).Count();
            rubric = Rubric(sound);
            files = Files(variants, rubric, isKept: false);
            sheet = Load(files, (_, _) => { }, variants, rubric);
        }

        if (sheet is null)
        {
            return new CheckResult([]) { Built = report };
        }

        var result = DraftCheck.Check(
            shipped,
            request with
            {
                Files = files,
                Audits = request.Audits && report.Faults.Count == 0,
            }
        );
        var hasFieldFaults = report.Faults.Count > 0 && !HasSchemes;
        foreach (var fault in result.Faults.Where(fault => !hasFieldFaults || fault.Variant is not null))
        {
            Refuse(FieldOf(fault.Place, variants, rubric), fault);
        }

        ContentAudit.Collect([], default, variant: null, () =>
            ShowValues(Solution.Of(request.VariantOf(request.PartOf(sheet)).Draw()))
        );
        return result with { Faults = [], Built = report };
    }

    private bool HasFault(string row) =>
        report.Faults.Exists(fault => fault.Field.StartsWith(row, StringComparison.Ordinal));

    private YamlLines Write()
    {
        var method = LoadMethod();
        var shelf = new BuilderShelf(new ContentLibrary(shipped));
        var variants = new YamlLines(source.HasMethod ? source.Method[0] : $"{Note}\ngiven: {{}}");
        var givens = new GivensWriter(SchemesWriter.WithoutIdleGivens(Form), book, shelf, report, request.Language);
        givens.Write(variants, method);
        givens.Ids.ToList().ForEach(row => shownIds[row.Key] = [row.Value]);
        WriteStatement(isNeeded: !HasSchemes && method?.Schemes is null);
        foreach (var at in Enumerable.Range(0, Form.Steps.Count).Where(at => !Form.Steps[at].IsBlank))
        {
            var writer = new StepWriter(Form, at, book, report);
            (steps[at], shownIds[FormFields.Step(at)]) = (writer.Write(shelf), writer.Ids);
        }

        if (!source.HasMethod && Form.Title.Length == 0)
        {
            report.Refuse(FormFields.Title, new Text("Назовите задачу.", "Give the task a title."));
        }

        if (
            !source.HasMethod
            && !HasSchemes
            && !shownIds.Any(row => row.Value.Count > 0 && !givens.Ids.ContainsKey(row.Key))
        )
        {
            report.Refuse(FormFields.Steps, new Text("Нужен хотя бы один шаг.", "At least one step is needed."));
        }

        return variants;
    }

    private Sheet? LoadMethod()
    {
        if (!source.HasMethod)
        {
            return null;
        }

        var files = request.Files.ToDictionary();
        (files[paths[0]], files[paths[1]]) = (source.Method[0], source.Method[1]);
        var method = Load(files, (fault, _) => Refuse("", fault), new(""), new(""));
        if (method is not null)
        {
            book.AddAll(method);
            report.MethodSteps.AddRange(
                method
                    .Steps.Where(step => step.IsKey)
                    .DistinctBy(step => step.Place)
                    .Select(step =>
                        Html(
                            $"{step.Label.In(request.Language)} "
                                + $"{Prose.OfTex(step.Variable.Symbol, request.Language).Markdown}"
                        )
                    )
            );
        }

        return method;
    }

    /// <param name="isNeeded">False for a task of schemes, whose statement is written for it.</param>
    private void WriteStatement(bool isNeeded)
    {
        (report.Files[paths[2]], report.Files[paths[3]]) = (source.Method[2], source.Method[3]);
        if (Form.Statement.Length > 0)
        {
            var ids = report.Givens.ConvertAll(given => given.Id);
            var text = report.Try(FormFields.Statement, () => StatementWriter.Write(Form.Statement, book, ids)) ?? "";
            (report.Files[paths[2]], report.Files[paths[3]]) = StatementWriter.IsRussian(Form.Statement)
                ? (text, "")
                : ("", text);
        }
        else if (source.Method[2] + source.Method[3] == "" && isNeeded)
        {
            report.Refuse(FormFields.Statement, new Text("Напишите условие.", "Write the statement."));
        }
    }

    private YamlLines Rubric(int rows)
    {
        var rubric = new YamlLines(source.HasMethod ? source.Method[1] : $"{Note}\ntitle: {request.TaskId}\nsteps: []");
        if (Form.Title.Length > 0)
        {
            rubric.Set(
                "title",
                YamlLine.Of(
                    "title",
                    report.Words(FormFields.Title, Form.Title),
                    source.HasMethod ? "" : FormFields.Title
                )
            );
        }

        rubric.Add("steps", [.. steps.Where(row => row.Key < rows).SelectMany(row => row.Value)]);
        if (HasSchemes)
        {
            SchemesWriter.Write(rubric, Form, book, report);
        }

        return rubric;
    }

    private Dictionary<string, string> Files(YamlLines variants, YamlLines rubric, bool isKept = true)
    {
        var written = isKept ? report.Files : report.Files.ToDictionary();
        (written[paths[0]], written[paths[1]]) = (variants.ToString(), rubric.ToString());
        return written
            .Concat(request.Files.Where(file => !written.ContainsKey(file.Key) && !source.Wrote(file.Key)))
            .ToDictionary();
    }

    private Sheet? Load(
        Dictionary<string, string> files,
        Action<ContentFault, string> refuse,
        YamlLines variants,
        YamlLines rubric
    )
    {
        var (content, faults) = (new ContentLibrary(new MemoryContent(files, shipped)), new List<ContentFault>());
        var isSound = ContentAudit.Collect(faults, new Place(paths[1]), variant: null, () =>
            content.Load(request.TaskId)
        );
        faults.ForEach(fault => refuse(fault, FieldOf(fault.Place, variants, rubric)));
        return isSound ? content.Load(request.TaskId) : null;
    }

    private string FieldOf(Place place, YamlLines variants, YamlLines rubric) =>
        paths.IndexOf(place.File) switch
        {
            0 => variants.FieldAt(place.Line),
            1 => rubric.FieldAt(place.Line),
            > 1 => FormFields.Statement,
            _ => OwnPictures.SchemeOf(request.TaskId, place.File) is null ? "" : FormFields.Pictures,
        };

    /// <summary>
    /// A row whose fields cannot be read is written so that it does not load, which is no second fault.
    /// </summary>
    private void Refuse(string field, ContentFault fault)
    {
        var row = shownIds.Keys.FirstOrDefault(one => field.StartsWith(one, StringComparison.Ordinal));
        var isEcho = field == "" ? report.Faults.Exists(known => known.Field != "") : row is not null && HasFault(row);
        if (!isEcho)
        {
            report.Refuse(
                field,
                row is null ? fault.Message : RowWords.Of(fault.Message, shownIds[row], book),
                fault.Variant
            );
        }
    }

    private void ShowValues(Solution solution)
    {
        var language = request.Language;
        var values = solution
            .Variant.Data.Select(item => (item.Given.Variable, item.Given.Label, Value: (Value?)item.Value))
            .Concat(solution.Steps.Select(step => (step.Variable, step.Label, Value: solution.ValueOf(step))))
            .Where(one => one.Value is not null)
            .ToList();
        foreach (var (row, ids) in shownIds)
        {
            var shown = values
                .Where(one => ids.Contains(one.Variable.Id))
                .Select(one =>
                    (
                        ids.Count == 1 ? ""
                        : one.Variable.Symbol?.In(language) is [_, ..] tex ? $"${tex}$ = "
                        : $"{one.Label.In(language)}: "
                    )
                    + (
                        one.Value is Value.Chosen
                            ? one.Value.Show(language)
                            : Prose.OfWords(one.Value!.Show(language)).Markdown
                    )
                );
            report.Values[row] = Html(string.Join("; ", shown));
        }
    }

    private string Html(string markdown) => report.Try("", () => new Prose(markdown).InlineHtml) ?? "";
}
