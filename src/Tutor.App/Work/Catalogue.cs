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
    private const int FewTitles = 3;

    private static readonly ConditionalWeakTable<ContentLibrary, Catalogue> Known = [];

    private readonly Dictionary<string, (SearchText Titles, Lazy<SearchText> Statements)> texts;
    private readonly List<SearchText> taskTitles;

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
        taskTitles = [.. Entries.Select(entry => new SearchText(entry.Task.Title.Ru, entry.Task.Title.En))];
        texts = Entries.ToDictionary(
            entry => entry.Task.Id,
            entry => (TitlesOf(entry), new Lazy<SearchText>(() => StatementsOf(entry.Task, library.Files)))
        );
    }

    public IReadOnlyList<CatalogueEntry> Entries { get; }

    public Glossary Glossary { get; }

    public static Catalogue Of(ContentLibrary library) => Known.GetValue(library, _ => new Catalogue(library));

    /// <summary>
    /// Every word must be found: a number among the task's numbers in the manuals, any other in its titles in either
    /// language. A word that few tasks have in their own title, such as «эпюра», is sought in the statements too.
    /// </summary>
    public IEnumerable<CatalogueEntry> Search(string? query)
    {
        var words = SearchWords
            .Of(query)
            .Select(word => (Word: word, IsRare: taskTitles.Count(title => title.Has(word)) < FewTitles))
            .ToList();
        return Entries.Where(entry => words.TrueForAll(sought => Matches(entry, sought.Word, sought.IsRare)));
    }

    private static SearchText StatementsOf(TaskSummary task, IContentFiles files)
    {
        var stem = $"templates/{task.Course}/{task.Id}";
        return new SearchText(files.Read($"{stem}.ru.md"), files.Read($"{stem}.en.md"));
    }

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

    private SearchText TitlesOf(CatalogueEntry entry) =>
        new(
            new[] { entry.Task.Title, entry.Topic.Title, entry.Course.Title }
                .Concat(entry.Task.Sources.Select(Glossary.Source))
                .SelectMany(text => new[] { text.Ru, text.En })
                .Append(entry.Task.Id)
        );

    private bool Matches(CatalogueEntry entry, SearchWord word, bool inStatements)
    {
        if (word.Folded.All(letter => letter == '.' || char.IsAsciiDigit(letter)))
        {
            return entry
                .Task.Sources.SelectMany(source => NumberOf().Matches(source))
                .Any(number => $"{number.Value}.".StartsWith($"{word.Folded.TrimEnd('.')}.", StringComparison.Ordinal));
        }

        var (titles, statements) = texts[entry.Task.Id];
        return titles.Has(word) || (inStatements && statements.Value.Has(word));
    }

    [GeneratedRegex(@"(?<=/\D*)\d[\d.]*")]
    private static partial Regex NumberOf();
}
