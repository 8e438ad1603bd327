namespace Tutor.Mechanics.Structures;

/// <summary>Finds what keeps a scheme from being a structure that can carry its loads.</summary>
public static class SchemeCheck
{
    private const double ShortestMember = 1e-6;

    /// <summary>The first fault, or null. Each check relies on those before it.</summary>
    public static SchemeFault? FaultOf(Scheme scheme) =>
        Size(scheme)
            .Concat(Names(scheme))
            .Concat(Overlaps(scheme))
            .Concat(Loads(scheme))
            .Concat(Joints(scheme))
            .FirstOrDefault()
        ?? Kinematics.FaultOf(scheme);

    /// <exception cref="SchemeException">The scheme has a fault.</exception>
    public static void Enforce(Scheme scheme)
    {
        if (FaultOf(scheme) is { } fault)
        {
            throw new SchemeException(fault);
        }
    }

    private static IEnumerable<SchemeFault> Size(Scheme scheme)
    {
        if (scheme.Members.Count is 0 or > Scheme.MostMembers || scheme.Loads.Count is 0 or > Scheme.MostLoads)
        {
            yield return new(
                "size",
                $"В схеме должно быть от 1 до {Scheme.MostMembers} стержней и от 1 до {Scheme.MostLoads} нагрузок.",
                $"A scheme has 1 to {Scheme.MostMembers} members and 1 to {Scheme.MostLoads} loads."
            );
        }

        if (scheme.EI <= 0 || scheme.EA <= 0 || scheme.Members.Any(member => member.Stiffness is not > 0))
        {
            yield return new("stiffness", "Жёсткость должна быть больше нуля.", "A stiffness must be above zero.");
        }
    }

    private static IEnumerable<SchemeFault> Names(Scheme scheme) =>
        scheme
            .Members.SelectMany(member => member.Hinges.Append(member.From).Append(member.To))
            .Concat(scheme.Supports.Select(support => support.At))
            .Concat(scheme.Hinges)
            .Concat(scheme.Loads.SelectMany(load => load.Points))
            .Except(scheme.Points.Where(point => point.At.IsFinite).Select(point => point.Name))
            .Select(name => new SchemeFault(
                "unknown-point",
                $"Точка {name} не задана среди точек схемы.",
                $"The point {name} is not among the scheme's points."
            ));

    private static IEnumerable<SchemeFault> Overlaps(Scheme scheme)
    {
        foreach (var (at, point) in scheme.Points.Index())
        {
            foreach (var other in scheme.Points.Take(at).Where(other => (other.At - point.At).Length < ShortestMember))
            {
                yield return new(
                    "same-place",
                    $"Точки {other.Name} и {point.Name} совпадают.",
                    $"The points {other.Name} and {point.Name} coincide."
                )
                {
                    Points = [other.Name, point.Name],
                };
            }
        }

        foreach (var (at, member) in scheme.Members.Index().Where(one => one.Item.From == one.Item.To))
        {
            yield return new(
                "same-place",
                $"Стержень {at + 1} начинается и кончается в точке {member.From}.",
                $"Member {at + 1} starts and ends at {member.From}."
            )
            {
                Members = [at],
            };
        }

        foreach (var (at, member) in scheme.Members.Index())
        {
            foreach (var (before, other) in scheme.Members.Take(at).Index().Where(one => Overlap(one.Item, member)))
            {
                yield return new(
                    "overlap",
                    $"Стержни {other.Name} и {member.Name} накладываются друг на друга.",
                    $"The members {other.Name} and {member.Name} overlap."
                )
                {
                    Members = [before, at],
                };
            }
        }

        foreach (var (at, member) in scheme.Members.Index())
        {
            foreach (var name in scheme.Points.Select(point => point.Name).Where(name => IsInside(member, name)))
            {
                yield return new(
                    "point-inside-member",
                    $"Точка {name} лежит внутри стержня {member.Name}. Разделите его в этой точке на два.",
                    $"The point {name} lies inside the member {member.Name}. Split the member in two there."
                )
                {
                    Points = [name],
                    Members = [at],
                };
            }
        }

        bool Overlap(Member one, Member other) =>
            Share(one, other.From) is { } start
            && Share(one, other.To) is { } end
            && Math.Min(1, Math.Max(start, end)) - Math.Max(0, Math.Min(start, end)) > 1e-9;

        bool IsInside(Member member, string point) => Share(member, point) is > 1e-9 and < 1 - 1e-9;

        // How far along a member's line a point lies; null where it is off that line.
        double? Share(Member member, string point)
        {
            var (span, way) = (scheme[member.To] - scheme[member.From], scheme[point] - scheme[member.From]);
            var square = span.Dot(span);
            return Math.Abs(way.Dot(span.Left)) < Scheme.Straightness * square ? way.Dot(span) / square : null;
        }
    }

