using Tutor.Formulas.Units;

namespace Tutor.Formulas.Expressions;

/// <summary>A named value of a sheet: a given, a step or a helper.</summary>
public sealed class Variable(string id, int slot, Sort sort)
{
    /// <summary>With its indices, if any: <c>phi[2]</c>.</summary>
    public string Id => id;

    /// <summary>The letter of its name: <c>I</c> in <c>I_x[2]</c>.</summary>
    public string Stem => field ??= id.AsSpan().IndexOfAny('_', '[') is >= 0 and var end ? id[..end] : id;

    public int Slot => slot;

    public Sort Sort => sort;

    /// <summary>The unit that it is shown in; null for a helper that declares none.</summary>
    public Unit? Unit { get; init; }

    /// <summary>In TeX; null for a helper that is written out in the formulas that use it.</summary>
    public Text? Symbol { get; init; }

    /// <summary>Set for a step that is a function of a variable.</summary>
    public Curve? Curve { get; init; }

    public override string ToString() => Id;
}
