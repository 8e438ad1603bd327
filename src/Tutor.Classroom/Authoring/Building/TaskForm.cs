using System.Text.Json.Serialization;
using Tutor.Classroom.Authoring.Schemes;
using Tutor.Classroom.Authoring.Tables;

namespace Tutor.Classroom.Authoring.Building;

/// <param name="Unit">A unit, or the title of a table of profiles.</param>
/// <param name="Values">One number, a list, a range or a formula; empty where a column gives them.</param>
public sealed record GivenRow(string Symbol = "", string Name = "", string Unit = "", string Values = "")
{
    [JsonIgnore]
    public bool IsBlank => this == new GivenRow();
}

public enum RowKind
{
    Value,
    Check,

    /// <summary>A value rounded up to a step or to a list of sizes.</summary>
    Size,

    /// <summary>A row of a table of profiles.</summary>
    Pick,
    Mistake,
    Block,
    Heading,
}

/// <param name="Symbol">Of a block, the subscript that its symbols get.</param>
/// <param name="Name">Of a mistake, what the student is told.</param>
public sealed record StepRow(RowKind Kind, string Symbol = "", string Name = "", string Unit = "", string Formula = "")
{
    /// <summary>A size's step or list, a pick's table, or a block's id.</summary>
    public string Source { get; init; } = "";

    /// <summary>Whether a larger size or profile than the least is right too.</summary>
    public bool AllowsLarger { get; init; }

    /// <summary>
    /// A formula for each value that a block needs. An empty one means the value with the usual symbol.
    /// </summary>
    public IReadOnlyDictionary<string, string> Arguments { get; init; } = new Dictionary<string, string>();

    [JsonIgnore]
    public bool IsBlank =>
        Kind != RowKind.Block && Name + Unit + Formula == "" && (Symbol == "" || Kind == RowKind.Pick);
}

/// <param name="Given">An id, <see cref="Unused"/> or <see cref="New"/>; where empty, the heading decides.</param>
/// <param name="Position">Which digit or letter of a cipher chooses this column's row.</param>
public sealed record ColumnMatch(string Heading, string Given = "", int Position = 1)
{
    public const string Unused = "-";
    public const string New = "+";
}

public sealed record TableSetup(string Text = "", bool RunsAcross = false, TableKey Key = TableKey.Auto)
{
    public IReadOnlyList<ColumnMatch> Columns { get; init; } = [];

    /// <summary>The match that was made under this heading, wherever the column has moved since.</summary>
    internal ColumnMatch? MatchOf(PastedTable table, int column) =>
        Columns
            .Where(match => match.Heading == table.Columns[column].Heading)
            .ElementAtOrDefault(table.Columns.Take(column).Count(one => one.Heading == table.Columns[column].Heading));
}

/// <summary>What a teacher has typed into the task builder, whatever its faults.</summary>
public sealed record TaskForm(string Title = "", string Statement = "")
{
    public const int MostRows = 150;
    public const int MostTables = 4;

    public IReadOnlyList<TableSetup> Tables { get; init; } = [new()];

    /// <summary>Whether a short record-book number is written out again, and not filled with zeros.</summary>
    public bool RepeatsCipher { get; init; }

    public IReadOnlyList<GivenRow> Givens { get; init; } = [];

    /// <summary>By id, the values of the method's givens that no column has.</summary>
    public IReadOnlyDictionary<string, string> Fixed { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<StepRow> Steps { get; init; } = [];

    /// <summary>Where there are any, the steps are written from them.</summary>
    public IReadOnlyList<SchemeForm> Schemes { get; init; } = [];

    /// <summary>The sections of a scheme's solution that the student does.</summary>
    public IReadOnlyList<string> Ask { get; init; } = [];

    /// <summary>The latest last.</summary>
    public IReadOnlyList<SchemeUndo> Undos { get; init; } = [];

    internal bool HasRows => Schemes.Count > 0 || Givens.Any(row => !row.IsBlank) || Steps.Any(row => !row.IsBlank);
}