    private static IEnumerable<SchemeFault> Loads(Scheme scheme) =>
        scheme
            .Loads.Select(
                (load, at) =>
                    FaultOf(scheme, load, at + 1) is { } fault ? fault with { Load = at, Points = load.Points } : null
            )
            .OfType<SchemeFault>();

    private static SchemeFault? FaultOf(Scheme scheme, Load load, int number) =>
        load switch
        {
            _ when load.Points.FirstOrDefault(point => !scheme.MembersAt(point).Any()) is { } point => new(
                "load-off-structure",
                $"Нагрузка {number} приложена мимо конструкции: в точке {point} нет ни одного стержня.",
                $"Load {number} is off the structure: no member reaches the point {point}."
            ),
            DistributedLoad spread when scheme.MembersUnder(spread).Count == 0 => new(
                "load-off-structure",
                $"Нагрузка {number} приложена мимо конструкции: от {spread.From} до {spread.To} нет стержней, "
                    + "идущих по одной прямой.",
                $"Load {number} is off the structure: no straight run of members leads from {spread.From} to "
                    + $"{spread.To}."
            ),
            DistributedLoad spread when scheme.IsTruss => new(
                "load-on-bar",
                $"Ферму нагружают в узлах. Замените нагрузку между {spread.From} и {spread.To} силами.",
                $"A truss is loaded at its joints. Replace the load between {spread.From} and {spread.To} by forces."
            ),
            Couple couple when !scheme.IsRigid(couple.At) => new(
                "couple-at-hinge",
                $"Пара приложена к шарниру {couple.At}, и неясно, на какой стержень она действует.",
                $"A couple is applied to the hinge {couple.At}, so it is not clear which member takes it."
            ),
            _ => null,
        };

    private static IEnumerable<SchemeFault> Joints(Scheme scheme)
    {
        var joined = new List<string> { scheme.Members[0].From };
        for (var at = 0; at < joined.Count; at++)
        {
            var point = joined[at];
            joined.AddRange([.. scheme.MembersAt(point).Select(j => scheme.Members[j].OtherEnd(point)).Except(joined)]);
        }

        if (scheme.Points.Select(point => point.Name).Except(joined).ToList() is [_, ..] apart)
        {
            yield return new(
                "not-joined",
                $"С остальной конструкцией не связаны стержнями точки: {string.Join(", ", apart)}.",
                $"No member joins these points to the rest of the structure: {string.Join(", ", apart)}."
            )
            {
                Points = apart,
            };
        }

        foreach (var wall in scheme.Supports.Where(one => one.Kind == SupportKind.Fixed && !scheme.IsRigid(one.At)))
        {
            yield return new(
                "fixed-hinge",
                $"В точке {wall.At} и заделка, и шарнир. Поставьте там шарнирную опору.",
                $"The point {wall.At} is both fixed and hinged. Make its support a pin."
            )
            {
                Points = [wall.At],
            };
        }
    }
}
