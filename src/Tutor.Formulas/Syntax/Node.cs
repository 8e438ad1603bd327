using Tutor.Formulas.Units;

namespace Tutor.Formulas.Syntax;

/// <summary>
/// A formula as written, before its names mean anything. <paramref name="Offset"/> counts characters from its start.
/// </summary>
internal abstract record Node(int Offset);

internal sealed record NumberNode(int Offset, double Value, Unit Unit) : Node(Offset);

internal sealed record OptionNode(int Offset, string Code) : Node(Offset);

internal sealed record NameNode(int Offset, string Name) : Node(Offset);

internal sealed record IndexNode(int Offset, string Name, IReadOnlyList<Node> Indices) : Node(Offset);

internal sealed record ColumnNode(int Offset, Node Row, string Column) : Node(Offset);

/// <summary>A function or an operator with its operands.</summary>
internal sealed record CallNode(int Offset, string Name, IReadOnlyList<Node> Arguments) : Node(Offset);

/// <summary><c>name(body for variable in source if filter)</c>; the source is a range when it has an end.</summary>
internal sealed record OverNode(
    int Offset,
    string Name,
    Node Body,
    string Variable,
    Node Source,
    Node? End,
    Node? Filter
) : Node(Offset);
