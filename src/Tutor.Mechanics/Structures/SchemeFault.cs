using Tutor.Formulas;

namespace Tutor.Mechanics.Structures;

/// <summary>Why a scheme cannot be solved. The message names the place, and the lists let a drawing mark it.</summary>
/// <param name="Code">A stable name, such as <c>mechanism</c>.</param>
/// <param name="Message">For the author.</param>
public sealed record SchemeFault(string Code, Text Message)
{
    internal SchemeFault(string code, string ru, string en)
        : this(code, new Text(ru, en)) { }

    public IReadOnlyList<string> Points { get; init; } = [];

    /// <summary>Indices in <see cref="Scheme.Members"/>.</summary>
    public IReadOnlyList<int> Members { get; init; } = [];

    /// <summary>An index in <see cref="Scheme.Loads"/>.</summary>
    public int? Load { get; init; }
}

public sealed class SchemeException(SchemeFault fault) : BadInputException(fault.Message)
{
    public SchemeFault Fault => fault;
}
