using System.Text.RegularExpressions;
using Tutor.Formulas;

namespace Tutor.Classroom.Authoring.Paper;

/// <summary>Goes through the text of a formula, with its signs brought to one spelling.</summary>
internal sealed partial class PaperScanner(string typed)
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private readonly string text = Unified(typed);
    private int at;

    /// <summary>The next sign after any spaces; zero at the end.</summary>
    public char Next => Rest is [var sign, ..] ? sign : '\0';

    public string Rest => text[at..].TrimStart();

    public BadInputException Unreadable =>
        Rest.Length == 0
            ? new("Формула не закончена.", "The formula is unfinished.")
            : new($"Формула не читается с места «{Shown}».", $"The formula cannot be read from '{Shown}'.");

    private string Shown => Rest.Length > 20 ? Rest[..20] + "…" : Rest;

    public void Skip(int length) => at = text.Length - Rest.Length + length;

    /// <summary>The first of these that comes next, which is then passed; null if none does.</summary>
    public string? Take(params string[] signs)
    {
        var found = signs.FirstOrDefault(sign => Rest.StartsWith(sign, StringComparison.Ordinal));
        Skip(found?.Length ?? 0);
        return found;
    }

    public Match Take(Regex pattern)
    {
        var match = pattern.Match(Rest);
        Skip(match.Length);
        return match;
    }

    /// <summary>
    /// How long the symbol with this key is, if it comes next; else 0. It may be written with or without the marks of a
    /// subscript, and is not the start of a longer subscript.
    /// </summary>
    public int LengthOf(string key)
    {
        var (rest, length, isBraced, isLowered) = (Rest + "\0", 0, false, false);
        foreach (var sign in key)
        {
            while (length > 0 && (rest[length] is '_' or '{' || (rest[length] == ',' && isLowered)))
            {
                (isBraced, isLowered) = (isBraced || rest[length] == '{', true);
                length++;
            }

            if (PaperSymbol.Fold(rest[length++]) != sign)
            {
                return 0;
            }
        }

        if (isBraced && rest[length++] != '}')
        {
            return 0;
        }

        return char.IsAsciiDigit(rest[length]) || PaperSymbol.Fold(rest[length]) is '_' or '\'' ? 0 : length;
    }

    private static string Unified(string typed)
    {
        var powers = RaisedRun()
            .Replace(typed, run =>
                "^"
                + string.Concat(run.Value.Select(sign => "0123456789-"[Raised.IndexOf(sign, StringComparison.Ordinal)]))
                + " "
            );
        return string.Concat(
            powers
                .Replace("**", "^", StringComparison.Ordinal)
                .Select(sign =>
                    sign switch
                    {
                        '·' or '⋅' or '∙' or '×' or '•' => "*",
                        '−' or '–' or '—' => "-",
                        ':' or '÷' => "/",
                        '≤' or '⩽' => "<=",
                        '≥' or '⩾' => ">=",
                        '≠' => "!=",
                        >= '₀' and <= '₉' => $"{sign - '₀'}",
                        '\0' => " ",
                        _ => sign.ToString(),
                    }
                )
        );
    }

    [GeneratedRegex($"[{Raised}]+")]
    private static partial Regex RaisedRun();
}
