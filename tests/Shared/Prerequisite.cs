namespace Tutor.Tests;

/// <summary>Programs that some tests need beyond the .NET SDK.</summary>
internal static class Prerequisite
{
    public static string? OnPath(params string[] names) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);

    /// <summary>
    /// Skips the test where the program is missing, except in CI, which installs it and must not pass without it.
    /// </summary>
    public static string Require(string? path, string program)
    {
        if (path is null && Environment.GetEnvironmentVariable("CI") == "true")
        {
            Assert.Fail($"{program} is not installed, and CI must run the tests that need it.");
        }

        Assert.SkipWhen(path is null, $"{program} is not installed.");
        return path;
    }
}
