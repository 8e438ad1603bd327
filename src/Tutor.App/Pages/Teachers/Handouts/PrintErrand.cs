using System.Text;
using Tutor.App.Jobs;
using Tutor.Classroom.Access;
using Tutor.Classroom.Jobs;
using Tutor.Classroom.People;
using Tutor.Classroom.Standings;
using Tutor.Classroom.Work;
using Tutor.Formulas;
using Tutor.Rendering;
using Tutor.Rendering.Paper;
using Tutor.Rendering.Paper.Docx;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Pages.Teachers.Handouts;

/// <summary>One of the two is set.</summary>
internal sealed record Printed(string? Html, byte[]? Docx);

/// <summary>An assignment's task sheets or its key, in the order of the list, for one task or student or all.</summary>
internal sealed record PrintErrand(bool IsKey, bool AsDocx, Language Language, string? TaskId, string? StudentId)
    : Errand<Printed>
{
    private static readonly Text Composing = new("Подготовка вариантов", "Preparing the variants");
    private static readonly Text Typesetting = new("Вёрстка", "Typesetting");
    private static readonly Text Row = new("вариант", "variant");
    private static readonly Text Cipher = new("шифр", "cipher");

    public override bool GivesFile => AsDocx;

    public override Text Title => HeadingOf(IsKey).Map(heading => AsDocx ? $"{heading}, DOCX" : heading);

    public static Text HeadingOf(bool isKey) => isKey ? new("Ответы", "Key") : new("Бланки заданий", "Task sheets");

    protected override async Task<Printed> WorkAsync(Job job, IServiceProvider services, Pace pace)
    {
        var printout = await ComposeAsync(job, services, pace);
        pace.Begin(Typesetting, printout.Leaves.Count);
        if (AsDocx)
        {
            return new(null, await PrintoutDocx.WriteAsync(printout, () => pace.AdvanceAsync()));
        }

        var html = new StringBuilder();
        foreach (var piece in PrintoutHtml.Pieces(printout))
        {
            html.Append(piece);
            await pace.AdvanceAsync();
        }

        return new(html.ToString(), null);
    }

    private async Task<Printout> ComposeAsync(Job job, IServiceProvider services, Pace pace)
    {
        var access = services.GetRequiredService<AccessPolicy>();
        var assignment = await access.AssignmentAsync(job.Owner, job.AssignmentId, Right.See);
        var (course, group) = await access.GroupAsync(job.Owner, assignment.GroupId, Right.See);
        var students = await services.GetRequiredService<Enrolment>().EverInAsync(group.Id);
        var chosen = Choose(
            await services.GetRequiredService<StandingsReader>().OfAsync(assignment, students, pace.Cancellation)
        );
        var (subject, options) = (
            $"{assignment.Title} · {group.Name}",
            new RenderOptions(Language) { MomentSide = course.MomentSide }
        );

        pace.Begin(Composing, chosen.Count);
        var (tasks, leaves) = (new List<IssuedTask>(), new List<Leaf>());
        foreach (var (student, sheet) in chosen)
        {
            var variant = await services.GetRequiredService<SheetStore>().VariantOfAsync(sheet);
            var caption = IsKey ? $"{student.Place}. {student.Name}" : $"{subject} · {student.Name}";
            caption += sheet.Number is { } row ? $" · {Row.In(Language)} {row}" : "";
            caption += sheet.Cipher is { Number: [_, ..] book } ? $" · {Cipher.In(Language)} {book}" : "";
            tasks.Add(new IssuedTask(caption, new TaskView(variant, options), sheet.Rules.AsksAllSteps));
            leaves.AddRange(IsKey ? [] : Printouts.TaskSheets(Language, [tasks[^1]]).Leaves);
            await pace.AdvanceAsync();
        }

        return IsKey
            ? Printouts.Key($"{HeadingOf(IsKey).In(Language)} · {subject}", Language, tasks)
            : new Printout(Language, leaves);
    }

    private List<(Student Student, StudentSheet Sheet)> Choose(AssignmentStandings standings)
    {
        var chosen = standings
            .Rows.Where(row => row.Student.StudiesIn(standings.Assignment.GroupId))
            .SelectMany(row => row.Sheets.OfType<StudentSheet>(), (row, sheet) => (row.Student, Sheet: sheet))
            .Where(one =>
                (TaskId ?? one.Sheet.TaskId) == one.Sheet.TaskId && (StudentId ?? one.Student.Id) == one.Student.Id
            )
            .ToList();
        const int most = PrintingPage.MostSheets;
        return chosen.Count switch
        {
            0 => throw new BadInputException(
                "Печатать нечего: такие варианты не выданы.",
                "There is nothing to print: no such variants are issued."
            ),
            > most => throw new BadInputException(
                $"За раз печатается не больше {most} вариантов. Выберите одну задачу или одного студента.",
                $"At most {most} variants are printed at once. Choose one task or one student."
            ),
            _ => chosen,
        };
    }
}
