using Tutor.Engine.Content;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Expressions;

namespace Tutor.Engine.Adapting;

/// <summary>A <see cref="GivenLimit"/> as it is drawn by, in SI.</summary>
internal sealed record Bounds(double From, double To, IReadOnlyList<double> Allowed, bool IsOfOptions)
{
    /// <summary>A number or a row that takes the place of whatever the task would give.</summary>
    public double? Fixed => Allowed is [var only] && !IsOfOptions ? only : null;

    public static Bounds Of(GivenLimit limit, Given given, Vocabulary vocabulary)
    {
        var bounds = new Bounds(
            limit.From is { } from ? Read(from) : double.NegativeInfinity,
            limit.To is { } to ? Read(to) : double.PositiveInfinity,
            [.. limit.OneOf.Select(Read)],
            IsOfOptions: given.Options.Count > 0
        );
        return bounds.From <= bounds.To
            ? bounds
            : throw Fault(new("Нижняя граница больше верхней.", "The lower end is above the upper one."));

        double Read(string typed)
        {
            var entry = Entry.Read(typed, given.Variable, given.Options, given.Variable.Sort.Tables, vocabulary);
            return entry.Problem is { } problem ? throw Fault(problem.Reason) : entry.Value;
        }

        BadInputException Fault(Text reason) => new($"{given.Label.Ru}: {reason.Ru}", $"{given.Label.En}: {reason.En}");
    }

    public static ContentFault Broken(Given given) =>
        new(
            given.Place,
            new Text(
                $"{given.Label.Ru}: значение вне заданных ограничений.",
                $"{given.Label.En}: the value is outside the limits set."
            )
        );

    public bool Admits(double value)
    {
        var isInRange =
            (value >= From || Function.AreEqual(value, From)) && (value <= To || Function.AreEqual(value, To));
        return isInRange && (Allowed.Count == 0 || Allowed.Any(one => Function.AreEqual(one, value)));
    }

    /// <summary>The values to draw from; null where the given has none of its own to choose among.</summary>
    public List<double>? Among(Candidates? drawn, Frame frame) =>
        drawn is not null ? [.. drawn.All(frame).Where(Admits)]
        : Allowed.Count > 0 ? [.. Allowed]
        : null;
}
