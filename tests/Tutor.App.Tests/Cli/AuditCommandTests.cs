namespace Tutor.App.Tests.Cli;

public class AuditCommandTests
{
    [Fact]
    public async Task Check_takes_the_start_of_an_id_and_exits_0_on_sound_content()
    {
        var run = await CommandRun.Of("check", "column-timber*", "--seeds", "3", "--json");

        Assert.Equal((0, 1, 3), (run.ExitCode, (int?)run.Json["tasks"], (int?)run.Json["variants"]));
    }

    // The rod's stress is F over 1 cm²: 10, 100 and 500 MPa, against a strength of 200.
    [Fact]
    public async Task Check_reports_variants_out_of_a_plausible_range_and_those_that_no_check_governs()
    {
        using var folder = new TempFolder();
        Write(
            folder,
            "variants/own/rod.yaml",
            """
            numbered: 3
            given:
              F: {label: Сила || Force, unit: kN, one_of: [45], numbered: "nth(number, 1 kN, 10 kN, 50 kN)"}
            plausible:
              - {label: Напряжение || Stress, formula: sigma, unit: MPa, from: 5, to: 400}
            """
        );
        Write(
            folder,
            "rubrics/own/rod.yaml",
            """
            title: Стержень || Rod
            skill: rods
            steps:
              - {quantity: sigma, label: Напряжение || Stress, unit: MPa, formula: "F / 1 [cm^2]"}
              - {check: strong, label: Прочен || Strong, formula: sigma <= 200 MPa}
            """
        );
        string[] check = ["check", "own", "--content", folder.Path, "--seeds", "1", "--lang", "en"];

        var (data, text) = (await CommandRun.Of([.. check, "--json"]), await CommandRun.Of(check));

        Assert.Equal(
            [("--number 1", 0.05), ("--number 3", 500), ("--seed 1", 450)],
            data.Json["implausible"]!
                .AsArray()
                .Select(one => ((string)one!["variant"]!, Math.Round((double)one["value"]!, 6)))
        );
        Assert.Contains(
            "rod: implausible variants: 2. Stress: 500 MPa, where 5–400 MPa is usual [--number 3]",
            text.Out,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Check_finds_the_manuals_splice_whose_girder_is_hardly_stressed()
    {
        var run = await CommandRun.Of("check", "splice-bearing-bolts", "--seeds", "1", "--json");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains(run.Json["implausible"]!.AsArray(), one =>
            (string?)one!["variant"] == "--number 46"
            && (string?)one["unit"] == "MPa"
            && (double)one["value"]! is > 13 and < 15
        );
    }

    [Fact]
    public async Task Check_exits_1_and_places_the_fault()
    {
        using var folder = new TempFolder();
        Write(folder, "variants/own/rod.yaml", "given:\n  F: {label: Сила || Force, unit: kN, one_of: [10]}");
        Write(
            folder,
            "rubrics/own/rod.yaml",
            "title: Стержень || Rod\nskill: rods\nsteps:\n  - {quantity: N, label: Усилие || Force, unit: "
                + "kN, formula: G}"
        );

        var run = await CommandRun.Of("check", "own", "--content", folder.Path, "--json");

        Assert.Equal(
            (1, "rubrics/own/rod.yaml", 4),
            (run.ExitCode, (string?)run.Json["faults"]?[0]?["file"], (int?)run.Json["faults"]?[0]?["line"])
        );
    }

    [Theory]
    [InlineData("check", "no-such-task")]
    [InlineData("check", "--seeds", "0")]
    [InlineData("diagnose", "--samples", "-1")]
    public async Task Bad_arguments_exit_2(params string[] arguments) =>
        Assert.Equal(2, (await CommandRun.Of(arguments)).ExitCode);

    [Fact]
    public async Task Diagnose_counts_right_and_wrong_names()
    {
        const string Slips =
            "task\tstep\ttyped\tnames\ncolumn-allowable-load\ti_min\t-4.33\tsign\ncolumn-allowable-load\ti_min\t43.3\tsign\n";

        var run = await CommandRun.WithInput(
            Slips,
            "diagnose",
            "column-allowable-load",
            "--slips",
            "-",
            "--samples",
            "20",
            "--json"
        );

        Assert.Equal("""{"tried":2,"right":1,"misnamed":1}""", run.Json["slips"]?.ToJsonString());
    }

    private static void Write(TempFolder folder, string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder.Path, path))!);
        File.WriteAllText(Path.Combine(folder.Path, path), text);
    }
}
