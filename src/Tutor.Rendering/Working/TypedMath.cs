using System.Text.RegularExpressions;
using Tutor.Engine.Sheets;
using Tutor.Formulas;
using Tutor.Formulas.Answers;
using Tutor.Formulas.Expressions;
using Tutor.Formulas.Writing;
using Tutor.Rendering.Typesetting;

namespace Tutor.Rendering.Working;

/// <summary>
/// Typesets an answer as it was typed, so that its writer sees where the fraction bars and roots fall. It computes
/// nothing, and so tells nothing.
/// </summary>
public static partial class TypedMath
{
    /// <summary>Empty for a plain value, and for text in which no formula can be read.</summary>
    public static Prose Of(string typed, Step step, Language language)
    {
        var isExpression = step.Kind == StepKind.Expression;
        if (
            step.Variable.Sort.Kind != SortKind.Number
            || (!isExpression && PlainNumber().IsMatch(typed))
            || TypedLine.Split(typed, step.Unit.IsAngle) is not { } line
        )
        {
            return Prose.Empty;
        }

        var links = line
            .Statements.SelectMany(statement => statement)
            .Select(link => TypedLine.ReadAny(link, isExpression));
        var hasFormula = links.Any(link =>
            link.Formula is Written.Applied formula && (isExpression || !TypedLine.IsOneNumber(formula))
        );
        return hasFormula ? Checked(TexOf(line, isExpression, language)) : Prose.Empty;
    }

    /// <summary>The same as a line of a report, with the step's symbol and unit where they were not typed.</summary>
    /// <param name="read">The result, which a bare substitution is followed by.</param>
    internal static Prose InReport(string typed, Value? read, Step step, Language language)
    {
        if (Of(typed, step, language).IsEmpty || TypedLine.Split(typed, step.Unit.IsAngle) is not { } line)
        {
            return Prose.Empty;
        }

        var isExpression = step.Kind == StepKind.Expression;
        var (result, unit) = TypedLine.ReadAny(line.Result, isExpression);
        var opening = line is { Name: null, Statements: [_] } ? $"{step.Variable.Symbol?.In(language)} = " : "";
        var isWorkedOut = isExpression || (result is not null && TypedLine.IsOneNumber(result));
        var closing = (isWorkedOut, unit) switch
        {
            (false, _) when read is not null => $" = {Tasks.ValueCommands.TexOf(read, language)}",
            (true, "") when line.Ending.Length == 0 && line.Result is not [.., '°' or '%'] && !isExpression =>
                Tex.UnitAfterNumber(step.Unit, language),
            _ => "",
        };
        return Checked(opening + TexOf(line, isExpression, language) + closing, fence: "$$");
    }

    private static Prose Checked(string tex, string fence = "$")
    {
        try
        {
            _ = Tex.Parse(tex);
            return new Prose(fence + tex + fence);
        }
        catch (BadInputException)
        {
            // Too long or too deep to typeset; the typed text is shown beside it anyway.
            return Prose.Empty;
        }
    }

    private static string TexOf(TypedLine line, bool isExpression, Language language) =>
        string.Join(
            @";\quad ",
            line.Statements.Select(links =>
                string.Join(" = ", links.Select(link => TexOf(link, isExpression, language)))
            )
        ) + Words(line.Ending);

    private static string TexOf(string link, bool isExpression, Language language)
    {
        if (FunctionName().Match(link) is { Success: true } name)
        {
            return $@"{Part(name.Groups[1].Value)}\left({Part(name.Groups[2].Value)}\right)";
        }

        var (formula, after) = TypedLine.ReadAny(link, isExpression);
        return formula is null ? Words(link) : new WrittenTex(language).Write(formula) + Words(after);

        string Part(string letter) => TexOf(letter, isExpression: true, language);
    }

    /// <summary>A unit or a remark, with the signs that a book prints.</summary>
    private static string Words(string words) =>
        words.Length == 0
            ? ""
            : Power()
                .Replace(Tex.Words(" " + words.Replace('*', '·')), power => $@"}}^{{{power.Groups[1].Value}}}\text{{")
                .Replace(@"\text{}", "", StringComparison.Ordinal);

    [GeneratedRegex(@"^(\p{L}[\p{L}0-9₀-₉_]*)\((\p{L}[0-9₀-₉_]*)\)$")]
    private static partial Regex FunctionName();

    [GeneratedRegex(@"\A-?[0-9]*[.,]?[0-9]*\z")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"\^\(?(-?[0-9])\)?")]
    private static partial Regex Power();
}
