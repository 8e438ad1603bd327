using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Rendering.Tasks;

namespace Tutor.App.Work;

internal sealed record CatalogueEntry(TaskSummary Task, Topic Course, Topic Topic);

/// <summary>
/// The tasks of a library by course, topic and number in their manual. One that cannot be read is left to <c>tutor
/// check</c>.
/// </summary>
internal sealed partial class Catalogue
{
    private static readonly ConditionalWeakTable<ContentLibrary, Catalogue> Known = [];

    private Catalogue(ContentLibrary library)
    {
        Glossary = Glossary.Of(library);
        Entries =
        [
            .. library
                .TaskIds.Select(id => Read(library, id))
                .OfType<CatalogueEntry>()
                .OrderBy(entry => entry.Course.Order)
                .ThenBy(entry => entry.Course.Id, StringComparer.Ordinal)
                .ThenBy(entry => entry.Topic.Order)
                .ThenBy(entry => entry.Topic.Id, StringComparer.Ordinal)
                .ThenBy(
                    entry =>
                        Digits()
                            .Replace(entry.Task.Sources is [var first, ..] ? first : "", digits =>
                                digits.Value.PadLeft(6, '0')
                            ),
                    StringComparer.Ordinal
                ),
        ];
    }

    public IReadOnlyList<CatalogueEntry> Entries { get; }

    public Glossary Glossary { get; }

    public static Catalogue Of(ContentLibrary library) => Known.GetValue(library, _ => new Catalogue(library));

    /// <summary>
    /// Every word must be found: a number among the task's numbers in the manuals, any other in its titles in either
    /// language.
    /// </summary>
    public IEnumerable<CatalogueEntry> Search(string? query) =>
        Entries.Where(entry => SearchWords.Of(query).All(word => Matches(entry, word)));

    private static CatalogueEntry? Read(ContentLibrary library, string id)
    {
        try
        {
            var task = library.Describe(id);
            return new CatalogueEntry(task, Topic.Find(library, task.Course), Topic.Find(library, task.Topic));
        }
        catch (ContentException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();

    private bool Matches(CatalogueEntry entry, string word) =>
        word.All(letter => letter == '.' || char.IsAsciiDigit(letter))
            ? entry
                .Task.Sources.SelectMany(source => NumberOf().Matches(source))
                .Any(number => $"{number.Value}.".StartsWith($"{word.TrimEnd('.')}.", StringComparison.Ordinal))
            : new[] { entry.Task.Title, entry.Topic.Title, entry.Course.Title }
                .Concat(entry.Task.Sources.Select(Glossary.Source))
                .SelectMany(text => new[] { text.Ru, text.En })
                .Append(entry.Task.Id)
                .Any(text => SearchWords.Holds(text, word));

    [GeneratedRegex(@"(?<=/\D*)\d[\d.]*")]
    private static partial Regex NumberOf();
}
