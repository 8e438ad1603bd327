using System.Globalization;
using Tutor.Engine.Sheets;

namespace Tutor.Content.Tests.Columns;

/// <summary>A solved variant of a chapter 5 problem beside its row of the manual's table 5.3, in SI.</summary>
internal sealed record Problem(Solved Task, int Number)
{
    /// <summary>What an outline without fillets and a coefficient read from table 72 may differ by.</summary>
    public const double Rolled = 0.035;

    /// <summary>What table 72 differs by from the formulas behind it.</summary>
    public const double Tabulated = 0.015;

    private static readonly Csv Table = new("prasol-5-3"),
        Girders = new("prasol-4-1");
    private static readonly List<TaskSummary> Tasks = [.. Solved.Library.TaskIds.Select(Solved.Library.Describe)];

    public double L => Table.Number(Key, "l");

    public double N => 1e3 * Table.Number(Key, "N");

    public double Ry => 1e6 * Table.Number(Key, "Ry");

    public bool IsEven => Number % 2 == 0;

    /// <summary>The outline of the table's I-beam, once the task is seen to have that one.</summary>
    public (double X, double Y)[] Beam =>
        Task.Code("profile") == Table.Text(Key, "i_beam") ? Shapes.IBeam(Task, "profile") : throw Other();

    public (double X, double Y)[] Channel =>
        Math.Round(100 * Task.Cell("profile", "h")) == Table.Number(Key, "channel")
            ? Shapes.Channel(Task)
            : throw Other();

    private string Key => Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>All 70 variants of the problem with this number in the manual.</summary>
    public static IEnumerable<Problem> All(string number)
    {
        var id = Tasks.Single(task => task.Sources.Contains($"prasol-2019/{number}")).Id;
        return Enumerable.Range(1, 70).Select(variant => new Problem(Solved.Numbered(id, variant), variant));
    }

    /// <summary>A cell of table 4.1, in that table's unit.</summary>
    public double OfGirders(string column) => Girders.Number(Key, column);

    public double Capacity(Polygons section, double muX, double muY) =>
        Capacity(section.Area, Math.Max(muX * L / Shapes.RadiusX(section), muY * L / Shapes.RadiusY(section)));

    public double Capacity(double area, double slenderness) => Snip.Phi(slenderness, Ry) * area * Ry;

    /// <summary>The utilisation agrees, and so does the verdict unless it is too close to call.</summary>
    public void Checks(string suffix, double utilisation, double tolerance)
    {
        Task.Agrees($"u_{suffix}", utilisation, tolerance);
        Assert.True(
            Math.Abs(utilisation - 1) < tolerance || Task.Code($"ok_{suffix}") == (utilisation < 1 ? "yes" : "no"),
            $"{Task}: ok_{suffix}"
        );
    }

    /// <summary>The reference design passes, with the utilisation and the mass that were found without it.</summary>
    public void Designs(double utilisation, double area, double tolerance, string suffix = "")
    {
        Passes($"stab{suffix}", utilisation, tolerance);
        Task.Agrees($"mass{suffix}", 7850 * area * L, tolerance);
    }

    public void Passes(string suffix, double utilisation, double tolerance)
    {
        Task.Agrees($"u_{suffix}", utilisation, tolerance);
        Assert.True(Task.Code($"ok_{suffix}") == "yes", $"{Task}: ok_{suffix}");
    }

    private InvalidOperationException Other() => new($"{Task} has another profile than the table.");
}
