using Tutor.App.Tests;
using Tutor.App.Tests.Operations;
using Tutor.App.Work;
using Tutor.Classroom.Work;

namespace Tutor.Load;

/// <summary>A student's browser, which sends what <c>worksheet.js</c> and <c>typeset.js</c> do.</summary>
internal sealed class Solver(string code, int place, string studentId) : IDisposable
{
    private const string FigureId = "id=\"figure-";

    private readonly Dictionary<string, string> figures = [];
    private readonly Dictionary<string, string> stored = [];
    private (string Seen, string Layout) shown;
    private string[]? dueFigures;

    public Session Session { get; private set; } = null!;

    /// <summary>The sheet that is open.</summary>
    public string SheetId { get; private set; } = "";

    /// <summary>The checks that the server has answered.</summary>
    public List<Move> Acknowledged { get; } = [];

    public static async Task<List<Solver>> OfAsync(School school)
    {
        var solvers = new List<Solver>();
        foreach (var (at, student) in school.Students.Index())
        {
            solvers.Add(new Solver(await school.CodeAsync(at), at, student.Id));
        }

        return solvers;
    }

    /// <summary>Signs in, and fills the cache.</summary>
    public async Task EnterAsync(ServerProcess server, CancellationToken cancellation)
    {
        Session = new Session(server, cancellation);
        await Session.SignInAsync(code);
        await Session.OpenAsync("/student");
    }

    /// <summary>The moves over this student's sheets. Neighbours begin with different tasks.</summary>
    public async Task<Queue<Move>> PlanAsync(Homework homework)
    {
        var store = homework.School.Site.Get<SheetStore>();
        var own = (await store.FindAsync(StudentSheet.ByOwner, studentId))
            .Where(sheet => sheet.AssignmentId == homework.Id)
            .OrderBy(sheet => sheet.TaskId, StringComparer.Ordinal)
            .ToList();
        var moves = new List<Move>();
        foreach (var sheet in own.Select((_, at) => own[(at + place) % own.Count]))
        {
            moves.AddRange(Moves.Over(sheet.Id, (await store.OpenAsync(sheet)).Variant, place));
        }

        return new(moves);
    }

    /// <summary>
    /// The script asks for a redraw by itself, where the last answer showed a figure to be out of date.
    /// </summary>
    public Move? Next(Queue<Move> planned) =>
        dueFigures is { } due && !figures.Values.All(due.Contains)
            ? new Move(MoveKind.Redraw, SheetId)
            : planned.FirstOrDefault();

    public async Task MakeAsync(Move move)
    {
        var address = $"/sheets/{move.SheetId}";
        switch (move)
        {
            case { Kind: MoveKind.Home }:
                await Session.OpenAsync("/student");
                break;
            case { Kind: MoveKind.Page }:
                SheetId = move.SheetId;
                figures.Clear();
                stored.Clear();
                Show(await Session.OpenAsync(address));
                break;
            case { Kind: MoveKind.Redraw }:
                dueFigures = null;
                var held = string.Join(' ', figures.Select(figure => $"{figure.Key.Split('-')[1]}:{figure.Value}"));
                Draw(await PostAsync(address, "draw", [("drawn", held), .. Draft(move)]));
                break;
            case { Kind: MoveKind.Typeset, Step: { } step }:
                await Session.FetchAsync(address, ("do", $"typeset:{step.Id}:{move.Text}"));
                break;
            case { Kind: MoveKind.Hint, Step: { } step }:
                Show(await PostAsync(address, $"hint:{step.Id}:{move.Text}", []));
                break;
            case { Kind: MoveKind.Check, Step: { } step }:
                Show(await PostAsync(address, $"check:{step.Id}", Draft(move)));
                stored[step.Id] = move.Text;
                Acknowledged.Add(move);
                break;
        }
    }

    public void Dispose() => Session?.Dispose();

    private (string, string)[] Draft(Move move) =>
        move.Step is { } step
            ? [(SheetForm.FieldOf(step), move.Text), (SheetForm.WasOf(step), stored.GetValueOrDefault(step.Id, ""))]
            : [];

    private Task<string> PostAsync(string address, string action, (string, string)[] fields) =>
        Session.FetchAsync(address, [("do", action), ("seen", shown.Seen), ("layout", shown.Layout), .. fields]);

    private void Show(string html)
    {
        shown = (Session.Field(html, "seen"), Session.Field(html, "layout"));
        dueFigures = Session
            .Attribute(html, "data-figures", html.LastIndexOf("id=\"status\"", StringComparison.Ordinal))
            .Split(' ');
        Draw(html);
    }

    private void Draw(string html)
    {
        for (var at = 0; (at = html.IndexOf(FigureId, at, StringComparison.Ordinal) + 1) > 0; )
        {
            figures[Session.Attribute(html, "id", at - 2)] = Session.Attribute(html, "data-stamp", at);
        }
    }
}
