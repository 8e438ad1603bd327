namespace Tutor.Classroom.People;

/// <summary>Somebody whom a learning platform names. They may have typed their name and number themselves.</summary>
public sealed record Newcomer(string Name, string? Number, string? Email);

/// <summary>Who a newcomer is among the students of a course.</summary>
/// <param name="Candidates">Those whom they may be, the likeliest first. A stranger has none.</param>
/// <param name="IsSure">The first candidate needs no teacher's confirmation.</param>
public sealed record Recognition(IReadOnlyList<Student> Candidates, bool IsSure)
{
    /// <summary>
    /// A match is sure only where the name and an address or number agree, and nobody else has a like claim: a wrong
    /// one would put a person on another's sheet.
    /// </summary>
    /// <param name="taken">The ids of students who are already somebody else on a platform.</param>
    /// <param name="isEverybody">The platform's whole list is known, so a rival claim would show.</param>
    public static IReadOnlyList<Recognition> Of(
        IReadOnlyList<Newcomer> newcomers,
        IReadOnlyList<Student> students,
        IReadOnlySet<string> taken,
        bool isEverybody
    )
    {
        var byEmail = students.ToLookup(student => Identity.Email(student.Email));
        var byBook = students.ToLookup(student => Identity.Book(student.RecordBook));
        var byWord = students
            .SelectMany(student => Identity.Words(student.Name).Distinct(), (student, word) => (student, word))
            .ToLookup(pair => pair.word, pair => pair.student);
        var likenesses = newcomers
            .Select(newcomer => new Likeness(
                newcomer.Email is null ? [] : [.. byEmail[Identity.Email(newcomer.Email)]],
                newcomer.Number is null ? [] : [.. byBook[Identity.Book(newcomer.Number)]],
                [
                    .. Identity
                        .Words(newcomer.Name)
                        .SelectMany(word => byWord[word])
                        .Distinct()
                        .Where(student => AreAlike(newcomer.Name, student.Name)),
                ]
            ))
            .ToList();
        var claims = likenesses.SelectMany(like => like.Holders).CountBy(student => student.Id).ToDictionary();
        var keyless = likenesses.Where(like => like.Holders.Count == 0).SelectMany(like => like.OfName).ToHashSet();
        return likenesses.ConvertAll(like => new Recognition(
            [.. like.Holders.Union(like.OfName)],
            like.Holders is [var only]
                && like.OfName.Contains(only)
                && !taken.Contains(only.Id)
                && claims[only.Id] == 1
                && (like.OfEmail.Count == 1 || (isEverybody && !keyless.Contains(only)))
        ));
    }

    /// <summary>Platforms seldom have the patronymic, and the surname may stand in the field of the name.</summary>
    private static bool AreAlike(string one, string other)
    {
        var (ones, others) = (Identity.Words(one).ToHashSet(), Identity.Words(other).ToHashSet());
        var isPart = Math.Min(ones.Count, others.Count) > 1 && (ones.IsSubsetOf(others) || others.IsSubsetOf(ones));
        return isPart || Identity.NamesAgree(one, other);
    }

    private sealed record Likeness(List<Student> OfEmail, List<Student> OfNumber, List<Student> OfName)
    {
        public List<Student> Holders { get; } = [.. OfEmail.Union(OfNumber)];
    }
}
