using Tutor.Engine.Content.Yaml;
using Tutor.Formulas;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Content.Loading;

/// <summary>
/// One <c>use</c> of a block: its arguments, and how the caller renames, drops and changes its steps.
/// </summary>
internal sealed class BlockUse(YamlValue item, Level caller)
{
    private readonly HashSet<string> seen = [];

    public Place Place => item.Place;

    public Text? Of { get; } = item["of"] is { } of ? caller.Fill(of.Text) : null;

    public Text? Subscript { get; } = item["sub"]?.Symbol;

    public bool? IsKey { get; } = item["key"]?.Flag;

    /// <summary>False where the caller keeps the block's steps under its own heading.</summary>
    public bool ShowsSections { get; } = item["sections"]?.Flag ?? true;

    public static BlockUse Read(YamlValue item, Level caller) =>
        new(
            item.Allow("use", "with", "names", "suffix", "sub", "of", "omit", "change", "key", "sections", "when"),
            caller
        );

    public Name Rename(Name name) =>
        item["names"]?[name.Word] is { } field && Name.Parse(field.Scalar, field.Place) is var renamed
            ? renamed with
            {
                Indices = [.. renamed.Indices, .. name.Indices],
            }
            : name with
            {
                Word = name.Word + item["suffix"]?.Scalar,
            };

    /// <summary>Records that the block has such a name, so that a misspelt one in the caller can be reported.</summary>
    public void See(string word) => seen.Add(word);

    public bool Omits(string word) => item["omit"]?.Items.Any(omitted => omitted.Scalar == word) == true;

    /// <summary>Whether the caller gives this value itself, in place of the block's step.</summary>
    public bool Replaces(string word) => item["with"]?[word] is not null;

    public YamlValue? ChangesTo(string word) => item["change"]?[word];

    /// <summary>
    /// The names that the block starts with: arguments first, then the caller's of the same name, then defaults.
    /// </summary>
    public Scope BindArguments(YamlValue block)
    {
        var scope = new Scope(caller.Scope.Library);
        foreach (var (name, _, argument) in item["with"]?.Entries ?? [])
        {
            if (!scope.TryAlias(name, caller.Scope, argument.Scalar))
            {
                scope.TryDefine(name, [], argument.AsFormula(caller.Scope));
            }
        }

        foreach (var (name, _, parameter) in block["params"]?.Entries ?? [])
        {
            See(name);
            if (!Replaces(name) && !scope.TryAlias(name, caller.Scope, name))
            {
                var fallback = (parameter.IsMap ? parameter["default"] : null)
                    ?? throw item.Fault($"Блоку нужен параметр «{name}».", $"The block needs the parameter '{name}'.");
                scope.TryDefine(name, [], fallback.AsFormula(scope));
            }

            if (
                (parameter.IsMap ? parameter.Allow("unit", "default")["unit"] : parameter) is { Scalar: not "any" } unit
            )
            {
                new YamlValue((item["with"]?[name] ?? item).Place, name).AsFormula(
                    scope,
                    Sort.Number(unit.AsUnit().Dimension)
                );
            }
        }

        return scope;
    }

    public void CheckNamesExist()
    {
        // A changed step may use extra arguments of the caller's.
        string[] lists = item["change"] is null ? ["names", "change", "with"] : ["names", "change"];
        var mentioned = lists
            .SelectMany(key => item[key]?.Entries ?? [])
            .Select(entry => (entry.Key, entry.Place))
            .Concat((item["omit"]?.Items ?? []).Select(omitted => (Key: omitted.Scalar, omitted.Place)));
        foreach (var (word, place) in mentioned.Where(mention => !seen.Contains(mention.Key)))
        {
            throw new ContentException(place, $"В блоке нет имени «{word}».", $"The block has no name '{word}'.");
        }
    }
}
