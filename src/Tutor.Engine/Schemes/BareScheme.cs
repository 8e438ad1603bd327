using System.Text.Json;
using Tutor.Engine.Content;
using Tutor.Engine.Schemes.Reading;
using Tutor.Engine.Sheets;
using Tutor.Engine.Variants;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes;

/// <summary>A scheme on its own, in JSON, with numbers for its sizes.</summary>
public static class BareScheme
{
    private const string Name = "scheme";

    private static readonly TaskSummary Task = new(
        Name,
        "schemes",
        new Text("Своя схема", "Own scheme"),
        "bending",
        [],
        0
    );

    /// <summary>Reads it without asking whether it is a structure; <see cref="SchemeCheck"/> tells that.</summary>
    /// <exception cref="BadInputException">It does not follow the format.</exception>
    public static Scheme Read(JsonElement json) =>
        WithoutPlaces(() => OutlineReader.Read(JsonTree.Read(json, Name)).With(NumberOf));

    /// <summary>Writes its sheet, and returns the one variant of that.</summary>
    /// <exception cref="BadInputException">It has a fault: a <see cref="SchemeException"/> where it is no
    /// structure.</exception>
    public static Variant VariantOf(ContentLibrary content, JsonElement json)
    {
        // A size that is no number is refused here, in plainer words than a formula's fault would have.
        _ = Read(json);
        return WithoutPlaces(() =>
        {
            var source = new SchemeSource(JsonTree.Read(json, Name), ask: null, [], isBare: true);
            var empty = new Place(Name).Map();
            var variants = new SchemeGivens(empty, [source], ownSteps: null).Of(source, number: null);
            var sheet = new SchemeLoader(content, Task, empty, variants, source, 1).Load();
            return source.Demands.AsksSizing
                ? Variant.FromSeed(sheet, Name)
                : Variant.FromGiven(sheet, new Dictionary<string, string>());
        });
    }

    private static double NumberOf(Size size) =>
        size.Number
        ?? throw new BadInputException(
            $"«{size.Formula}» не читается: нужно число с единицей, например «2 {size.Unit.Code}».",
            $"'{size.Formula}' cannot be read: a number with its unit is needed, such as '2 {size.Unit.Code}'."
        );

    /// <summary>The scheme is no file of the content, so a line and a column would mean nothing.</summary>
    private static T WithoutPlaces<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ContentException problem) when (problem.Faults is [var first, ..])
        {
            throw new BadInputException(first.Message);
        }
    }
}
