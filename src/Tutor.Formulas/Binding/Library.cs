using Tutor.Formulas.Expressions;
using Tutor.Formulas.Syntax;
using Tutor.Formulas.Tables;

namespace Tutor.Formulas.Binding;

/// <summary>What all the formulas of one sheet share: tables, extra functions, and the numbering of slots.</summary>
public sealed class Library(Func<string, Table?> findTable, IReadOnlyList<Function> extraFunctions)
{
    private readonly Dictionary<string, Node> parsed = [];

    public Vocabulary Vocabulary { get; } = new();

    public int SlotCount { get; private set; }

    public int NewSlot() => SlotCount++;

    public Table? FindTable(string name) => findTable(name);

    internal Function? FindFunction(string name) =>
        Function.Standard.GetValueOrDefault(name) ?? extraFunctions.FirstOrDefault(function => function.Name == name);

    /// <summary>Each pass of a loop binds the same text again, so it is parsed once.</summary>
    internal Node Parse(string text) =>
        parsed.TryGetValue(text, out var node) ? node : parsed[text] = FormulaParser.Parse(text);
}
