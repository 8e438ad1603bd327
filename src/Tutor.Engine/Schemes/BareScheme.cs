using System.Text.Json;
using Tutor.Engine.Content;
using Tutor.Engine.Schemes.Reading;
using Tutor.Formulas;
using Tutor.Mechanics.Structures;

namespace Tutor.Engine.Schemes;

/// <summary>A scheme on its own, in JSON, with numbers for its sizes.</summary>
public static class BareScheme
{
    /// <summary>Reads it without asking whether it is a structure; <see cref="SchemeCheck"/> tells that.</summary>
    /// <exception cref="BadInputException">It does not follow the format.</exception>
    public static Scheme Read(JsonElement json) =>
        WithoutPlaces(() => OutlineReader.Read(JsonTree.Read(json, new Place("scheme"))).With(NumberOf));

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
