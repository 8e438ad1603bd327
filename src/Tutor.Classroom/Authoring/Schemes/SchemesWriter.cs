using System.Text.RegularExpressions;
using Tutor.Classroom.Authoring.Building;
using Tutor.Classroom.Authoring.Paper;
using Tutor.Classroom.Authoring.Tables;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Schemes;

/// <summary>Writes a form's schemes into the rubric, one to a line, so that a fault leads back to its scheme.</summary>
internal static partial class SchemesWriter
{
    /// <summary>It keeps the other schemes' numbers, and their previews, while one cannot be read.</summary>
    private const string StandIn = "{points: {A: [0, 0], B: [1, 0]}, members: [[A, B]]}";

    private static readonly string[] SizeUnits = ["m", "kN", "kN*m", "kN/m"];

    /// <summary>
    /// A length or a load that no scheme names would be printed for every student, so it is left out.
    /// </summary>
    public static TaskForm WithoutIdleGivens(TaskForm form)
    {
        if (form.Schemes.Count == 0)
        {
            return form;
        }

        // Faults are reported when the form itself is written.
        var (book, quiet) = (new SymbolBook(), new BuildReport());
        var ids = form.Givens.Select(row => quiet.Try("", () => book.Add(row.Symbol))?.Code).ToList();
        var sizes = form
            .Schemes.SelectMany(scheme => scheme.Sizes)
            .Where(typed => typed.Any(char.IsLetter) && !TypedValues.IsRange(typed))
            .Distinct()
            .Select(CodeOf)
            .ToList();
        var used = sizes
            .Concat(form.Givens.Select(given => CodeOf(PaperFormula.Split(given.Values).Formula)))
            .SelectMany(code => Word().Matches(code ?? ""))
            .Select(word => word.Value)
            .Concat(form.Tables.SelectMany(table => table.Columns).Select(IdOf))
            .ToHashSet();

        // While a size cannot be read, it is not known what it names.
        return sizes.Contains(null)
            ? form
            : form with
            {
                Givens = [.. form.Givens.Zip(ids, (row, id) => IsIdle(row, id) ? new() : row)],
            };

        string? CodeOf(string typed) => quiet.Try("", () => PaperFormula.Read(typed, book))?.Code;

        string? IdOf(ColumnMatch column) =>
            column.Given.Length > 0 ? column.Given : book.Find(ColumnHeading.Read(column.Heading).Symbol)?.Code;

        bool IsIdle(GivenRow row, string? id) =>
            id is not null && !used.Contains(id) && SizeUnits.Contains(PaperUnit.Read(row.Unit)?.Code);
    }

    public static void Write(YamlLines rubric, TaskForm form, SymbolBook book, BuildReport report)
    {
        if (form.Ask.Count == 0)
        {
            report.Refuse(FormFields.Ask, new Text("Отметьте хотя бы один раздел.", "Tick at least one section."));
        }

        var ask = string.Join(", ", form.Ask.Select(YamlLine.Quoted));
        rubric.Set("steps").Set("ask", new YamlLine($"ask: [{ask}]", FormFields.Ask));
        rubric.Add(
            "schemes",
            [
                .. form.Schemes.Select(
                    (scheme, at) =>
                    {
                        var json = report.Try(FormFields.Scheme(at), () => new SchemeJson(scheme, book).Write());
                        return new YamlLine(
                            $"- {(json is null ? StandIn : SchemeJson.Text(json))}",
                            FormFields.Scheme(at)
                        );
                    }
                ),
            ]
        );
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
