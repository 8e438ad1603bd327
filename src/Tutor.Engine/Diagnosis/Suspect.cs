using Tutor.Engine.Sheets;
using Tutor.Formulas;

namespace Tutor.Engine.Diagnosis;

/// <summary>A slip that may have been made, and the value, in SI, that it would give.</summary>
/// <param name="Value">The wrong value.</param>
/// <param name="Weight">How common such a slip is: about 10 for the commonest, below 1 for rare ones.</param>
/// <param name="Kind">For a derived slip.</param>
/// <param name="A">The first symbol that its message names.</param>
/// <param name="B">The second.</param>
internal readonly record struct Suspect(double Value, double Weight, SlipKind? Kind, Text? A = null, Text? B = null)
{
    /// <summary>For an authored slip.</summary>
    public Mistake? Mistake { get; init; }

    /// <summary>The earlier step, worked on paper and not typed in, where the slip would have been made.</summary>
    public Step? MadeIn { get; init; }

    /// <summary>Digits that changed places are the typed ones exactly, with no rounding on top.</summary>
    public bool IsVerbatim => ReferenceEquals(Kind, SlipKind.Transposed);

    /// <summary>
    /// Any short number near the key looks like a rounding, so this is said only where nothing else fits.
    /// </summary>
    public bool IsLastResort => ReferenceEquals(Kind, SlipKind.CoarseRounding);

    public string Id => Mistake?.Id ?? Kind?.Id ?? "";

    public Slip ToSlip()
    {
        var words = Mistake?.Message ?? Kind?.Say(A, B) ?? Text.Empty;
        if (Mistake is not null && A is { } input)
        {
            var (ru, en) = (
                $"Похоже, вместо ${input.Ru}$ взято другое значение.",
                $"Another value seems to be taken for ${input.En}$."
            );
            return new Slip(Id, new Text(ru, en), IsDerived: true).Adding(words);
        }

        return MadeIn is { Label: var label }
            ? new Slip(
                Id,
                new Text(
                    $"Возможно, дело в пропущенном шаге «{label.Ru}». {words.Ru}",
                    $"The cause may lie in a step that you skipped, “{label.En}”. {words.En}"
                ),
                IsDerived: true
            )
            : new Slip(Id, words, IsDerived: Mistake is null);
    }
}
