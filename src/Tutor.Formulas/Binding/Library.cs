using Tutor.Formulas.Expressions;
using Tutor.Formulas.Syntax;
using Tutor.Formulas.Tables;

namespace Tutor.Formulas.Binding;

/// <summary>What all the formulas of one sheet share: tables, extra functions, and the numbering of slots.</summary>
public sealed class Library(Func<string, Table?> findTable, IReadOnlyList<Function> extraFunctions)
{
    private readonly Dictionary<string, Node> parsed = [];
    private readonly Dictionary<string, Scope.Macro> common = [];

    public Vocabulary Vocabulary { get; } = new();

    public int SlotCount { get; private set; }

    public int NewSlot() => SlotCount++;

    public Table? FindTable(string name) => findTable(name);

    /// <summary>Whether any formula so far has called a function of <see cref="DefineCommon"/>.</summary>
    public bool HasUsedCommon { get; private set; }

    /// <summary>Defines a function that every scope knows, unless it has one of that name.</summary>
    public void DefineCommon(string name, string parameter, string body) =>
        common[name] = new([parameter], Parse(body), new Scope(this));

    internal Scope.Macro? FindCommon(string name)
    {
        HasUsedCommon |= common.ContainsKey(name);
        return common.GetValueOrDefault(name);
    }

    internal Function? FindFunction(string name) =>
        Function.Standard.GetValueOrDefault(name) ?? extraFunctions.FirstOrDefault(function => function.Name == name);

    /// <summary>Each pass of a loop binds the same text again, so it is parsed once.</summary>
    internal Node Parse(string text) =>
        parsed.TryGetValue(text, out var node) ? node : parsed[text] = FormulaParser.Parse(text);
}
