using System.Text.RegularExpressions;
using Tutor.Formulas;

namespace Tutor.Classroom.Rosters;

/// <summary>The students read so far. Each new one is checked on its own and against those before it.</summary>
internal sealed partial class RosterEntries(RosterLog log)
{
    private readonly Dictionary<string, (RosterEntry Entry, Text Place)> seen = new(StringComparer.OrdinalIgnoreCase);

    public List<RosterEntry> All { get; } = [];

    /// <summary>Returns the entry as it was kept, and what became of its row.</summary>
    public (RosterEntry Entry, RowUse Use) Add(RosterEntry entry)
    {
        if (FindFault(entry) is { } fault)
        {
            log.Block(entry.Row, fault.Ru, fault.En);
            return (entry, RowUse.Faulty);
        }

        if (entry.Email is { } email && !RosterText.IsEmail(email))
        {
            log.Remark(
                entry.Row,
                $"«{email}» не похоже на адрес почты и пропущено.",
                $"“{email}” is not an e-mail address and is left out."
            );
            entry = entry with { Email = null };
        }

        if (MixedAlphabets().IsMatch(entry.Name))
        {
            log.Remark(
                entry.Row,
                $"в имени «{entry.Name}» смешаны русские и латинские буквы. Проверьте его и кодировку файла.",
                $"the name “{entry.Name}” mixes Cyrillic and Latin letters. Check it, and the file's encoding."
            );
        }

        var use = CompareWithEarlier(entry);
        if (use == RowUse.Taken)
        {
            All.Add(entry);
        }

        return (entry, use);
    }

    private static Text? FindFault(RosterEntry entry) =>
        entry switch
        {
            _ when new[] { entry.Name, entry.Group, entry.RecordBook, entry.Email }.Any(text =>
                    text?.Length > RosterText.MaxLength
                ) => new Text(
                $"значение длиннее {RosterText.MaxLength} знаков.",
                $"a value is longer than {RosterText.MaxLength} characters."
            ),
            { Name: "" } => new Text("не указано имя студента.", "the student's name is missing."),
            _ when entry.Name.Contains("??", StringComparison.Ordinal) => new Text(
                "вместо букв стоят знаки вопроса. Сохраните исходную таблицу как XLSX или «CSV UTF-8».",
                "question marks stand in place of letters. Save the original table as XLSX or “CSV UTF-8”."
            ),
            _ when !entry.Name.Any(char.IsLetter) || RosterText.IsEmail(entry.Name) => new Text(
                $"на месте имени стоит «{entry.Name}». Проверьте, не сдвинуты ли ячейки.",
                $"“{entry.Name}” stands in place of the name. Check whether the cells are shifted."
            ),
            { RecordBook: { } number } when SpoiltNumber().IsMatch(number) => new Text(
                $"вместо номера зачётной книжки стоит «{number}». "
                    + "Задайте столбцу текстовый формат и введите номер заново.",
                $"“{number}” stands in place of the record-book number. "
                    + "Format the column as text and enter the number again."
            ),
            _ => null,
        };

    private RowUse CompareWithEarlier(RosterEntry entry)
    {
        var name = $"name {entry.Name.Replace('ё', 'е')}\n{entry.Group}";
        (string Key, Text What)[] identities =
        [
            .. entry.RecordBook is { } number
                ? [($"book {number}", new Text($"номер зачётной книжки {number}", $"record-book number {number}"))]
                : Array.Empty<(string, Text)>(),
            .. entry.Email is { } email
                ? [($"mail {email}", new Text($"адрес {email}", $"the address {email}"))]
                : Array.Empty<(string, Text)>(),
        ];
        foreach (var (key, what) in identities)
        {
            if (seen.TryGetValue(key, out var other))
            {
                var where = other.Place.Map(place => char.ToLowerInvariant(place[0]) + place[1..]);
                if (other.Entry with { Row = entry.Row } == entry)
                {
                    log.Remark(
                        entry.Row,
                        $"повтор ({where.Ru}); студент учтён один раз.",
                        $"this repeats {where.En}; the student is counted once."
                    );
                    return RowUse.LeftOut;
                }

                log.Block(
                    entry.Row,
                    $"{what.Ru} уже встречается с другими данными ({where.Ru}, {other.Entry.Name}).",
                    $"{what.En} is already given with other details ({where.En}, {other.Entry.Name})."
                );
                return RowUse.Faulty;
            }
        }

        if (seen.TryGetValue(name, out var namesake) && !AreToldApart(entry, namesake.Entry))
        {
            log.Block(
                entry.Row,
                $"«{entry.Name}» уже есть в строке {namesake.Entry.Row}. "
                    + "Удалите повтор или укажите обоим номера зачётных книжек.",
                $"“{entry.Name}” is already in row {namesake.Entry.Row}. "
                    + "Remove the repeat, or give both their record-book numbers."
            );
            return RowUse.Faulty;
        }

        foreach (var key in identities.Select(identity => identity.Key).Append(name))
        {
            seen[key] = (entry, log.Place(entry.Row));
        }

        return RowUse.Taken;
    }

    private static bool AreToldApart(RosterEntry one, RosterEntry other) =>
        (one.RecordBook is not null && other.RecordBook is not null)
        || (one.Email is not null && other.Email is not null);

    // What Excel makes of a long number, or of one that it took for a date, and its error values.
    [GeneratedRegex(@"^[0-9](?:[.,][0-9]+)?[Ee]\+[0-9]+$|^[0-9]{2}\.[0-9]{2}\.[0-9]{4}$|^#(?![0-9])")]
    private static partial Regex SpoiltNumber();

    [GeneratedRegex("[A-Za-z][А-я]|[А-я][A-Za-z]")]
    private static partial Regex MixedAlphabets();
}
