using Tutor.Classroom.Authoring.Paper;
using Tutor.Classroom.Authoring.Tables;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>What the builder's buttons do to a form. A row that is not there is left alone.</summary>
public static class FormEdits
{
    public static TaskForm WithStep(this TaskForm form, int at, StepRow row) =>
        form with
        {
            Steps = [.. form.Steps.Take(at), row, .. form.Steps.Skip(at)],
        };

    public static TaskForm WithoutStep(this TaskForm form, int at) => form with { Steps = Without(form.Steps, at) };

    public static TaskForm WithoutGiven(this TaskForm form, int at) => form with { Givens = Without(form.Givens, at) };

    /// <summary>Moves a step up past the one before it. Each takes its typical mistakes along.</summary>
    public static TaskForm WithStepRaised(this TaskForm form, int at)
    {
        List<StepRow> rows = [.. form.Steps];
        if (at < 1 || at >= rows.Count)
        {
            return form;
        }

        var before = Math.Max(0, rows.FindLastIndex(at - 1, row => row.Kind != RowKind.Mistake));
        var end = at + 1 + rows.Skip(at + 1).TakeWhile(row => row.Kind == RowKind.Mistake).Count();
        return form with { Steps = [.. rows[..before], .. rows[at..end], .. rows[before..at], .. rows[end..]] };
    }

    /// <summary>The text of an uploaded spreadsheet takes the place of a table's.</summary>
    public static TaskForm WithTable(this TaskForm form, int at, byte[] file)
    {
        var table = (form.Tables.ElementAtOrDefault(at) ?? new TableSetup()) with { Text = PastedTable.TextOf(file) };
        return form with { Tables = [.. form.Tables.Take(at), table, .. form.Tables.Skip(at + 1)] };
    }

    /// <summary>Adds a given for each column that asks for one.</summary>
    /// <param name="takesNewColumns">Whether a column that has not been shown yet asks for one too.</param>
    public static TaskForm WithGivensOfColumns(this TaskForm form, bool takesNewColumns)
    {
        var givens = form.Givens.Where(row => !row.IsBlank).ToList();
        var tables = form.Tables.Select(setup => setup with { Columns = Matches(setup) }).ToList();
        return form with
        {
            Tables = tables,
            Givens = givens.Count > form.Givens.Count(row => !row.IsBlank) ? givens : form.Givens,
        };

        IReadOnlyList<ColumnMatch> Matches(TableSetup setup)
        {
            try
            {
                var table = PastedTable.Read(setup.Text, setup.RunsAcross, setup.Key);
                return [.. table.Columns.Select((column, at) => Match(setup.MatchOf(table, at), column.Heading))];
            }
            catch (BadInputException)
            {
                // The fault is shown at the table, and its matches wait until it is mended.
                return setup.Columns;
            }
        }

        ColumnMatch Match(ColumnMatch? known, string typed)
        {
            var heading = ColumnHeading.Read(typed);
            var isWanted = known is null ? takesNewColumns : known.Given == ColumnMatch.New;
            if (isWanted && !givens.Exists(row => Names(heading, row)))
            {
                givens.Add(new GivenRow(heading.Symbol, heading.Name, heading.Unit));
            }

            return isWanted || known is null ? new ColumnMatch(typed, "", known?.Position ?? 1) : known;
        }
    }

    private static bool Names(ColumnHeading heading, GivenRow row) =>
        PaperSymbol.Read(heading.Symbol) is { } symbol
            ? symbol.Spellings[0] == PaperSymbol.Read(row.Symbol)?.Spellings[0]
            : heading.Name == row.Name;

    private static List<T> Without<T>(IReadOnlyList<T> rows, int at) => [.. rows.Where((_, index) => index != at)];
}
