using Tutor.Classroom.Authoring.Schemes;
using static Tutor.App.Web.Words;

namespace Tutor.App.Schemes;

/// <param name="Name">The name of its cells' fields, after the table's.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Options">Codes with their words; none for a cell that is typed in.</param>
internal sealed record SchemeColumn(string Name, string Title, params (string Code, string Words)[] Options);

internal sealed record SchemeTable(string Name, string Title, SchemeColumn[] Columns, IEnumerable<string[]> Rows);

/// <summary>The tables and tools of the scheme editor.</summary>
/// <param name="Scheme">What they hold.</param>
/// <param name="HasGivens">Whether a size may be a range or a symbol, as in a teacher's task.</param>
internal sealed record SchemeFields(SchemeForm Scheme, bool HasGivens)
{
    public static (string Code, string Words)[] Supports =>
        [
            ("pin", T("неподвижная", "pin")),
            ("roller", T("каток", "roller")),
            ("roller-x", T("каток сбоку", "side roller")),
            ("fixed", T("заделка", "fixed")),
        ];

    public static (string Code, string Words)[] Loads =>
        [
            ("force", T("сила", "force")),
            ("couple", T("пара", "couple")),
            ("distributed", T("распределённая", "distributed")),
        ];

    public SchemeTable[] Tables => [PointTable, MemberTable, LoadTable];

    private SchemeTable PointTable =>
        new(
            "point",
            T("Точки и опоры", "Points and supports"),
            [
                new("name", T("Имя", "Name")),
                new("x", T("x, м", "x, m")),
                new("y", T("y, м", "y, m")),
                new("support", T("Опора", "Support"), [("", "—"), .. Supports]),
                new("hinge", T("Шарнир", "Hinge"), ("", "—"), ("yes", T("есть", "yes"))),
            ],
            Scheme.Points.Select(row => new[] { row.Name, row.X, row.Y, row.Support, row.IsHinge ? "yes" : "" })
        );

    private SchemeTable MemberTable =>
        new(
            "member",
            T("Стержни", "Members"),
            [
                new("from", T("От", "From")),
                new("to", T("До", "To")),
                new("stiffness", T("Отн. жёсткость", "Stiffness, times")),
                new(
                    "pinned",
                    T("Шарнир стержня", "Own hinge"),
                    ("", "—"),
                    ("start", T("в начале", "at its start")),
                    ("end", T("в конце", "at its end")),
                    ("both", T("на обоих концах", "at both ends"))
                ),
            ],
            Scheme.Members.Select(row => new[] { row.From, row.To, row.Stiffness, row.Pinned })
        );

    private SchemeTable LoadTable =>
        new(
            "load",
            T("Нагрузки: кН, кН·м, кН/м", "Loads: kN, kN·m, kN/m"),
            [
                new("kind", T("Вид", "Kind"), Loads),
                new("at", T("В точке", "At")),
                new("to", T("До точки", "Up to")),
                new("size", T("Величина", "Size")),
                new("end", T("В конце", "At the end")),
                new("direction", T("Направление", "Direction"), Directions),
                new("angle", T("Угол к оси x, °", "Angle to x, °")),
            ],
            Scheme.Loads.Select(row =>
                new[] { row.Kind, row.At, row.To, row.Size, row.EndSize, row.Direction, row.Angle }
            )
        );

    private static (string, string)[] Directions =>
        [
            ("down", T("вниз", "down")),
            ("up", T("вверх", "up")),
            ("left", T("влево", "left")),
            ("right", T("вправо", "right")),
            ("cw", T("по часовой", "clockwise")),
            ("ccw", T("против часовой", "anticlockwise")),
            ("down-left", T("вниз влево", "down left")),
            ("down-right", T("вниз вправо", "down right")),
            ("up-left", T("вверх влево", "up left")),
            ("up-right", T("вверх вправо", "up right")),
        ];
}
