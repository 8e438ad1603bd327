using Tutor.Classroom.Authoring.Tables;
using Tutor.Formulas;
using Tutor.Rendering;

namespace Tutor.Classroom.Authoring.Building;

/// <summary>The names of the builder's fields, which faults and previews are tied to.</summary>
public static class FormFields
{
    public const string Title = "title";
    public const string Statement = "statement";
    public const string Pictures = "pictures";
    public const string Steps = "steps";
    public const string Ask = "ask";

    public static string Scheme(int at) => $"scheme-{at}";

    public static string Given(int row, string part = "") => $"given-{row}-{part}";

    public static string Step(int row, string part = "") => $"step-{row}-{part}";

    public static string Table(int table, string part = "text") => $"table-{table}-{part}";

    public static string Column(int table, int column, string part = "given") => Table(table, $"{column}-{part}");

    public static string Fixed(string givenId) => $"fixed-{givenId}";
}

/// <param name="Field">Empty for a fault of the task as a whole, or of its method.</param>
/// <param name="Variant">One that shows the fault, as <see cref="CheckRequest.Shown"/> takes it.</param>
public sealed record FieldFault(string Field, Text Message, string? Variant = null);

/// <summary>A given that a column can be matched to.</summary>
/// <param name="Title">Plain text: its symbol, name and unit.</param>
/// <param name="Options">Its options, in the order that a table may number them in.</param>
public sealed record GivenChoice(string Id, string Title, bool IsOwn, bool IsSettled, IReadOnlyList<string> Options);

/// <param name="Sample">Its first cells.</param>
public sealed record ColumnShown(ColumnMatch Match, string Sample);

public sealed record TableShown(TableKey Key, int Rows, IReadOnlyList<ColumnShown> Columns);

/// <summary>The files that a form comes to, and what the builder shows beside its fields.</summary>
public sealed record BuildReport
{
    public Dictionary<string, string> Files { get; init; } = [];

    /// <summary>At most one for a field.</summary>
    public List<FieldFault> Faults { get; init; } = [];

    /// <summary>By the field of a row: its formula, typeset, as HTML.</summary>
    public Dictionary<string, string> Formulas { get; init; } = [];

    /// <summary>By the field of a row: its value in the previewed variant, as HTML.</summary>
    public Dictionary<string, string> Values { get; init; } = [];

    /// <summary>By its place in the form, each table that could be read.</summary>
    public Dictionary<int, TableShown> Tables { get; init; } = [];

    public List<GivenChoice> Givens { get; init; } = [];

    /// <summary>The rows of the form's own givens that a column is matched to.</summary>
    public List<string> Tabled { get; init; } = [];

    /// <summary>The method's key steps with their symbols, as HTML.</summary>
    public List<string> MethodSteps { get; init; } = [];

    internal void Refuse(string field, Text message, string? variant = null)
    {
        if (!Faults.Exists(fault => fault.Field == field && (field != "" || fault.Message == message)))
        {
            Faults.Add(new FieldFault(field, message, variant));
        }
    }

    /// <summary>Null where the field cannot be read, and its fault is then noted.</summary>
    internal T? Try<T>(string field, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (BadInputException problem)
        {
            Refuse(field, problem.Reason);
            return null;
        }
    }

    /// <summary>Typed words as Markdown for a YAML text, in which two bars would part the languages.</summary>
    internal string Words(string field, string typed) =>
        (Try(field, () => Rendering.Templating.TypedProse.Checked(typed))?.Markdown ?? "?").Replace(
            "||",
            "| |",
            StringComparison.Ordinal
        );

    internal void Typeset(string row, string tex) =>
        Formulas[row] = Try(row + "formula", () => new Prose($"$${tex}$$").Html) ?? "";
}
