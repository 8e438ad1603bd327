namespace Tutor.App.Tests.Schemes;

/// <summary>The cells of the scheme editor's tables, from rows with bars between their cells.</summary>
internal static class SchemeCells
{
    public static (string, string)[] Points(params string[] rows) => Table("point", "name x y support hinge", rows);

    public static (string, string)[] Members(params string[] rows) => Table("member", "from to stiffness pinned", rows);

    public static (string, string)[] Loads(params string[] rows) =>
        Table("load", "kind at size direction angle to end", rows);

    private static (string, string)[] Table(string table, string columns, string[] rows) =>
        [
            .. rows.DefaultIfEmpty("")
                .SelectMany(row =>
                    columns
                        .Split(' ')
                        .Select((column, at) => ($"{table}-{column}", row.Split('|').ElementAtOrDefault(at) ?? ""))
                ),
        ];
}
