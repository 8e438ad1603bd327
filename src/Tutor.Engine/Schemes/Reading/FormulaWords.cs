using System.Text.RegularExpressions;
using Tutor.Engine.Content.Yaml;

namespace Tutor.Engine.Schemes.Reading;

/// <summary>The names that formulas use, found before anything is loaded.</summary>
internal static partial class FormulaWords
{
    private static readonly HashSet<string> Keywords = ["and", "or", "not", "pi", "yes", "no"];

    private static readonly HashSet<string> KeysOfWords =
    [
        .. "label symbol unit options like column cipher message note hint if_wrong section title id of sub".Split(' '),
    ];

    /// <summary>Leaves out functions, columns, options and the units of numbers.</summary>
    public static IEnumerable<string> In(string formula) =>
        Token()
            .Matches(formula)
            .Select(match => match.Groups["name"].Value)
            .Where(word => word.Length > 0 && !Keywords.Contains(word));

    public static IEnumerable<string> In(YamlValue? value) =>
        value switch
        {
            null => [],
            { IsScalar: true } => In(value.Scalar),
            { IsMap: true } => value
                .Entries.Where(entry => !KeysOfWords.Contains(entry.Key))
                .SelectMany(entry => In(entry.Value)),
            _ => value.Items.SelectMany(In),
        };

    [GeneratedRegex(@"'[^']*'|\d[\d.]*(?:[eE][+-]?\d+)?\s*(?:\[[^\]]*\]|\w+)?|\.\w+|\w+\s*\(|(?<name>\w+)")]
    private static partial Regex Token();
}
