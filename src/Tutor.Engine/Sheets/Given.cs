using Tutor.Engine.Content;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Sheets;

/// <summary>One item of a variant's data, and where its value comes from.</summary>
public sealed class Given
{
    public required Variable Variable { get; init; }

    public required Text Label { get; init; }

    public required Place Place { get; init; }

    public string Id => Variable.Id;

    public IReadOnlyList<Option> Options { get; init; } = [];

    /// <summary>Drawn only for other givens to use, and no part of the variant.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether it has one value, fixed or computed, where no table gives it.</summary>
    public bool IsSettled => Default is not null || Drawn is Candidates.Listed { Values.Count: 1 };

    /// <summary>Whether it follows from other givens by a formula.</summary>
    public bool IsComputed =>
        Drawn is Candidates.Listed { Values: [var formula] } && formula.SelfAndDescendants().OfType<Reference>().Any();

    /// <summary>Only steps that a teacher has left out use it, so the statement does not list it.</summary>
    public bool IsLeftOut { get; internal set; }

    /// <summary>The limits that a teacher has set.</summary>
    internal Adapting.Bounds? Bounds { get; set; }

    /// <summary>Whether zero and negative values make sense.</summary>
    internal bool IsSigned { get; init; }

    /// <summary>The table that a row comes from, which may depend on earlier givens.</summary>
    internal Expr? Table { get; init; }

    internal Expr? When { get; init; }

    internal Expr? Default { get; init; }

    internal Expr? Numbered { get; init; }

    internal TableSource? Source { get; init; }

    internal Candidates? Drawn { get; init; }
}
