using System.Text.RegularExpressions;
using Tutor.Classroom.Files;

namespace Tutor.Classroom.Rosters;

/// <summary>
/// A row of a list with the columns that hold for it, and the facts that tell a student from a caption.
/// </summary>
/// <param name="Header">The latest one above it; null in a list without headers.</param>
internal sealed partial record ListLine(TextRow Row, RosterColumns Columns, TextRow? Header)
{
    public string Name { get; } =
        string.Join(
            ' ',
            Columns.Name.Select(column => RosterText.BareName(Row[column])).Where(part => part.Length > 0)
        );

    public string? RecordBook =>
        NumberDressing().Replace(Row[Columns.RecordBook], "") is { Length: > 0 } number && !RosterText.MeansNone(number)
            ? number
            : null;

    public string? Email => Row[Columns.Email] is { Length: > 0 } address ? address : null;

    public string[] Groups => GroupNames.InCell(Row[Columns.Group]);

    /// <summary>The first cell with letters.</summary>
    public string Words => Row.Filled.FirstOrDefault(cell => cell.Any(char.IsLetter), "");

    /// <summary>It has what a caption seldom has: a number in the list, a record book or an address.</summary>
    public bool IsListed => IsIdentified || IsNumbered;

    /// <summary>The group that the row names for those below it.</summary>
    public string? Divider =>
        this switch
        {
            { RecordBook: not null, Columns.RecordBook: > 0 } or { Email: not null } => null,
            // A count or a comment may stand beside it.
            { Header: not null, Name: not "", IsNumbered: false, IsLoneCell: false } => GroupNames.InDivider(
                Row with
                {
                    Cells = [Name],
                }
            ),
            _ => GroupNames.InDivider(Row) ?? NumericDivider,
        };

    private bool IsLoneCell => Row.Filled.Count() == 1;

    private bool IsIdentified =>
        RosterText.IsEmail(Row[Columns.Email]) || Row[Columns.RecordBook].Count(char.IsAsciiDigit) > 2;

    private bool IsNumbered =>
        Columns.Name is [var first, ..]
        && (
            Row.Cells.Take(first).Any(RosterText.IsRowNumber)
            || (Row[first] is [>= '0' and <= '9', ..] && RosterText.IsName(Row[first]))
        );

    private string? NumericDivider =>
        IsLoneCell
        && RecordBook is null
        && Row.Filled.First() is { Length: >= 4 and <= 12 } digits
        && digits.All(char.IsAsciiDigit)
            ? digits
            : null;

    /// <summary>The numbers of the columns, a rule, or a numbered row left empty.</summary>
    private bool IsFiller =>
        Row.Filled.All(cell => cell.Length <= 3 && !cell.Any(char.IsLetter))
        || Row.Filled.All(cell => cell.All("-=_".Contains));

    /// <summary>A surname may be any word, even «Декан» or «Курс».</summary>
    private bool IsSurelyPerson => RosterText.HasPatronymic(Name) || (IsListed && RosterText.IsFullName(Name));

    private bool StartsAsCaption =>
        RosterText.IsCaption(RosterText.BareName(Words)) && !(RosterText.IsName(Name) && Words == Row[Columns.Group]);

    private bool IsNameless => Name.Length == 0 && (IsLoneCell || (RecordBook, Email, Groups) is (null, null, []));

    private bool IsUnlikeName
    {
        get
        {
            var isLoneWord =
                IsLoneCell
                && !Name.Contains(' ', StringComparison.Ordinal)
                && (Columns.Group >= 0 || Columns.RecordBook >= 0);
            var isSpoilt = Name.Contains("??", StringComparison.Ordinal);
            return !isSpoilt && (isLoneWord || !RosterText.IsName(Name) || RosterText.IsSentence(Words));
        }
    }

    /// <summary>A title, a total, a signature, or anything else that is no student.</summary>
    /// <param name="othersAreListed">Most rows of the list are <see cref="IsListed"/>.</param>
    /// <param name="isInFooter">No listed row follows, and a caption has come since the last one.</param>
    public bool IsCaption(bool othersAreListed, bool isInFooter)
    {
        var standsOut = othersAreListed && !IsListed && Groups is [];
        return this switch
        {
            _ when IsFiller || Divider is not null => true,
            _ when standsOut && isInFooter => true,
            _ when IsSurelyPerson => false,
            _ when RosterText.IsCaption(Name) => true,
            _ when IsIdentified => false,
            _ when StartsAsCaption || IsNameless => true,
            _ when Header is null => IsUnlikeName,
            _ => standsOut && !RosterText.IsFullName(Name),
        };
    }

    [GeneratedRegex("^№ ?|(?<=^[0-9]+)[.,]00?$")]
    private static partial Regex NumberDressing();
}
