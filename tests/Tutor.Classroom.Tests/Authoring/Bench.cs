using Tutor.Classroom.Authoring;
using Tutor.Classroom.Authoring.Building;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Classroom.Tests.Authoring;

/// <summary>The builder without its page.</summary>
internal static class Bench
{
    public const string Id = "own";

    public static IContentFiles Shipped { get; } = new FolderContent(Repository.PathOf(""));

    /// <summary>Row 1: 120 kN on 4 rivets of 17 mm.</summary>
    public static TaskForm Rivets { get; } =
        new("Заклёпки", "Сила {F} срезает заклёпки * 1.")
        {
            Tables = [new("№\tСила F, кН\td, мм\tЧисло заклёпок n\n1\t120\t17\t4\n2\t62,5\t20\t3")],
            Givens = [new("[τ]", "Допускаемое напряжение", "МПа", "140")],
            Steps =
            [
                new(RowKind.Value, Unit: "МПа", Formula: "τ = 4F/(π·d²·n)"),
                new(RowKind.Check, Formula: "τ ≤ [τ]"),
            ],
        };

    public static Draft Blank => new(Id, "author", OwnFiles.Required(Id).ToDictionary(path => path, _ => ""));

    public static Draft CopyOf(TaskSummary task) =>
        Blank with
        {
            Files = OwnFiles.Renamed(
                OwnFiles
                    .NamedAfter(task.Id, task.Course)
                    .Where(Shipped.Paths.Contains)
                    .ToDictionary(path => path, path => Shipped.Read(path)!),
                task.Course,
                task.Id,
                Id
            ),
        };

    public static (Draft Draft, BuildReport Report) Build(TaskForm form, Draft? draft = null, bool audits = false)
    {
        draft ??= Blank;
        var stored = BuilderFile.Of(Id, draft.Files);
        draft = BuilderFile.Save(draft, form.WithGivensOfColumns(!stored.HasMethod), stored.Stamp);
        var request = new CheckRequest(Id, draft.Files, Language.En, audits, 1) { Builds = true, Shown = "" };
        var report = DraftCheck.Run(Shipped, request).Built!;
        return (BuilderFile.Write(draft, report), report);
    }

    public static Sheet Sound(TaskForm form, Draft? draft = null, bool audits = true)
    {
        var built = Build(form, draft, audits);
        Assert.True(built.Report.Faults is [], string.Join('\n', built.Report.Faults));
        return new ContentLibrary(new MemoryContent(built.Draft.Files, Shipped)).Load(Id);
    }
}
