using System.Text.RegularExpressions;

namespace Tutor.App.Tests;

/// <summary>The example of the authoring guide, read from the page: each block of code that names a file.</summary>
internal static partial class Guide
{
    public const string Id = "steel-tie";
    public const string Givens = $"variants/teachers/{Id}.yaml";
    public const string Rubric = $"rubrics/teachers/{Id}.yaml";
    public const string Table = "variants/tables/variants.csv";

    /// <summary>The four files that a new draft has, as the guide first writes them.</summary>
    public static Dictionary<string, string> FirstFiles => Blocks().Take(4).ToDictionary();

    /// <summary>All the files as they stand at the guide's end.</summary>
    public static Dictionary<string, string> LastFiles =>
        Blocks().GroupBy(block => block.Path).ToDictionary(same => same.Key, same => same.Last().Text);

    public static string Read(string page = "authoring.md") =>
        File.ReadAllText(Repository.PathOf($"docs/{page}")).ReplaceLineEndings("\n");

    public static List<(string Path, string Text)> Blocks(string page = "authoring.md") =>
        [.. NamedBlock().Matches(Read(page)).Select(block => (block.Groups[1].Value, block.Groups[2].Value))];

    [GeneratedRegex(@"^```\w+ (\S+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex NamedBlock();
}
