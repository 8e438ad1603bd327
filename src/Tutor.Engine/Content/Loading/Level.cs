using System.Globalization;
using Tutor.Engine.Content.Yaml;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Binding;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Content.Loading;

/// <summary>
/// Where an item stands: in the rubric itself, in a pass of a loop, or in a block.
/// A name is defined at every level on the way out, indexed by each pass and renamed by each block.
/// </summary>
internal sealed record Level(Scope Scope)
{
    public Level? Outer { get; init; }

    public Gate? Gate { get; init; }

    /// <summary>Set on the level of a pass, with <see cref="Counter"/>.</summary>
    public Pass? Pass { get; init; }

    public string? Counter { get; init; }

    /// <summary>Set on the level of a block.</summary>
    public BlockUse? Block { get; init; }

    /// <summary>The skill of steps that name none.</summary>
    public string? Skill { get; init; }

    public IEnumerable<Level> Outwards()
    {
        for (var level = this; level is not null; level = level.Outer)
        {
            yield return level;
        }
    }

    public Name IdOf(Name name) => Outwards().Aggregate(name, (inner, level) => level.SeenFromOutside(inner));

    /// <summary>Each block on the way out, with what it calls the name.</summary>
    public IEnumerable<(BlockUse Block, string Word)> BlocksOver(Name name)
    {
        foreach (var level in Outwards())
        {
            if (level.Block is { } block)
            {
                yield return (block, name.Word);
            }

            name = level.SeenFromOutside(name);
        }
    }

    public void Define(Name name, Expr? value, Place place, bool leavesBlock = true)
    {
        foreach (var level in Outwards())
        {
            if (!level.Scope.TryDefine(name.Word, name.Indices, value) && value is not null)
            {
                throw new ContentException(place, $"Имя «{name}» уже занято.", $"The name '{name}' is already taken.");
            }

            if (level.Block is not null && !leavesBlock)
            {
                return;
            }

            name = level.SeenFromOutside(name);
        }
    }

    /// <summary>Puts the number of each pass in place of its counter, as in <c>Pass &lt;k&gt;</c>.</summary>
    public Text Fill(Text text) =>
        Outwards()
            .Where(level => level.Pass is not null)
            .Aggregate(text, (filled, level) =>
                filled.Map(words =>
                    words
                        .Replace($"_<{level.Counter}>", level.PassIndex, StringComparison.Ordinal)
                        .Replace($"<{level.Counter}>", level.PassNumber, StringComparison.Ordinal)
                )
            );

    public Text Label(YamlValue field) =>
        Outwards()
            .Select(level => level.Block?.Of)
            .OfType<Text>()
            .Aggregate(Fill(field.Text), (label, of) => new Text($"{label.Ru} ({of.Ru})", $"{label.En} ({of.En})"));

    public Text Symbol(YamlValue? field, Name name)
    {
        var symbol = field?.Symbol ?? name.DefaultSymbol();
        foreach (var level in Outwards())
        {
            if (level.Block?.Subscript is { } subscript)
            {
                symbol = Name.Subscripted(symbol, subscript);
            }
            else if (level.Pass is not null && !symbol.En.Contains($"<{level.Counter}>", StringComparison.Ordinal))
            {
                symbol = Name.Subscripted(symbol, new Text(level.PassNumber, level.PassNumber));
            }
        }

        return Fill(symbol);
    }

    private string PassNumber => (Pass?.Number ?? 0).ToString(CultureInfo.InvariantCulture);

    /// <summary>TeX lowers only one digit without braces.</summary>
    private string PassIndex => PassNumber.Length == 1 ? $"_{PassNumber}" : $"_{{{PassNumber}}}";

    private Name SeenFromOutside(Name name) =>
        Pass is not null ? name with { Indices = [Pass.Number, .. name.Indices] } : Block?.Rename(name) ?? name;
}
