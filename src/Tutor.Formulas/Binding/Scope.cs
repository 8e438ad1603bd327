using Tutor.Formulas.Expressions;
using Tutor.Formulas.Syntax;

namespace Tutor.Formulas.Binding;

/// <summary>The names that a formula can use. An inner scope sees the outer one's.</summary>
public sealed class Scope
{
    private readonly Scope? outer;
    private readonly Dictionary<string, Expr?> values = [];
    private readonly Dictionary<string, List<Member>> families = [];
    private readonly Dictionary<string, Macro> macros = [];

    public Scope(Library library) => Library = library;

    public Scope(Scope outer) => (this.outer, Library) = (outer, outer.Library);

    public Library Library { get; }

    /// <summary>Throws <see cref="FormulaException"/> for a fault of syntax, names or dimensions.</summary>
    public Expr Bind(string formula) => new Binder(this).Bind(Library.Parse(formula));

    /// <summary>False where the name is taken here. A null value stands for a definition that has a fault.</summary>
    public bool TryDefine(string name, IReadOnlyList<int> indices, Expr? value)
    {
        if (indices.Count == 0)
        {
            return values.TryAdd(name, value);
        }

        var family = families.TryGetValue(name, out var known) ? known : families[name] = [];
        if (family.Any(member => member.Indices.SequenceEqual(indices)))
        {
            return false;
        }

        family.Add(new Member(indices, value));
        return true;
    }

    /// <summary>Defines a function whose body sees the names of <paramref name="home"/>.</summary>
    public bool TryDefineFunction(string name, IReadOnlyList<string> parameters, string body, Scope home) =>
        Library.FindFunction(name) is null && macros.TryAdd(name, new Macro(parameters, Library.Parse(body), home));

    /// <summary>
    /// Makes whatever <paramref name="source"/> calls <paramref name="sourceName"/> known here, if anything.
    /// </summary>
    public bool TryAlias(string name, Scope source, string sourceName)
    {
        if (source.TryFindValue(sourceName, out var value))
        {
            return values.TryAdd(name, value);
        }

        return source.FindFamily(sourceName) is { } family
            ? families.TryAdd(name, family)
            : source.FindMacro(sourceName) is { } macro && macros.TryAdd(name, macro);
    }

    internal bool TryFindValue(string name, out Expr? value) =>
        values.TryGetValue(name, out value) || (outer?.TryFindValue(name, out value) ?? false);

    internal List<Member>? FindFamily(string name) => families.GetValueOrDefault(name) ?? outer?.FindFamily(name);

    /// <summary>An inner loop's <c>d[j]</c> hides the outer <c>d[i, j]</c> only from formulas with one index.</summary>
    internal List<Member>? FindFamily(string name, int rank) =>
        families.TryGetValue(name, out var family) && family.Any(member => member.Indices.Count == rank)
            ? family
            : outer?.FindFamily(name, rank);

    internal Macro? FindMacro(string name) =>
        macros.GetValueOrDefault(name) ?? (outer is null ? Library.FindCommon(name) : outer.FindMacro(name));

    internal Scope With(string name, Expr value)
    {
        var inner = new Scope(this);
        inner.values[name] = value;
        return inner;
    }

    internal sealed record Member(IReadOnlyList<int> Indices, Expr? Value);

    internal sealed record Macro(IReadOnlyList<string> Parameters, Node Body, Scope Home);
}
