using System.Text;
using Tutor.Classroom.Authoring;
using Tutor.Engine.Content;

namespace Tutor.App.Tests.Authoring;

public sealed class GuideTests
{
    [Fact]
    public async Task The_example_as_files_passes_the_check_and_solves_as_the_guide_says()
    {
        using var folder = new TempFolder();
        var content = new MemoryContent(Guide.LastFiles, new FolderContent(AppContext.BaseDirectory));
        foreach (var path in content.Paths)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(path))!);
            await File.WriteAllTextAsync(
                folder.PathOf(path),
                content.Read(path),
                TestContext.Current.CancellationToken
            );
        }

        var check = await RunAsync("check");
        var steps = (await RunAsync("solve")).Json["steps"]!.AsArray().Select(step => (double)step!["value"]!).ToList();

        Assert.True(check.ExitCode == 0, check.Out + check.Error);
        Assert.Equal(203, (int)check.Json["variants"]!);

        // 40 kN on a bar of 20 mm, 2 m long: A = π cm², σ = 400/π MPa, Δl = σ l / E = 4/π mm.
        Assert.Equal([Math.PI, 400 / Math.PI, 4 / Math.PI], steps, (a, b) => Math.Abs(a - b) < 1e-4 * a);
        Assert.Contains("A = 3.14 cm², σ = 127 MPa and Δl = 1.27 mm", Guide.Read(), StringComparison.Ordinal);

        Task<CommandRun> RunAsync(string verb) =>
            CommandRun.Of([
                .. Guide
                    .Read()
                    .Split('\n')
                    .Single(line => line.StartsWith($"tutor {verb} ", StringComparison.Ordinal))
                    .Split(' ')[1..]
                    .Select(word => word == "my-tasks" ? folder.Path : word),
                "--json",
            ]);
    }

    [Fact]
    public async Task A_cipher_names_the_variant_on_the_command_line_and_a_picture_is_read_from_the_folder()
    {
        using var folder = new TempFolder();
        var files = new Dictionary<string, string>
        {
            ["variants/teachers/own.yaml"] =
                "given:\n  F: {label: Сила, unit: kN, cipher: {table: loads, column: F, digit: 2}}",
            ["rubrics/teachers/own.yaml"] =
                "title: Своя\nsteps: [{quantity: R, label: Реакция, unit: kN, formula: F / 2}]",
            ["templates/teachers/own.ru.md"] = "Найдите реакцию.",
            ["variants/tables/loads.csv"] =
                "digit,F\n" + string.Concat("0123456789".Select(digit => $"{digit},1{digit}\n")),
        };
        foreach (var (path, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(path))!);
            await File.WriteAllTextAsync(folder.PathOf(path), text, TestContext.Current.CancellationToken);
        }

        await File.WriteAllBytesAsync(
            folder.PathOf("templates/teachers/own.picture.png"),
            SamplePictures.Png(9),
            TestContext.Current.CancellationToken
        );

        var solved = await CommandRun.Of("solve", "own", "--cipher", "21-461", "--content", folder.Path, "--json");

        Assert.Equal(8, (double)solved.Json["steps"]![0]!["value"]!);
        Assert.Equal(
            Convert.ToBase64String(SamplePictures.Png(9)),
            new FolderContent(folder.Path).Read("templates/teachers/own.picture.png")
        );
    }

    [Fact]
    public void The_Russian_guide_has_the_same_example()
    {
        Assert.Equal(6, Guide.LastFiles.Count);
        Assert.Equal(Guide.Blocks(), Guide.Blocks("authoring.ru.md"));
    }

    [Theory]
    [InlineData("authoring.md", "| No |")]
    [InlineData("authoring.ru.md", "| № |")]
    public void The_spreadsheet_becomes_the_file_that_is_shown(string page, string heading)
    {
        var rows = Guide
            .Read(page)
            .Split('\n')
            .SkipWhile(line => !line.StartsWith(heading, StringComparison.Ordinal))
            .TakeWhile(line => line.Length > 0)
            .Where(line => !line.Contains("---", StringComparison.Ordinal))
            .Select(line => line.Trim('|').Replace('|', ';'));

        Assert.Equal(
            Guide.LastFiles[Guide.Table],
            VariantTable.Read(Encoding.UTF8.GetBytes(string.Join('\n', rows))).Csv
        );
    }
}
