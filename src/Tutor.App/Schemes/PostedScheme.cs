using Tutor.Classroom.Authoring.Schemes;
using Tutor.Formulas;

namespace Tutor.App.Schemes;

/// <summary>
/// Reads the fields of <c>_SchemeTables</c>. A column's cells share one name, and blank rows are dropped.
/// </summary>
internal sealed class PostedScheme(IFormCollection fields)
{
    public const int CellLength = 80;

    /// <summary>Null where the form has no scheme.</summary>
    public SchemeForm? Read() =>
        !fields.ContainsKey("point-name")
            ? null
            : new SchemeForm
            {
                Points = Rows("point", ["name", "x", "y"], cell => new PointRow(
                    cell("name"),
                    cell("x"),
                    cell("y"),
                    cell("support"),
                    cell("hinge") != ""
                )),
                Members = Rows("member", ["from", "to"], cell => new MemberRow(
                    cell("from"),
                    cell("to"),
                    cell("stiffness"),
                    cell("pinned")
                )),
                Loads = Rows("load", ["at", "size"], cell => new LoadRow(
                    cell("kind"),
                    cell("at"),
                    cell("size"),
                    cell("direction")
                )
                {
                    To = cell("to"),
                    EndSize = cell("end"),
                    Angle = cell("angle"),
                }),
                IsTruss = fields.ContainsKey("truss"),
                EI = Cell("EI", 0),
                EA = Cell("EA", 0),
                Redundants = Cell("redundants", 0),
                Displacements = Cell("displacements", 0),
                Joints = Cell("joints", 0),
                Sections = Cell("sections", 0),
            };

    private List<T> Rows<T>(string table, string[] telling, Func<Func<string, string>, T> read)
    {
        var rows = Enumerable
            .Range(0, fields[$"{table}-{telling[0]}"].Count)
            .Where(row => telling.Any(column => Cell($"{table}-{column}", row) != ""))
            .Select(row => read(column => Cell($"{table}-{column}", row)))
            .ToList();
        return rows.Count <= SchemeForm.MostRows
            ? rows
            : throw new BadInputException(
                $"В таблице схемы может быть до {SchemeForm.MostRows} строк.",
                $"A table of a scheme may have at most {SchemeForm.MostRows} rows."
            );
    }

    private string Cell(string name, int row) =>
        string.Concat(
                (fields[name].ElementAtOrDefault(row) ?? "").Where(sign => !char.IsControl(sign)).Take(CellLength)
            )
            .Trim();
}
