using System.Globalization;
using Tutor.Classroom.Authoring;
using Tutor.Classroom.Authoring.Building;
using Tutor.Classroom.Authoring.Tables;

namespace Tutor.App.Pages.Teachers.Builder;

/// <summary>Reads the builder's fields, which <see cref="FormFields"/> names.</summary>
internal sealed class PostedForm(IFormCollection fields)
{
    public const string Basis = "basis";
    public const string ShortCipher = "short-cipher";

    /// <param name="stored">Its fixed values stay where the page had no fields for them.</param>
    public TaskForm Read(TaskForm stored) =>
        new(Line(FormFields.Title), Text(FormFields.Statement).Trim())
        {
            Tables = Rows(at => FormFields.Table(at), Table),
            RepeatsCipher = Line(ShortCipher) == "repeat",
            Givens = Rows(at => FormFields.Given(at, "symbol"), Given),
            Fixed = stored
                .Fixed.Where(one => !fields.ContainsKey(FormFields.Fixed(one.Key)))
                .Concat(Under(FormFields.Fixed("")))
                .ToDictionary(),
            Steps = Rows(at => FormFields.Step(at, "kind"), Step),
        };

    private List<T> Rows<T>(Func<int, string> field, Func<int, T> read) =>
        [.. Enumerable.Range(0, fields.Count).TakeWhile(at => fields.ContainsKey(field(at))).Select(read)];

    private GivenRow Given(int at) =>
        new(
            Line(FormFields.Given(at, "symbol")),
            Line(FormFields.Given(at, "name")),
            Line(FormFields.Given(at, "unit")),
            Line(FormFields.Given(at, "values"))
        );

    private StepRow Step(int at) =>
        new(
            Member<RowKind>(FormFields.Step(at, "kind")),
            Line(FormFields.Step(at, "symbol")),
            Line(FormFields.Step(at, "name")),
            Line(FormFields.Step(at, "unit")),
            Line(FormFields.Step(at, "formula"))
        )
        {
            Source = Line(FormFields.Step(at, "source")),
            AllowsLarger = fields.ContainsKey(FormFields.Step(at, "larger")),
            Arguments = Under(FormFields.Step(at, "with-")),
        };

    private TableSetup Table(int at) =>
        new(
            Text(FormFields.Table(at)).Trim('\n'),
            fields.ContainsKey(FormFields.Table(at, "across")),
            Member<TableKey>(FormFields.Table(at, "key"))
        )
        {
            Columns = Rows(
                column => FormFields.Column(at, column, "heading"),
                column => new ColumnMatch(
                    Line(FormFields.Column(at, column, "heading")),
                    Line(FormFields.Column(at, column)),
                    int.TryParse(
                        Line(FormFields.Column(at, column, "position")),
                        CultureInfo.InvariantCulture,
                        out var position
                    )
                        ? position
                        : 1
                )
            ),
        };

    private Dictionary<string, string> Under(string prefix) =>
        fields
            .Keys.Where(key => key.StartsWith(prefix, StringComparison.Ordinal) && Line(key).Length > 0)
            .ToDictionary(key => key[prefix.Length..], Line);

    private T Member<T>(string field)
        where T : struct, Enum => Enum.GetValues<T>().FirstOrDefault(member => member.ToString() == Line(field));

    private string Text(string field) =>
        string.Concat(
            OwnFiles.Clean(fields[field].ToString()).Where(sign => sign is '\n' or '\t' || !char.IsControl(sign))
        );

    private string Line(string field) => Text(field).ReplaceLineEndings(" ").Replace('\t', ' ').Trim();
}
